using Fractions;
using OaProofs.Core;
using OaProofs.Lp.Files;

namespace OaProofs.Lp;

/// <summary>Builds a <see cref="LinearProgram"/> in code, from exact numbers.</summary>
public sealed class LinearProgramBuilder
{
    private readonly OrderedDictionary<string, Variable> variables = [];
    private readonly List<Constraint> constraints = [];
    private int coefficients;

    /// <summary>Whether the objective is to be maximised. False unless given.</summary>
    public bool Maximize { get; set; }

    /// <summary>Adds a variable, and returns its index in <see cref="LinearProgram.Variables"/>.</summary>
    /// <param name="name">No other variable may have it.</param>
    /// <param name="cost">Its coefficient in the objective; 0 unless given.</param>
    /// <param name="lower">0 unless given. It may be <see cref="Fraction.NegativeInfinity"/>.</param>
    /// <param name="upper">Infinite unless given.</param>
    /// <param name="isInteger">Whether it must be a whole number.</param>
    /// <exception cref="ArgumentException">The name is empty or taken, or a number is out of place.</exception>
    /// <exception cref="InputException">The model is past a limit.</exception>
    public int AddVariable(
        string name, Fraction? cost = null, Fraction? lower = null, Fraction? upper = null, bool isInteger = false)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        CheckLimit(variables.Count + 1, ModelLimits.Variables, "variables");
        var variable = new Variable(name, Finite(cost ?? 0, nameof(cost)), Lower(lower ?? 0), Upper(upper), isInteger);
        return variables.TryAdd(name, variable)
            ? variables.Count - 1
            : throw new ArgumentException($"There is a variable '{name}' already.", nameof(name));
    }

    /// <summary>Adds the row lower ≤ the sum of the terms ≤ upper. Equal limits make an equation.</summary>
    /// <param name="name">Its name in a model file.</param>
    /// <param name="terms">In any order. Those of one variable are added up.</param>
    /// <param name="lower">Infinite unless given.</param>
    /// <param name="upper">Infinite unless given, but one of the two must be finite.</param>
    /// <exception cref="ArgumentException">A term has no such variable, or a number is out of place.</exception>
    /// <exception cref="InputException">The model is past a limit.</exception>
    public void AddConstraint(
        string name,
        IEnumerable<(int Variable, Fraction Coefficient)> terms,
        Fraction? lower = null,
        Fraction? upper = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        ArgumentNullException.ThrowIfNull(terms);
        var row = new DraftRow(name) { Lower = Lower(lower), Upper = Upper(upper) };
        if (row.IsFree)
        {
            throw new ArgumentException($"The row '{name}' has no finite limit.", nameof(upper));
        }

        foreach (var (variable, coefficient) in terms)
        {
            ArgumentOutOfRangeException.ThrowIfNegative(variable, nameof(terms));
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(variable, variables.Count, nameof(terms));
            row.Entries.Add((variable, Finite(coefficient, nameof(terms))));
        }

        CheckLimit(constraints.Count + 1, ModelLimits.Rows, "rows");
        CheckLimit(coefficients + row.Entries.Count, ModelLimits.Coefficients, "coefficients");
        coefficients += row.Entries.Count;
        constraints.Add(row.Build());
    }

    /// <summary>The program so far. Later additions do not change it.</summary>
    /// <exception cref="InvalidOperationException">It has no variable.</exception>
    public LinearProgram Build() => variables.Count > 0
        ? new("", [.. variables.Values], [.. constraints], Maximize)
        : throw new InvalidOperationException("The model has no variables.");

    private static Fraction Finite(Fraction value, string parameter) => value.IsInfinity || value.IsNaN
        ? throw new ArgumentException($"The number cannot be {value}.", parameter)
        : value.Reduce();

    private static Fraction Lower(Fraction? lower) =>
        lower is { IsNegativeInfinity: false } value ? Finite(value, nameof(lower)) : Fraction.NegativeInfinity;

    private static Fraction Upper(Fraction? upper) =>
        upper is { IsPositiveInfinity: false } value ? Finite(value, nameof(upper)) : Fraction.PositiveInfinity;

    private static void CheckLimit(int count, int limit, string things)
    {
        if (count > limit)
        {
            throw new InputException($"the model is past the limit of {limit} {things}");
        }
    }
}
