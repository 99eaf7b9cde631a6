using System.Numerics;

namespace OaProofs.Arrays.Bounds;

/// <summary>
/// Minimises Σ x_i over x ≥ 0 by the dual simplex method, with rows a·x ≥ b imposed one at a time and forgotten once
/// they are slack. The rows must have a solution. All numbers are integers over one <see cref="Denominator"/>, and the
/// divisions are exact, as in Bareiss's elimination.
/// </summary>
/// <typeparam name="TName">What the caller knows a row by.</typeparam>
internal sealed class DualSimplex<TName>(int variables)
    where TName : struct
{
    // A line writes a quantity in terms of the non-basic ones, which are 0, and ends with its value.
    private readonly List<(int Variable, BigInteger[] Line)> basics = [];
    private readonly BigInteger[] objective = [.. Enumerable.Repeat(BigInteger.One, variables), 0];

    // Each is a variable, or else the slack of a row.
    private readonly (int Variable, TName? Row)[] nonBasics =
        [.. Enumerable.Range(0, variables).Select(variable => (variable, (TName?)null))];

    public BigInteger Denominator { get; private set; } = 1;

    /// <summary>A lower bound on the minimum, which never falls.</summary>
    public BigInteger Objective => objective[variables];

    /// <summary>Roughly the number of products of machine words so far.</summary>
    public long Work { get; private set; }

    /// <summary>The variables that may not be 0.</summary>
    public IEnumerable<(int Variable, BigInteger Value)> Solution() =>
        basics.Select(basic => (basic.Variable, basic.Line[variables]));

    /// <summary>The positive dual values.</summary>
    public IEnumerable<(TName Name, BigInteger Value)> Multipliers() => nonBasics.Zip(objective)
        .Where(pair => pair.First.Row is not null && !pair.Second.IsZero)
        .Select(pair => (pair.First.Row.GetValueOrDefault(), pair.Second));

    /// <summary>Takes the most negative variable out of the basis. False if none is negative.</summary>
    public bool TryRepairSign()
    {
        if (basics.TrueForAll(basic => basic.Line[variables].Sign >= 0))
        {
            return false;
        }

        var worst = basics.MinBy(basic => basic.Line[variables]);
        basics.Remove(worst);
        Pivot((worst.Variable, null), worst.Line);
        return true;
    }

    /// <summary>Makes a violated row tight.</summary>
    public void Impose(TName name, BigInteger[] coefficients, BigInteger floor)
    {
        var own = nonBasics.Select(each => each.Row is null ? coefficients[each.Variable] : 0).Append(-floor);
        BigInteger[] slack = [.. own.Select(entry => entry * Denominator)];
        foreach (var (variable, line) in basics)
        {
            for (var place = 0; place <= variables; place++)
            {
                slack[place] += coefficients[variable] * line[place];
            }
        }

        Pivot((0, name), slack);
    }

    private void Pivot((int Variable, TName? Row) leaving, BigInteger[] line)
    {
        var column = Enumerable.Range(0, variables).Where(place => line[place].Sign > 0)
            .Aggregate((best, next) => objective[next] * line[best] < objective[best] * line[next] ? next : best);
        var pivot = line[column];
        foreach (var other in basics.Select(basic => basic.Line).Append(objective))
        {
            var times = other[column];
            for (var place = 0; place <= variables; place++)
            {
                other[place] = ((other[place] * pivot) - (times * line[place])) / Denominator;
            }

            other[column] = times;
        }

        if (nonBasics[column] is (var entering, null))
        {
            basics.Add((entering, [.. line.Select((entry, place) => place == column ? Denominator : -entry)]));
        }

        nonBasics[column] = leaving;
        Denominator = pivot;
        var words = 4 + (pivot.GetBitLength() / 64);
        Work += (basics.Count + 2L) * variables * words * words;
    }
}
