using System.Numerics;

namespace OaProofs.Verification;

/// <summary>A range in words. It is worked out from its cases, so it cannot overstate them.</summary>
internal static class Ranges
{
    // Beyond this many, mixed designs are counted instead of named.
    private const int MostNamed = 3;

    public static string Of(IEnumerable<Case> cases)
    {
        var parts =
            from at in cases
            group at.Parameters by at.Parameters.Restriction?.Words into alike
            select OfRuns(alike) + (alike.Key is null ? "" : $", where {alike.Key}");
        return string.Join("; ", parts);
    }

    /// <summary>Such as "2,4…8".</summary>
    public static string Span(IEnumerable<int> values)
    {
        // Consecutive values are at one distance from their places in the list.
        var stretches = values.Distinct().Order().Index().GroupBy(each => each.Item - each.Index, each => each.Item);
        return string.Join(',', stretches.Select(stretch =>
            stretch.Count() > 2 ? $"{stretch.First()}…{stretch.Last()}" : string.Join(',', stretch)));
    }

    // Numbers of runs that have the same designs share their words.
    private static string OfRuns(IEnumerable<Parameters> cases)
    {
        var parts =
            from at in cases
            group at by at.N into ofRuns
            orderby ofRuns.Key
            group ofRuns.Key by (Designs: OfDesigns(ofRuns), IsOpen: ofRuns.Key is null) into alike
            select alike.Key.IsOpen ? alike.Key.Designs : $"N={Span(alike.OfType<int>())} with {alike.Key.Designs}";
        return string.Join("; ", parts);
    }

    private static string OfDesigns(IEnumerable<Parameters> cases)
    {
        // A second opinion on a design has a label of its own, but adds nothing to the range.
        var distinct = cases.DistinctBy(at => at.Design is null ? $"{at.Label} {at.InFull}" : $"{at.Design}");
        var kinds = distinct.GroupBy(at => at.Kind).OrderBy(kind => kind.Key);
        return string.Join("; ", kinds.SelectMany(kind => OfKind(kind.Key, [.. kind])));
    }

    private static IEnumerable<string> OfKind(CaseKind kind, Parameters[] cases) => kind switch
    {
        CaseKind.EqualLevels => OfEqualLevels(cases),
        CaseKind.MixedLevels when cases.Length > MostNamed =>
            [$"{cases.Length} mixed designs with k={Span(cases.Select(at => Size(at).K))}"],
        CaseKind.MixedLevels => cases.Select(at => $"levels {at.Design}"),
        CaseKind.Example => cases.Select(at => $"example \"{at.Label}\"{(at.K is { } k ? $" with k={k}" : "")}"),
        _ => cases.Select(OfEveryK),
    };

    private static string OfEveryK(Parameters at) =>
        (at.T is { } t ? $"t={t}, " : "") + at.Label + (at.S is { } s ? $" at s={s}" : "");

    /// <summary>The sizes with no strength, and then each rule for t with the sizes that follow it.</summary>
    private static IEnumerable<string> OfEqualLevels(Parameters[] cases)
    {
        if (cases.Where(at => at.T is null).Select(Size).ToHashSet() is { Count: > 0 } withoutStrength)
        {
            yield return Sizes(withoutStrength);
        }

        var strengths = cases.Where(at => at.T is not null).GroupBy(Size, at => at.T.GetValueOrDefault())
            .ToDictionary(size => size.Key, size => size.Order().ToArray());
        while (strengths.Count > 0)
        {
            HashSet<(int K, int S)> Following(StrengthRule rule) =>
                [.. strengths.Keys.Where(size => rule.StrengthsAt(size.K).SequenceEqual(strengths[size]))];

            // The largest size shows the most of a rule.
            var largest = strengths.Keys.Max();
            var widest = StrengthRule.Giving(largest.K, strengths[largest]).MaxBy(rule => Following(rule).Count)!;
            var sizes = Following(widest);
            yield return $"{widest.Words}, {Sizes(sizes)}";
            strengths = strengths.Where(size => !sizes.Contains(size.Key)).ToDictionary();
        }
    }

    // A long list gives way to a bound on s^k, but only if the bound describes exactly these sizes.
    private static string Sizes(HashSet<(int K, int S)> sizes)
    {
        string[] rows =
        [
            .. from size in sizes
               orderby size.S
               group size.K by size.S into ofLevels
               group ofLevels.Key by Span(ofLevels) into alike
               select $"k={alike.Key} at s={Span(alike)}",
        ];
        var factors = sizes.Select(size => size.K).ToHashSet();
        var levels = sizes.Select(size => size.S).ToHashSet();
        var mostRuns = sizes.Max(size => BigInteger.Pow(size.S, size.K));
        var bounded = from k in factors from s in levels where BigInteger.Pow(s, k) <= mostRuns select (k, s);
        return rows.Length > 2 && sizes.SetEquals(bounded)
            ? $"k={Span(factors)}, s={Span(levels)}, s^k≤{mostRuns}"
            : string.Join(", ", rows);
    }

    private static (int K, int S) Size(Parameters at) => (at.K.GetValueOrDefault(), at.S.GetValueOrDefault());
}
