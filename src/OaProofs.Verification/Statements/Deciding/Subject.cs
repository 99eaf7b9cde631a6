using OaProofs.Verification.Statements.Evaluation;
using OaProofs.Verification.Statements.Language;
using OaProofs.Verification.Statements.Translation;

namespace OaProofs.Verification.Statements.Deciding;

/// <summary>One way to decide a formula. It is stopped once its time is up.</summary>
internal delegate Ruling Attempt(TimeSpan time, CancellationToken cancellation);

/// <summary>The objects of one case, and the ways to decide a formula about all of them.</summary>
internal abstract class Subject(Case at, Solver solver)
{
    public static Outcome OnlySampled { get; } = Outcome.Undecided("no way is known to prove it");

    public Case At => at;

    /// <summary>The latest question to the solver, which may have had no answer.</summary>
    public Obligation? LastAsked { get; private set; }

    protected Design Design => at.Design;

    /// <summary>Looks for a counterexample among the first few objects. It proves nothing.</summary>
    public abstract Ruling Screen(Syntax formula, CancellationToken cancellation);

    /// <summary>The cheapest first. Any one that decides is enough.</summary>
    public abstract IEnumerable<Attempt> Attempts(Syntax formula);

    /// <summary>Evaluates a formula on objects that are only some of them, until enough work is done.</summary>
    protected static Ruling TrySome(
        IEnumerable<Specimen> objects, Syntax formula, long mostSteps, CancellationToken cancellation)
    {
        var (survived, steps) = (0, 0L);
        foreach (var specimen in objects.TakeWhile(_ => steps < mostSteps))
        {
            var evaluator = Evaluator.On(specimen, cancellation);
            if (!evaluator.Holds(formula))
            {
                var failure = Counterexample(specimen, formula, cancellation);
                return new(failure, Evidence.Exhaustive) { Survived = survived };
            }

            (survived, steps) = (survived + 1, steps + evaluator.Steps);
        }

        return new(OnlySampled) { Survived = survived };
    }

    /// <summary>Evaluates a formula on every object that there is.</summary>
    protected static Ruling TryAll(IEnumerable<Specimen> objects, Syntax formula, CancellationToken cancellation) =>
        TrySome(objects, formula, long.MaxValue, cancellation) is var found && found.IsDecided
            ? found
            : new(Outcome.Proved, Evidence.Exhaustive) { Survived = found.Survived };

    /// <summary>Asks the solver whether a formula follows from what an encoding assumes.</summary>
    /// <param name="name">Names the exported queries.</param>
    /// <param name="unknown">The encoding.</param>
    /// <param name="formula">The formula.</param>
    /// <param name="example">An object, if one is known. The encoding must be seen to admit it.</param>
    /// <param name="cancellation">Stops the solver.</param>
    protected Ruling Ask(
        string name, UnknownObject unknown, Syntax formula, Specimen? example, CancellationToken cancellation)
    {
        Fact? Replay(Model model)
        {
            var specimen = example is not null && unknown.Describes(model, example) ? example : unknown.Decode(model);
            if (specimen is null)
            {
                return null;
            }

            var holds = Evaluator.On(specimen, cancellation).Holds(formula);
            var failure = holds ? null : Counterexample(specimen, formula, cancellation);
            return new($"{formula}", holds) { Counterexample = failure?.Detail, Array = failure?.Array };
        }

        // The conclusion comes first, since it declares the unknowns that the hypotheses speak of.
        var narrowed = Invariance.Narrowable(formula, Design);
        var translator = new Translator(unknown, narrowed, cancellation);
        var obligation = new Obligation(name, unknown.Script)
        {
            Conclusion = unknown.Script.Define("statement", translator.Formula(formula)),
            Hypotheses = unknown.Hypotheses,
            Example = example is null ? Formula.True : unknown.Is(example),
            Replay = Replay,
        };
        LastAsked = obligation;
        var outcome = obligation.Decide(new(new(solver), cancellation));
        var reduction = narrowed is not null && outcome.Verdict == Verdict.Proved ? Invariance.Reduction : null;
        var lack = example is null
            ? "no object of this case is known, and a proof by the solver needs one"
            : "the solver found neither a proof nor a true counterexample";
        return outcome.Verdict == Verdict.Undecided
            ? Ruling.Undecided(lack)
            : new(outcome, Evidence.Solver) { Obligation = obligation, Reduction = reduction };
    }

    private static Outcome Counterexample(Specimen specimen, Syntax formula, CancellationToken cancellation)
    {
        var why = Evaluator.On(specimen, cancellation).WhyNot(formula);
        var detail = specimen is DesignFacts ? why : $"for {specimen}, {why}";
        return new(Verdict.Refuted, detail) { Array = specimen.Array };
    }
}
