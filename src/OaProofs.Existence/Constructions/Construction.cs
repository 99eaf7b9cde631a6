using OaProofs.Arrays.Bounds;

namespace OaProofs.Existence.Constructions;

/// <summary>A factor of an array, with the level of each run. Most are never evaluated.</summary>
internal sealed record Column(int Levels, Func<int, int> At)
{
    public static Column Of(int levels, int[] entries) => new(levels, run => entries[run]);
}

/// <summary>
/// An array that answers a <see cref="Problem"/>. It may have spare columns, and has the strength with those too.
/// </summary>
/// <param name="Columns">In no order.</param>
/// <param name="Method">How it was made, as a noun phrase.</param>
internal sealed record Construction(IReadOnlyList<Column> Columns, string Method)
{
    private const int MaxQuoted = 100;

    /// <summary>How another method speaks of it, so that the whole stays one line.</summary>
    public string Quote(Problem problem) => Method.Length <= MaxQuoted ? Method : $"an {problem}";

    public Construction InOrder(int[] runs) =>
        this with { Columns = [.. Columns.Select(column => column with { At = run => column.At(runs[run]) })] };
}

/// <summary>Hands out the columns of an array by their numbers of levels.</summary>
internal sealed class Stock(Construction array)
{
    private readonly Dictionary<int, Queue<Column>> left = array.Columns.GroupBy(column => column.Levels)
        .ToDictionary(group => group.Key, group => new Queue<Column>(group));

    public IEnumerable<Column> Rest => left.Values.SelectMany(columns => columns);

    /// <summary>A column with one level is always to be had.</summary>
    public Column Take(int levels) => levels == 1 ? new(1, _ => 0) : left[levels].Dequeue();
}
