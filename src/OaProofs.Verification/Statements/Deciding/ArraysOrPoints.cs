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

    // Up to this many runs of the full factorial, the solver can be told of every frequency.
    private const int MostWrittenOut = 1 << 10;

    private static readonly int[] Copies = [9, 100];

    private Specimen? found;

    private IEnumerable<Frequencies> Small
    {
        get
        {
            var arrays = source.SmallestFirst(areArrays ? At.N : null)
                .Select(array => Frequencies.Of(Design, array)).DistinctBy(array => array.Key);
            return areArrays ? arrays : arrays.SelectMany(Multiples);
        }
    }

    /// <summary>Many copies of a small object, for a statement that fails only from some N on.</summary>
    private IEnumerable<Specimen> Large =>
        from small in At.N is null ? Small.Take(Screened) : []
        from copies in Copies
        select small.Repeated(copies);

    private Specimen? Example => found ??= Small.FirstOrDefault();

    public override Ruling Screen(Syntax formula, CancellationToken cancellation) =>
        TrySome(Small.Take(Screened), formula, ScreeningSteps, cancellation);

    /// <summary>Weaker hypotheses come first. If the formula follows from those, it is proved all the same.</summary>
    public override IEnumerable<Attempt> Attempts(Syntax formula)
    {
        Attempt Solving(string name, Logic logic, NonNegative signs) =>
            (_, stop) => Ask(name, new UnknownCounts(At, logic, areArrays, signs), formula, Example, stop);
        Attempt finding = (time, stop) => ByFinding(formula, time, stop);
        var hasFewRuns = Design.Variables <= MostWrittenOut;
        var isAboutRuns = At.N is null && !formula.Uses(Op.Frequency, Op.J, Op.WordLength);
        var hasClasses = At.N <= ArrayFamily.MaxRuns && Design.Strength >= 1 && Invariance.UnderIsomorphism(formula);
        (bool Applies, Attempt Attempt)[] attempts =
        [
            (areArrays && Example is null, finding),
            (areArrays, Solving("whole-counts", Logic.Integers, NonNegative.None)),
            (areArrays && isAboutRuns && Example is not null, finding),
            (!hasFewRuns || !formula.Uses(Op.Frequency), Solving("real-margins", Logic.Reals, NonNegative.Mentioned)),
            (hasFewRuns, Solving("real-frequencies", Logic.Reals, NonNegative.All)),
            (true, (_, stop) => TrySome(Small.Concat(Large), formula, SamplingSteps, stop)),
            (areArrays && hasClasses, (_, stop) => TryAll(Classes(stop), formula, stop)),
            (areArrays && hasFewRuns, Solving("whole-frequencies", Logic.Integers, NonNegative.All)),
            (areArrays && !hasFewRuns, Solving("whole-margins", Logic.Integers, NonNegative.Mentioned)),
        ];
        return attempts.Where(each => each.Applies).Select(each => each.Attempt);
    }

    private IEnumerable<Frequencies> Multiples(Frequencies array) =>
        At.N is { } runs ? [array.ScaledTo(runs)] : [.. new[] { array.Total, 1, new(2, 7) }.Select(array.ScaledTo)];

    /// <summary>With N, an array or a certificate that there is none. Without, an array and a bound on N.</summary>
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
        var unknown = new UnknownCounts(At, Logic.Integers, isArray: true, NonNegative.None, leastRuns);
        var ruling = Ask("least-runs", unknown, formula, found, cancellation).On(known.Basis);
        return ruling with { MayEndWithMoreTime = known.OpenRuns is not [] };
    }

    /// <summary>One array from each isomorphism class. Each step of the classification is counted twice.</summary>
    private IEnumerable<Specimen> Classes(CancellationToken cancellation)
    {
        var family = ArrayFamily.OfLevels(At.Runs, Design.Levels, Design.Strength);
        var options = new ClassificationOptions { Audit = Design.Strength < Design.Factors };
        using var run = ClassificationRun.Start(family, options, progress: null, cancellation);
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
