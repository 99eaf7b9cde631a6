using System.Numerics;
using System.Runtime.InteropServices;

namespace OaProofs.Arrays.Classification;

/// <summary>
/// The margins' equations modulo 256, solved for some of the cuts. Each says that the sum of its coefficients over a
/// candidate's runs, less each cut's coefficient times the runs moved there, is its share. They are integer
/// combinations of the margins' own equations, so every lift satisfies them.
/// </summary>
internal sealed class ModularMargins
{
    /// <param name="cuts">The cuts.</param>
    /// <param name="margins">The margins.</param>
    /// <param name="runs">The number of runs.</param>
    /// <param name="most">The most equations to keep.</param>
    public ModularMargins(Cut[] cuts, MarginShare[] margins, int runs, int most)
    {
        List<byte[]> unused = [.. margins.Select(margin => Row(margin.Runs, margin.Share, runs))];

        // The cuts that are not solved for have to be tried, so they should be those with the fewest values.
        foreach (var cut in cuts.OrderByDescending(cut => (cut.MostMoves, cut.End - cut.Start)))
        {
            var place = Equations.Count < most ? unused.FindIndex(row => byte.IsOddInteger(row[cut.Start])) : -1;
            if (place < 0)
            {
                Free.Add(cut);
                continue;
            }

            var pivot = Normalized(unused[place], cut.Start);
            unused.RemoveAt(place);
            foreach (var row in unused.Concat(Equations.Select(equation => equation.Row)))
            {
                Subtract(row, pivot, times: row[cut.Start]);
            }

            Equations.Add((pivot, cut));
        }

        Rank = Equations.Count;
        var conditions = unused.Where(row => row.AsSpan().ContainsAnyExcept((byte)0)).Take(most - Equations.Count);
        Equations.AddRange(conditions.Select(row => (row, default(Cut))));
    }

    /// <summary>
    /// A row has a coefficient for each run and then the share; a cut's coefficient is that of its first run. It is 1
    /// at the cut solved for, which is empty if there is none, and 0 at every other cut that is not free.
    /// </summary>
    public List<(byte[] Row, Cut Solved)> Equations { get; } = [];

    /// <summary>The number of cuts solved for.</summary>
    public int Rank { get; }

    /// <summary>The cuts that no equation is solved for, those with the most values first.</summary>
    public List<Cut> Free { get; } = [];

    private static byte[] Row(ulong[] margin, int share, int runs)
    {
        var row = new byte[((runs / Vector<byte>.Count) + 1) * Vector<byte>.Count];
        for (var run = 0; run < runs; run++)
        {
            row[run] = RunSet.Contains(margin, run) ? (byte)1 : (byte)0;
        }

        row[runs] = unchecked((byte)share);
        return row;
    }

    /// <summary>The multiple of a row that is 1 where this one is odd.</summary>
    private static byte[] Normalized(byte[] row, int place)
    {
        var negatedInverse = Enumerable.Range(1, byte.MaxValue).First(x => ((x * row[place]) + 1) % 256 == 0);
        var multiple = new byte[row.Length];
        Subtract(multiple, row, (byte)negatedInverse);
        return multiple;
    }

    private static void Subtract(byte[] row, byte[] other, byte times)
    {
        var blocks = MemoryMarshal.Cast<byte, Vector<byte>>(row.AsSpan());
        var others = MemoryMarshal.Cast<byte, Vector<byte>>(other.AsSpan());
        for (var block = 0; times != 0 && block < blocks.Length; block++)
        {
            blocks[block] -= others[block] * times;
        }
    }
}
