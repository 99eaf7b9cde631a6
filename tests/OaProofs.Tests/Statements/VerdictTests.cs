using OaProofs.Arrays.Statistics;
using OaProofs.Claims;
using OaProofs.Core;
using OaProofs.Tests.Smt;
using OaProofs.Tests.Verification;
using OaProofs.Verification;

namespace OaProofs.Tests.Statements;

public class VerdictTests
{
    public static TheoryData<string, string> Rows
    {
        get
        {
            var rows = new TheoryData<string, string>();
            var table = Repository.At("tests/OaProofs.Tests/Statements/statements.tsv");
            foreach (var line in File.ReadLines(table).Skip(1))
            {
                rows.Add(line.Split('\t')[0], line.Split('\t')[1]);
            }

            return rows;
        }
    }

    [CrossCheckTheory("some seconds")]
    [MemberData(nameof(Rows))]
    [InlineData("proved", "for levels = [3, 2, 2], t = 2: order = 768")]
    [InlineData("proved", "for t = 2, k <= 4, every sign vector: sum(S in sets: coefficient(S)^2) = 1")]
    [InlineData("proved", "for t = 4, k = 6, every sign vector: all S in sets: 1/8 divides coefficient(S)")]
    [InlineData("proved", "for k = 5, t = 4, every image(1): coefficient() = 0 and degree <= t")]
    [InlineData("proved", "for k = 5, t = 4, every image(5): degree = 5")]
    [InlineData("refuted", "for k = 5, t = 4, every image(1): degree <= 2")]
    [InlineData("refuted", "for s = 2, t = 2, k = 20, every array: 8 divides N")]
    [InlineData("proved", "for s = 2, t = 2, k = 11, every array: N >= 12")]
    [InlineData("proved", "for s = 2, t = 2, k = 20, every point: all S in sets(3): abs(J(S)) <= N")]
    [InlineData("proved", "for s = 2, t = 2, k = 7, N = 8, every array: A(3) = 7")]
    [InlineData("proved", "for s = 2, t = 2, k = 4, N <= 16, every array: N^2 * A(3) = sum(S in sets(3): J(S)^2)")]
    [InlineData("proved", "for s = 2, t = 2, k = 3, N = 12, every point: J(1, 2, 3)/N <= 1")]
    [InlineData("refuted", "for s = 2, t = 2, k = 3, N = 25/2, every point: f(0) < 3")]
    [InlineData("refuted", "for s = 2, t = 2, k = 3, 11 < N < 13, every point: N = 12")]
    [InlineData("proved", "for s = 2, k = 3, N mod 4 = 2, every array: t <= 1")]
    [InlineData("proved", "for levels = [3, 2, 2], t = 2, every array: 12 divides N and J(2, 3) = 0")]
    [InlineData("proved", "for s = 3, k = 2, t = 0: least = 1")]
    [InlineData("proved", "for s = 2, t = 2, k <= 3, every array: (k = 3 and (J(1, 2, 3) = 0 implies N > 4)) or k < 3")]
    [InlineData("refuted", "for s = 2, t = 2, k = 3, every point: 2 divides 2 * N")]
    [InlineData("refuted", "for s = 2, t = 2, k = 3, every array: N > 60 implies A(3) > 0")]
    [InlineData("undecided", "for s = 2, t = 2, k = 3, every array: all S in sets(4): J(S) = 17")]
    [InlineData("undecided", "for s = 2, t = 2, k = 3, every image(4): degree = 17")]
    [InlineData("undecided", "for s = 2, k = 3: k > 0 and (t = 4 implies k = 9)")]
    [InlineData("undecided", "for s = 2, t = 4, k = 7, N = 80, every array: 0 = 1")]
    public void A_statement_has_its_verdict(string verdict, string statement)
    {
        var run = Oaproofs.Run("prove", statement, "--json", "--timeout", "600");
        Assert.Equal(verdict, new[] { "proved", "refuted", "error", "undecided" }[run.ExitCode]);
        Assert.True(run.ExitCode == 2 || run.Json.GetProperty("claims")[0].GetProperty("verdict").ValueEquals(verdict));
    }

    [Theory]
    [InlineData("for s = 2, odd(t): order = 2^k * k!", "k=3 s=2 t=3", "order is 40320 and 2^k * k! is 48")]
    [InlineData("for s = 2, t = 2, k <= 6, every point: all x in runs: (k + 2) * f(x) <= N", "k=3 s=2 t=2", "at x = 0")]
    [InlineData("for t = 3, every sign vector: all S in sets: 1/2 divides coefficient(S)", "k=3 s=2 t=3", "at S = {}")]
    public void The_counterexample_is_the_first_and_says_where_it_fails(string statement, string at, string why)
    {
        var refuted = Stated.Prove(statement).Counterexample;
        Assert.Equal(at, refuted.Case.Label);
        Assert.Contains(why, refuted.Detail);
    }

    [Theory]
    [InlineData("for s = 2, t = 2, k >= 4, every array: 8 divides N", 12, 2)]
    [InlineData("for s = 3, t = 2, k = 5, every array: N >= 27", 18, 2)]
    [InlineData("for s = 2, t = 3, k >= 5, every array: 16 divides N", 24, 3)]
    [InlineData("for s = 2, t = 2, k = 3, every array: N != 1000", 1000, 2)]
    [InlineData("for s = 2, t = 4, k = 7, N = 96: not exists", 96, 4)]
    public void An_array_that_refutes_is_one(string statement, int runs, int strength)
    {
        var array = Stated.Prove(statement).Counterexample.Array;
        Assert.Equal(runs, array.Runs);
        Assert.InRange(Inspection.Of(array).Strength, strength, array.Factors);
    }

    [Theory]
    [InlineData("for s = 2, k = 4, t = 2: order = 1920", "classification generators", Evidence.Solver)]
    [InlineData("for k = 4, t = 2, every image(1): degree <= 2", "classification generators", Evidence.Solver)]
    [InlineData("for levels = [3, 2], t = 1: order = 12", "mixed-levels", Evidence.Exhaustive)]
    [InlineData("for s = 2, k = 11, t = 4: order = 980995276800", "", Evidence.Certificate)]
    [InlineData("for k = 9, t = 2, every image(2): degree <= 2", "", Evidence.Certificate)]
    [InlineData("for s = 2, k = 7, t = 4, N = 80: not exists", "od-equivalence strength", Evidence.Certificate)]
    [InlineData("for s = 2, k = 11, t = 2, N = 4: not exists", "", Evidence.Certificate)]
    public void Its_words_rest_on_claims_or_on_a_certificate(string statement, string premises, Evidence evidence)
    {
        var result = Stated.Prove(statement);
        Assert.Equal((Verdict.Proved, premises), (result.Verdict, string.Join(' ', result.RestsOn)));
        Assert.Equal([evidence], result.Evidence);
    }

    [Theory]
    [InlineData("order = 1920")]
    [InlineData("order = 1")]
    public void Neither_verdict_stands_on_a_premise_that_is_undecided(string formula)
    {
        var claim = StatedClaim.Parse($"for s = 2, k = 4, t = 2: {formula}");
        var prover = new Prover(ShippedClaims.Catalogue.With(claim)) { Solver = new FakeSolver(_ => "unknown") };
        var result = prover.Verify([claim.Id])[claim.Id];
        Assert.Equal("it rests on classification, which is not proved for this case", result.FirstUndecided?.Detail);
    }

    [Fact]
    public void A_tower_proves_nothing_without_its_premises()
    {
        var claim = StatedClaim.Parse("for s = 2, k = 7, t = 4, N = 80: not exists", "strength");
        var report = new Prover(ShippedClaims.Catalogue.Without("strength").With(claim)).Verify(["strength"]);
        Assert.StartsWith("a tower rests on strength, which this run lacks", report.Doubt);
    }

    [Theory]
    [InlineData("s = 2", true)]
    [InlineData("k = 3", true)]
    [InlineData("s = 2, 2 * k < 200", true)]
    [InlineData("s = 2, 2 * k < 20", false)]
    [InlineData("levels = [2, 3]", false)]
    public void A_statement_says_when_its_conditions_allow_more_than_is_checked(string conditions, bool isCutShort) =>
        Assert.Equal(isCutShort, StatedClaim.Parse($"for {conditions}: k > 0").IsCutShort);

    [CrossCheckTheory("some seconds")]
    [InlineData("unsat")]
    [InlineData("sat")]
    [InlineData("unknown")]
    public void A_solver_with_one_answer_decides_nothing(string answer)
    {
        var claim = StatedClaim.Parse("for s = 2, k = 3, t = 2, every array: J(1, 2, 3) != 1000");
        var prover = new Prover(new(claim)) { Solver = new FakeSolver(_ => answer) };
        Assert.Equal(Verdict.Undecided, prover.Verify([claim.Id])[claim.Id].Verdict);
    }

    [Fact]
    public void An_undecided_statement_says_what_it_survived_and_where_it_is_proved()
    {
        var result = Stated.Prove("for s = 2, t = 2, k in 2..3, every array: k = 2 or J(1, 2, 3)^2 >= 0");
        Assert.Equal((Verdict.Undecided, "t=2, k=2 at s=2"), (result.Verdict, result.ProvedRange));
        Assert.StartsWith("'J(1, 2, 3)^2' is beyond the solver", result.FirstUndecided.Detail);
        Assert.InRange(result.Survived, 20, 2000);
    }

    [Fact]
    public void A_proof_by_symmetry_shows_as_a_reduction()
    {
        Assert.Single(Stated.Prove("for s = 2, t = 2, k = 3, every point: all x in runs: f(x) <= N").Reductions);
        Assert.Empty(Stated.Prove("for s = 2, t = 2, k = 3, every point: all x in runs: f(x) <= N + f(1)").Reductions);
    }

    [Theory]
    [InlineData(8, true)]
    [InlineData(4, false)]
    public void A_statement_is_a_premise_just_where_its_conditions_hold(int runs, bool counts)
    {
        var premise = StatedClaim.Parse("for s = 2, t = 2, k = 3, N >= 8, every array: N > 7", "big");
        var claim = Made.Claim("a", [new(Case.OfArrays(runs, Design.Of(3, 2, 2)), () => [Made.True])], "big");
        Assert.Equal(counts, Made.Verify(premise, claim).IsAsExpected);
    }

    [Theory]
    [InlineData("s = 2, k = 11", "every t, k=11 at s=2")]
    [InlineData("s = 2, t = 1, k < 11", "t=1, k=1…10 at s=2")]
    [InlineData("s = 2, t = 1, 12 >= k > 9", "t=1, k=10…12 at s=2")]
    [InlineData("s = 2, t = 1, k = 3 or k = 40", "t=1, k=3,40 at s=2")]
    [InlineData("s = 2, t = 1, k = 3 or k > 7", "t=1, k=3,8 at s=2")]
    [InlineData("s = 2, k = t + 2, t in {3, 9}", "t=k−2, k=5,11 at s=2")]
    [InlineData("s = 9, t = 2, k <= s + 1", "t=2, k=2…10 at s=9")]
    [InlineData("s = 2, t = 2, N = 12, k <= N", "N=12 with t=2, k=2…12 at s=2")]
    [InlineData("s = 2, t = 2, N = 12, k = N - 1", "N=12 with t=2, k=11 at s=2")]
    [InlineData("s = 2, t = 2, 2^k <= 1024", "t=2, k=2…10 at s=2")]
    [InlineData("s = 2, t = k - 1, t in 1..11", "t=k−1, k=2…12 at s=2")]
    [InlineData("k = 3, t = 2, s <= 3 * k", "t=2, k=3 at s=2…9")]
    [InlineData("s = 2, t >= 2, t <= 3, k <= 6/t", "t=2, k=2,3 at s=2")]
    [InlineData("s = 2, t = 0, even(k)", "t=0, k=2,4,6,8 at s=2")]
    [InlineData("t = 2, k = 4", "t=2, k=4 at s=2…4")]
    [InlineData("s = 3, t = 2", "t=2, k=2…5 at s=3")]
    [InlineData("s = 2, k = 4, t = 2, N in {2^t, 3 * k}", "N=4,12 with t=2, k=4 at s=2")]
    [InlineData("s = 2, k = 3, t = 2, N > 8, every array", "t=2, k=3 at s=2, where N > 8")]
    public void The_range_is_the_one_that_the_conditions_give(string heading, string range) => Assert.Equal(
        range, new Prover(new(StatedClaim.Parse($"for {heading}: k > 0"))).Outline("statement").Range);

    [Fact]
    public void When_the_time_is_up_a_run_says_so_and_cancelling_it_throws()
    {
        var endless = StatedClaim.Parse("for s = 2, k = 1: all i in 1..10^6: all j in 1..10^6: i + j > 0", "endless");
        var prover = new Prover(new(endless)) { TimeLimit = TimeSpan.FromMilliseconds(50) };
        Assert.Equal("the time ran out", prover.Verify(["endless"]).Doubt);

        using var cancellation = new CancellationTokenSource();
        var progress = new OnProgress(_ => cancellation.Cancel());
        Assert.ThrowsAny<OperationCanceledException>(() =>
            new Prover(new(endless)).Verify(["endless"], progress, cancellation.Token));
    }

    [Fact]
    public void A_time_limit_does_not_wait_for_a_step_that_ignores_it()
    {
        var release = new TaskCompletionSource<bool>();
        var claim = Made.Claim("a", [new(Made.Every, () => [new Fact("it ends", release.Task.Result)])]);
        var report = new Prover(new(claim)) { TimeLimit = TimeSpan.FromMilliseconds(50) }.Verify(["a"]);
        release.SetResult(true);
        Assert.Equal("the time ran out", report.Doubt);
    }
}
