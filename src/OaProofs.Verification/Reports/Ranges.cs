using System.Numerics;

namespace OaProofs.Verification;

/// <summary>A range in words. It is worked out from its cases, so it cannot overstate them.</summary>
internal static class Ranges
{
    // Beyond this many, mixed designs are counted instead of named.
    private const int MostNamed = 3;

    public static string Of(IEnumerable<Case> cases)
    {
        // Numbers of runs that have the same designs share their words.
        var parts =
            from at in cases
            group at by at.N into ofRuns
            orderby ofRuns.Key
            group ofRuns.Key by OfDesigns(ofRuns) into alike
            from runs in alike.GroupBy(n => n is null)
            select runs.Key ? alike.Key : $"N={Span(runs.OfType<int>())} with {alike.Key}";
        return string.Join("; ", parts);
    }

    private static string OfDesigns(IEnumerable<Case> cases)
    {
        var kinds = cases.DistinctBy(Parameters).ToLookup(at => at.Kind);
        var parts = kinds.OrderBy(kind => kind.Key).Select(kind => Of(kind.Key, [.. kind]));
        return string.Join("; ", parts);
    }

    // A second opinion on a design has a label of its own, but adds nothing to the range.
    private static string Parameters(Case at) => at.IsDesign ? $"{at.Design}" : at.Label;

    private static string Of(CaseKind kind, Case[] cases) => kind switch
    {
        CaseKind.Factors when cases.All(at => at.T == cases[0].T) => $"k={Factors(cases)}",
        CaseKind.Factors or CaseKind.EqualLevels => Strengths(cases) + Sizes(cases),
        CaseKind.MixedLevels when cases.Length > MostNamed => $"{cases.Length} mixed designs with k={Factors(cases)}",
        CaseKind.MixedLevels => string.Join("; ", cases.Select(at => $"levels {at.Design}")),
        CaseKind.Example => string.Join("; ", cases.Select(at => $"example \"{at.Label}\"")),
        _ => string.Join("; ", cases.Select(at => at.Label)),
    };

    /// <summary>A rule that gives just the strengths that were tried at each size, or else their number.</summary>
    private static string Strengths(Case[] cases)
    {
        if (cases.All(at => at.T is null))
        {
            return "";
        }

        (string Words, Func<int, int, int, bool> Has)[] rules =
        [
            ("every t", (k, s, t) => true),
            ("1≤t≤k", (k, s, t) => t >= 1),
            ("1≤t<k", (k, s, t) => t >= 1 && t < k),
            ($"t={cases[0].T}", (k, s, t) => t == cases[0].T),
            ("t<k", (k, s, t) => t < k),
            ("odd t≤k", (k, s, t) => t % 2 == 1),
            ("odd t≤k−2", (k, s, t) => t % 2 == 1 && t <= k - 2),
            ("even t, 2≤t≤k", (k, s, t) => t % 2 == 0 && t >= 2),
            ("even t, 2≤t≤k−2", (k, s, t) => t % 2 == 0 && t >= 2 && t <= k - 2),
            ("even t<k", (k, s, t) => t % 2 == 0 && t < k),
            ("odd t≤k−2 or t=1", (k, s, t) => t % 2 == 1 && (t <= k - 2 || t == 1)),
            ("even t, 2≤t≤k−2 or t=k=2", (k, s, t) => t % 2 == 0 && t >= 2 && (t <= k - 2 || k == 2)),
            ("1≤t<k or t=k=1", (k, s, t) => t >= 1 && (t < k || k == 1)),
            ("1≤t<k but not t=k−1 at s=2", (k, s, t) => t >= 1 && t < k && (s > 2 || t < k - 1)),
        ];
        var tried = cases.ToLookup(Size, at => at.T);
        foreach (var (words, has) in rules)
        {
            IEnumerable<int?> Strengths((int K, int S) size) =>
                Enumerable.Range(0, size.K + 1).Where(t => has(size.K, size.S, t)).Cast<int?>();
            if (tried.All(size => size.Order().SequenceEqual(Strengths(size.Key))))
            {
                return $"{words}, ";
            }
        }

        return $"{cases.Length} cases within ";
    }

    // A long list gives way to a bound on s^k, but only if the bound describes exactly these sizes.
    private static string Sizes(Case[] cases)
    {
        var sizes = cases.Select(Size).ToHashSet();
        string[] rows =
        [
            .. from size in sizes
               group size.K by size.S into ofLevels
               group ofLevels.Key by Span(ofLevels) into alike
               select $"k={alike.Key} at s={Span(alike)}",
        ];
        var factors = sizes.Select(size => size.K);
        var levels = sizes.Select(size => size.S);
        var mostRuns = sizes.Max(size => BigInteger.Pow(size.S, size.K));
        var bounded = from k in factors from s in levels where BigInteger.Pow(s, k) <= mostRuns select (k, s);
        return rows.Length > 2 && sizes.SetEquals(bounded)
            ? $"k={Span(factors)}, s={Span(levels)}, s^k≤{mostRuns}"
            : string.Join(", ", rows);
    }

    private static (int K, int S) Size(Case at) => (at.K.GetValueOrDefault(), at.S.GetValueOrDefault());

    private static string Factors(Case[] cases) => Span(cases.Select(at => Size(at).K));

    private static string Span(IEnumerable<int> values) => values.Distinct().Order().ToArray() switch
    {
        [var first, _, .., var last] all when last - first + 1 == all.Length => $"{first}…{last}",
        var all => string.Join(',', all),
    };
}
