namespace OaProofs.Core;

/// <summary>A vector on the 2^k runs, written in the basis of effects.</summary>
public sealed class Expansion
{
    private readonly int runs;

    /// <summary>The expansion of a vector with an entry for each run.</summary>
    /// <exception cref="ArgumentException">Its length is not a power of 2.</exception>
    public Expansion(long[] vector)
    {
        var characteristics = WalshTransform(vector);
        runs = vector.Length;
        var k = int.Log2(runs);
        Terms =
        [
            .. from run in Enumerable.Range(0, runs)
               where characteristics[run] != 0
               let effect = Effect.LowIn(k, run)
               orderby effect.Order, effect.Mask
               select (effect, characteristics[run]),
        ];
    }

    /// <summary>The effects that occur, each with its J-characteristic: 2^k times its coefficient.</summary>
    public IReadOnlyList<(Effect Effect, long J)> Terms { get; }

    /// <summary>Whether it is plus or minus one effect.</summary>
    public bool IsSignedTerm => Terms is [var only] && Math.Abs(only.J) == runs;

    /// <summary>Whether it has four terms, each with the coefficient ±1/2.</summary>
    public bool IsFourHalves => Terms.Count == 4 && Terms.All(term => 2 * Math.Abs(term.J) == runs);

    /// <summary>The factors that occur, as their interaction.</summary>
    public Effect Factors => new(Terms.Aggregate(0, (mask, term) => mask | term.Effect.Mask));

    /// <summary>Whether the two are the same vector.</summary>
    public static bool operator ==(Expansion? a, Expansion? b) => Equals(a, b);

    /// <summary>Whether they are not.</summary>
    public static bool operator !=(Expansion? a, Expansion? b) => !Equals(a, b);

    /// <summary>The J-characteristics, each at the run whose level-1 factors name its effect.</summary>
    /// <exception cref="ArgumentException">The length is not a power of 2.</exception>
    public static long[] WalshTransform(long[] vector)
    {
        if (!int.IsPow2(vector.Length))
        {
            throw new ArgumentException($"a vector on 2^k runs cannot have {vector.Length} entries", nameof(vector));
        }

        long[] sums = [.. vector];
        for (var bit = 1; bit < sums.Length; bit *= 2)
        {
            for (var run = 0; run < sums.Length; run++)
            {
                if ((run & bit) == 0)
                {
                    (sums[run], sums[run + bit]) = (sums[run] + sums[run + bit], sums[run] - sums[run + bit]);
                }
            }
        }

        return sums;
    }

    /// <inheritdoc/>
    public override bool Equals(object? obj) =>
        obj is Expansion other && runs == other.runs && Terms.SequenceEqual(other.Terms);

    /// <inheritdoc/>
    public override int GetHashCode() => Terms.Aggregate(runs, HashCode.Combine);

    /// <summary>Such as "x2/2 - x3/2 + x1x2/2 + x1x3/2".</summary>
    public override string ToString()
    {
        if (Terms is not [var first, ..])
        {
            return "0";
        }

        var leading = (first.J < 0 ? "-" : "") + Unsigned(first);
        return leading + string.Concat(Terms.Skip(1).Select(term => (term.J < 0 ? " - " : " + ") + Unsigned(term)));
    }

    private string Unsigned((Effect Effect, long J) term)
    {
        var common = Vectors.Gcd(term.J, runs);
        var numerator = Math.Abs(term.J) / common;
        var denominator = runs / common;
        var multiple = (numerator, term.Effect.Order) switch
        {
            (_, 0) => $"{numerator}",
            (1, _) => $"{term.Effect}",
            _ => $"{numerator}*{term.Effect}",
        };
        return denominator == 1 ? multiple : $"{multiple}/{denominator}";
    }
}
