using System.Numerics;

namespace OaProofs.Verification;

/// <summary>The range of parameters that a run is asked to cover.</summary>
public sealed class Scope
{
    private const int MaxSymbols = 7;
    private const int MaxRunsPastTwoLevels = 256;

    /// <summary>Up to <paramref name="maxK"/> factors.</summary>
    /// <exception cref="InputException">It is not from 1 to <see cref="LimitK"/>.</exception>
    public Scope(int maxK) => MaxK = maxK >= 1 && maxK <= LimitK
        ? maxK
        : throw new InputException($"the greatest k must be from 1 to {LimitK}, not {maxK}");

    /// <summary>The greatest k that any scope can have.</summary>
    public static int LimitK => 10;

    /// <summary>Up to 8 factors.</summary>
    public static Scope Default { get; } = new(8);

    /// <summary>The greatest number of factors.</summary>
    public int MaxK { get; }

    /// <summary>Whether the checks that take minutes run too.</summary>
    public bool IncludesLong { get; init; }

    /// <summary>Every strength of each design with two levels, or with s ≤ 7 and s^k ≤ 256.</summary>
    public IEnumerable<Design> Designs =>
        from s in Symbols
        from k in Factors(1)
        where HasFewRuns(k, s)
        from t in Enumerable.Range(0, k + 1)
        select Design.Of(k, s, t);

    internal static int[] Symbols => [.. Enumerable.Range(2, MaxSymbols - 1)];

    internal static string OpenSizes =>
        $"k is at most {LimitK}, s at most {MaxSymbols}, and s^k at most {MaxRunsPastTwoLevels} for s > 2";

    /// <summary>Each k in the scope, starting at <paramref name="from"/>.</summary>
    public IEnumerable<int> Factors(int from) => Enumerable.Range(1, MaxK).Where(k => k >= from);

    internal static bool HasFewRuns(int k, int s) => s == 2 || BigInteger.Pow(s, k) <= MaxRunsPastTwoLevels;

    internal bool LeavesOut(Claim claim) => claim is Proposition { IsLong: true } && !IncludesLong;
}
