using OaProofs.Arrays;
using OaProofs.Arrays.Classification;
using OaProofs.Arrays.Equivalence;
using OaProofs.Core;
using OaProofs.Lp;

namespace OaProofs.Cli;

/// <summary>
/// Half of a short search is compiling, which .NET does on one core, a method at a time as each is reached. Tiny jobs,
/// whose results are dropped, have the other cores compile a command's search while its input is read.
/// </summary>
internal static class WarmUp
{
    public static void Start(string command)
    {
        if (Environment.ProcessorCount > 1)
        {
            Array.ForEach(JobsFor(command), OnOwnThread);
        }
    }

    public static Action[] JobsFor(string command) => command switch
    {
        "classify" => [FindColumns, Label],
        "symmetry" => [FindGroups],
        _ => [],
    };

    private static void FindColumns() => _ = new ArrayFamily(runs: 12, symbols: 2, strength: 2).Classify().Last();

    private static void Label()
    {
        FactorialDesign fullFactorial = new(runs: 8, levels: [2, 2, 2], (run, factor) => (run >> factor) & 1);
        _ = DesignEquivalence.CanonicalForm(fullFactorial, Relation.Isomorphism);
    }

    // This program raises no question for a solver, so none is loaded.
    private static void FindGroups()
    {
        var program = ArrayModel.Of(Design.Of(factors: 3, symbols: 2, strength: 1), runs: 4, Formulation.Margins);
        _ = FormulationGroup.Of(program);
        _ = Relaxation.Of(program);
    }

    // The pool's threads are left to the real search.
    private static void OnOwnThread(Action job) => _ = Task.Factory.StartNew(job, TaskCreationOptions.LongRunning);
}
