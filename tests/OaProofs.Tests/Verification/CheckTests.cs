using OaProofs.Core;
using OaProofs.Smt;
using OaProofs.Tests.Smt;
using OaProofs.Verification;
using static OaProofs.Tests.Verification.Made;

namespace OaProofs.Tests.Verification;

public class CheckTests
{
    [Fact]
    public void A_check_needs_every_step()
    {
        static (Verdict, string) Of(params IEnumerable<Step> steps) =>
            Decide(steps) is var result ? (result.Verdict, result.Detail) : default;
        Assert.Equal((Verdict.Proved, null), Of(True, new SideCondition("", true)));
        Assert.Equal((Verdict.Refuted, "it is false that false"), Of(True, False, True));
        Assert.Equal((Verdict.Undecided, "the argument needs that a gap is closed"), Of(Gap, True));
        Assert.Equal(Verdict.Undecided, Decide(new[] { 1, 0 }.Select(n => new Fact("", 1 / n == 1))).Verdict);
    }

    [Fact]
    public void A_statement_for_all_fails_on_any_one_instance()
    {
        Permutation[] all = [.. Permutation.All(3)];
        Assert.All(all, odd =>
        {
            var result = Decide(Fact.ForAll("p", all, g => g != odd));
            Assert.Equal(
                (Verdict.Refuted, $"it is false that p, at {odd}", odd),
                (result.Verdict, result.Detail, result.Permutation));
        });
        Assert.EndsWith("at instance 2", Decide(Fact.ForAll<int[]>("p", [[1], []], list => list is [_])).Detail);
        Assert.Equal("not 2", Decide(Fact.ForAll("p", [1, 2], n => n < 2, counterexample: n => $"not {n}")).Detail);
        Assert.Equal(Verdict.Undecided, Decide(SideCondition.ForAll("p", all, g => g.IsIdentity)).Verdict);
        Assert.Equal(
            Outcome.Proved with { Instances = 6 },
            SideCondition.ForAll("p", all, g => g.Degree == 3).Decide(new(new(SolverTests.Z3), default)));
    }

    [Fact]
    public void Cancellation_is_no_verdict() => Assert.Throws<OperationCanceledException>(() =>
        At(1, True).Decide(new(SolverTests.Z3), new(canceled: true)));

    [Theory]
    [InlineData(0, 0, true, Verdict.Proved)]
    [InlineData(0, 0, false, Verdict.Undecided)]
    [InlineData(0, 0, null, Verdict.Undecided)]
    [InlineData(0, 1, false, Verdict.Refuted)]
    [InlineData(0, 1, true, Verdict.Undecided)]
    [InlineData(0, 1, null, Verdict.Undecided)]
    [InlineData(9, 0, true, Verdict.Undecided)]
    public void An_obligation_needs_its_twin_and_its_replay(int least, int concluded, bool? replayed, Verdict verdict)
    {
        var script = new Script(Logic.Integers);
        var x = script.Integer("x");
        var result = Decide(new Obligation("bound", script)
        {
            Hypotheses = x >= least & x <= 5,
            Conclusion = x >= concluded,
            Replay = _ => replayed is { } holds ? new("", holds) : null,
        });
        Assert.Equal(verdict, result.Verdict);
    }

    [Theory]
    [InlineData(77, "it is false that 77 ≤ 0")]
    [InlineData(-1, "it is false that")]
    public void A_counterexample_is_sought_among_the_examples_first(int example, string detail)
    {
        var script = new Script(Logic.Integers);
        var x = script.Integer("x");
        var result = Decide(new Obligation("bound", script)
        {
            Hypotheses = x <= 100,
            Conclusion = x <= 0,
            Example = x.Is(example),
            Replay = model => new($"{model[x]} ≤ 0", model[x] <= 0),
        });
        Assert.Equal(Verdict.Refuted, result.Verdict);
        Assert.StartsWith(detail, result.Detail);
    }
}
