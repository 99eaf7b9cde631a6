using OaProofs.Arrays.Bounds;

namespace OaProofs.Existence.Constructions;

/// <summary>
/// Kerdock's codes, linear over Z_4 and taken through the Gray map. For odd m they give 2^(m+1) two-level factors in
/// 4^(m+1) runs at strength 5. That with m = 3 is the Nordstrom–Robinson array. The half with one level of a factor has
/// strength 4 on the others.
/// </summary>
internal static class Kerdock
{
    public static IEnumerable<Step> Steps(Problem problem)
    {
        if (problem is not { Strength: 4 or 5, Levels.Groups: [(2, var factors)] } || !int.IsPow2(problem.Runs))
        {
            yield break;
        }

        var dropped = 5 - problem.Strength;
        var bits = int.Log2(problem.Runs) + dropped;
        if (bits >= 8 && bits % 4 == 0 && factors + dropped <= 1 << (bits / 2))
        {
            yield return new(() => Make((bits / 2) - 1, isHalved: dropped == 1));
        }
    }

    private static Construction Make(int degree, bool isHalved)
    {
        // A run is a constant and a linear form. The constant is its last digit in base 4, which is the entry at 0.
        int[] points = [0, .. Teichmueller(degree)];
        var columns = points.SelectMany(point => (Column[])
        [
            new(2, run => Entry(run, point) / 2),
            new(2, run => (Entry(run, point) + 1) % 4 / 2),
        ]);
        var name = degree == 3 ? "the Nordstrom–Robinson array" : $"the Kerdock code of length {2 << degree}";
        return isHalved ? new([.. columns.Skip(1)], $"half of {name}") : new([.. columns], name);

        int Entry(int run, int point)
        {
            var (form, constant) = int.DivRem(run, isHalved ? 2 : 4);
            return (constant + Enumerable.Range(0, degree).Sum(i => Digit(form, i) * Digit(point, i))) % 4;
        }
    }

    /// <summary>
    /// The powers of x modulo a polynomial over Z_4 for which it has order 2^m − 1, and also modulo 2.
    /// </summary>
    private static int[] Teichmueller(int degree)
    {
        const int LowBits = 0x55555555;
        var order = (1 << degree) - 1;
        return Enumerable.Range(0, 1 << (2 * degree)).Select(reduced => Powers(reduced).Take(order + 1).ToArray())
            .First(powers => powers[^1] == 1 && powers.DistinctBy(power => power & LowBits).Count() == order)[..^1];

        IEnumerable<int> Powers(int reduced)
        {
            for (var power = 1; ;)
            {
                yield return power;
                var (shifted, overflow) = (power << 2, Digit(power, degree - 1));
                power = Enumerable.Range(0, degree)
                    .Sum(i => ((Digit(shifted, i) + (overflow * Digit(reduced, i))) % 4) << (2 * i));
            }
        }
    }

    private static int Digit(int vector, int place) => (vector >> (2 * place)) & 3;
}
