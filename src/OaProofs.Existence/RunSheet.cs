using System.Collections.Immutable;
using OaProofs.Arrays;
using OaProofs.Arrays.Files;
using OaProofs.Core;

namespace OaProofs.Existence;

/// <summary>
/// A file for an array, with a line of names and then a line for each run. It is a workbook if its name ends in .xlsx,
/// and otherwise plain CSV. Make it before the array is sought, so that a fault in a name costs no work.
/// </summary>
public sealed class RunSheet
{
    private const string Run = "run", Block = "block";

    // Up to so many cells, a table is read back to see whether the reader needs options for it.
    private const int MostCellsToReadBack = 1 << 13;

    private readonly FactorNames factors;
    private readonly int? blocks;
    private readonly bool numbersRuns;
    private readonly ImmutableArray<string> responses;

    private RunSheet(string path, FactorNames factors, int? blocks, bool numbersRuns, IEnumerable<string> responses)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(factors);
        (Path, this.factors, this.blocks, this.numbersRuns) = (path, factors, blocks, numbersRuns);
        this.responses = FactorNames.Clean(responses, "name", of: "a response");
        var extension = System.IO.Path.GetExtension(path).ToLowerInvariant();
        if (!OutputTable.IsWorkbook(path) && numbersRuns && extension is not (".csv" or ""))
        {
            throw new InputException(
                $"cannot write '{path}': a run sheet is written as .csv or .xlsx, not {extension}");
        }

        string[] own = [.. numbersRuns ? [Run] : (string[])[], .. blocks is null ? [] : (string[])[Block]];
        var names = own.Concat(factors.Names).Concat(this.responses);
        if (names.CountBy(name => name).FirstOrDefault(name => name.Value > 1).Key is { } twice)
        {
            throw new InputException($"'{path}' would have two columns named {Words.Quote(twice)}; rename one");
        }
    }

    /// <summary>The path as it was given.</summary>
    public string Path { get; }

    /// <summary>The factors, after a column <c>block</c> if there are so many blocks.</summary>
    /// <exception cref="InputException">Two columns have one name, or the file's is that of another format.</exception>
    public static RunSheet Bare(string path, FactorNames factors, int? blocks = null) =>
        new(path, factors, blocks, numbersRuns: false, responses: []);

    /// <summary>The same after a column <c>run</c>, and with an empty column for each response.</summary>
    /// <exception cref="InputException">Two columns have one name, or the file's is that of another format.</exception>
    public static RunSheet Numbered(
        string path, FactorNames factors, int? blocks = null, IEnumerable<string>? responses = null) =>
        new(path, factors, blocks, numbersRuns: true, responses ?? []);

    /// <summary>Writes the file, whole or not at all. Runs and blocks count from 1.</summary>
    /// <param name="array">With the factors' levels, and the runs of each block together.</param>
    /// <param name="cancellation">Stops the work, and leaves any old file as it was.</param>
    /// <returns>What was changed on the way, and what a reader needs to know, a line each. Show them.</returns>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public IReadOnlyList<Phrase> Write(FactorialDesign array, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(array);
        if (!array.Levels.SequenceEqual(factors.Levels) || blocks < 1 || array.Runs % (blocks ?? 1) != 0)
        {
            throw new ArgumentException("The array does not have these levels and blocks.", nameof(array));
        }

        List<OutputColumn> columns = [];
        if (numbersRuns)
        {
            columns.Add(new(Run, FromOne(array.Runs), run => run));
        }

        if (blocks is { } count)
        {
            columns.Add(new(Block, FromOne(count), run => run / (array.Runs / count)));
        }

        var chosen = NumberList.Format(columns.Count + 1, columns.Count + array.Factors);
        columns.AddRange(OutputTable.Factors(array, factors.Names.Zip(factors.Labels)));
        columns.AddRange(responses.Select(name => new OutputColumn(name, [""], _ => 0)));
        OutputTable table = new(array.Runs, columns);
        return [.. table.Write(Path, cancellation), .. NotesOnReading(table, array, chosen)];
    }

    private static ImmutableArray<string> FromOne(int count) =>
        [.. Enumerable.Range(1, count).Select(number => $"{number}")];

    /// <summary>With each factor's levels numbered in the order in which they first appear.</summary>
    private static FactorialDesign Renumbered(FactorialDesign design)
    {
        var orders = Enumerable.Range(0, design.Factors)
            .Select(factor => design.Column(factor).ToArray().Distinct().ToArray()).ToArray();
        return new(design.Runs, design.Levels, (run, factor) => orders[factor].IndexOf((byte)design[run, factor]));
    }

    /// <summary>
    /// The reader infers a layout, and may take a factor named block, say, for what that name suggests.
    /// </summary>
    private IEnumerable<Phrase> NotesOnReading(OutputTable table, FactorialDesign array, string columns)
    {
        if (array.Runs * array.Factors > MostCellsToReadBack || ReadsBack(new()))
        {
            yield break;
        }

        if (ReadsBack(new() { Columns = columns }))
        {
            yield return $"to read '{Path}' back, give {Settings.Inspect} {Settings.Columns.To(columns)}";
        }
        else if (ReadsBack(new() { Columns = columns, Lines = "2-" }))
        {
            yield return $"to read '{Path}' back, give {Settings.Inspect} {Settings.Columns.To(columns)} "
                + $"{Settings.Lines.To("2-")}";
        }

        bool ReadsBack(ReadOptions options) =>
            table.ReadsBack(read => Renumbered(read).Equals(Renumbered(array)), options: options);
    }
}
