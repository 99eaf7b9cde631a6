using System.Diagnostics;
using OaProofs.Arrays.Statistics;
using OaProofs.Core;
using OaProofs.Existence.Aberration;

namespace OaProofs.Existence.Stages;

/// <summary>
/// An array whose strength and blocks have been checked exactly. So no rule, search or stored array is trusted.
/// </summary>
internal sealed class CheckedArray
{
    // Counting so many entries takes a moment.
    private const long FewEntries = 1 << 24;

    /// <exception cref="UnreachableException">It is not what it was meant to be, so there is a bug.</exception>
    public CheckedArray(Contender contender, CancellationToken cancellation)
    {
        // The pattern is exact and shows the strength, and it is quicker where there are many sets of t factors.
        var (aim, whole, method) = contender;
        var entries = Combinatorics.Binomial(aim.Factors, aim.Strength) * aim.Runs * aim.Strength;
        Contender = entries > FewEntries ? contender.Measured(cancellation) : contender;
        if (whole.Runs != aim.Runs || !whole.Levels.SequenceEqual(aim.Columns) || !HasStrength() || !HasBlocks())
        {
            throw new UnreachableException($"the array with {whole.Runs} runs from {method} failed its check");
        }

        bool HasStrength() => Contender.Pattern is []
            ? Balance.HasStrength(Contender.Factors, aim.Strength, cancellation)
            : Balance.Strength(Contender.Pattern) >= aim.Strength;

        bool HasBlocks() => !aim.HasBlocks
            || Enumerable.Range(0, aim.Factors).All(factor => Balance.IsBalanced(whole, [factor, aim.Factors]));
    }

    public Contender Contender { get; }
}
