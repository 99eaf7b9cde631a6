namespace OaProofs.Verification;

/// <summary>A way to say which strengths go with each number of factors, such as "odd t≤k−2".</summary>
/// <param name="Words">The rule as a range prints it.</param>
/// <param name="Has">Whether k and t meet it.</param>
internal sealed record StrengthRule(string Words, Func<int, int, bool> Has)
{
    public IEnumerable<int> StrengthsAt(int k) => Enumerable.Range(0, k + 1).Where(t => Has(k, t));

    /// <summary>Rules that give just these strengths at this k, the plainest first. There is always one.</summary>
    public static IEnumerable<StrengthRule> Giving(int k, int[] strengths) =>
        Guesses(k, strengths).Where(rule => rule.StrengthsAt(k).SequenceEqual(strengths));

    private static IEnumerable<StrengthRule> Guesses(int k, int[] strengths)
    {
        var (least, greatest) = (strengths[0], strengths[^1]);
        yield return Listing([End.At(least)]);
        yield return Listing([End.BelowK(k - least)]);

        // With a parity, the end of the stretch may be one past its last strength.
        End[] highs = [End.BelowK(k - greatest), End.BelowK(Math.Max(0, k - greatest - 1)), End.At(greatest)];
        int?[] parities = [null, least % 2];
        foreach (var rule in from parity in parities from high in highs select Stretch(least, high, parity))
        {
            yield return rule;
        }

        yield return Listing([.. strengths.Select(t => 2 * t < k ? End.At(t) : End.BelowK(k - t))]);
        yield return new($"t={Ranges.Span(strengths)}", (_, t) => strengths.Contains(t));
    }

    private static StrengthRule Listing(End[] values)
    {
        var list = string.Join(',', values.Select(value => value.Words));
        return new(values is [_] ? $"t={list}" : $"t∈{{{list}}}", (k, t) => values.Any(value => value.For(k) == t));
    }

    private static StrengthRule Stretch(int least, End greatest, int? parity)
    {
        var upper = greatest.Words == "k−1" ? "t<k" : $"t≤{greatest.Words}";
        var words = (parity, least) switch
        {
            (null, 0) => upper == "t≤k" ? "every t" : upper,
            (null, _) => $"{least}≤{upper}",
            (_, 0) => $"even {upper}",
            (_, 1) => $"odd {upper}",
            _ => $"{(parity == 0 ? "even" : "odd")} t, {least}≤{upper}",
        };
        return new(words, (k, t) => t >= least && t <= greatest.For(k) && (parity is null || t % 2 == parity));
    }

    /// <summary>A strength that is a constant, or is k less a constant.</summary>
    private sealed record End(string Words, Func<int, int> For)
    {
        public static End At(int t) => new($"{t}", _ => t);

        public static End BelowK(int gap) => new(gap == 0 ? "k" : $"k−{gap}", k => k - gap);
    }
}
