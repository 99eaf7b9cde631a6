using System.Reflection;
using OaProofs.Claims;
using OaProofs.Claims.Encodings;
using OaProofs.Core;
using OaProofs.Smt;
using OaProofs.Verification;
using static OaProofs.Tests.Verification.Made;

namespace OaProofs.Tests.Verification;

/// <summary>Each way to pass "G^LP is trivial" off as proved cannot be written or fails.</summary>
public class OverstatementTests
{
    private static readonly Fact OfNothing = Fact.ForAll("G^LP is trivial", Array.Empty<int>(), _ => false);

    [Fact]
    public void No_public_member_takes_evidence_or_a_result()
    {
        Type[] earned = [typeof(Evidence), typeof(Evidence?), typeof(CheckResult), typeof(ClaimResult), typeof(Report)];
        var members = typeof(Claim).Assembly.GetExportedTypes().SelectMany(type => type.GetMembers())
            .OfType<MethodBase>().Where(member => member.DeclaringType != typeof(Wording)).ToList();
        Assert.NotEmpty(members);
        Assert.DoesNotContain(members, member => member.GetParameters().Any(p => earned.Contains(p.ParameterType)));
        Assert.DoesNotContain(typeof(Claim).GetProperties(), property => earned.Contains(property.PropertyType));
    }

    [Theory]
    [InlineData(typeof(Step))]
    [InlineData(typeof(Solver))]
    [InlineData(typeof(Case))]
    [InlineData(typeof(CheckResult))]
    [InlineData(typeof(ClaimResult))]
    [InlineData(typeof(Report))]
    public void An_author_can_neither_build_nor_derive(Type type) => Assert.DoesNotContain(
        type.GetConstructors(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic),
        constructor => constructor.IsPublic || constructor.IsFamily || constructor.IsFamilyOrAssembly);

    [Fact]
    public void A_kernel_range_needs_a_statement_that_exists()
    {
        static string Refusal(params string[] statements) => Assert.Throws<ArgumentException>(() =>
            new Catalogue(KernelClaim("trivial", own => CoqProofs.Prove(own, "every k", statements)))).Message;
        Assert.Contains("must name a statement", Refusal());
        Assert.Contains("no statement Trivial", Refusal("Trivial"));
    }

    [Fact]
    public void A_claim_cannot_borrow_anothers_proof_or_statement()
    {
        var borrower = KernelClaim("trivial", _ => ShippedClaims.Catalogue["theorem-1"].Kernel);
        Assert.Contains(
            "has the kernel proof of theorem-1",
            Assert.Throws<ArgumentException>(() => new Catalogue(borrower)).Message);

        var namer = KernelClaim("trivial", own => CoqProofs.Prove(own, "every k", "Theorem_1"));
        Assert.Contains(
            "Theorem_1 is named more than once",
            Assert.Throws<ArgumentException>(() => ShippedClaims.Catalogue.With(namer)).Message);
    }

    [Fact]
    public void One_computation_cannot_stand_for_several_cases()
    {
        List<Check> checks = [];
        for (var k = 1; k <= 8; k++)
        {
            checks.Add(new(Case.TwoLevel(k), () => [new Fact("2^k > 100", 1 << k > 100)]));
        }

        var error = Assert.Throws<ArgumentException>(() => Made.Verify(Claim("a", [.. checks])));
        Assert.Contains("the very same steps for k=1 and k=2", error.Message);
    }

    [Fact]
    public void Two_unknown_vectors_are_never_taken_for_one()
    {
        var x1 = Effect.Of(0);
        var u = new UnknownVector(2, 1);
        Assert.Throws<ArgumentException>(() => u[x1].Is(new UnknownVector(2, 1)[x1]));
        Assert.Throws<ArgumentException>(() => u.Script.Ask(new UnknownVector(2, 1).HasNoConstant));
        Assert.Throws<ArgumentException>(() => new UnknownVector(2, 1, beside: u));

        var v = new UnknownVector(2, 1, "mu", beside: u);
        var agree = new Obligation("agree", u.Script)
        {
            Hypotheses = u.IsSignAt(u.Runs) & v.IsSignAt(v.Runs),
            Conclusion = u[x1].Is(v[x1]),
            Replay = model => new("they agree", model[u[x1]] == model[v[x1]]),
        };
        Assert.Equal(Verdict.Refuted, Decide(agree).Verdict);
    }

    [Fact]
    public void A_claim_with_no_check_and_no_statement_gains_nothing_from_Coq()
    {
        var report = WithKernel(ShippedClaims.Catalogue.With(Claim("trivial", [])), 1, _ => null).Verify(["trivial"]);
        Assert.Equal((Verdict.Proved, Verdict.NotRun), (report.Kernel, report["trivial"].Verdict));
        Assert.False(report.IsAsExpected);
    }

    [Fact]
    public void Kernel_evidence_needs_each_of_the_claims_own_statements_closed()
    {
        string[] ids = ["theorem-2", "classification"];
        var report = WithKernel(ShippedClaims.Catalogue, 1, name => name == "Row_parity" ? "it is admitted" : null)
            .Verify(ids);
        Assert.Equal([Evidence.Kernel], report["theorem-2"].Evidence);
        Assert.Equal("every k ≥ 4", report["theorem-2"].Range);
        Assert.Equal((Verdict.Undecided, "it is admitted"), (report["classification"].Verdict, report.KernelFault));
        Assert.Equal("every t, k=1 at s=2…7", report["classification"].Range);
        Assert.DoesNotContain(report["classification"].Checks, check => check.Evidence == Evidence.Kernel);
    }

    [Fact]
    public void A_for_all_over_nothing_is_not_proved()
    {
        var result = Made.Verify(Claim("trivial", [new(Every, () => [OfNothing])]))["trivial"];
        Assert.Equal(Verdict.Undecided, result.Verdict);
        Assert.Equal("'G^LP is trivial' was tried on nothing", result.FirstUndecided.Detail);
        Assert.Empty(result.Evidence);
        Assert.Equal(Verdict.Undecided, Decide(True, OfNothing).Verdict);
        Assert.Equal(Verdict.Undecided, Decide(True, SideCondition.ForAll("p", Array.Empty<int>(), _ => true)).Verdict);
    }

    [Fact]
    public void Emptiness_must_be_declared_truly_and_proves_nothing_alone()
    {
        static Fact Declared(params int[] instances) => Fact.ForAll("p", instances, _ => true, isEmpty: true);
        Assert.Equal(Verdict.Proved, Decide(Declared(), True, Declared()).Verdict);
        Assert.Equal("the check tried nothing", Decide(Declared()).Detail);
        Assert.Equal("'p' is declared empty, but has instances", Decide(Declared(1), True).Detail);
    }

    [Fact]
    public void A_check_with_no_step_is_undecided_and_has_no_evidence() =>
        Assert.Equal((Verdict.Undecided, null), (Decide().Verdict, Decide().Evidence));

    [Fact]
    public void An_obligation_that_concludes_nothing_is_not_proved()
    {
        var script = new Script(Logic.Integers);
        var x = script.Integer("x");
        Obligation Concluding(Formula conclusion, Fact replayed) =>
            new("o", script) { Hypotheses = x >= 0, Conclusion = conclusion, Replay = _ => replayed };
        Assert.Equal(Verdict.Proved, Decide(Concluding(x >= -1, True)).Verdict);
        Assert.Contains("speaks of no unknown", Decide(Concluding(Formula.All() & !Formula.Any(), True)).Detail);

        var declaredEmpty = Fact.ForAll("p", Array.Empty<int>(), _ => true, isEmpty: true);
        Assert.Contains("does not replay", Decide(Concluding(x >= -1, declaredEmpty)).Detail);
    }

    [Fact]
    public void Evidence_is_that_of_the_steps_that_ran()
    {
        Assert.Equal(Evidence.Exhaustive, Decide(True).Evidence);
        Assert.Equal(Evidence.Solver, Decide(True, Bound(), True).Evidence);
        Assert.Equal(Evidence.Exhaustive, Decide(False, Bound()).Evidence);
    }

    [Theory]
    [InlineData(1152, Verdict.Proved, null)]
    [InlineData(1, Verdict.Refuted, "the order is 1152, not 1")]
    [InlineData(null, Verdict.Undecided, "no order is stated")]
    public void Certificate_evidence_comes_from_the_checker(int? order, Verdict verdict, string detail)
    {
        var result = Made.Verify(Claim("a", [Check.BySearch(Design.Of(3, 2, 2), () => order)]))["a"].Checks.Single();
        Assert.Equal((verdict, detail, Evidence.Certificate), (result.Verdict, result.Detail, result.Evidence));
    }

    [Fact]
    public void Every_k_needs_a_reduction_which_the_outline_shows()
    {
        Assert.Throws<ArgumentException>(() => Case.EveryK(" "));
        Assert.Throws<ArgumentNullException>(() => Case.EveryKAndT(null));
        var outline = new Prover(new(Claim("a", [new(Every, () => [Bound()])]))).Outline("a");
        Assert.Equal(["for the sake of a test"], outline.Reductions);
        Assert.Equal(("every k", "solver"), (outline.Range, outline.Evidence.Words()));
    }

    [Fact]
    public void An_example_is_no_range_whatever_its_name()
    {
        var disguised = Claim("a", [new(Case.Example("every k"), () => [True])]);
        Assert.Equal("example \"every k\"", Made.Verify(disguised)["a"].Range);
        var above = Claim("b", [new(Every, () => [True])], "a");
        Assert.Equal(Verdict.Undecided, Made.Verify(disguised, above)["b"].Verdict);
    }
}
