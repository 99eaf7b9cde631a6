namespace OaProofs.Existence.Stored;

/// <summary>
/// A difference scheme D(r, c, s) that no rule gives, as the search found it. A fourth number b in its heading says
/// that the rows fall into b equal ranges, in each of which every column takes each symbol equally often.
/// </summary>
internal sealed record StoredScheme(int Rows, int Columns, int Levels, int Blocks, Entry Table)
{
    public static IReadOnlyList<StoredScheme> All { get; } = [.. Entry.ReadAll("schemes.txt").Select(Of)];

    private static StoredScheme Of(Entry table)
    {
        var sizes = Array.ConvertAll(table.Parameters(','), digits => int.Parse(digits, provider: null));
        return new(sizes[0], sizes[1], sizes[2], sizes is [_, _, _, var blocks] ? blocks : 1, table);
    }
}
