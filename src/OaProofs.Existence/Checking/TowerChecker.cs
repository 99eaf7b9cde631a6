using OaProofs.Core;
using static OaProofs.Existence.Checking.RejectionException;

namespace OaProofs.Existence.Checking;

/// <summary>
/// Checks a tower: a tree of arrays, in which a child is its parent with one more column. Call an array dead if no
/// columns can be added to it that make the array in question. Equivalent arrays are dead together, and an array is
/// dead once each way to add one column is shown to be equivalent to a dead array. The check ends with the root, which
/// has no columns. docs/towers.md has the argument, in three steps.
/// </summary>
internal sealed class TowerChecker(
    TowerReader tower, int runs, int strength, IProgress<ProgressReport>? progress, CancellationToken cancellation)
{
    /// <summary>A level then has at most 255 runs, which a byte can count.</summary>
    public const int MaxRuns = 510;

    /// <summary>The most memory for the listed arrays and one branch's named columns, and for one orbit.</summary>
    public const long MaxBytes = 1L << 30;

    public const string TooLarge = "the tower needs more than 1 GiB of memory, the limit";
    public const int ColumnsPerReport = 1 << 14;

    private long checkedArrays;

    /// <summary>Reads one tower, and returns only if no array has these runs and levels and this strength.</summary>
    /// <returns>Whether it uses OD-equivalence, and how many arrays it lists with 0, 1, …, k − 1 factors.</returns>
    /// <exception cref="RejectionException">The tower does not show that.</exception>
    public static (bool IsOD, int[] Arrays) Check(
        TokenReader json,
        int runs,
        IReadOnlyList<int> levels,
        int strength,
        IProgress<ProgressReport>? progress,
        CancellationToken cancellation)
    {
        UnlessWithinLimit(runs <= MaxRuns, $"a tower has at most {MaxRuns} runs, the limit");
        Unless(strength >= 2 && strength < levels.Count, "a tower needs a strength from 2 to k − 1");
        TowerReader tower = new(json, runs);
        Unless(tower.Levels.Order().SequenceEqual(levels.Order()), "the tower's levels are not the statement's");
        Unless(!tower.IsOD || levels.All(count => count == 2), "OD-equivalence needs two levels");
        Unless(!tower.IsOD || strength % 2 == 0, "OD-equivalence needs an even strength");
        Node root = new(runs, columns: [], parent: null, number: 0);
        TowerChecker checker = new(tower, runs, strength, progress, cancellation);
        Workers.CheckEach(checker.Entries(root), checker.RequireCover);
        tower.ReadEnd();
        return (tower.IsOD, [.. tower.Listed.Select(arrays => arrays.Count)]);
    }

    /// <summary>
    /// Reads the entries of an array and its descendants, depth first. Take them in this order, and let each pass
    /// <see cref="RequireCover"/>. Then on coming to an array, every array listed with more factors is dead, and so are
    /// those with as many factors and a lower number. After its descendants it is dead itself.
    /// </summary>
    private IEnumerable<Node> Entries(Node node)
    {
        progress?.Report(new("checking the tower's arrays", checkedArrays, tower.Listed.Sum(arrays => arrays.Count)));
        var children = tower.ReadEntry(node, cancellation);
        yield return node;
        checkedArrays++;

        // Step 3: a target is a child, or is dead already.
        foreach (var number in children)
        {
            Node child = new(runs, tower.Listed[node.Columns.Length + 1][number], node, number);
            foreach (var descendant in Entries(child))
            {
                yield return descendant;
            }
        }
    }

    /// <summary>
    /// Step 2: each column that is not known to make a dead array is in the orbit of a named one. This reads only the
    /// entries of the array and its ancestors, so several arrays can be checked at once.
    /// </summary>
    private void RequireCover(Node node)
    {
        // For Latin squares it is quicker to try all the columns, whether or not they make a dead array.
        var extensions = node.Extensions!;
        if (Transversals.Suit(runs, tower.Levels[..(node.Columns.Length + 1)])
            && new Transversals(node, extensions.Symbols, cancellation).Columns(extensions).All(extensions.Cover))
        {
            return;
        }

        var columns = 0L;
        var fault = $"a column can be added to {node} that leads to no listed array";
        ListColumns(node, extensions.Symbols, column =>
        {
            Unless(extensions.Cover(column), fault);
            if (++columns % ColumnsPerReport == 0)
            {
                progress?.Report(new($"checking the columns of {node}", columns));
            }
        });
    }

    /// <summary>Step 1: visits each column with so many levels, unless it makes a dead subarray.</summary>
    private void ListColumns(Node node, int symbols, Action<byte[]> visit)
    {
        if (node.Parent is not { } parent)
        {
            visit([.. Enumerable.Repeat((byte)(runs / symbols), symbols)]);
            return;
        }

        // The column can be added to the parent too. A target with a lower number than this array is dead.
        ColumnLifter lifter = new(parent, node, symbols, strength, visit, cancellation);
        if (parent.Extensions is { } extensions && extensions.Symbols == symbols)
        {
            extensions.ForEachFrom(node.Number, lifter.Lift);
        }
        else
        {
            ListColumns(parent, symbols, lifter.Lift);
        }
    }
}
