using OaProofs.Existence;

namespace OaProofs.Claims.Existence;

/// <summary>
/// Euler thought that no order 4m + 2 has one. Bose, Shrikhande and Parker showed that only 2 and 6 lack one.
/// </summary>
internal sealed class GraecoLatinSquares : Proposition
{
    private const int GreatestOrder = 100;

    public override string Id => "graeco-latin-squares";

    public override string Statement =>
        "For s ≥ 3 other than 6, there is a Graeco-Latin square of order s, that is, an OA(s², 4, s, 2).";

    public override string Method =>
        "The constructions of find, which are not trusted, give an array. Its factors are the row, the column, the "
        + "Latin letter and the Greek letter. Counts how often each two of them take each pair of levels.";

    public override IEnumerable<Case> Cases(Scope scope) =>
        from s in Enumerable.Range(1, GreatestOrder)
        where s >= 3 && s != 6 && scope.MaxK >= 4
        select Case.Of(Design.Of(factors: 4, symbols: s, strength: 2));

    public override IEnumerable<Step> Steps(Case at)
    {
        var s = at.Symbols;
        FindOptions options = new() { Runs = s * s, Timeout = TimeSpan.FromMinutes(1), OnlyExistence = true };
        using var found = ArrayFinder.Find(at.Design, options);

        // If the constructions fail, that leaves the claim undecided and does not refute it.
        yield return new SideCondition(
            "there is an array with s² runs of 4 factors at s levels",
            found.Array is { } made && made.Runs == s * s && made.Levels.SequenceEqual([s, s, s, s]));
        if (found.Array is { } array)
        {
            var runs = Enumerable.Range(0, array.Runs);
            yield return Fact.ForAll(
                "each two factors take all s² pairs of levels",
                Combinatorics.Subsets(4, 2),
                pair => runs.Select(run => (array[run, pair[0]], array[run, pair[1]])).Distinct().Count() == s * s);
        }
    }
}
