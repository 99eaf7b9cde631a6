using System.Numerics;
using Fractions;
using OaProofs.Verification.Statements.Evaluation;
using OaProofs.Verification.Statements.Language;

namespace OaProofs.Verification.Statements.Translation;

/// <summary>Which counts are assumed not to be negative. The fewer, the sooner the solver answers.</summary>
internal enum NonNegative
{
    /// <summary>Divisibility seldom needs any.</summary>
    None,

    /// <summary>The frequencies that the statement names, and the margins of the sets that it names.</summary>
    Mentioned,

    /// <summary>Every frequency. Only then is a model an object.</summary>
    All,
}

/// <summary>
/// An unknown array or point, by how many of its runs have some factors at given levels other than 0. Strength t fixes
/// the counts on up to t factors, and the others are free unknowns. The frequencies follow by inclusion and exclusion,
/// and are whole exactly when the counts are. So no equation is left, and J(S) needs only the counts within S.
/// </summary>
internal sealed class UnknownCounts : UnknownObject
{
    // In a list of levels, a factor that may have any.
    private const int Any = -1;

    private readonly Dictionary<string, Number> counts = [];
    private readonly bool isArray;
    private readonly NonNegative signs;
    private readonly int? runs;
    private readonly BigInteger divisor;
    private readonly Number index;
    private Number[]? wordLengths;

    /// <param name="at">A design, with or without N.</param>
    /// <param name="logic">Integers only for an array. With reals, an array is relaxed to a point.</param>
    /// <param name="isArray">Whether the object is an array, and not a point.</param>
    /// <param name="signs">Which counts are assumed not to be negative.</param>
    /// <param name="leastRuns">A lower bound on the N of an array.</param>
    public UnknownCounts(Case at, Logic logic, bool isArray, NonNegative signs, int leastRuns = 1)
        : base(at.Design, logic)
    {
        (this.isArray, this.signs, runs) = (isArray, signs, at.N);
        divisor = Divisor(Design);
        index = Declare("index", specimen => specimen.Runs.GetValueOrDefault() / divisor);
        var total = new Fraction(divisor) * index;
        Assume(isArray ? index >= 1 & total >= leastRuns : !(index <= 0));
        Assume(runs is { } n ? total.Is(n) : Formula.True);
        if (signs == NonNegative.All)
        {
            AssumeSigns(AllFactors);
        }
    }

    public override Quantity Runs => runs is { } n ? Quantity.Of(n) : new Fraction(divisor) * index;

    private int[] AllFactors => [.. Enumerable.Range(0, Design.Factors)];

    public override Quantity AtRun(int run)
    {
        var frequency = Count(Array.ConvertAll(AllFactors, factor => Factorial.Level(run, factor)));
        if (signs == NonNegative.Mentioned)
        {
            Assume(frequency >= 0);
        }

        return frequency;
    }

    /// <summary>Each x_i is 1 − 2 [factor i is at level 1], so J(S) is the sum of (−2)^|T| n_T over T ⊆ S.</summary>
    public override Quantity AtSet(int[] factors)
    {
        if (factors.Any(factor => Design.Levels[factor] != 2))
        {
            throw new UntranslatableException("J needs factors with two levels");
        }

        if (signs == NonNegative.Mentioned)
        {
            AssumeSigns(factors);
        }

        var subsets = Cells(factors).Select(cell => Array.ConvertAll(cell, level => level == 1 ? 1 : Any));
        return Number.Sum(subsets.Select(ones => new Fraction(BigInteger.Pow(-2, ones.Count(1))) * Count(ones)));
    }

    public override Quantity WordLength(int length)
    {
        wordLengths ??= Logic == Logic.Reals
            ? DeclareWordLengths()
            : throw new UntranslatableException("word lengths are quadratic, and the solver knows only bounds on them");
        return length <= Design.Factors ? wordLengths[length] : Quantity.Of(0);
    }

    public override Specimen? Decode(Model model)
    {
        if (signs != NonNegative.All)
        {
            return null;
        }

        // The same inclusion and exclusion, on the model's values. What it gives is then checked to be an object.
        Dictionary<string, Fraction> values = [];
        Fraction Value(int[] levels) =>
            values.TryGetValue(Name(levels), out var known) ? known : values[Name(levels)] = WorkOut(levels);
        Fraction WorkOut(int[] levels) => Array.IndexOf(levels, 0) switch
        {
            _ when IsFixed(levels) => Share(levels) * model[index],
            < 0 => model[counts[Name(levels)]],
            var i => Value(With(levels, i, Any)) - OtherLevels(levels, i).Select(Value).Aggregate((a, b) => a + b),
        };
        Fraction[] frequencies = [.. Cells(AllFactors).Select(Value)];
        var point = Frequencies.IfFeasible(Design, frequencies, isArray);
        return runs is null || point?.Total == runs ? point : null;
    }

    /// <summary>The least common multiple of the products of t level counts. It divides the N of any array.</summary>
    private static BigInteger Divisor(Design design)
    {
        var ofSize = Enumerable.Repeat(BigInteger.One, design.Strength + 1).ToArray();
        foreach (var s in design.Levels)
        {
            for (var size = design.Strength; size > 0; size--)
            {
                var product = ofSize[size - 1] * s;
                ofSize[size] *= product / BigInteger.GreatestCommonDivisor(ofSize[size], product);
            }
        }

        return ofSize[^1];
    }

    private static string Name(int[] levels) =>
        "n" + string.Concat(levels.Select((level, factor) => level == Any ? "" : $"_x{factor + 1}is{level}"));

    private static int[] With(int[] levels, int factor, int level) =>
        [.. levels[..factor], level, .. levels[(factor + 1)..]];

    private IEnumerable<int[]> OtherLevels(int[] levels, int factor) =>
        Enumerable.Range(1, Design.Levels[factor] - 1).Select(level => With(levels, factor, level));

    private bool IsFixed(int[] levels) => levels.Count(level => level != Any) <= Design.Strength;

    /// <summary>The count that the strength gives these levels, as a multiple of the index.</summary>
    private Fraction Share(int[] levels) =>
        AllFactors.Where(factor => levels[factor] != Any).Aggregate(divisor, (share, i) => share / Design.Levels[i]);

    /// <summary>How many runs have these levels.</summary>
    private Number Count(int[] levels)
    {
        if (IsFixed(levels))
        {
            return Share(levels) * index;
        }

        var name = Name(levels);
        if (counts.TryGetValue(name, out var known))
        {
            return known;
        }

        if (Array.IndexOf(levels, 0) is >= 0 and var factor)
        {
            // The runs at level 0 are those at any level, less those at the others.
            var others = Number.Sum(OtherLevels(levels, factor).Select(Count));
            return counts[name] = Define(Count(With(levels, factor, Any)) - others, name);
        }

        bool HasThem(int[] run) => levels.Zip(run).All(pair => pair.First == Any || pair.First == pair.Second);
        return counts[name] = Declare(name, specimen => ((Frequencies)specimen).Support
            .Where(run => HasThem(run.Levels)).Aggregate(Fraction.Zero, (sum, run) => sum + run.Count));
    }

    /// <summary>Each combination of levels of some factors, the first changing slowest.</summary>
    private IEnumerable<int[]> Cells(int[] factors) => factors is [.. var earlier, var last]
        ? Cells(earlier).SelectMany(cell => OtherLevels(cell, last).Prepend(With(cell, last, 0)))
        : [Array.ConvertAll(AllFactors, _ => Any)];

    private void AssumeSigns(int[] factors) => Assume(Formula.All(Cells(factors).Select(cell => Count(cell) >= 0)));

    /// <summary>
    /// The A_j are quadratic in the counts, so they are unknowns of their own. Only Delsarte's bounds are assumed: with
    /// equal levels, Σ A_j K_i(j) is s^k / N² times the number of ordered pairs of runs at distance i.
    /// </summary>
    private Number[] DeclareWordLengths()
    {
        var (k, t) = (Design.Factors, Design.Strength);
        Number Unknown(int j) => Declare($"A_{j}", array => array.Read(Op.WordLength, j));
        Number[] a = [.. Enumerable.Range(0, k + 1).Select(Unknown)];
        Assume(a[0].Is(1));
        Assume(Formula.All(a[1..(t + 1)].Select(count => count.Is(0))));
        Assume(Formula.All(a.Select(count => count >= 0)));
        if (Design.Symbols is { } s && Design.Variables <= long.MaxValue)
        {
            Number Pairs(int i) => Number.Sum(a.Select((count, j) => Projector.Krawtchouk(k, s, i, j) * count));
            Assume(Formula.All(Enumerable.Range(0, k + 1).Select(i => Pairs(i) >= 0)));
            Assume(runs is { } n ? Pairs(0) >= Number.Of(new(Design.Variables, n)) : Formula.True);
        }

        return a;
    }
}
