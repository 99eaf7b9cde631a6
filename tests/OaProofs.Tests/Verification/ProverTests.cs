using System.Collections.Concurrent;
using OaProofs.Core;
using OaProofs.Smt;
using OaProofs.Tests.Smt;
using OaProofs.Verification;
using static OaProofs.Tests.Verification.Made;

namespace OaProofs.Tests.Verification;

public class ProverTests
{
    [Fact]
    public void A_proof_stands_only_where_its_premises_do()
    {
        var halfProved = new Check(Case.Factorial(5, 2), () => [Gap]);
        var report = Made.Verify(
            Claim("base", [At(1, True), At(2, False), At(3, Gap), At(5, True), halfProved, At(7, False)]),
            Claim("middle", [.. Enumerable.Range(1, 5).Select(k => At(k, True))], "base"),
            Claim("top", [.. Enumerable.Range(1, 5).Select(k => At(k, True)), At(6, False)], "middle"));
        Assert.Equal(
            [Verdict.Proved, .. Enumerable.Repeat(Verdict.Undecided, 4), Verdict.Refuted],
            report.Claims.Single().Checks.Select(check => check.Verdict));
        Assert.Equal(
            ["base k=1…3,5 at s=2", "middle k=1…5 at s=2"],
            report.Premises.Select(result => $"{result.Claim.Id} {result.Range}"));
    }

    [Fact]
    public void A_run_asks_each_query_once_and_replays_it_for_each_obligation()
    {
        Obligation AtLeast(int bound, bool replays)
        {
            var script = new Script(Logic.Integers);
            var x = script.Integer("x");
            return new("bound", script)
            {
                Hypotheses = x >= 1,
                Conclusion = x >= bound,
                Replay = model => replays ? new("x is large enough", model[x] >= bound) : null,
            };
        }

        ConcurrentBag<string> asked = [];
        var solver = new FakeSolver(script =>
        {
            asked.Add(script);
            using var session = SolverTests.Z3.Probed().Open(default);
            return session.Run(script, default);
        });
        Check[] checks = [At(1, AtLeast(0, true)), At(2, AtLeast(0, false)), At(3, AtLeast(2, true))];
        var prover = new Prover(new(Claim("a", checks))) { Solver = solver };

        var verdicts = prover.Verify(["a"])["a"].Checks.Select(check => check.Verdict);
        Assert.Equal([Verdict.Proved, Verdict.Undecided, Verdict.Refuted], verdicts);
        Assert.Distinct(asked);

        var askedInOneRun = asked.Count;
        prover.Verify(["a"]);
        Assert.Equal(2 * askedInOneRun, asked.Count);
    }

    [Fact]
    public void A_query_with_no_answer_leaves_each_check_that_shares_it_undecided()
    {
        var claim = Claim("a", [At(1, Bound()), At(2, Bound())]);
        var report = new Prover(new(claim)) { Solver = new FakeSolver(_ => "unknown") }.Verify(["a"]);
        Assert.Equal([Verdict.Undecided, Verdict.Undecided], report["a"].Checks.Select(check => check.Verdict));
    }

    [Fact]
    public void A_second_opinion_rests_on_nothing_and_supports_nothing()
    {
        var design = Design.Of(2, 2, 1);
        var searched = Claim("searched", [Check.BySearch(design, () => 8)], "gap");
        Claim[] claims = [Claim("gap", [At(2, Gap)]), searched];
        Assert.True(Made.Verify(claims).IsAsExpected);
        var above = Claim("above", [new(Case.Of(design), () => [True])], "searched");
        Assert.Equal(Verdict.Undecided, Made.Verify([.. claims, above])["above"].Verdict);
    }

    [Fact]
    public void A_refutation_reaches_whatever_rests_on_that_case()
    {
        var design = Design.Of(2, 2, 1);
        var contradicted = Claim("a", [new(Case.Of(design), () => [True]), Check.BySearch(design, () => 7)]);
        var above = Claim("b", [new(Case.Of(design), () => [True])], "a");
        Assert.Equal(Verdict.Undecided, new Prover(new(contradicted, above)).Verify(["a", "b"])["b"].Verdict);

        var wide = Claim("a", [new(Every, () => [True]), At(4, False)]);
        Assert.Equal(Verdict.Undecided, Made.Verify(wide, Claim("b", [new(Every, () => [True])], "a"))["b"].Verdict);
    }

    [Fact]
    public void Some_cases_of_a_premise_do_not_support_every_k() => Assert.Equal(
        Verdict.Undecided,
        Made.Verify(Claim("a", [At(1, True)]), Claim("b", [new(Every, () => [True])], "a"))["b"].Verdict);

    [Fact]
    public void A_report_knows_surprises_and_doubts()
    {
        static (Verdict, bool Certifies, bool Surprise, bool Doubt) Of(params Claim[] claims) =>
            Made.Verify(claims) is var report
                ? (report.Claims[0].Verdict, report.IsAsExpected, report.HasSurprise, report.FirstUndecided is not null)
                : default;
        Assert.Equal((Verdict.Proved, true, false, false), Of(Claim("a", [At(1, True)])));
        Assert.Equal((Verdict.Refuted, true, false, false), Of(Claim("false", [At(1, True), At(2, False)])));
        Assert.Equal((Verdict.NotRun, false, false, false), Of(Claim("a", [])));
        Assert.Equal((Verdict.Undecided, false, false, true), Of(Claim("a", [At(1, True), At(2, Gap)])));
        Assert.Equal((Verdict.Refuted, false, true, false), Of(Claim("a", [At(1, True), At(2, False)])));
        Assert.Equal((Verdict.Proved, false, true, false), Of(Claim("false", [At(1, True)])));
        Assert.Equal((Verdict.Refuted, false, false, true), Of(Claim("false", [At(1, False), At(2, Gap)])));
        Assert.Equal(
            (Verdict.Undecided, false, true, true), Of(Claim("a", [At(1, False)]), Claim("b", [At(1, True)], "a")));
        Assert.False(new Prover(new()).Verify([]).IsAsExpected);
    }

    [Fact]
    public void A_claim_may_be_left_out_only_of_a_whole_run()
    {
        var prover = new Prover(new(Long(Every), Claim("b", [At(1, True)]), Claim("c", [At(1, True)])));
        Assert.Equal("a takes minutes, and such checks were not asked for", prover.Verify(["a", "b"]).Doubt);
        Assert.Equal((true, "a"), (prover.VerifyAll().IsAsExpected, prover.VerifyAll().LeftOut.Single().Id));
        var patient = new Prover(new(Long(Every))) { Scope = new(1) { IncludesLong = true } };
        Assert.Equal(Verdict.Proved, patient.VerifyAll()["a"].Verdict);

        var unreached = new Prover(new(Claim("a", []), Claim("b", [At(1, True)])));
        Assert.True(unreached.VerifyAll().IsAsExpected);
        Assert.Equal("a has no case with k ≤ 8", unreached.Verify(["a", "b"]).Doubt);
        Assert.Equal("no claim was run", new Prover(new(Claim("a", []))).VerifyAll().Doubt);
    }

    [Fact]
    public void A_refuted_claim_is_a_premise_where_it_holds() => Assert.True(
        Made.Verify(Claim("false", [At(1, True), At(2, False)]), Claim("b", [At(1, True)], "false")).IsAsExpected);

    [Fact]
    public void A_report_puts_the_failing_claim_first_with_its_counterexample()
    {
        Claim[] claims =
        [
            Claim("good", [At(1, Bound())]), Claim("doubtful", [At(3, Gap)]), Claim("unreached", []),
            Claim("false", [At(1, False)]), Claim("wrong", [At(1, True), At(2, False)]),
        ];
        Assert.Equal(
            """
            FAILED wrong: refuted at k=2: it is false that false
            FAILED doubtful: undecided at k=3: the argument needs that a gap is closed
            FAILED unreached: not run
            Claim      Verdict               Evidence    Range
            wrong      refuted unexpectedly  exhaustive  k=1,2 at s=2
            doubtful   undecided                         k=3 at s=2
            unreached  not run
            good       proved                solver      k=1 at s=2
            false      refuted as expected   exhaustive  k=1 at s=2
            The claim wrong is refuted, against what was expected.
            """,
            $"{new Prover(new(claims)).Verify(claims.Select(claim => claim.Id))}");
    }

    [Fact]
    public void A_proof_takes_on_the_evidence_of_its_premises() => Assert.Equal(
        [Evidence.Solver, Evidence.Exhaustive],
        Made.Verify(Claim("a", [new(Every, () => [Bound()])]), Claim("b", [At(1, True), At(2, False)], "a"))
            .Claims[0].Checks.Select(check => check.Evidence));

    [Fact]
    public void A_malformed_catalogue_is_refused()
    {
        static string Refusal(params Claim[] claims) =>
            Assert.Throws<ArgumentException>(() => Made.Verify(claims)).Message;
        Assert.Contains("a -> b -> a", Refusal(Claim("a", [], "b"), Claim("b", [], "a")));
        Assert.Contains("two claims have the id 'a'", Refusal(Claim("a", []), Claim("a", [])));
        Assert.Contains("the unknown claim 'b'", Refusal(Claim("a", [], "b")));
        Assert.Contains("not lower-case words", Refusal(Claim("../a", [])));
        Assert.Contains("must expect a decision", Refusal(Claim("open", [])));
        Assert.Contains("two checks for the case 'k=1'", Refusal(Claim("a", [At(1, True), At(1, True)])));
        Assert.Throws<InputException>(() => new Prover(new()).Verify(["a"]));
    }

    [Fact]
    public void A_premise_comes_before_what_uses_it() => Assert.Equal(
        ["c", "a", "b", "d"],
        new Catalogue(Claim("a", [], "c"), Claim("b", []), Claim("c", [])).With(Claim("d", [], "a"))
            .Claims.Select(claim => claim.Id));

    [Fact]
    public void A_note_stands_only_beside_the_verdict_that_it_explains()
    {
        static string Note(params Check[] checks) => Made.Verify(Claim("false", checks)).Claims[0].Note;
        Assert.Equal("a note", Note(At(1, False)));
        Assert.Null(Note(At(1, True)));
        Assert.Null(Note(At(1, False), At(2, Gap)));
    }

    [Fact]
    public void Verdicts_and_evidence_have_their_own_words()
    {
        Assert.Equal(["proved", "refuted", "undecided", "not-run"], Enum.GetValues<Verdict>().Select(Wording.Word));
        Assert.Equal("exhaustive, solver, certificate, kernel", Enum.GetValues<Evidence>().Words());
    }

    [Fact]
    public void Every_obligation_is_exported_with_its_twin_and_its_status()
    {
        var claim = Claim("a", [new(Case.Of(Design.Of(1, 2, 0)), () => [True, Bound("../o\n(exit)")]), At(1, True)]);
        Assert.Equal(
            [
                "a.k1-s2-t0.---o--exit-.smt2 (set-info :status unsat)",
                "a.k1-s2-t0.---o--exit--twin.smt2 (set-info :status sat)",
            ],
            new Prover(new(claim)).Queries(["a"]).Select(query => $"{query.Name} {query.Text.Split('\n')[2]}"));
    }
}
