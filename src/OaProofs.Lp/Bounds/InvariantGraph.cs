using System.Numerics;
using OaProofs.Core;
using OaProofs.Lp.Algebra;
using OaProofs.Lp.Groups;

namespace OaProofs.Lp.Bounds;

/// <summary>
/// The graph of the cells, of Q and of classes of facets. It has entries only at the open cells, those of two or more
/// variables: a symmetry fixes every other variable, and the colours cover the entries there.
/// </summary>
internal sealed class InvariantGraph
{
    private const int MaxEdges = 1 << 24;

    private readonly ModelGraph graph = new();
    private readonly int[] cellOf;
    private readonly Dictionary<int, int[]> open;
    private readonly Func<SparseVector, IEnumerable<(int Index, Residue Value)>> project;
    private readonly Job job;
    private int classes;

    /// <param name="cells">The variables of a free cell are apart here.</param>
    /// <param name="freeCells">Each gets one colour and no edge, so that the graph allows all its permutations.</param>
    /// <param name="projector">Q.</param>
    /// <param name="isInEquation">Alike throughout a cell. At other variables Q is the identity.</param>
    /// <param name="job">Checked for each vertex.</param>
    public InvariantGraph(
        Cells cells, List<int[]> freeCells, ModularProjector projector, Func<int, bool> isInEquation, Job job)
    {
        this.job = job;
        cellOf = [.. cells.Colours];
        freeCells.ForEach(cell => Array.ForEach(cell, variable => cellOf[variable] = cells.Colours[cell[0]]));
        open = cells.Shared().ToDictionary(cell => cellOf[cell[0]]);
        project = projector.Onto([.. open.Values.SelectMany(cell => cell)]);

        var diagonal = new Residue[cellOf.Length];
        foreach (var cell in open.Values.Where(cell => isInEquation(cell[0])))
        {
            foreach (var (variable, column) in cell.Zip(Thinned(cell.Select(j => project(SparseVector.Axis(j))))))
            {
                // Each pair is taken from one side, and from the same side throughout a pair of cells.
                diagonal[variable] = column.GetValueOrDefault(variable);
                foreach (var (other, value) in column)
                {
                    if ((cellOf[other], other).CompareTo((cellOf[variable], variable)) > 0)
                    {
                        graph.AddEdge(variable, other, value.Value);
                    }
                }
            }
        }

        Array.ForEach([.. cellOf.Zip(diagonal)], label => graph.AddVertex(label));
    }

    /// <summary>Adds facets that every symmetry permutes. Those with the same entries become one vertex.</summary>
    public void AddFacets(IEnumerable<Normal> alike)
    {
        classes++;
        var vectors = alike.Select(row => project(row.Vector).Select(entry => (entry.Index, entry.Value * row.Scale)));
        var rows = Thinned(vectors).Select(row => SparseVector.Of(row.Select(e => (e.Key, (BigInteger)e.Value.Value))));
        foreach (var row in rows.Distinct())
        {
            graph.AddRow(classes, row.Entries());
        }
    }

    public VariableGraph Build() => graph.Build(cellOf.Length);

    /// <summary>
    /// Vectors that symmetries permute, less the value that the first has at most of a cell, for each cell where it has
    /// one. Taking the same constant from all of them changes no automorphism, and leaves few entries.
    /// </summary>
    private IEnumerable<Dictionary<int, Residue>> Thinned(IEnumerable<IEnumerable<(int, Residue)>> vectors)
    {
        List<(int Cell, Residue Value)>? usual = null;
        foreach (var vector in vectors.Select(entries => entries.ToDictionary()))
        {
            job.Report("building the graph of the relaxation");
            if (graph.EdgeCount > MaxEdges)
            {
                throw new InputException($"the graph of the relaxation is past the limit of {MaxEdges} edges");
            }

            usual ??=
            [
                .. from count in vector.CountBy(entry => (Cell: cellOf[entry.Key], entry.Value))
                   where 2 * count.Value > open[count.Key.Cell].Length
                   select count.Key,
            ];
            foreach (var (cell, value) in usual)
            {
                foreach (var variable in open[cell])
                {
                    vector.Remove(variable, out var entry);
                    if (entry != value)
                    {
                        vector.Add(variable, entry - value);
                    }
                }
            }

            yield return vector;
        }
    }
}
