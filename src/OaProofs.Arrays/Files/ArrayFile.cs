using System.Collections.Immutable;
using OaProofs.Arrays.Files.OaPackage;
using OaProofs.Arrays.Files.Tables;
using OaProofs.Core;

namespace OaProofs.Arrays.Files;

/// <summary>
/// The arrays in a file, with an account of how they were read: one from a table of text or a workbook, or any number
/// from an OApackage file. The content decides the format, and any file may be gzipped.
/// </summary>
public sealed class ArrayFile
{
    private readonly DesignTable? table;
    private int? count;

    private ArrayFile(
        string path,
        string format,
        int runs,
        ImmutableArray<FileColumn> columns,
        IEnumerable<FactorialDesign> arrays,
        DesignTable? table)
    {
        Path = path;
        Format = format;
        Runs = runs;
        Columns = columns;
        Arrays = arrays;
        Table = table is null ? null : new(table);
        this.table = table;
    }

    /// <summary>The path as it was given.</summary>
    public string Path { get; }

    /// <summary>The format in words, such as "comma-separated text".</summary>
    public string Format { get; }

    /// <summary>The number of runs of every array.</summary>
    public int Runs { get; }

    /// <summary>The number of factors of every array.</summary>
    public int Factors => Columns.Length;

    /// <summary>The number of arrays.</summary>
    public int Count => count ??= Arrays.Count();

    /// <summary>The arrays. Those of an OApackage file are read anew, one at a time, on each pass.</summary>
    public IEnumerable<FactorialDesign> Arrays { get; }

    /// <summary>The file's column for each factor.</summary>
    public ImmutableArray<FileColumn> Columns { get; }

    /// <summary>Where the array lies in the table, or null for an OApackage file.</summary>
    public TableLayout? Table { get; }

    /// <summary>What was taken and what was left out, a line each. Show them: a table's layout is inferred.</summary>
    public IReadOnlyList<Phrase> Notes => [.. ReadingNotes.Of(this, table)];

    /// <summary>Reads a file to its end, so that damage anywhere is found before any array is used.</summary>
    /// <exception cref="InputException">The file is missing, damaged, past a limit, or has two readings.</exception>
    public static ArrayFile Read(string path, ReadOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        var file = Open(path, options);
        file.count = 0;
        foreach (var _ in file.Arrays)
        {
            cancellation.ThrowIfCancellationRequested();
            file.count++;
        }

        return file;
    }

    /// <summary>This file as if it held only the array at this place, from 0.</summary>
    public ArrayFile Pick(int index)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Count);
        return new(Path, Format, Runs, Columns, [Arrays.ElementAt(index)], table);
    }

    /// <summary>
    /// Saves the one array with the factors' names and symbols: as a workbook if the name ends in .xlsx, and otherwise
    /// as CSV that reads back as the same array. There, what a spreadsheet would take for a formula gets an apostrophe.
    /// </summary>
    /// <returns>What was changed or added on the way, a line each. Show them.</returns>
    /// <exception cref="InvalidOperationException">There is not just one array; see <see cref="Pick"/>.</exception>
    /// <exception cref="InputException">The file cannot be written, or CSV cannot hold the array.</exception>
    public IReadOnlyList<Phrase> Save(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        if (Count != 1)
        {
            throw new InvalidOperationException($"A table holds one array, not {Count}.");
        }

        return SavedArray.Write(path, Arrays.Single(), Columns);
    }

    /// <summary>Does as <see cref="Save"/> does, and drops the notes.</summary>
    public void WriteCsv(string path) => Save(path);

    /// <summary>A run, numbered from 0, as people find it in the file: "run 6 (line 8)" for run 5.</summary>
    public string DescribeRun(int run)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(run);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(run, Runs);
        return table is null ? $"run {run + 1}" : $"run {run + 1} ({table.Place(run)})";
    }

    /// <summary>
    /// The settings that read the same runs without these factors, numbered from 0. Null if none do, as when centre
    /// points that were set aside share a line with other runs.
    /// </summary>
    public Phrase? SettingsWithout(IEnumerable<int> factors)
    {
        ArgumentNullException.ThrowIfNull(factors);
        var kept = Columns.Except(factors.Select(factor => Columns[factor])).Select(column => column.Number);
        return table switch
        {
            null => (Phrase)$"{Settings.Columns.To(NumberList.Format(kept))}",
            { CentreIsSetAside: true, Grid.HasLineForEachRow: false } => null,
            _ => table.Choosing(kept),
        };
    }

    /// <summary>For a single pass: damage in an OApackage file shows only when the pass gets there.</summary>
    internal static ArrayFile Open(string path, ReadOptions? options = null) =>
        Naming(path, () => Recognize(path, FileContent.Of(path), options ?? new()));

    internal static ArrayFile Open(string name, byte[] bytes, ReadOptions? options = null) =>
        Naming(name, () => Recognize(name, FileContent.Of(bytes), options ?? new()));

    /// <summary>This file with the constant columns of a table taken as factors too.</summary>
    internal ArrayFile WithConstantColumns() => table is null ? this : OfTable(Path, table.WithConstantColumns());

    private static ArrayFile Recognize(string path, FileContent content, ReadOptions options)
    {
        if (OaPackageBinary.Recognize(content) is { } binary)
        {
            return OfList(path, "OApackage binary", binary.Header, binary.Read(), options);
        }

        if (OaPackageText.Recognize(content) is { } header)
        {
            return OfList(path, "OApackage text", header, OaPackageText.Read(content, header), options);
        }

        options = SavedArray.Complete(options, content);
        var grid = GridReader.Read(content, options);
        return OfTable(path, new(options.Transpose ? Transposition.OfWhole(grid) : grid, options));
    }

    private static ArrayFile OfTable(string path, DesignTable table)
    {
        var columns = table.Factors.Select(column =>
            new FileColumn(column.Number, column.Name, [.. table.Levels(column).Select(level => level.Text)]));
        return new(path, table.Grid.Format, table.Runs.Length, [.. columns], [table.Design()], table);
    }

    private static ArrayFile OfList(
        string path, string format, OaPackageHeader header, IEnumerable<FactorialDesign> arrays, ReadOptions options)
    {
        if (options.Lines is not null || options.Transpose)
        {
            var setting = options.Transpose ? Settings.Transpose : Settings.Lines;
            throw InputException.Of($"{setting} is for tables", $"an OApackage file marks its own runs");
        }

        var chosen = ColumnSelection.Resolve(options.Columns, names: [.. Enumerable.Repeat("", header.Factors)]);
        var indices = chosen ?? Enumerable.Range(0, header.Factors);
        var columns = indices.Select(index => new FileColumn(index + 1, name: "", header.Symbols(index)));
        return new(path, format, header.Runs, [.. columns], Stream(), table: null);

        IEnumerable<FactorialDesign> Stream()
        {
            using var reader = arrays.GetEnumerator();
            while (Naming(path, reader.MoveNext))
            {
                yield return chosen is null ? reader.Current : reader.Current.Project(chosen);
            }
        }
    }

    /// <summary>Starts every complaint with the file's name.</summary>
    private static T Naming<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException error)
        {
            throw error.In(path);
        }
        catch (Exception error) when (error is IOException or InvalidDataException or UnauthorizedAccessException)
        {
            var cause = error switch
            {
                FileNotFoundException or DirectoryNotFoundException => "no such file",
                UnauthorizedAccessException when Directory.Exists(path) => "this is a folder, not a file",
                _ => error.Message,
            };
            throw new InputException($"{path}: {cause}", error);
        }
    }
}
