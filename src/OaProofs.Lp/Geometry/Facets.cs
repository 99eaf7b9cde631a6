using OaProofs.Core;
using OaProofs.Lp.Groups;

namespace OaProofs.Lp.Geometry;

/// <summary>Which inequalities are known to be facets. One test serves for an orbit of the known symmetries.</summary>
internal sealed class Facets(HalfSpaces halfSpaces, FacetTest test, Job job)
{
    private readonly DisjointSets orbits = new(halfSpaces.Rows.Count);

    /// <summary>The answer for each orbit, at its least row.</summary>
    private readonly bool?[] answers = new bool?[halfSpaces.Rows.Count];

    private int tests;

    public IEnumerable<int> Rows => Enumerable.Range(0, answers.Length);

    public int Undecided => Rows.Count(row => this[row] is null);

    /// <summary>Null unless every inequality is decided.</summary>
    public int? Count => Undecided > 0 ? null : Rows.Count(row => this[row] is true);

    /// <summary>Whether a row is a facet; null if that is not known yet.</summary>
    public bool? this[int row] => answers[orbits.Least(row)];

    /// <summary>Notes permutations that keep the set. The image of a row is a facet only if the row is.</summary>
    public void Learn(IEnumerable<Move[]> symmetries)
    {
        foreach (var moves in job.Each(symmetries))
        {
            foreach (var (row, image) in job.Each(halfSpaces.Images(moves, row => this[row] is null)))
            {
                var answer = this[row] ?? this[image ?? row];
                orbits.Join(row, image ?? row);
                answers[orbits.Least(row)] = answer;
            }
        }
    }

    /// <summary>Finds the facets that need no LP.</summary>
    public void Glance()
    {
        foreach (var row in Rows.Where(row => orbits.IsLeast(row) && answers[row] is null))
        {
            job.Report("looking for plain facets", row, answers.Length);
            answers[row] = test.IsPlainFacet(row) ? true : null;
        }
    }

    public bool Decide(int row)
    {
        if (this[row] is null)
        {
            job.Report("finding facets", tests++);
        }

        return answers[orbits.Least(row)] ??= test.IsFacet(row);
    }
}
