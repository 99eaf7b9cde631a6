using OaProofs.Arrays;
using OaProofs.Arrays.Classification;
using OaProofs.Existence.Samples;
using OaProofs.Verification.Statements.Evaluation;
using OaProofs.Verification.Statements.Language;
using OaProofs.Verification.Statements.Translation;

namespace OaProofs.Verification.Statements.Deciding;

/// <summary>The orthogonal arrays of a case, or the points of its LP relaxation.</summary>
internal sealed class ArraysOrPoints(Case at, Solver solver, Grounds grounds, SmallArrays source, bool areArrays)
    : Subject(at, solver)
{
    private const int Screened = 32, ScreeningSteps = 50_000, SamplingSteps = 2_000_000;

    private Specimen? found;

    private IEnumerable<Specimen> Small
    {
        get
        {
            var arrays = source.SmallestFirst(areArrays ? At.N : null)
                .Select(array => Frequencies.Of(Design, array)).DistinctBy(array => array.Key);
            return areArrays ? arrays : arrays.SelectMany(Multiples);
        }
    }

    private Specimen? Example => found ??= Small.FirstOrDefault();

    public override Ruling Screen(Syntax formula, CancellationToken cancellation) =>
        TrySome(Small.Take(Screened), formula, ScreeningSteps, cancellation);

    /// <summary>Weaker hypotheses come first. If the formula follows from those, it is proved all the same.</summary>
    public override IEnumerable<Attempt> Attempts(Syntax formula)
    {
        Attempt Solving(string name, Logic logic, bool hasSigns) =>
            (_, stop) => Ask(name, new UnknownCounts(At, logic, areArrays, hasSigns), formula, Example, stop);
        Attempt sampling = (_, stop) => TrySome(Small, formula, SamplingSteps, stop);
        Attempt finding = (time, stop) => ByFinding(formula, time, stop);
        if (!areArrays)
        {
            return [Solving("real-frequencies", Logic.Reals, hasSigns: true), sampling];
        }

        var isAboutRuns = At.N is null && !formula.Uses(Op.Frequency, Op.J, Op.WordLength);
        var hasClasses = At.N <= ArrayFamily.MaxRuns && Design.Strength >= 1 && Invariance.UnderIsomorphism(formula);
        Attempt?[] attempts =
        [
            Example is null ? finding : null,
            Solving("whole-counts", Logic.Integers, hasSigns: false),
            Example is not null && isAboutRuns ? finding : null,
            Solving("real-frequencies", Logic.Reals, hasSigns: true),
            sampling,
            hasClasses ? (_, stop) => TryAll(Classes(stop), formula, stop) : null,
            Solving("whole-frequencies", Logic.Integers, hasSigns: true),
        ];
        return attempts.OfType<Attempt>();
    }

    private IEnumerable<Specimen> Multiples(Frequencies array) =>
        At.N is { } runs ? [array.ScaledTo(runs)] : [array.ScaledTo(array.Total), array.ScaledTo(1)];

    /// <summary>With N, an array or a certificate that there is none. Without, the least array and a bound on N.</summary>
    private Ruling ByFinding(Syntax formula, TimeSpan time, CancellationToken cancellation)
    {
        var known = grounds.Arrays(Design, At.N, time / 2, cancellation);
        if (known.IsNone)
        {
            return new Ruling(Outcome.Proved).On(known.Basis);
        }

        if (known.Array is null)
        {
            return Ruling.Undecided($"no array was found: {known.Method}") with { MayEndWithMoreTime = true };
        }

        found = Frequencies.Of(Design, known.Array);
        var tried = TrySome([found], formula, SamplingSteps, cancellation);
        if (tried.IsDecided || At.N is not null)
        {
            return tried;
        }

        var leastRuns = known.OpenRuns.Append(known.Array.Runs).Min();
        var unknown = new UnknownCounts(At, Logic.Integers, isArray: true, hasSigns: false, leastRuns);
        var ruling = Ask("least-runs", unknown, formula, found, cancellation).On(known.Basis);
        return ruling with { MayEndWithMoreTime = known.OpenRuns is not [] };
    }

    /// <summary>One array from each isomorphism class. Each step of the classification is counted twice.</summary>
    private IEnumerable<Specimen> Classes(CancellationToken cancellation)
    {
        var family = ArrayFamily.OfLevels(At.Runs, Design.Levels, Design.Strength);
        var isFullFactorial = Design.Strength == Design.Factors;
        using var run = ClassificationRun.Start(family, new() { Audit = !isFullFactorial }, progress: null, cancellation);
        IReadOnlyList<FactorialDesign> classes = [];
        while (run.Next(progress: null, cancellation) is { } step)
        {
            classes = step.Audit is { Agrees: false }
                ? throw new InvalidOperationException("the classification failed its audit")
                : step.Classes;
        }

        return classes.Select(array => Frequencies.Of(Design, array));
    }
}
