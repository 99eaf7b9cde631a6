using System.Numerics;

using OaProofs.Existence.Algebra;

namespace OaProofs.Existence.OrbitSearch;

/// <summary>
/// Ways to fill one orbit of factors, of which several are wanted for as many orbits of the same shape. At strength 2
/// they go together if each two do.
/// </summary>
internal sealed class Clique(Starters starters, int orbit)
{
    private readonly int runs = starters.Symmetry.Problem.Runs;
    private readonly int words = (starters.Symmetry.Problem.Runs + 63) / 64;
    private readonly FactorOrbit shape = starters.Symmetry.FactorOrbits[orbit];
    private readonly List<Candidate> candidates = [];
    private readonly HashSet<ulong> seen = [];
    private long limit;

    public int Count => candidates.Count;

    public bool IsCutShort => starters.Work >= limit;

    /// <summary>Lists the way in which the orbit is filled now, unless it only renames one that is listed.</summary>
    public void Add()
    {
        var runsOfPoint = new ulong[shape.Factors * shape.Levels * words];
        var cells = starters.Columns[orbit];
        foreach (var cell in cells)
        {
            foreach (var point in cell.Options[cell.Chosen])
            {
                var images = starters.Symmetry.Points[point].Images;
                for (var copy = 0; copy < cell.Run.Length; copy++)
                {
                    var run = cell.Run.First + copy;
                    var image = images[cell.Run.Transversal[copy]] - shape.First;
                    runsOfPoint[(image * words) + (run / 64)] |= 1UL << (run % 64);
                }
            }
        }

        starters.Work += 4 * runs * shape.Factors;
        if (seen.Add(Fingerprint(runsOfPoint)))
        {
            candidates.Add(new(Array.ConvertAll(cells, cell => cell.Chosen), runsOfPoint));
        }
    }

    /// <summary>The options that each of so many orbits takes, or null.</summary>
    public List<int[]>? Find(int size, long work)
    {
        limit = starters.Work + work;
        return Extend(candidates, size);
    }

    public int[] Any(Dice dice) => dice.Pick(candidates).Options;

    private List<int[]>? Extend(List<Candidate> fitting, int size)
    {
        if (size == 0)
        {
            return [];
        }

        List<Candidate> rest = [];
        for (var last = fitting.Count - 1; last >= size - 1 && !IsCutShort; last--)
        {
            rest.Clear();
            for (var other = 0; other < last; other++)
            {
                if (AreOrthogonal(fitting[last].RunsOfPoint, fitting[other].RunsOfPoint))
                {
                    rest.Add(fitting[other]);
                }
            }

            starters.Work += 4 + (2 * last * words);
            if (rest.Count >= size - 1 && Extend(rest, size - 1) is { } found)
            {
                return [fitting[last].Options, .. found];
            }
        }

        return null;
    }

    // By symmetry, one factor of the first orbit stands for all. Its last level follows from the others.
    private bool AreOrthogonal(ulong[] left, ulong[] right)
    {
        var index = runs / shape.Levels / shape.Levels;
        for (var x = 0; x < (shape.Levels - 1) * words; x += words)
        {
            for (var y = 0; y < right.Length; y += words)
            {
                var common = 0;
                for (var word = 0; word < words; word++)
                {
                    common += BitOperations.PopCount(left[x + word] & right[y + word]);
                }

                if (common != index)
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>It does not depend on the order of the points. A rare clash only loses a candidate.</summary>
    private ulong Fingerprint(ulong[] runsOfPoint)
    {
        var sum = 0UL;
        for (var start = 0; start < runsOfPoint.Length; start += words)
        {
            var hash = 0UL;
            for (var word = 0; word < words; word++)
            {
                hash = Dice.Mix(hash ^ runsOfPoint[start + word]);
            }

            sum = unchecked(sum + hash);
        }

        return sum;
    }

    private sealed record Candidate(int[] Options, ulong[] RunsOfPoint);
}
