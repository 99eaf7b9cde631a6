using OaProofs.Core;
using OaProofs.Smt;
using OaProofs.Tests.Smt;
using OaProofs.Verification;
using OaProofs.Verification.Statements.Deciding;
using OaProofs.Verification.Statements.Evaluation;
using OaProofs.Verification.Statements.Language;
using OaProofs.Verification.Statements.Translation;

namespace OaProofs.Tests.Statements;

/// <summary>The two readings of a statement agree, and no way of proving one proves what brute force refutes.</summary>
public class SoundnessTests
{
    private static readonly (Design Design, string Name)[] Tiny =
    [
        .. from design in new Design[] { new([2, 2], 1), new([2, 2, 2], 1), new([2, 2, 2], 2), new([3, 2], 1) }
           from name in new[] { "array", "array", "point" }
           select (design, name),
        .. from t in new[] { 1, 2 }
           from name in new[] { "sign vector", "image(1)", "image(2)" }
           select (Design.Of(3, 2, t), name),
    ];

    public static TheoryData<string, string> Misreadings => new()
    {
        { nameof(Op.Less), nameof(Op.AtMost) },
        { nameof(Op.All), nameof(Op.Some) },
        { nameof(Op.Odd), nameof(Op.Even) },
    };

    [CrossCheckFact("some seconds")]
    public void The_evaluator_and_the_solvers_formula_agree_on_concrete_objects()
    {
        HashSet<Op> compared = [];
        Sampling.ForAll(RandomStatements.Seeds, seed => Agree(seed, formula => formula, compared));
        Assert.Equal([Op.Order, Op.Least, Op.Exists], Enum.GetValues<Op>().Except(compared));
    }

    [Theory]
    [MemberData(nameof(Misreadings))]
    public void They_disagree_if_the_translation_misreads_a_word(string word, string readAs) => Assert.Null(
        Assert.Throws<FalsifiedException>(() =>
            Sampling.ForAll(RandomStatements.Seeds, seed => Agree(seed, Misreading(word, readAs), []))).InnerException);

    [CrossCheckFact("some seconds")]
    public void No_statement_is_proved_that_brute_force_refutes()
    {
        List<Verdict> verdicts = [];
        Sampling.ForAll(RandomStatements.Seeds, seed => IsSound(seed, formula => formula, verdicts), count: 40);
        Assert.InRange(verdicts.Count(verdict => verdict == Verdict.Refuted), 20, int.MaxValue);
    }

    [Fact]
    public void One_is_if_the_prover_misreads_a_word() => Assert.Null(Assert.Throws<FalsifiedException>(() =>
        Sampling.ForAll(RandomStatements.Seeds, seed => IsSound(seed, Misreading("All", "Some"), []))).InnerException);

    [CrossCheckFact("some seconds")]
    public void A_whole_run_agrees_with_brute_force_where_that_has_every_object() => Sampling.AssertAll(
        RandomStatements.Seeds,
        seed =>
        {
            var random = new Random(seed);
            var (design, name) = random.GetItems(Array.FindAll(Tiny, each => each.Name != "point"), 1)[0];
            var text = new RandomStatements(random, design, name).Statement(name == "array" ? "N in {4, 6}, " : "");
            var objects = TinyObjects.Of(design, name).Where(each => each.Runs is not { } n || n == 4 || n == 6);
            var values = objects.Select(each => ValueOn(each, Stated.Read(text).Formula)).ToArray();
            if (!values.Contains(null))
            {
                var wrong = values.Contains(false) ? Verdict.Proved : Verdict.Refuted;
                var claim = StatedClaim.Parse(text);
                Assert.True(new Prover(new(claim)).Verify([claim.Id])[claim.Id].Verdict != wrong, text);
            }
        },
        count: 30);

    [CrossCheckFact("some seconds")]
    public void A_formula_that_is_seen_to_be_invariant_is()
    {
        var design = Design.Of(3, 2, 1);
        var factorial = FullFactorial.TwoLevel(3);
        Permutation[] renamings = [factorial.SignChange(1), factorial.SwapFactors(0, 2)];
        var seen = 0;
        bool IsInvariant(int seed)
        {
            var random = new Random(seed);
            var formula = Stated.Read(new RandomStatements(random, design, "array").Statement()).Formula;
            var array = random.GetItems(TinyObjects.Of(design, "array"), 1)[0];
            var f = Enumerable.Range(0, 8).Select(run => array.Read(Op.Frequency, run)).ToArray();
            var values = renamings.Select(g => Frequencies.IfFeasible(design, g.Apply(f), isArray: true))
                .Append(array).Select(each => ValueOn(each, formula)).OfType<bool>();
            seen += Invariance.UnderIsomorphism(formula) && formula.Uses(Op.J, Op.Frequency) ? 1 : 0;
            return !Invariance.UnderIsomorphism(formula) || values.Distinct().Count() <= 1;
        }

        Sampling.ForAll(RandomStatements.Seeds, IsInvariant, count: 3000);
        Assert.InRange(seen, 100, 3000);
    }

    [Theory]
    [InlineData(3, 2, 70)]
    [InlineData(4, 2, 222)]
    [InlineData(4, 3, 12870)]
    [InlineData(6, 1, 14)]
    public void Every_sign_vector_is_listed(int k, int t, int count)
    {
        var n = 1 << k;
        Assert.Equal(count, SignVectors.All(Design.Of(k, 2, t), default).DistinctBy(y => $"{y}").Count());
        if (k <= 4)
        {
            long[] Signs(int bits) => [.. Enumerable.Range(0, n).Select(run => 1L - 2 * (bits >> run & 1))];
            var vectors = Enumerable.Range(0, 1 << n).Select(Signs);
            Assert.Equal(count, vectors.Count(y => Interactions.Degree(FullFactorial.TwoLevel(k), y) <= t));
        }
    }

    private static Func<Syntax, Syntax> Misreading(string word, string readAs) => node => node with
    {
        Op = node.Op == Enum.Parse<Op>(word) ? Enum.Parse<Op>(readAs) : node.Op,
        Parts = [.. node.Parts.Select(Misreading(word, readAs))],
    };

    private static bool? ValueOn(Specimen specimen, Syntax formula)
    {
        try
        {
            return Evaluator.On(specimen, default).Holds(formula);
        }
        catch (UndefinedException)
        {
            return null;
        }
    }

    /// <summary>Pinned to one object, an encoding must admit it, and give each formula its value.</summary>
    private static bool Agree(int seed, Func<Syntax, Syntax> misread, HashSet<Op> compared)
    {
        var random = new Random(seed);
        var (design, name) = random.GetItems(Tiny, 1)[0];
        var specimen = random.GetItems(TinyObjects.Of(design, name), 1)[0];
        var logic = name == "array" && random.Next(3) > 0 ? Logic.Integers : Logic.Reals;
        var at = name == "array" && random.Next(3) == 0 ? Case.OfArrays((int)specimen.Runs, design) : Case.Of(design);
        UnknownObject unknown = name is "array" or "point"
            ? new UnknownCounts(at, logic, name == "array", random.GetItems(Enum.GetValues<NonNegative>(), 1)[0])
            : new UnknownSigns(design, random.Next(2) == 0, name == "sign vector" ? null : name[^2] - '0');

        List<Formula> values = [];
        foreach (var _ in Enumerable.Range(0, 25))
        {
            var formula = Stated.Read(new RandomStatements(random, design, name).Statement()).Formula;
            try
            {
                var translated = new Translator(unknown).Formula(misread(formula));
                if (ValueOn(specimen, formula) is not { } value)
                {
                    return false;
                }

                values.Add(value ? translated : !translated);
                compared.UnionWith(formula.Nodes.Select(node => node.Op));
            }
            catch (UntranslatableException)
            {
                // The solver is then not asked.
            }
        }

        return SolverTests.Z3.IsSatisfiable(unknown.Script.Ask([unknown.Hypotheses, unknown.Is(specimen), .. values]));
    }

    /// <summary>Each attempt is made by itself, on a false formula that nearly every object bears out.</summary>
    private static bool IsSound(int seed, Func<Syntax, Syntax> misread, List<Verdict> verdicts)
    {
        var random = new Random(seed);
        var (design, name) = random.GetItems(Tiny, 1)[0];
        var runs = design.Symbols == 2 ? 8 : 6;
        var at = name == "array" && random.Next(2) == 0 ? Case.OfArrays(runs, design) : Case.Of(design);
        Specimen[] objects = [.. TinyObjects.Of(design, name).Where(each => at.N is null || each.Runs == at.N)];
        var candidates =
            from _ in Enumerable.Range(0, 40)
            let sentence = Stated.Read(new RandomStatements(random, design, name).Statement())
            let values = objects.Select(each => ValueOn(each, sentence.Formula)).ToArray()
            where !values.Contains(null) && values.Contains(false)
            orderby values.Count(false)
            select sentence;
        var chosen = candidates.First();

        var grounds = new Grounds(need => need.Premise == "lemma-4");
        Subject subject = chosen.Topic switch
        {
            Topic.SignVector => new SignVectors(at, SolverTests.Z3),
            Topic.Image => new Images(at, SolverTests.Z3, grounds, chosen.ImageOrder),
            _ => new ArraysOrPoints(at, SolverTests.Z3, grounds, new(design), name == "array"),
        };
        foreach (var attempt in subject.Attempts(misread(chosen.Formula)))
        {
            try
            {
                verdicts.Add(attempt(TimeSpan.FromMinutes(10), default).Outcome.Verdict);
            }
            catch (Exception error) when (error is UntranslatableException or SolverException or UndefinedException)
            {
                verdicts.Add(Verdict.Undecided);
            }
        }

        return !verdicts.Contains(Verdict.Proved);
    }
}
