using System.Numerics;
using OaProofs.Search;

namespace OaProofs.Arrays.Equivalence;

/// <summary>
/// A design as a coloured graph, with a vertex for each distinct run and each level of each column. A run is joined to
/// the levels that it takes, and a column's levels to each other. Two designs are OD-equivalent exactly when the
/// foldovers of [A | 1] are isomorphic, so under that relation the graph is the foldover's. For one thread.
/// </summary>
internal sealed class DesignGraph(Relation under, CancellationToken cancellation)
{
    // Runs come before levels and levels before hubs, whatever invariants are added to their colours.
    private const long LevelColour = 1L << 60;
    private const long HubColour = 2L << 60;
    private const int RunColourBits = 16;

    private readonly SparseGraph graph = new();
    private readonly AutomorphismSearch search = new();
    private readonly int folds = under == Relation.OD ? 2 : 1;

    // Vertices are numbered runs first, then each column's levels, then hubs. The last entry here ends the levels.
    private readonly List<int> firstLevel = [];
    private FactorialDesign? loaded;

    /// <summary>The number of column and level maps that keep the multiset of runs.</summary>
    public BigInteger GroupOrder => search.Order / folds;

    private int Columns => firstLevel.Count - 1;

    /// <summary>Builds a design's graph. Colours, if given, must be invariants of the runs and columns.</summary>
    public DesignGraph Load(
        FactorialDesign design, ReadOnlySpan<short> runColours = default, ReadOnlySpan<long> columnColours = default)
    {
        var runs = RunOrder.Distinct(design);
        loaded = design;
        graph.Clear();
        for (var fold = 0; fold < folds; fold++)
        {
            foreach (var (run, copies) in runs)
            {
                graph.AddVertex(((long)copies << RunColourBits) + (runColours.IsEmpty ? 0 : runColours[run]));
            }
        }

        firstLevel.Clear();
        firstLevel.Add(folds * runs.Count);
        for (var column = 0; column < design.Factors + folds - 1; column++)
        {
            var colour = LevelColour + (columnColours.IsEmpty ? 0 : columnColours[column]);
            var isFactor = column < design.Factors;
            AddColumn(runs, isFactor ? design.Column(column) : [], isFactor ? design.Levels[column] : 2, colour);
        }

        for (var column = 0; column < Columns; column++)
        {
            JoinLevels(firstLevel[column], firstLevel[column + 1]);
        }

        if (PairProfiles.AreWorthFinding(design, runs.Count, runColours))
        {
            JoinTwoLevelColumns(design);
        }

        return this;
    }

    public DesignGraph FindGroup()
    {
        search.FindGroup(graph, cancellation);
        return this;
    }

    /// <summary>Finds the group and a canonical labelling.</summary>
    public DesignGraph Label()
    {
        search.FindCanonicalOrder(graph, cancellation);
        return this;
    }

    /// <summary>Generators of the group on the distinct runs, least first, and then under OD their negatives.</summary>
    public List<int[]> RunGenerators()
    {
        List<int[]> generators = [];
        for (var index = 0; index < search.GeneratorCount; index++)
        {
            generators.Add(new int[firstLevel[0]]);
            search.CopyGenerator(index, generators[index]);
        }

        return generators;
    }

    /// <summary>The same generators, on the columns and their levels.</summary>
    public IEnumerable<ColumnMap> ColumnGenerators()
    {
        var images = new int[firstLevel[^1]];
        for (var index = 0; index < search.GeneratorCount; index++)
        {
            search.CopyGenerator(index, images);
            int[] columns = [.. firstLevel[..^1].Select(first => ColumnOf(images[first]))];
            var levels = columns.Select((image, column) => Array.ConvertAll(
                images[firstLevel[column]..firstLevel[column + 1]], level => level - firstLevel[image]));
            yield return new(columns, [.. levels]);
        }
    }

    /// <summary>Whether an automorphism takes a column to the one labelled last, whose colour is greatest.</summary>
    public bool IsLabelledLast(int column)
    {
        var last = search.OrbitOf(search.CanonicalOrder[firstLevel[^1] - 1]);
        return Enumerable.Range(firstLevel[column], firstLevel[column + 1] - firstLevel[column])
            .Any(level => search.OrbitOf(level) == last);
    }

    public FactorialDesign CanonicalForm() =>
        RunOrder.Sort(CanonicalMap().Apply(loaded ?? throw new InvalidOperationException("No design is loaded.")));

    /// <summary>The map onto the canonical form, up to the order of the runs.</summary>
    public ColumnMap CanonicalMap()
    {
        var columns = new int[Columns];
        var levels = new int[Columns][];
        var levelsSeen = new int[Columns];
        var columnsSeen = 0;
        foreach (var vertex in search.CanonicalOrder[firstLevel[0]..firstLevel[^1]])
        {
            var column = ColumnOf(vertex);
            if (levelsSeen[column] == 0)
            {
                columns[column] = columnsSeen++;
                levels[column] = new int[firstLevel[column + 1] - firstLevel[column]];
            }

            levels[column][vertex - firstLevel[column]] = levelsSeen[column]++;
        }

        return new(columns, levels);
    }

    /// <summary>The last column whose levels start at or before a vertex.</summary>
    private int ColumnOf(int vertex)
    {
        // A search that misses gives the complement of the next place.
        var found = firstLevel.BinarySearch(vertex);
        return found >= 0 ? found : ~found - 1;
    }

    /// <summary>Adds a column's levels and joins each run to its own. The constant column has no entries.</summary>
    private void AddColumn(List<(int Run, int Copies)> runs, ReadOnlySpan<byte> entries, int levels, long colour)
    {
        var first = firstLevel[^1];
        firstLevel.Add(first + levels);
        for (var level = 0; level < levels; level++)
        {
            graph.AddVertex(colour);
        }

        for (var index = 0; index < runs.Count; index++)
        {
            var level = entries.IsEmpty ? 0 : entries[runs[index].Run];
            graph.AddEdge(index, first + level);
            if (under == Relation.OD)
            {
                var negatedRun = runs.Count + index;
                graph.AddEdge(negatedRun, first + (1 - level));
            }
        }
    }

    /// <summary>Two levels get an edge, since branching on a hub would split no runs; more get a hub.</summary>
    private void JoinLevels(int first, int end)
    {
        var hasHub = end - first > 2;
        var hub = hasHub ? graph.AddVertex(HubColour) : first;
        for (var level = hasHub ? first : first + 1; level < end; level++)
        {
            graph.AddEdge(hub, level);
        }
    }

    /// <summary>Joins both levels of each such column to both of every other, in the colour of that pair.</summary>
    private void JoinTwoLevelColumns(FactorialDesign design)
    {
        int[] factors = [.. Enumerable.Range(0, design.Factors).Where(factor => design.Levels[factor] == 2)];
        int[] columns = under == Relation.OD ? [.. factors, design.Factors] : factors;
        var profiles = PairProfiles.Of(design, factors);
        foreach (var (place, column) in columns.Index())
        {
            for (var level = firstLevel[column]; level < firstLevel[column + 1]; level++)
            {
                for (var later = place + 1; later < columns.Length; later++)
                {
                    // An odd colour cannot be 0, which the other edges have.
                    var colour = unchecked((int)profiles[place, later]) | 1;
                    graph.AddEdge(level, firstLevel[columns[later]], colour);
                    graph.AddEdge(level, firstLevel[columns[later]] + 1, colour);
                }
            }
        }
    }
}
