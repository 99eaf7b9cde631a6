using System.Numerics;
using Fractions;
using OaProofs.Arrays;
using OaProofs.Verification.Statements.Language;

namespace OaProofs.Verification.Statements.Evaluation;

/// <summary>One concrete object that a statement speaks of. Its text names it in a counterexample.</summary>
internal abstract class Specimen(Design design)
{
    public Design Design => design;

    /// <summary>N, if it has one.</summary>
    public virtual Fraction? Runs => null;

    /// <summary>The array to show with it, if there is one of a size to list.</summary>
    public virtual FactorialDesign? Array => null;

    public FullFactorial Factorial => field ??= design.Variables <= FullFactorial.MaxRuns
        ? new(design.Levels)
        : throw new UndefinedException($"runs have numbers only up to {FullFactorial.MaxRuns} of them, the limit");

    /// <summary>The value of one of its words, such as J, for a run, a set or a length.</summary>
    public abstract Fraction Read(Op word, BigInteger argument);
}

/// <summary>A design itself, with those of its numbers that a statement asks for.</summary>
internal sealed class DesignFacts(
    Design design, int? runs, BigInteger? order, int? least, bool? exists, FactorialDesign? found) : Specimen(design)
{
    public override Fraction? Runs => runs;

    public override FactorialDesign? Array => found;

    public override Fraction Read(Op word, BigInteger argument) => word switch
    {
        Op.Order => order!.Value,
        Op.Least => least!.Value,
        _ => exists!.Value ? 1 : 0,
    };
}
