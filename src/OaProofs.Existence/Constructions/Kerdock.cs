using OaProofs.Arrays.Bounds;

namespace OaProofs.Existence.Constructions;

/// <summary>
/// Kerdock's codes, linear over Z_4 and taken through the Gray map (Hammons, Kumar, Calderbank, Sloane and Solé, IEEE
/// Transactions on Information Theory 40, 1994). For odd m they give 2^(m+1) two-level factors in 4^(m+1) runs at
/// strength 5. That with m = 3 is the Nordstrom–Robinson array. The half with one level of a factor has strength 4 on
/// the others.
/// <para>
/// The code falls into 2^m cosets of a Reed–Muller code, each of strength 3. So at strength 4 there is room for one
/// more factor, which names the coset, or for its m bits. That is construction X of MacWilliams and Sloane's book, and
/// gives OA(256, 19, 2, 4). The half has the same room at strength 3, and gives OA(128; 8,2^15; 3).
/// </para>
/// </summary>
internal static class Kerdock
{
    // The next code has 4^10 runs, which is far past the limit on N.
    private static readonly int[] Degrees = [3, 5, 7];

    public static IEnumerable<RuleUse> Steps(Problem problem)
    {
        if (problem.Strength is not (3 or 4 or 5) || problem.Levels.Groups[^1] is not (2, var twoLevel))
        {
            yield break;
        }

        foreach (var degree in Degrees)
        {
            var (length, runs, cosets) = (2 << degree, 4 << (2 * degree), 1 << degree);
            var isHalved = 2 * problem.Runs == runs;
            if (!isHalved && problem.Runs != runs)
            {
                continue;
            }

            var (factors, strength) = isHalved ? (length - 1, 4) : (length, 5);
            var beyond = problem.Levels.With(2, -Math.Min(twoLevel, factors));
            if (beyond.Factors == 0 && problem.Strength >= 4 && problem.Strength <= strength)
            {
                yield return RuleUse.Direct(() => Make(degree, isHalved));
            }
            else if (beyond.Factors > 0 && problem.Strength == strength - 1
                && cosets % LevelCounts.Product(beyond.Each) == 0)
            {
                yield return RuleUse.Direct(() => WithCosets(degree, isHalved, beyond));
            }
        }
    }

    /// <summary>The coset of a run is its linear form modulo 2.</summary>
    private static Construction WithCosets(int degree, bool isHalved, LevelCounts added)
    {
        var code = Make(degree, isHalved);
        var columns = Factorials.Full(1 << degree, added.Each)
            .Select(column => new Column(column.Levels, run => column.At(Coset(form: run / (isHalved ? 2 : 4)))));
        return new([.. code.Columns, .. columns], $"{code.Method}, with columns that tell its cosets apart");

        int Coset(int form) => Enumerable.Range(0, degree).Sum(i => (Digit(form, i) % 2) << i);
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
