namespace OaProofs.Existence.Stored;

/// <summary>
/// One entry of a stored table: a heading such as "OA(4; 2^3; 2)" or "D(3, 3, 3)", and then a line for each column,
/// with a digit for each row. An empty line parts two entries. None is trusted, since every array is checked.
/// </summary>
/// <param name="Heading">The first line.</param>
/// <param name="Lines">The others.</param>
internal sealed record Entry(string Heading, string[] Lines)
{
    private const string Digits = "0123456789abcdefghijklmnopqrstuvwxyz";

    /// <summary>What stands between the heading's brackets, as parted by a mark.</summary>
    public string[] Parameters(char mark) => Heading.Split('(', ')')[1].Split(mark, StringSplitOptions.TrimEntries);

    public int this[int row, int column] => Digits.IndexOf(Lines[column][row]);

    /// <summary>The entries of a file of this folder.</summary>
    public static IEnumerable<Entry> ReadAll(string file)
    {
        using StreamReader reader = new(typeof(Entry).Assembly.GetManifestResourceStream(file)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n").Split("\n\n")
            .Select(text => text.Split('\n', StringSplitOptions.RemoveEmptyEntries))
            .Select(lines => new Entry(lines[0], lines[1..]));
    }

    public static Entry Of(string heading, IEnumerable<IEnumerable<int>> columns) =>
        new(heading, [.. columns.Select(column => string.Concat(column.Select(level => Digits[level])))]);

    /// <summary>As it stands in a file.</summary>
    public override string ToString() => string.Join('\n', [Heading, .. Lines]);
}
