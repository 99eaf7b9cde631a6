using Fractions;
using OaProofs.Lp.Algebra;
using OaProofs.Lp.Groups;
using OaProofs.Lp.Proposers;

namespace OaProofs.Lp.Geometry;

/// <summary>The affine hull of a reduced set, in which no variable is fixed and no two are equal.</summary>
/// <param name="Space">The hull. No inequality is constant on it.</param>
/// <param name="Interior">A point of it where every inequality is strict.</param>
internal sealed record Hull(AffineSpace Space, Fraction[] Interior)
{
    /// <summary>Reduces a set until its equations define its hull. Null if it is empty.</summary>
    public static Hull? Find(Reduction set, Proposer proposer, Job job)
    {
        for (var round = 0; set.Propagate(); round++)
        {
            var equations = new Echelon(set.Size, set.Equations, job);
            if (!equations.IsConsistent)
            {
                return null;
            }

            var space = new AffineSpace(equations, salt: round);
            var ties = SeemingTies(space, job);
            if (ties.Size < set.Size)
            {
                // If the samples have misled, the next round has others.
                if (LosesNoSolution(ties, equations, job))
                {
                    set.Apply(ties);
                }

                continue;
            }

            Fraction?[] values = [.. job.Each(set.Inequalities).Select(row => space.ValueOf(row.Normal))];
            if (set.Inequalities.Where((row, i) => values[i] > row.Side).Any())
            {
                return null;
            }

            set.Inequalities = [.. set.Inequalities.Where((_, i) => values[i] is null)];
            switch (proposer.Decide(new(equations, set.Inequalities, job)))
            {
                case Finding.Interior(var point):
                    return new(space, point);
                case Finding.Tight(var rows):
                    set.Equations = [.. set.Equations, .. rows];
                    set.Inequalities = [.. set.Inequalities.Except(rows)];
                    break;
                case Finding.Empty:
                    return null;
            }
        }

        return null;
    }

    /// <summary>Fixes and ties every variable that the equations do, and by bad luck others.</summary>
    private static Substitution SeemingTies(AffineSpace space, Job job)
    {
        var variables = job.Each(Enumerable.Range(0, space.Size));
        var cells = new Cells(new int[space.Size]);
        cells.Split([.. variables.Select(space.Fingerprint)]);
        Fraction?[] values = [.. variables.Select(j => space.SeemsFixed(j) ? space.Point[j] : (Fraction?)null)];
        return new(values, classOf: j => cells.Colours[j]);
    }

    /// <summary>A substitution leaves a subspace of the solutions. With the same dimension, it is all.</summary>
    private static bool LosesNoSolution(Substitution substitution, Echelon equations, Job job)
    {
        var left = new Echelon(substitution.Size, [.. job.Each(equations.Independent).Select(substitution.Apply)], job);
        return left.IsConsistent && left.Dimension == equations.Dimension;
    }
}
