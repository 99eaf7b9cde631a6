using System.Numerics;
using System.Runtime.InteropServices;
using Fractions;

namespace OaProofs.Lp.Algebra;

/// <summary>An integer vector, as its non-zero values at ascending indexes. Equality is by value.</summary>
internal sealed record SparseVector(int[] Indexes, BigInteger[] Values)
{
    public int Count => Indexes.Length;

    public BigInteger this[int index] => Array.BinarySearch(Indexes, index) is >= 0 and var i ? Values[i] : 0;

    /// <summary>Adds up the entries of each index, and drops the zeros.</summary>
    public static SparseVector Of(IEnumerable<(int Index, BigInteger Value)> entries)
    {
        var sums = Arithmetic.Collect(entries, BigInteger.Add, value => value.IsZero);
        return new([.. sums.Select(sum => sum.Index)], [.. sums.Select(sum => sum.Value)]);
    }

    public static SparseVector Axis(int index, int sign = 1) => new([index], [sign]);

    public static SparseVector Sum(IEnumerable<(BigInteger Weight, SparseVector Vector)> terms) =>
        Of(terms.SelectMany(term => term.Vector.Entries(), (term, entry) => (entry.Index, entry.Value * term.Weight)));

    public static SparseMatrix<BigInteger> Matrix(int width, IReadOnlyList<SparseVector> rows) =>
        new(width, [.. rows.Select(row => row.Indexes)], [.. rows.Select(row => row.Values)]);

    /// <summary>The entries at some of the indexes.</summary>
    public SparseVector Where(Func<int, bool> isKept) =>
        new([.. Indexes.Where(isKept)], [.. Values.Where((_, i) => isKept(Indexes[i]))]);

    public IEnumerable<(int Index, BigInteger Value)> Entries() => Indexes.Zip(Values);

    public SparseVector Negate() => new(Indexes, Array.ConvertAll(Values, BigInteger.Negate));

    /// <summary>Over one growing denominator, which spares most of the work of reducing each partial sum.</summary>
    public Fraction Dot(Fraction[] point)
    {
        (BigInteger sum, BigInteger denominator) = (0, 1);
        for (var i = 0; i < Count; i++)
        {
            var coordinate = point[Indexes[i]];
            var term = Values[i] * coordinate.Numerator;
            if (coordinate.Denominator != denominator && !term.IsZero)
            {
                var shared = BigInteger.GreatestCommonDivisor(denominator, coordinate.Denominator);
                var missing = coordinate.Denominator / shared;
                term *= denominator / shared;
                sum *= missing;
                denominator *= missing;
            }

            sum += term;
        }

        return new(sum, denominator);
    }

    public bool Equals(SparseVector? other) =>
        other is not null && Indexes.SequenceEqual(other.Indexes) && Values.SequenceEqual(other.Values);

    public override int GetHashCode()
    {
        var hash = default(HashCode);
        hash.AddBytes(MemoryMarshal.AsBytes(Indexes.AsSpan()));
        foreach (var value in Values)
        {
            hash.Add(value);
        }

        return hash.ToHashCode();
    }
}
