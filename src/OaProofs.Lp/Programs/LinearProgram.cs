using Fractions;

namespace OaProofs.Lp;

/// <summary>
/// An immutable mixed-integer linear program with exact data, from a <see cref="ModelFile"/>, a
/// <see cref="LinearProgramBuilder"/> or <see cref="ArrayModel"/>.
/// </summary>
public sealed class LinearProgram
{
    internal LinearProgram(string name, Variable[] variables, Constraint[] constraints, bool maximize = false)
    {
        Name = name;
        Variables = variables.AsReadOnly();
        Constraints = constraints.AsReadOnly();
        Maximize = maximize;
    }

    /// <summary>The name that the model gives itself, which may be empty.</summary>
    public string Name { get; }

    /// <summary>The variables, in order of first appearance. Terms, orbits and permutations index this list.</summary>
    public IReadOnlyList<Variable> Variables { get; }

    /// <summary>The rows that have a finite limit. Bounds belong to the variables.</summary>
    public IReadOnlyList<Constraint> Constraints { get; }

    /// <summary>Whether the objective is to be maximised.</summary>
    public bool Maximize { get; }

    /// <summary>The name of the objective, if the model gives it one.</summary>
    public string? ObjectiveName { get; internal init; }

    /// <summary>What the objective adds to the variables' costs.</summary>
    public Fraction ObjectiveConstant { get; internal init; } = Fraction.Zero;

    /// <summary>The constraints and the bounds, as equations and ≤ rows.</summary>
    internal IEnumerable<StandardRow> Rows()
    {
        var bounds = Variables.Select((variable, index) =>
            new Constraint(variable.Name, [new(index, Fraction.One)], variable.Lower, variable.Upper));
        return Constraints.Concat(bounds).SelectMany(constraint => constraint.StandardForm());
    }
}
