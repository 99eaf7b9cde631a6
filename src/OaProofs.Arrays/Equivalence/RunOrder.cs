namespace OaProofs.Arrays.Equivalence;

/// <summary>The lexicographic order of a design's runs, in which repeated runs are neighbours.</summary>
internal static class RunOrder
{
    /// <summary>The numbers of the runs, least run first; equal runs keep their order.</summary>
    public static int[] Of(FactorialDesign design)
    {
        int[] order = [.. Enumerable.Range(0, design.Runs)];
        if (!IsSorted(design))
        {
            Array.Sort(order, (a, b) =>
            {
                var byEntries = Compare(design, a, b);
                return byEntries != 0 ? byEntries : a.CompareTo(b);
            });
        }

        return order;
    }

    public static FactorialDesign Sort(FactorialDesign design) => design.InOrder(Of(design));

    /// <summary>The first copy of each distinct run and the number of its copies, least run first.</summary>
    public static List<(int Run, int Copies)> Distinct(FactorialDesign design)
    {
        List<(int Run, int Copies)> distinct = new(design.Runs);
        foreach (var run in Of(design))
        {
            if (distinct is [.., var last] && Compare(design, last.Run, run) == 0)
            {
                distinct[^1] = (last.Run, last.Copies + 1);
            }
            else
            {
                distinct.Add((run, 1));
            }
        }

        return distinct;
    }

    private static bool IsSorted(FactorialDesign design)
    {
        var run = 1;
        while (run < design.Runs && Compare(design, run - 1, run) <= 0)
        {
            run++;
        }

        return run == design.Runs;
    }

    private static int Compare(FactorialDesign design, int a, int b)
    {
        var cells = design.Cells;
        for (var column = 0; column < cells.Length; column += design.Runs)
        {
            if (cells[column + a] != cells[column + b])
            {
                return cells[column + a] - cells[column + b];
            }
        }

        return 0;
    }
}
