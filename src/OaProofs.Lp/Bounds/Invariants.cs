using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using Fractions;
using OaProofs.Lp.Algebra;
using OaProofs.Lp.Geometry;
using OaProofs.Lp.Groups;

namespace OaProofs.Lp.Bounds;

/// <summary>
/// What every symmetry of the reduced set must keep. The variables are split into cells, each of which every symmetry
/// takes to itself. Beside each invariant stands the reason why it does not depend on how the set is written.
/// </summary>
/// <remarks>
/// A permutation is an orthogonal map, so one that keeps the hull commutes with the projector Q onto its directions.
/// Values are compared modulo a prime. Equal fractions have equal residues, so an unlucky prime can only merge colours.
/// </remarks>
internal sealed class Invariants
{
    /// <summary>The search of the graph finishes what these rounds leave, and is faster on long paths.</summary>
    private const int MaxRounds = 8;

    private readonly Reduction set;
    private readonly Echelon equations;
    private readonly HalfSpaces halfSpaces;
    private readonly Facets facets;
    private readonly Job job;
    private readonly ExactProjector exact;
    private readonly Cells cells;
    private readonly List<int[]> freeCells = [];

    /// <summary>For each variable, the rows that bound it from above and below within the hull, if any.</summary>
    private readonly (int Number, Fraction Side)?[][] bounds;

    private ModularProjector projector;
    private Residue[] rowColours = [];
    private Fraction[]? slacks;
    private int salt;

    public Invariants(Reduction set, AffineSpace hull, HalfSpaces halfSpaces, Facets facets, Job job)
    {
        this.set = set;
        this.halfSpaces = halfSpaces;
        this.facets = facets;
        this.job = job;
        equations = hull.Equations;
        exact = new(equations, job);
        bounds = [BoundsTowards(1), BoundsTowards(-1)];

        // G^LP keeps integrality by definition, and the set alone says which variables are tied.
        cells = new(new int[set.Size]);
        cells.Split(set.Kinds);

        // A variable is in no equation exactly when the hull contains the direction of its axis.
        cells.Split([.. Enumerable.Range(0, set.Size).Select(equations.Has)]);
        Use(Prime.First);
    }

    public int CellCount => cells.Count;

    private Prime Prime => projector.Prime;

    /// <summary>A symmetry takes a facet to a facet of the same colour.</summary>
    public Residue ColourOf(int row) => rowColours[row];

    /// <summary>Splits the cells by the orbits of a group that contains every symmetry.</summary>
    public void Split(int[] orbits) => cells.Split(orbits);

    public void ChangePrime() => Use(Prime.Next());

    /// <summary>A graph whose automorphisms include every symmetry.</summary>
    /// <param name="isFree">True only if every permutation of a cell is a symmetry.</param>
    public VariableGraph Graph(Func<int[], bool> isFree)
    {
        Refine(Normals());

        // G^LP is the product of a free cell's symmetric group and the subgroup that fixes the cell. From here on,
        // "symmetry" means an element of that subgroup, and the cell needs no edges.
        var free = Array.FindAll(cells.Shared(), cell => isFree(cell));
        var alone = free.SelectMany(cell => cell).ToHashSet();
        cells.Split([.. Enumerable.Range(0, set.Size).Select(j => alone.Contains(j) ? j : (int?)null)]);
        freeCells.AddRange(free);

        var normals = Normals();
        var known = Refine(normals);

        // The cells already hold all that there is to a bound, or to a facet that is alone in its colour.
        var boundRows = bounds.SelectMany(side => side).Select(bound => bound?.Number).ToHashSet();
        var classes = known.Where(row => !boundRows.Contains(row)).GroupBy(ColourOf, row => normals[row]);
        var graph = new InvariantGraph(cells, freeCells, projector, equations.Has, job);
        foreach (var alike in classes.Where(alike => alike.Count() > 1))
        {
            graph.AddFacets(alike);
        }

        return graph.Build();
    }

    /// <summary>
    /// A bound is a half-space of the hull that is parallel to an axis there. It is looked up as such, so it makes no
    /// difference whether it was written as a bound, as a row, or as a row with equations mixed in.
    /// </summary>
    private (int, Fraction)?[] BoundsTowards(int sign) =>
        [.. job.Each(Enumerable.Range(0, set.Size)).Select(j => halfSpaces.Parallel(SparseVector.Axis(j, sign)))];

    [MemberNotNull(nameof(projector))]
    private void Use(Prime first)
    {
        projector = ModularProjector.Of(equations, first, job);

        // The hull has one point of least norm, and a permutation keeps norms.
        cells.Split(projector.Origin());

        // Two objectives differ by a constant on the hull exactly when they have the same Qc.
        var costs = SparseVector.Matrix(set.Size, [LinearRow.Direction(set.Costs)]).Convert(Prime.Of);
        cells.Split(projector.Project(costs.Combine([Prime.Of(BigInteger.One)])));
    }

    /// <summary>Each inequality in a scale that depends only on its half-space, and that symmetries keep.</summary>
    private Normal[] Normals()
    {
        // A centre stays one as the cells get finer. Finer cells are worth using if a row passes through the last.
        job.Report("scaling the inequalities");
        if (slacks is null || slacks.Contains(Fraction.Zero))
        {
            var centre = Centre();
            slacks = [.. job.Each(halfSpaces.Rows).Select(row => row.SlackAt(centre))];
        }

        while (slacks.Any(slack => !slack.IsZero && Prime.Divides(slack.Numerator * slack.Denominator)))
        {
            ChangePrime();
        }

        // The rows through the centre all have one colour, and so are of no use, until each is decided.
        var isDue = facets.Rows.All(row => !slacks[row].IsZero || facets[row] is not null);
        return [.. job.Each(facets.Rows).Select(row => Scaled(row, slacks[row], isDue))];
    }

    /// <summary>A point of the hull that is constant on each cell, and that every symmetry therefore fixes.</summary>
    private Fraction[] Centre()
    {
        // The point of least norm is one, unless the prime has merged two of its values.
        for (; ; ChangePrime())
        {
            var onCells = job.Each(equations.Independent).Select(row => row.Rename(j => cells.Colours[j]));
            var quotient = cells.Count == set.Size ? equations : new(cells.Count, [.. onCells], job.Silent);
            if (quotient.IsConsistent)
            {
                var values = quotient.Sample(++salt);
                return Array.ConvertAll(cells.Colours, cell => values[cell]);
            }
        }
    }

    /// <summary>
    /// Neither Qa nor the slack at the centre changes when an equation is added, and the size of the slack fixes the
    /// scale. For a facet through the centre, Qa in lowest terms does. Any other such row is not used, and may be zero.
    /// </summary>
    private Normal Scaled(int row, Fraction slack, bool isDue)
    {
        var normal = halfSpaces.Rows[row].Normal;
        if (!slack.IsZero)
        {
            return new(normal, Prime.Of(slack.Abs().Reciprocal()), slack.IsPositive ? 1 : -1);
        }

        return isDue && facets[row] is true
            ? new(exact.Direction(normal), Prime.Of(BigInteger.One), Slack: 0)
            : new(normal, Scale: default, Slack: 0);
    }

    /// <summary>Splits the cells, and returns a set of facets that every symmetry takes to itself.</summary>
    private int[] Refine(Normal[] normals)
    {
        var matrix = SparseVector.Matrix(set.Size, [.. normals.Select(normal => normal.Vector)]).Convert(Prime.Of);
        for (var round = 1; ; round++)
        {
            // A vector r that is constant on each cell is fixed by every symmetry, and so is Qr.
            job.Report("refining the colours", cells.Count, set.Size);
            salt++;
            var probe = projector.Project(Array.ConvertAll(cells.Colours, cell => Prime.Scatter(cell, salt)));

            // A row's colour is made of Qa·r and its slack at the centre, in the scale that its half-space determines.
            rowColours = [.. matrix.Times(probe).Zip(normals, (product, normal) =>
                product * normal.Scale + Prime.Scatter(-2 - normal.Slack, salt))];

            // Redundant rows depend on the description, and facets do not. So a colour counts only once each of its
            // rows is decided: every facet is among the rows, and then all the facets of that colour are known.
            var open = facets.Rows.Where(row => facets[row] is null).Select(ColourOf).ToHashSet();
            bool Counts(int row) => facets[row] is true && !open.Contains(ColourOf(row));

            // Symmetries permute the facets of each colour, so they fix any sum of their normals by colour.
            Residue Weight(int row) => normals[row].Scale * Prime.Scatter((long)ColourOf(row).Value, salt);
            var sums = projector.Project(matrix.Combine([.. facets.Rows.Select(i => Counts(i) ? Weight(i) : default)]));

            // If x ≤ u is one of those facets, then so is y ≤ u for each y to which a symmetry takes x.
            Fraction? Counted((int, Fraction)? bound) => bound is var (row, side) && Counts(row) ? side : null;
            var isSplit = cells.Split([.. probe.Zip(sums)]);
            job.Check();
            isSplit |= cells.Split([.. bounds[0].Select(Counted).Zip(bounds[1].Select(Counted))]);
            if (!isSplit || round == MaxRounds)
            {
                return [.. facets.Rows.Where(Counts)];
            }
        }
    }
}

/// <summary>An inequality as (Scale · Q Vector)·(x − centre) ≤ Slack, where the slack is 1, 0 or −1.</summary>
internal readonly record struct Normal(SparseVector Vector, Residue Scale, int Slack);
