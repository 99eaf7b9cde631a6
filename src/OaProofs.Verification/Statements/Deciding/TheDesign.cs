using OaProofs.Verification.Statements.Evaluation;
using OaProofs.Verification.Statements.Language;

namespace OaProofs.Verification.Statements.Deciding;

/// <summary>The design itself. Once its numbers are known, a formula is only evaluated.</summary>
internal sealed class TheDesign(Case at, Solver solver, Grounds grounds) : Subject(at, solver)
{
    private KnownGroup? symmetries;
    private KnownArrays? least, ofItsRuns;

    public override Ruling Screen(Syntax formula, CancellationToken cancellation) => new(OnlySampled);

    public override IEnumerable<Attempt> Attempts(Syntax formula) => [(time, stop) => Evaluate(formula, time, stop)];

    /// <summary>Where <c>find</c> leaves a number open, the formula is decided if no value changes it.</summary>
    private Ruling Evaluate(Syntax formula, TimeSpan time, CancellationToken cancellation)
    {
        // Two searches, and the checking of what they find, must fit in the time.
        KnownArrays Settled(KnownArrays? known, int? runs) =>
            known is { OpenRuns: [] } ? known : grounds.Arrays(Design, runs, time / 3, cancellation);
        symmetries ??= formula.Uses(Op.Order) ? grounds.Group(Design, cancellation) : null;
        least = formula.Uses(Op.Least) ? Settled(least, runs: null) : least;
        ofItsRuns = formula.Uses(Op.Exists) ? Settled(ofItsRuns, At.N) : ofItsRuns;
        if (least is { Array: null })
        {
            return Open($"no array was found: {least.Method}");
        }

        int?[] sizes = least is null ? [null] : [.. least.OpenRuns, least.Array.Runs];
        bool?[] answers = ofItsRuns switch
        {
            null => [null],
            { Array: not null } => [true],
            { IsNone: true } => [false],
            _ => [true, false],
        };
        var found = ofItsRuns?.Array ?? least?.Array;
        var possible =
            from size in sizes.Reverse()
            from exists in answers
            select new DesignFacts(Design, At.N, symmetries?.Order, size, exists, found);
        Ruling[] rulings = [.. possible.Select(facts => TryAll([facts], formula, cancellation) with { Survived = 0 })];
        if (rulings.DistinctBy(ruling => ruling.Outcome.Verdict).Count() > 1)
        {
            return Open(answers.Length > 1
                ? $"it is open whether an array exists: {ofItsRuns?.Method}"
                : $"the least N is only known to be one of {Ranges.Span(sizes.OfType<int>())}");
        }

        Basis?[] bases = [symmetries?.Basis, least?.Basis, ofItsRuns?.Basis];
        var ruling = rulings is [{ Outcome.Verdict: Verdict.Refuted } first, _, ..]
            ? first with { Outcome = first.Outcome with { Detail = $"'{formula}' is false for each possible value" } }
            : rulings[0];
        return bases.OfType<Basis>().Aggregate(ruling, (so, basis) => so.On(basis));
    }

    private static Ruling Open(string reason) => Ruling.Undecided(reason) with { MayEndWithMoreTime = true };
}
