using OaProofs.Arrays.Bounds;
using OaProofs.Existence.Algebra;

namespace OaProofs.Existence.Constructions;

/// <summary>Subspaces of GF(p)^m, any t of them independent, on the way to one for each factor of a problem.</summary>
internal sealed class Packing
{
    private const int SpareColumns = 64;

    // The most work that goes into finding one subspace.
    private const long Patience = 1_000_000;

    private readonly Problem problem;
    private readonly int prime;
    private readonly Symbols vectors;
    private readonly List<int[]> bases = [];

    // Layer i has the sums of vectors from i of the subspaces. A vector that is in none of the t layers is free.
    private readonly List<int>[] layers;
    private readonly byte[] layerOf;
    private LevelCounts missing;

    public Packing(Problem problem)
    {
        this.problem = problem;
        prime = Primes.Of(problem.Runs)[0];
        vectors = new(problem.Runs);
        layers = [.. Enumerable.Range(0, problem.Strength).Select(_ => new List<int>())];
        layerOf = new byte[problem.Runs];
        missing = problem.Levels;
        Restart([]);
    }

    /// <summary>About how many sums of two vectors it has taken.</summary>
    public long Work { get; private set; }

    public bool TryAdd(int[] basis)
    {
        var span = Span(basis)[1..];
        if (!span.TrueForAll(IsFree))
        {
            return false;
        }

        for (var layer = layers.Length - 1; layer > 0; layer--)
        {
            Work += (long)layers[layer - 1].Count * span.Count;
            foreach (var sum in layers[layer - 1])
            {
                foreach (var vector in span)
                {
                    Reach(vectors.Add(sum, vector), layer);
                }
            }
        }

        bases.Add(basis);
        missing = missing.With(span.Count + 1, -1);
        return true;
    }

    /// <summary>Adds all of these, or none.</summary>
    public void TryAddAll(int[][] subspaces)
    {
        var before = bases.Count;
        if (!subspaces.All(TryAdd) && bases.Count > before)
        {
            Restart(bases[..before]);
        }
    }

    /// <summary>
    /// Adds what is missing, the greatest first, while it fits. Without dice it takes the first that does.
    /// </summary>
    public bool Complete(Dice? dice = null)
    {
        while (missing.Groups is [var (levels, _), ..])
        {
            if (!TryAddAny(levels, dice))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Drops a few subspaces at random and adds others, until all are in or so much more work is done.
    /// </summary>
    public bool Walk(Dice dice, long more)
    {
        var limit = Work + more;
        while (!Complete(dice))
        {
            if (Work >= limit || bases.Count == 0)
            {
                return false;
            }

            List<int[]> kept = [.. bases];
            do
            {
                // The small ones come last, and are the more often in the way.
                kept.RemoveAt(Math.Max(dice.Next(kept.Count), dice.Next(kept.Count)));
            }
            while (kept.Count > 0 && !dice.OneIn(3));
            Restart(kept);
        }

        return true;
    }

    /// <summary>A run is a vector, and its level for a subspace is its inner products with the basis.</summary>
    public Construction ToArray(string? method = null)
    {
        method ??= $"a regular fraction over GF({prime})";
        var most = bases.Count + SpareColumns;
        while (bases.Count < most && TryAddAny(problem.Levels.Groups[^1].Levels, dice: null))
        {
        }

        return new([.. bases.Select(basis => new Column(Span(basis).Count, run => Level(basis, run)))], method);
    }

    private int Level(int[] basis, int run)
    {
        var level = 0;
        foreach (var vector in basis)
        {
            level = (level * prime) + vectors.Dot(vector, run);
        }

        return level;
    }

    private bool TryAddAny(int levels, Dice? dice)
    {
        List<int> free = [.. Enumerable.Range(1, problem.Runs - 1).Where(IsFree)];
        Work += problem.Runs;
        return Extend([], free, levels, dice, limit: Work + Patience) is { } basis && TryAdd(basis);
    }

    /// <param name="basis">The start of a basis.</param>
    /// <param name="fitting">The vectors whose cosets of its span are wholly free.</param>
    /// <param name="levels">The size that the span is to have.</param>
    /// <param name="dice">Where among them to start.</param>
    /// <param name="limit">The work at which to give up.</param>
    private int[]? Extend(int[] basis, List<int> fitting, int levels, Dice? dice, long limit)
    {
        var size = Span(basis).Count;
        while (fitting.Count >= levels - size && Work < limit)
        {
            var place = dice?.Next(fitting.Count) ?? 0;
            int[] longer = [.. basis, fitting[place]];
            if (size * prime == levels)
            {
                return longer;
            }

            fitting.RemoveAt(place);
            var span = Span(longer);
            Work += 4L * fitting.Count;
            if (Extend(longer, fitting.FindAll(vector => IsFreeCoset(vector, span)), levels, dice, limit) is { } found)
            {
                return found;
            }
        }

        return null;
    }

    private bool IsFreeCoset(int vector, List<int> span)
    {
        foreach (var member in span)
        {
            if (!IsFree(vectors.Add(vector, member)))
            {
                return false;
            }
        }

        return true;
    }

    private bool IsFree(int vector) => layerOf[vector] == layers.Length;

    private void Reach(int vector, int layer)
    {
        if (layer < layerOf[vector])
        {
            layerOf[vector] = (byte)layer;
            layers[layer].Add(vector);
        }
    }

    private void Restart(List<int[]> kept)
    {
        Array.ForEach(layers, layer => layer.Clear());
        layerOf.AsSpan().Fill((byte)layers.Length);
        Reach(0, layer: 0);
        bases.Clear();
        missing = problem.Levels;
        kept.ForEach(basis => TryAdd(basis));
        Work += 50 * kept.Count;
    }

    /// <summary>The zero vector comes first.</summary>
    private List<int> Span(int[] basis)
    {
        List<int> span = [0];
        foreach (var vector in basis)
        {
            for (var (place, size) = (0, span.Count * prime); span.Count < size; place++)
            {
                span.Add(vectors.Add(span[place], vector));
            }
        }

        return span;
    }
}
