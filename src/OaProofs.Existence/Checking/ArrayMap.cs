using static OaProofs.Existence.Checking.RejectionException;

namespace OaProofs.Existence.Checking;

/// <summary>
/// An equivalence of arrays. Column j of the image is column <c>Source</c> of the array, with its levels renamed. Under
/// OD-equivalence the map acts on [A | 1], where level 0 is +1, and then negates the runs that do not end in +1.
/// </summary>
internal sealed class ArrayMap
{
    private readonly List<(int Source, int[] Names)> columns = [];
    private readonly bool isOD;

    private ArrayMap(bool isOD) => this.isOD = isOD;

    /// <summary>Reads a map between arrays with these levels: for each column, its source and then the names.</summary>
    public static ArrayMap Read(TokenReader json, int[] levels, bool isOD)
    {
        ArrayMap map = new(isOD);
        int[] counts = isOD ? [.. levels, 2] : levels;
        json.StartArray();
        foreach (var count in counts)
        {
            var numbers = json.Integers(0, int.MaxValue, maxCount: 1 + count);
            Unless(numbers.Length == 1 + count && IsPermutation(numbers[1..]), "a map does not permute levels");
            map.columns.Add((numbers[0], numbers[1..]));
        }

        json.EndArray();
        int[] sources = [.. map.columns.Select(column => column.Source)];
        Unless(IsPermutation(sources), "a map does not permute the factors");
        Unless(sources.Select(source => counts[source]).SequenceEqual(counts), "a map changes a number of levels");
        return map;
    }

    /// <summary>The image, with each run in its place, and for each run 1 if it was negated and else 0.</summary>
    public (byte[][] Image, byte[] Negated) Apply(byte[][] array, int runs)
    {
        var zeros = new byte[runs];
        byte[][] sources = [.. array, zeros];
        byte[][] image = [.. columns.Select(column => Renamed(sources[column.Source], column.Names))];
        var negated = isOD ? image[^1] : zeros;
        image = image[..array.Length];
        foreach (var column in image)
        {
            for (var run = 0; run < runs; run++)
            {
                column[run] ^= negated[run];
            }
        }

        return (image, negated);
    }

    private static byte[] Renamed(byte[] column, int[] names) => Array.ConvertAll(column, level => (byte)names[level]);

    private static bool IsPermutation(int[] images) => images.Order().SequenceEqual(Enumerable.Range(0, images.Length));
}
