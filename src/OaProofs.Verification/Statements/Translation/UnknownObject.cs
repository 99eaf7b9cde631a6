using Fractions;
using OaProofs.Verification.Statements.Evaluation;

namespace OaProofs.Verification.Statements.Translation;

/// <summary>An object as the solver sees it. An unknown is declared only when a formula first needs it.</summary>
/// <remarks>
/// Each unknown comes with its meaning: its value on a concrete object. An encoding is sound if those values meet its
/// hypotheses for every object. It may assume less than is true, and then a model need not be an object.
/// </remarks>
internal abstract class UnknownObject(Design design, Logic logic)
{
    private const int MostNames = 1 << 15;

    private readonly List<(Number Unknown, Func<Specimen, Fraction> Meaning)> unknowns = [];
    private readonly List<Formula> hypotheses = [];
    private int names;

    public Design Design => design;

    public Logic Logic => logic;

    public Script Script { get; } = new(logic);

    /// <summary>What is assumed of the unknowns that have been declared so far.</summary>
    public Formula Hypotheses => Formula.All(hypotheses);

    public FullFactorial Factorial =>
        field ??= design.Variables <= FullFactorial.MaxRuns ? new(design.Levels) : throw TooLarge();

    public virtual Quantity Runs => throw new NotSupportedException();

    public virtual Quantity Degree => throw new NotSupportedException();

    /// <summary>f(x) or y(x).</summary>
    public abstract Quantity AtRun(int run);

    /// <summary>J(S) or coefficient(S), for factors from 0.</summary>
    public abstract Quantity AtSet(int[] factors);

    public virtual Quantity WordLength(int length) => throw new NotSupportedException();

    /// <summary>The object that a model describes, once it has been checked to be one; otherwise null.</summary>
    public abstract Specimen? Decode(Model model);

    /// <summary>That each unknown has its value on this object.</summary>
    public Formula Is(Specimen specimen) =>
        Formula.All(unknowns.Select(each => each.Unknown.Is(Number.Of(each.Meaning(specimen)))));

    public bool Describes(Model model, Specimen specimen) =>
        unknowns.TrueForAll(each => model[each.Unknown] == each.Meaning(specimen));

    public Number Define(Number term, string? name = null) => Script.Define(Counted(name ?? $"part_{names}"), term);

    protected static UntranslatableException TooLarge() => new("the design is too large to write out for the solver");

    protected Number Declare(string name, Func<Specimen, Fraction> meaning)
    {
        var unknown = logic == Logic.Reals ? Script.Real(Counted(name)) : Script.Integer(Counted(name));
        unknowns.Add((unknown, meaning));
        return unknown;
    }

    protected void Assume(Formula hypothesis) => hypotheses.Add(hypothesis);

    private string Counted(string name) => ++names <= MostNames ? name : throw TooLarge();
}
