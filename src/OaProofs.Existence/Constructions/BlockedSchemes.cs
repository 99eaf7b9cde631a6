using OaProofs.Arrays.Bounds;
using OaProofs.Existence.Schemes;

namespace OaProofs.Existence.Constructions;

/// <summary>
/// Difference schemes in blocks: the rows are cut into equal ranges, and each column takes each symbol equally often in
/// each range. <see cref="Parents"/> merges the number of the block into a wide column.
/// </summary>
internal sealed class BlockedSchemes(SchemeTable schemes, Func<Problem, Plan?> solve)
{
    // Finding the widest two-level array asks the planner many questions, so larger schemes go without.
    private const int MostRowsToPlan = 256;

    private readonly Dictionary<(int, int, int), DifferenceScheme?> known = [];

    /// <summary>The one with the most columns that the rules give, or null if there is none.</summary>
    public DifferenceScheme? Widest(int rows, int levels, int blocks)
    {
        if (!known.TryGetValue((rows, levels, blocks), out var best))
        {
            var products = Primes.ProperDivisors(rows).Where(outer => outer % blocks == 0 && rows / outer % levels == 0)
                .Select(outer => Product(schemes.Widest(outer, levels), schemes.Widest(rows / outer, levels)));
            DifferenceScheme?[] candidates =
                [levels == 2 ? TwoLevel(rows, blocks) : null, .. products, SchemeTable.FromStore(rows, levels, blocks)];
            known[(rows, levels, blocks)] = best = candidates.MaxBy(scheme => scheme?.Columns);
        }

        return best;
    }

    /// <summary>
    /// Each row of the outer scheme gives a copy of the inner one, whose columns are balanced but for the first.
    /// </summary>
    private static DifferenceScheme Product(DifferenceScheme outer, DifferenceScheme inner)
    {
        var (whole, kept) = (SchemeTable.Kronecker(outer, inner), inner.Columns - 1);
        return whole with
        {
            Columns = outer.Columns * kept,
            Make = () =>
            {
                var entry = whole.Make();
                return (row, column) => entry(row, (column / kept * inner.Columns) + 1 + (column % kept));
            },
        };
    }

    /// <summary>Two-level factors are such a scheme, if they are orthogonal to a factor that names the block.</summary>
    private DifferenceScheme? TwoLevel(int rows, int blocks)
    {
        if (blocks == 2 && schemes.Widest(rows, 2) is { Columns: > 2 } signs)
        {
            return InBlocks(rows, blocks, signs.Columns - 2, signs.Source, () => Parents.WithoutConstant(signs));
        }

        return rows <= MostRowsToPlan && WidestPlan(rows, blocks) is { Problem: var widest } plan
            ? InBlocks(rows, blocks, widest.Levels.Factors - 1, $"an {widest}", () => plan.Make())
            : null;
    }

    /// <summary>By bisection on the number of two-level factors.</summary>
    private Plan? WidestPlan(int rows, int blocks)
    {
        Plan? widest = null;
        for (var (least, most) = (1, rows - blocks); least <= most;)
        {
            var factors = (least + most) / 2;
            var plan = solve(new(rows, LevelCounts.Of(2, factors).With(blocks, 1), 2));
            (widest, least, most) = plan is null ? (widest, least, factors - 1) : (plan, factors + 1, most);
        }

        return widest;
    }

    private static DifferenceScheme InBlocks(
        int rows, int blocks, int columns, string source, Func<Construction> make) =>
        new(rows, columns, 2, source, () =>
        {
            Stock stock = new(make());
            int[] byBlock = [.. Enumerable.Range(0, rows).OrderBy(stock.Take(blocks).At)];
            Column[] factors = [.. Enumerable.Range(0, columns).Select(_ => stock.Take(2))];
            return (row, column) => factors[column].At(byBlock[row]);
        });
}
