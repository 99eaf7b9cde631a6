using OaProofs.Core;
using OaProofs.Lp.Groups;

namespace OaProofs.Lp;

/// <summary>The permutations of the variables that, once the rows are reordered, leave a program as written.</summary>
/// <remarks>
/// A ≥ row counts as its negative, a ranged row as two rows, and a repeated row as often as it occurs. Rows are not
/// scaled. This is the group that MIP solvers look for, and it is a subgroup of <see cref="Relaxation.Group"/>.
/// </remarks>
public static class FormulationGroup
{
    /// <summary>Finds the formulation group. It needs no solver.</summary>
    public static SymmetryGroup Of(
        LinearProgram program, IProgress<ProgressReport>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(program);
        return Search(program, new(progress, cancellation));
    }

    private static SymmetryGroup Search(LinearProgram program, Job job)
    {
        var graph = new ModelGraph();
        foreach (var variable in job.Each(program.Variables))
        {
            graph.AddVertex((variable.Cost, variable.Lower, variable.Upper, variable.IsInteger));
        }

        // Repeated rows share a vertex, or swapping them would count as a symmetry.
        var rows = job.Each(program.Constraints).SelectMany(constraint => constraint.StandardForm());
        foreach (var (row, copies) in job.Each(rows.CountBy(row => row)))
        {
            var vertex = graph.AddVertex((row.IsEquation, row.Side, copies));
            foreach (var term in row.Terms)
            {
                graph.AddEdge(term.Variable, vertex, term.Coefficient);
            }
        }

        return new(program, graph.Build(program.Variables.Count), job.Begin("searching the formulation"));
    }
}
