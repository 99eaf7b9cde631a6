using System.Numerics;
using Fractions;
using OaProofs.Lp.Algebra;
using OaProofs.Lp.Groups;

namespace OaProofs.Lp.Geometry;

/// <summary>Puts values for some variables, and new variables for the others.</summary>
internal sealed class Substitution
{
    private readonly Fraction?[] values;
    private readonly int?[] numbers;

    /// <param name="values">Null for a variable that stays.</param>
    /// <param name="classOf">Variables that stay and have the same class become one.</param>
    public Substitution(Fraction?[] values, Func<int, int> classOf)
    {
        this.values = values;
        var classes = new Dictionary<int, int>();
        numbers = [.. values.Select((value, j) => value is null ? classes.NumberOf(classOf(j)) : (int?)null)];
        Size = classes.Count;
    }

    /// <summary>The number of new variables.</summary>
    public int Size { get; }

    public (Fraction? Value, int? Number) this[int variable] => (values[variable], numbers[variable]);

    public LinearRow Apply(LinearRow row)
    {
        var side = row.Side;
        var entries = new List<(int, BigInteger)>(row.Normal.Count);
        foreach (var (variable, coefficient) in row.Normal.Entries())
        {
            if (numbers[variable] is { } number)
            {
                entries.Add((number, coefficient));
            }
            else
            {
                side -= values[variable]!.Value * coefficient;
            }
        }

        return new(SparseVector.Of(entries), side);
    }
}
