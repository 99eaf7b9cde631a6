using OaProofs.Arrays;
using OaProofs.Existence;
using OaProofs.Existence.Checking;
using OaProofs.Existence.Towers;

namespace OaProofs.Verification;

/// <summary>
/// That one array exists, or that some do not, in the words of StatementExistence.v. The proof is a computation: Coq
/// runs a check on some evidence, and a theorem of the development says that the check is sound.
/// </summary>
/// <param name="Name">The name of the theorem, and of its file.</param>
/// <param name="Proposition">What it says.</param>
/// <param name="Library">The module that defines <c>evidence</c>, <c>check</c> and <c>check_sound</c>.</param>
/// <param name="Arguments">What those two take before the evidence.</param>
/// <param name="Evidence">Makes the evidence, as a term. It may throw <see cref="KernelException"/>.</param>
internal sealed record ArrayTheorem(
    string Name, string Proposition, string Library, string Arguments, Func<CancellationToken, string> Evidence)
{
    public CoqStatement Statement => new(Name, Name, $"Theorem {Name} : {Proposition}.");

    /// <summary>The levels, the strength and N are those of the certificate's own keys.</summary>
    public static ArrayTheorem Denying(string name, Statement denied, Func<CancellationToken, string> evidence)
    {
        var design = $"{CoqEvidence.List(denied.Design.Levels)} {denied.Design.Strength}";
        var (predicate, denial, runs) = denied.Runs is null
            ? ("no_array_below", "LowerBound", denied.LowerBound)
            : ("no_array", "Runs", denied.Runs);
        return new(name, $"{predicate} {design} {runs}", "Checker", $"{design} ({denial} {runs})", evidence);
    }

    /// <summary>The evidence is a tower, which is made only when it is asked for.</summary>
    public static ArrayTheorem ByTower(string name, Design design, int runs) =>
        Denying(name, new(design, runs, LowerBound: null), cancellation => MakeTower(design, runs, cancellation));

    public static ArrayTheorem Exhibiting(string name, FactorialDesign array, int strength)
    {
        var arguments = $"{CoqEvidence.List(array.Levels)} {strength} {array.Runs}";
        var runs =
            from run in Enumerable.Range(0, array.Runs)
            select CoqEvidence.List(Enumerable.Range(0, array.Factors).Select(factor => array[run, factor]));
        return new(name, $"array_exists {arguments}", "Witness", arguments, _ => CoqEvidence.List(runs, ";\n  "));
    }

    /// <summary>A file that proves the theorem.</summary>
    public string Proof(string evidence) => $"""
        {Preamble(evidence)}
        {Statement.Text}
        Proof. refine (@{Library}.check_sound {Arguments} evidence _). vm_cast_no_check (@eq_refl bool true). Qed.

        """;

    /// <summary>A file that proves that the check rejects the evidence.</summary>
    public string Rejection(string evidence) => $"""
        {Preamble(evidence)}
        Goal {Library}.check {Arguments} evidence = false.
        Proof. vm_cast_no_check (@eq_refl bool false). Qed.

        """;

    private static string MakeTower(Design design, int runs, CancellationToken cancellation)
    {
        using MemoryStream store = new();
        try
        {
            var outcome = TowerPipeline.Run(design, runs, TowerCheck.RelationFor(design), store, null, cancellation);
            if (TowerCheck.From(outcome) is { IsAccepted: false, Reason: var reason })
            {
                throw new KernelException($"there is no tower for Coq to check: {reason ?? "such an array exists"}");
            }
        }
        catch (InputException unsuited)
        {
            throw new KernelException(unsuited.Message);
        }

        store.Position = 0;
        using TokenReader json = new(store, cancellation);
        return new CoqEvidence(json).TowerFor(runs);
    }

    // The library is not imported, so no name or notation of its own can change what the theorem says.
    private string Preamble(string evidence) => $"""
        (* StatementExistence.v defines the words of the theorem at the end. The evidence need not be read. *)
        From Coq Require Import ZArith.
        From mathcomp Require Import ssreflect seq.
        From OaProofs Require Import StatementExistence.
        From OaProofs Require {Library}.

        Definition evidence : {Library}.evidence :=
          {evidence}.

        """;
}
