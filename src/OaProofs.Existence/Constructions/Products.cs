using OaProofs.Arrays.Bounds;

namespace OaProofs.Existence.Constructions;

/// <summary>
/// MacNeish's product (Annals of Mathematics 23, 1922): each run of one array with each run of another. A factor is a
/// column of either, or a pair of one from each. The first array takes the powers of one prime in the level counts, and
/// the second the rest.
/// </summary>
internal static class Products
{
    public static IEnumerable<RuleUse> Steps(Problem problem)
    {
        var (runs, levels, strength) = problem;
        var primes = levels.Groups.SelectMany(group => Primes.Of(group.Levels)).Distinct().ToArray();

        // With two primes, the second would only swap the arrays.
        foreach (var prime in primes.Take(primes.Length <= 2 ? primes.Length - 1 : primes.Length))
        {
            var powers = levels.Map(count => Primes.Part(count, prime));
            var rest = levels.Map(count => count / Primes.Part(count, prime));
            foreach (var part in Primes.ProperDivisors(runs).Where(part => part % prime == 0))
            {
                Problem[] needs = [new(part, powers, strength), new(runs / part, rest, strength)];
                yield return new(needs, arrays => new(
                    Multiply(arrays[0], arrays[1], part, levels, prime),
                    $"the product of [{arrays[0].Quote(needs[0])}] and [{arrays[1].Quote(needs[1])}]"));
            }
        }
    }

    private static List<Column> Multiply(
        Construction first, Construction second, int firstRuns, LevelCounts levels, int prime)
    {
        Stock left = new(first), right = new(second);
        List<Column> columns = [];
        foreach (var count in levels.Each)
        {
            var power = Primes.Part(count, prime);
            columns.Add(Pair(left.Take(power), right.Take(count / power)));
        }

        columns.AddRange(left.Rest.Select(column => Pair(column, right.Take(1))));
        columns.AddRange(right.Rest.Select(column => Pair(left.Take(1), column)));
        return columns;

        Column Pair(Column low, Column high) =>
            new(low.Levels * high.Levels, run => low.At(run % firstRuns) + (low.Levels * high.At(run / firstRuns)));
    }
}
