using OaProofs.Claims;
using OaProofs.Tests.Smt;
using OaProofs.Verification;

namespace OaProofs.Tests.Claims;

/// <summary>Pins the steps of each proof on a few cases, since a true claim stays "proved" when one is lost.</summary>
public class StepTests
{
    private static readonly Lazy<Check[]> Asking = new(() =>
    [
        .. ShippedClaims.Catalogue.Claims.SelectMany(claim => claim.Checks(new(4)))
            .Where(check => check.Steps().Any(step => step is Obligation)),
    ]);

    [Fact]
    public Task Of_the_introduction() =>
        Steps("effect-basis", "j-characteristics", "same-row-space", "strength", "lemma-4");

    [Fact]
    public Task Of_strength_one() => Steps("lemma-5", "lemma-6", "lemma-7", "theorem-1");

    [Fact]
    public Task Of_the_appendix() => Steps("appendix-shapes", "four-term-shapes");

    [Fact]
    public Task Of_the_coefficients() => Steps("lemma-8", "lemma-9", "lemma-10");

    [Fact]
    public Task Of_four_halves() => Steps("four-images", "lemma-11", "lemma-12", "lemma-13", "lemma-14", "lemma-15");

    [Fact]
    public Task Of_strength_two() => Steps("lemma-16", "theorem-2", "example-k3");

    [Fact]
    public Task Of_the_upper_bound() =>
        Steps("projector-entries", "parity-argument", "distance-ties", "rigidity", "rigidity-k3", "boundary-rows");

    [Fact]
    public Task Of_the_classification() => Steps(
        "generators", "classification", "second-proof", "conjecture-odd", "conjecture-even", "conjecture-levels");

    [Fact]
    public Task Of_any_strength() => Steps("coefficient-grid", "opposite-edges", "odd-images", "even-images");

    [Fact]
    public Task Of_the_papers_route() => Steps(
        5, "trace-identity", "image-degree", "one-factor", "odd-strength", "even-strength", "many-levels");

    [Fact]
    public void Each_claim_is_handed_its_cases_and_lists_what_its_encodings_bring() =>
        Assert.All(ShippedClaims.Catalogue.Claims.Where(claim => claim is not StatedClaim), claim =>
        {
            var steps = Assert.IsAssignableFrom<Proposition>(claim).Checks(new(4)).Take(3).SelectMany(c => c.Steps());
            Assert.Empty(steps.SelectMany(step => step.Needs).Select(need => need.Premise).Except(claim.Premises));
        });

    [Fact]
    public Task Of_mixed_levels() => Steps(
        "mixed-projector", "mixed-ties", "mixed-rigidity", "mixed-parity-classes", "mixed-generators", "mixed-levels");

    [CrossCheckTheory("some seconds")]
    [InlineData("unsat")]
    [InlineData("sat")]
    [InlineData("unknown")]
    public void A_solver_with_one_answer_decides_no_claim(string answer)
    {
        Assert.NotEmpty(Asking.Value);
        Assert.All(Asking.Value, check =>
            Assert.Equal(Verdict.Undecided, check.Decide(new(new FakeSolver(_ => answer)), default).Verdict));
    }

    [Theory]
    [InlineData("appendix-shapes", 4)]
    [InlineData("example-k3", 3)]
    [InlineData("rigidity-k3", 3)]
    [InlineData("conjecture-odd", 3)]
    [InlineData("conjecture-even", 3)]
    [InlineData("conjecture-levels", 2)]
    public void A_claim_starts_where_it_has_something_to_show(string id, int k) => Assert.Equal(
        [false, true, true], Enumerable.Range(k - 1, 3).Select(max => Shipped.Claim(id).Checks(new(max)).Any()));

    // A solver's counterexample is its own choice, so only those of exact computation are pinned.
    private static string Describe(Step step)
    {
        var outcome = step.Decide(new(new(SolverTests.Z3), default));
        var isPinned = step is Fact && outcome.Verdict == Verdict.Refuted;
        var found = isPinned ? $" [{outcome.Detail}; {outcome.Permutation}]" : "";
        return $"\n  {step.GetType().Name} × {outcome.Instances}, {outcome.Verdict.Word()}: {step.Name}{found}";
    }

    private static Task Steps(params string[] ids) => Steps(4, ids);

    private static Task Steps(int maxK, params string[] ids)
    {
        var agenda = Shipped.Agenda(maxK);
        return Verify(string.Join(
            '\n',
            from goal in ids.Select(Shipped.Claim).SelectMany(agenda.Goals)
            where goal.Check.Case is { K: null } or { K: 2, S: 3 } or { K: 3, S: 2, T: null or > 1 }
                or { K: 4, S: 2, T: null or 1 or 2 } or { Label: "2,3^2, t=2" or "2^2,3, t=2" or "2^3,3, t=2" }
                or { K: 5, S: 2, T: 3 }
            let premises = string.Join(' ', agenda.Needs(goal).Select(need => need.Premise))
            let steps = goal.Check.Steps().Select(Describe)
            select $"{goal.Claim.Id}, {goal.Check.Case} on [{premises}]{string.Concat(steps)}"));
    }
}
