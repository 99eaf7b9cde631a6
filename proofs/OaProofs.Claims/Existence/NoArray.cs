using OaProofs.Claims.Encodings;

namespace OaProofs.Claims.Existence;

/// <summary>No two-level array of strength 4 has so many runs and factors.</summary>
internal abstract class NoArray(int runs, int factors) : Proposition
{
    private readonly Case arrays = Case.OfArrays(runs, Design.Of(factors, 2, 4));

    public override string Id => $"no-oa-{runs}-{factors}";

    public override string Statement => $"No OA({runs}, {factors}, 2, 4) exists.";

    public override string Method =>
        "A search that is not trusted lists arrays for each number of factors, and none for the last. For each column "
        + "that can be added to a listed array, it names a listed array and an OD-equivalence onto it. The checker "
        + "lists those columns for itself, and replays each map.";

    public override IReadOnlyList<string> Premises => [.. Tower.Premises(arrays).Select(premise => premise.Id)];

    public override bool IsLong => factors >= 10;

    // The long ones are beyond Coq.
    public override KernelProof? Kernel => IsLong ? null : KernelProof.OfNoArray(this, arrays.Design, runs);

    public override Case CaseOf(string premise, Case at) => Tower.Premises(at).Single(used => used.Id == premise).At;

    // The default range has them all, with no need to raise the greatest k of every other claim as well.
    public override IEnumerable<Case> Cases(Scope scope) =>
        scope.MaxK >= Math.Min(factors, Scope.Default.MaxK) ? [arrays] : [];

    public override IEnumerable<Step> Steps(Case at) => [Tower.RulesOut(at)];
}

internal sealed class NoOa80() : NoArray(runs: 80, factors: 7);

internal sealed class NoOa96() : NoArray(runs: 96, factors: 8);

internal sealed class NoOa112() : NoArray(runs: 112, factors: 7);

internal sealed class NoOa144() : NoArray(runs: 144, factors: 9);

internal sealed class NoOa160() : NoArray(runs: 160, factors: 10);

internal sealed class NoOa176() : NoArray(runs: 176, factors: 10);
