using FsCheck;
using FsCheck.Fluent;
using OaProofs.Arrays;
using OaProofs.Arrays.Equivalence;
using OaProofs.Core;

namespace OaProofs.Tests.Arrays.Equivalence;

/// <summary>Designs to test with, and the two groups acting on them straight from their definitions.</summary>
internal static class Designs
{
    /// <summary>Random designs, each with a seed for a group element. They shrink by a run or a factor.</summary>
    public static Arbitrary<(FactorialDesign Design, int Seed)> Any(int maxRuns, int maxFactors, int maxS) => Arb.From(
        from runs in Gen.Choose(1, maxRuns)
        from factors in Gen.Choose(1, maxFactors)
        from levels in Gen.Choose(2, maxS).ArrayOf(factors)
        from entries in Gen.Choose(0, 59).ArrayOf(runs * factors)
        from seed in Gen.Choose(0, 1 << 30)
        select (new FactorialDesign(runs, levels, (r, f) => entries[(r * factors) + f] % levels[f]), seed),
        pair => Smaller(pair.Item1).Select(design => (design, pair.Item2)));

    public static FactorialDesign Parse(string runs) =>
        FactorialDesign.FromRuns([.. runs.Split(' ').Select(run => run.Select(digit => digit - '0').ToArray())]);

    public static FactorialDesign Sylvester(int order) =>
        new(order, Enumerable.Repeat(2, order), (r, f) => int.PopCount(r & f) & 1);

    /// <summary>A doubled Paley matrix with little symmetry, folded over, after a factor that pairs its runs.</summary>
    public static FactorialDesign FoldedHadamard(int prime)
    {
        var (paley, half, order) = (Paley(prime), prime + 1, 2 * (prime + 1));
        int Doubled(int row, int column) =>
            column < half ? paley[row % half, column] : paley[5 * row % half, column - half] ^ (row / half);
        return new(
            2 * order,
            [order, .. Enumerable.Repeat(2, order)],
            (run, f) => f == 0 ? run % order : Doubled(run % order, f - 1) ^ (run / order));
    }

    /// <summary>Paley's Hadamard matrix for a prime that is 3 modulo 4, not normalised.</summary>
    public static FactorialDesign Paley(int prime)
    {
        var squares = Enumerable.Range(0, prime).Select(x => x * x % prime).ToHashSet();
        return new(prime + 1, Enumerable.Repeat(2, prime + 1), (r, f) =>
            r == 0 || (f > 0 && squares.Contains((r - f + prime) % prime)) ? 0 : 1);
    }

    public static FactorialDesign Scramble(FactorialDesign design, Relation under, Random random)
    {
        if (under == Relation.OD && random.Next(design.Factors + 1) is var pivot && pivot < design.Factors)
        {
            design = Multiply(design, pivot);
        }

        var moved = Move(design, Shuffle(design.Factors), [.. design.Levels.Select(Shuffle)]);
        var runs = Shuffle(design.Runs);
        return new(design.Runs, moved.Levels, (r, f) => moved[runs[r], f]);

        Permutation Shuffle(int degree)
        {
            int[] images = [.. Enumerable.Range(0, degree)];
            random.Shuffle(images);
            return Permutation.Of(images);
        }
    }

    /// <summary>The image under every map of factors and levels, as a sorted list of runs.</summary>
    public static IEnumerable<string> Orbit(FactorialDesign design, Relation under)
    {
        IEnumerable<Permutation[]> renamings = [[]];
        foreach (var count in design.Levels)
        {
            renamings = [.. from rest in renamings
                            from next in Permutation.All(count)
                            select rest.Append(next).ToArray()];
        }

        var pivots = Enumerable.Range(0, under == Relation.OD ? design.Factors : 0);
        return from start in pivots.Select(pivot => Multiply(design, pivot)).Append(design)
               from factors in Permutation.All(design.Factors)
               from levels in renamings
               select Key(Move(start, factors, levels));
    }

    public static string Key(FactorialDesign design) =>
        $"{string.Join(',', design.Levels)}: "
        + string.Join('/', design.ToString().Split('\n').Order(StringComparer.Ordinal));

    private static FactorialDesign Multiply(FactorialDesign design, int pivot) =>
        new(design.Runs, design.Levels, (r, f) => f == pivot ? design[r, f] : design[r, f] ^ design[r, pivot]);

    private static FactorialDesign Move(FactorialDesign design, Permutation source, Permutation[] levels) => new(
        design.Runs,
        Enumerable.Range(0, design.Factors).Select(f => design.Levels[source[f]]),
        (r, f) => levels[source[f]][design[r, source[f]]]);

    private static IEnumerable<FactorialDesign> Smaller(FactorialDesign design) =>
    [
        .. Enumerable.Range(0, design.Factors > 1 ? design.Factors : 0).Select(lost => new FactorialDesign(
            design.Runs, design.Levels.RemoveAt(lost), (r, f) => design[r, f < lost ? f : f + 1])),
        .. Enumerable.Range(0, design.Runs > 1 ? design.Runs : 0).Select(lost => new FactorialDesign(
            design.Runs - 1, design.Levels, (r, f) => design[r < lost ? r : r + 1, f])),
    ];
}
