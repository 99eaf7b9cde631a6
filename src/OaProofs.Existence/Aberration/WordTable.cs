using System.Numerics;
using OaProofs.Existence.Algebra;

namespace OaProofs.Existence.Aberration;

/// <summary>
/// The words of an array while a search takes columns out and puts others in. At each of some places it keeps a
/// polynomial in z, the product of 1 + cz over the factors, and the coefficients of z^j give the words of length j.
/// What a place is, and how a column c multiplies, depends on the search. The products with the column of blocks are
/// kept too.
/// <para>The numbers only guide a search, and an array is judged by its exact pattern, so rounding does no harm.</para>
/// </summary>
/// <typeparam name="TColumn">What the search takes a column to be.</typeparam>
internal abstract class WordTable<TColumn>
{
    private static readonly int[] Ratios = [2, 3, 4, 6, 8, 12, 16, 24, 32];

    // The coefficients of each power of z, at every place: without the blocks, and with them.
    private readonly double[][] plain, blocked;

    /// <param name="kinds">The words to count, the worst first.</param>
    /// <param name="constant">The empty product.</param>
    protected WordTable(WordKind[] kinds, double[] constant)
    {
        Kinds = kinds;
        Weights = new double[kinds.Length];
        (plain, blocked) = (NewRows(hasBlocks: false), NewRows(hasBlocks: true));
        plain[0] = constant;

        double[][] NewRows(bool hasBlocks)
        {
            var longest = kinds.Count(kind => kind.HasBlocks == hasBlocks);
            return longest == 0 ? [] : [.. Enumerable.Range(0, longest + 1).Select(_ => new double[constant.Length])];
        }
    }

    /// <summary>The entries that have been read or written.</summary>
    public long Work { get; set; }

    protected WordKind[] Kinds { get; }

    /// <summary>What a word of each kind costs.</summary>
    protected double[] Weights { get; }

    /// <summary>
    /// No fixed weights stand in for the order of patterns. So each is a random multiple of the next, and a search
    /// draws them afresh at each start.
    /// </summary>
    /// <param name="dice">Draws them.</param>
    /// <param name="steepness">A further multiple for each kind.</param>
    public void DrawWeights(Dice dice, Func<WordKind, double> steepness)
    {
        var weight = 1.0;
        for (var place = Kinds.Length - 1; place >= 0; place--)
        {
            Weights[place] = weight *= dice.Pick(Ratios) * steepness(Kinds[place]);
        }
    }

    /// <summary>Makes the words with blocks so cheap that they only break ties. Their own order stays.</summary>
    public void SlightBlocks()
    {
        var scale = Weights[^1] / Weights[0];
        for (var place = 0; place < Kinds.Length; place++)
        {
            Weights[place] *= Kinds[place].HasBlocks ? scale : 1;
        }
    }

    /// <summary>A multiple of the number of words of each kind, the worst first.</summary>
    public double[] Counts() => Array.ConvertAll(Kinds, kind => Total(Rows(kind.HasBlocks)[kind.Length]));

    public double Cost(double[] counts) => counts.Zip(Weights, (count, weight) => count * weight).Sum();

    public void Add(TColumn column, bool isBlocks)
    {
        if (isBlocks)
        {
            for (var power = 0; power < blocked.Length; power++)
            {
                AddProduct(blocked[power], plain[power], column, sign: 1);
            }

            return;
        }

        foreach (var rows in (double[][][])[plain, blocked])
        {
            for (var power = rows.Length - 1; power > 0; power--)
            {
                AddProduct(rows[power], rows[power - 1], column, sign: 1);
            }
        }
    }

    public void Remove(TColumn column, bool isBlocks)
    {
        if (isBlocks)
        {
            Array.ForEach(blocked, row => Array.Clear(row));
            return;
        }

        foreach (var rows in (double[][][])[plain, blocked])
        {
            for (var power = 1; power < rows.Length; power++)
            {
                AddProduct(rows[power], rows[power - 1], column, sign: -1);
            }
        }
    }

    /// <summary>Takes all the columns out.</summary>
    public void Clear()
    {
        foreach (var row in plain.Skip(1).Concat(blocked))
        {
            Array.Clear(row);
        }
    }

    /// <summary>
    /// Sets a price at each place, so that a new column costs the total of its product with the prices.
    /// </summary>
    public void SetPrices(double[] prices, bool isBlocks)
    {
        Array.Clear(prices);
        foreach (var (kind, weight) in Kinds.Zip(Weights).Where(each => each.First.HasBlocks || !isBlocks))
        {
            AddMultiple(prices, isBlocks ? plain[kind.Length] : Rows(kind.HasBlocks)[kind.Length - 1], weight);
            Work += prices.Length / 4;
        }
    }

    /// <summary>Each entry is worked out alone, so the width of the processor's vectors changes no result.</summary>
    public static void AddMultiple(Span<double> target, ReadOnlySpan<double> source, double times)
    {
        var place = 0;
        for (; place + Vector<double>.Count <= target.Length; place += Vector<double>.Count)
        {
            var multiple = times * new Vector<double>(source[place..]);
            (new Vector<double>(target[place..]) + multiple).CopyTo(target[place..]);
        }

        for (; place < target.Length; place++)
        {
            target[place] += times * source[place];
        }
    }

    protected double[][] Rows(bool hasBlocks) => hasBlocks ? blocked : plain;

    /// <summary>Adds the product of a row and a column to another row, or subtracts it.</summary>
    protected abstract void AddProduct(double[] target, double[] source, TColumn column, int sign);

    /// <summary>The words that a row stands for.</summary>
    protected abstract double Total(double[] row);
}
