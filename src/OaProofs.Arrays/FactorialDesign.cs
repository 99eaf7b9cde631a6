using System.Collections.Immutable;
using OaProofs.Core;

namespace OaProofs.Arrays;

/// <summary>
/// An immutable array of N runs by k factors. A factor with s levels takes the values 0 to s − 1, and need not take
/// them all. Where two levels stand for signs, level 0 is +1.
/// </summary>
public sealed class FactorialDesign : IEquatable<FactorialDesign>
{
    /// <summary>The most levels that one factor may have.</summary>
    public const int MaxLevels = 256;

    private readonly byte[] cells;

    /// <summary>Builds a design from each factor's level count and the entry at each run and factor.</summary>
    /// <exception cref="InputException">A size, a level count or an entry is out of range.</exception>
    public FactorialDesign(int runs, IEnumerable<int> levels, Func<int, int, int> entry)
    {
        ArgumentNullException.ThrowIfNull(entry);
        Runs = runs;
        Levels = [.. levels];
        if (runs < 1 || (long)runs * Factors > Array.MaxLength)
        {
            throw new InputException($"a design cannot have {runs} runs of {Factors} factors");
        }

        cells = new byte[runs * Factors];
        for (var factor = 0; factor < Factors; factor++)
        {
            var count = Levels[factor];
            if (count is < 1 or > MaxLevels)
            {
                throw new InputException($"factor {factor + 1} has {count} levels; it may have 1 to {MaxLevels}");
            }

            for (var run = 0; run < runs; run++)
            {
                var level = entry(run, factor);
                cells[(factor * runs) + run] = level >= 0 && level < count
                    ? (byte)level
                    : throw new InputException($"factor {factor + 1} has levels 0 to {count - 1}, but takes {level}");
            }
        }
    }

    /// <summary>Takes over entries that are known to be in range, stored factor by factor.</summary>
    internal FactorialDesign(int runs, ImmutableArray<int> levels, byte[] cells)
    {
        Runs = runs;
        Levels = levels;
        this.cells = cells;
    }

    /// <summary>The number of runs (rows), N.</summary>
    public int Runs { get; }

    /// <summary>The number of factors (columns), k.</summary>
    public int Factors => Levels.Length;

    /// <summary>The number of levels of each factor.</summary>
    public ImmutableArray<int> Levels { get; }

    /// <summary>The level of a factor in a run, both numbered from 0.</summary>
    public int this[int run, int factor] => Column(factor)[run];

    /// <summary>Builds a design from its runs; each factor has one more level than its greatest entry.</summary>
    /// <exception cref="InputException">There are no runs, they are ragged or an entry is out of range.</exception>
    public static FactorialDesign FromRuns(IReadOnlyList<IReadOnlyList<int>> runs)
    {
        ArgumentNullException.ThrowIfNull(runs);
        if (runs.Count == 0 || runs.Any(run => run.Count != runs[0].Count))
        {
            throw new InputException("a design needs at least one run, and all its runs must have the same length");
        }

        var levels = Enumerable.Range(0, runs[0].Count).Select(factor => runs.Max(run => run[factor]) + 1);
        return new(runs.Count, levels, (run, factor) => runs[run][factor]);
    }

    /// <summary>The levels that one factor takes, run by run.</summary>
    public ReadOnlySpan<byte> Column(int factor) => cells.AsSpan(factor * Runs, Runs);

    /// <summary>The level counts as in "6^1 3^6", in the order in which they first appear.</summary>
    public string DescribeLevels() =>
        string.Join(' ', Levels.CountBy(levels => levels).Select(group => $"{group.Key}^{group.Value}"));

    /// <summary>Every entry, factor by factor.</summary>
    internal ReadOnlySpan<byte> Cells => cells;

    internal bool IsTwoLevel => !Levels.AsSpan().ContainsAnyExcept(2);

    /// <summary>Whether both have as many runs, and the same level counts in some order.</summary>
    internal bool HasSizeOf(FactorialDesign other) =>
        Runs == other.Runs && Levels.Order().SequenceEqual(other.Levels.Order());

    /// <summary>The design on these factors alone, in this order.</summary>
    internal FactorialDesign Project(int[] factors) =>
        FromColumns(Runs, [.. factors.Select(factor => Levels[factor])], i => Column(factors[i]));

    /// <summary>The design with one more factor, after the others.</summary>
    internal FactorialDesign With(int levels, ReadOnlySpan<byte> column) =>
        new(Runs, Levels.Add(levels), [.. cells, .. column]);

    /// <summary>Copies each factor's entries, which are known to be in range.</summary>
    internal static FactorialDesign FromColumns(
        int runs, ImmutableArray<int> levels, Func<int, ReadOnlySpan<byte>> column)
    {
        var cells = new byte[runs * levels.Length];
        for (var factor = 0; factor < levels.Length; factor++)
        {
            column(factor).CopyTo(cells.AsSpan(factor * runs, runs));
        }

        return new(runs, levels, cells);
    }

    /// <summary>The design with these of its runs, in this order.</summary>
    internal FactorialDesign InOrder(int[] runs) => FromColumns(runs.Length, Levels, factor =>
    {
        var start = factor * Runs;
        return Array.ConvertAll(runs, run => cells[start + run]);
    });

    /// <summary>Whether both have the same level counts and the same entries in the same places.</summary>
    public bool Equals(FactorialDesign? other) =>
        other is not null
        && Runs == other.Runs
        && Levels.AsSpan().SequenceEqual(other.Levels.AsSpan())
        && cells.AsSpan().SequenceEqual(other.cells);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as FactorialDesign);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        var hash = default(HashCode);
        hash.AddBytes(cells);
        return hash.ToHashCode();
    }

    /// <summary>The runs, one a line, with blanks between the entries.</summary>
    public override string ToString() => string.Join('\n', Enumerable.Range(0, Runs).Select(run =>
        string.Join(' ', Enumerable.Range(0, Factors).Select(factor => this[run, factor]))));
}
