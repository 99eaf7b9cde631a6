using System.Numerics;
using System.Runtime.InteropServices;
using OaProofs.Arrays.Equivalence;

namespace OaProofs.Arrays.Classification;

/// <summary>
/// Invariants of the runs and columns of a parent with one column added, from the inner products of its runs (the
/// columns in which two runs agree, less those in which they differ). A column scores first by how many pairs of runs
/// would be equal without it, and then by a 16-bit hash, in which a collision costs only time. Under OD-equivalence the
/// constant column comes last, and negating a run changes nothing. With mixed levels, only the columns with as
/// many levels as the added one can take its place, so the others score below all of those.
/// </summary>
internal sealed class ColumnScores
{
    private const int HashBits = 16;
    private const short AllBits = -1;

    // More than any two scores differ by otherwise: N² pairs times 2^HashBits.
    private const long Handicap = 1L << 44;

    private readonly int runs;
    private readonly int width;
    private readonly int added;
    private readonly bool signed;
    private readonly long[] scores;
    private readonly long[] handicaps;

    // A row of vectors has a lane for each run. The mask inUse clears the spare lanes of the last vector.
    private readonly Vector<short>[] columns;
    private readonly Vector<short>[] runHashes;
    private readonly Vector<short>[] inUse;

    // A value for each pair of runs, at [block of lanes * runs + the other run]: the parent's inner product, a hash
    // of the child's, and ±1 if the child's runs, or one and the other's negative, differ in just one column.
    private readonly Vector<short>[] products;
    private readonly Vector<short>[] weights;
    private readonly Vector<short>[] neighbours;
    private bool anyNeighbours;

    public ColumnScores(ArrayFamily family, int parentFactors)
    {
        runs = family.Runs;
        added = parentFactors;
        signed = family.Under == Relation.OD;
        width = (runs + Vector<short>.Count - 1) / Vector<short>.Count;
        scores = new long[added + (signed ? 2 : 1)];
        handicaps = new long[scores.Length];
        for (var column = 0; column < added; column++)
        {
            var levels = family.LevelsOf(column);
            handicaps[column] = levels == family.LevelsOf(added) ? 0 : levels * Handicap;
        }

        columns = Rows(scores.Length);
        runHashes = Rows(1);
        inUse = Rows(1);
        products = Rows(runs);
        weights = Rows(runs);
        neighbours = Rows(runs);
        Lanes(inUse, 0).Fill(AllBits);

        Vector<short>[] Rows(int count) => new Vector<short>[count * width];
    }

    public ReadOnlySpan<short> Runs => Lanes(runHashes, 0);

    public int KindsOfRun => new HashSet<short>([.. Runs]).Count;

    public ReadOnlySpan<long> Columns => scores;

    /// <summary>Whether another column has the same score as the added one.</summary>
    public bool IsTied => scores.AsSpan().Count(scores[added]) > 1;

    /// <summary>An invariant of the whole array: a sum, so in any order, of cubes, which seldom cancel.</summary>
    public long Signature => scores.Aggregate(0L, (sum, score) => unchecked(sum + (score * score * score)));

    public void Load(FactorialDesign parent)
    {
        Array.Clear(products);
        for (var column = 0; column < scores.Length; column++)
        {
            if (column < added)
            {
                Store(column, parent.Column(column));
            }

            if (column == added)
            {
                continue;
            }

            var levels = Lanes(columns, column);
            for (var block = 0; block < width; block++)
            {
                var others = columns[(column * width) + block];
                var pairs = products.AsSpan(block * runs, levels.Length);
                for (var run = 0; run < levels.Length; run++)
                {
                    pairs[run] += Agreement(levels[run], others);
                }
            }
        }
    }

    /// <summary>Finds the invariants of a whole array, whose last column stands for the added one.</summary>
    public ColumnScores Of(FactorialDesign design)
    {
        Load(design);
        return With(design.Column(added));
    }

    /// <summary>Finds the invariants of the loaded parent with a column added.</summary>
    public ColumnScores With(ReadOnlySpan<byte> newColumn)
    {
        Weigh(newColumn);
        for (var column = 0; column < scores.Length; column++)
        {
            scores[column] = Score(column);
        }

        return this;
    }

    /// <summary>After <see cref="Of"/>, invariants that tell more runs apart, by how each sees each column.</summary>
    public short[] FinerRuns()
    {
        var hashes = new Vector<short>[width];
        for (var column = 0; column < scores.Length; column++)
        {
            Vector<short> score = new(unchecked((short)scores[column]));
            for (var block = 0; block < width; block++)
            {
                hashes[block] += Mix(Mix(runHashes[block] + Correlate(weights, column, block)) + score);
            }
        }

        return [.. Lanes(hashes, 0)];
    }

    /// <summary>Whether no column outscores the added one. Only then are all the invariants filled in.</summary>
    public bool Leads(ReadOnlySpan<byte> column)
    {
        Weigh(column);
        scores[added] = Score(added);
        for (var other = scores.Length - 1; other >= 0; other--)
        {
            if (other == added)
            {
                continue;
            }

            scores[other] = Score(other);
            if (scores[other] > scores[added])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Adds the column to the parent's inner products, and fills in the values of pairs and runs.</summary>
    private void Weigh(ReadOnlySpan<byte> column)
    {
        Store(added, column);
        Vector<short> oneApart = new((short)(scores.Length - 2));
        var any = Vector<short>.Zero;
        for (var block = 0; block < width; block++)
        {
            var others = columns[(added * width) + block];
            var hash = Vector<short>.Zero;
            for (int run = 0, pair = block * runs; run < column.Length; run++, pair++)
            {
                var product = products[pair] + Agreement(column[run], others);
                var sign = signed ? Sign(product) : Vector<short>.One;
                var invariant = product * sign;
                var mixed = Mix(invariant);
                var neighbour = Vector.Equals(invariant, oneApart) & sign & inUse[block];
                weights[pair] = mixed * product;
                neighbours[pair] = neighbour;
                any |= neighbour;
                hash += mixed;
            }

            runHashes[block] = Mix(hash);
        }

        anyNeighbours = any != Vector<short>.Zero;
    }

    private long Score(int column)
    {
        var hash = Vector<short>.Zero;
        var joined = 0L;
        for (var block = 0; block < width; block++)
        {
            hash += Mix(runHashes[block] + Correlate(weights, column, block)) & inUse[block];
            if (anyNeighbours)
            {
                // Neighbours differ in one column. They count +1 for that column and −1 for every other.
                Vector.Widen(Correlate(neighbours, column, block), out var low, out var high);
                joined -= Vector.Sum(low + high);
            }
        }

        return (joined << HashBits) + Vector.Sum(hash) - handicaps[column];
    }

    /// <summary>Sums each run's pair values, negated where the pair differs in a column.</summary>
    private Vector<short> Correlate(Vector<short>[] values, int column, int block)
    {
        var others = columns[(column * width) + block];
        var sum = Vector<short>.Zero;
        var levels = Lanes(columns, column);
        var pairs = values.AsSpan(block * runs, levels.Length);
        for (var run = 0; run < levels.Length; run++)
        {
            sum += pairs[run] * Agreement(levels[run], others);
        }

        return sum;
    }

    private void Store(int column, ReadOnlySpan<byte> levels)
    {
        var lanes = Lanes(columns, column);
        for (var run = 0; run < levels.Length; run++)
        {
            lanes[run] = levels[run];
        }
    }

    /// <summary>+1 where the levels are equal, and −1 where they differ: a comparison gives all bits or none.</summary>
    private static Vector<short> Agreement(short level, Vector<short> others) =>
        ~Vector.Equals(new Vector<short>(level), others) | Vector<short>.One;

    /// <summary>−1 where a value is negative, and else +1.</summary>
    private static Vector<short> Sign(Vector<short> values) => Vector.IsNegative(values) | Vector<short>.One;

    /// <summary>A hash. Its constants are arbitrary, but they decide which parent a class comes from.</summary>
    private static Vector<short> Mix(Vector<short> value)
    {
        value *= 0x6C8F;
        value = (value ^ (value >>> 7)) * 0x2D9B;
        return value ^ (value >>> 9);
    }

    private Span<short> Lanes(Vector<short>[] rows, int row) =>
        MemoryMarshal.Cast<Vector<short>, short>(rows.AsSpan(row * width, width))[..runs];
}
