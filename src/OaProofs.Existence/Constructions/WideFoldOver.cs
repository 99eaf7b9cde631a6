using OaProofs.Arrays.Bounds;

namespace OaProofs.Existence.Constructions;

/// <summary>
/// A fold-over at strength 3 with w ≥ 2 wide factors of s = 2^a ≥ 4 levels. For regular fractions of this kind see
/// Suen, Das and Dey (Statistica Sinica 11, 2001). Here any two-level array of strength 2 will do, with columns h_j.
/// <para>
/// A run is a run of that array, a level x, and w − 1 words y_1, y_2, … of a − 1 bits. The wide factors are x and each
/// x + 2y_i + h_i, added bit by bit. The two-level factors are each other h_j, plus the last bit of x, plus any sum of
/// bits of the y. Take a sum of bits from at most three factors. If it has three of the h, it has the last bit of x
/// three times, and so is balanced. With fewer, it is balanced because the h have strength 2.
/// </para>
/// </summary>
internal static class WideFoldOver
{
    public static IEnumerable<RuleUse> Steps(Problem problem)
    {
        if (problem is not { Strength: 3, Levels.Groups: [var (s, wide), (2, var narrow)] }
            || wide < 2 || !int.IsPow2(s) || (wide - 1) * int.Log2(s / 2) > int.Log2(problem.Runs / s))
        {
            yield break;
        }

        var words = 1 << ((wide - 1) * int.Log2(s / 2));
        var (rows, rest) = int.DivRem(problem.Runs, s * words);
        if (rest == 0)
        {
            Problem need = new(rows, LevelCounts.Of(2, wide - 1 + ((narrow + words - 1) / words)), 2);
            yield return new([need], arrays => Make(arrays[0], need, s, wide, words));
        }
    }

    private static Construction Make(Construction array, Problem need, int s, int wide, int words)
    {
        Column[] h = [.. array.Columns.Where(column => column.Levels == 2)];
        var y = Factorials.Full(words, Enumerable.Repeat(s / 2, wide - 1));
        var wides = y.Zip(h, (word, sign) =>
            new Column(s, run => X(run) ^ (2 * word.At(Words(run))) ^ sign.At(Row(run))));
        var narrows =
            from sign in h.Skip(wide - 1)
            from bits in Enumerable.Range(0, words)
            select new Column(2, run => (sign.At(Row(run)) + X(run) + int.PopCount(bits & Words(run))) % 2);
        var method = $"a fold-over with {wide} factors of {s} levels, of {array.Quote(need)}";
        return new([new(s, X), .. wides, .. narrows], method);

        int X(int run) => run % s;

        int Words(int run) => run / s % words;

        int Row(int run) => run / s / words;
    }
}
