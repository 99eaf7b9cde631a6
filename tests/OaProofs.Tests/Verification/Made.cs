using OaProofs.Smt;
using OaProofs.Tests.Smt;
using OaProofs.Verification;

namespace OaProofs.Tests.Verification;

/// <summary>Claims and steps that are made up for a test.</summary>
internal static class Made
{
    public static readonly Fact True = new("true", int.IsEvenInteger(0)), False = new("false", false);
    public static readonly SideCondition Gap = new("a gap is closed", false);
    public static readonly Case Every = Case.EveryK("for the sake of a test");

    /// <summary>It expects to be refuted if its id is "false".</summary>
    public static Claim Claim(string id, Check[] checks, params string[] premises) =>
        new MadeUp(id, checks, premises, null);

    public static Claim Proposition(Func<Case, IEnumerable<Step>> steps, params Case[] cases) =>
        new MadeByCases(steps, cases, isLong: false);

    public static Claim Long(params Case[] cases) => new MadeByCases(_ => [True], cases, isLong: true);

    public static Claim KernelClaim(string id, Func<Claim, KernelProof> proof) => new MadeUp(id, [], [], proof);

    public static Check At(int k, params Step[] steps) => new(Case.TwoLevel(k), () => steps);

    /// <summary>A true obligation.</summary>
    public static Obligation Bound(string name = "bound")
    {
        var script = new Script(Logic.Integers);
        var x = script.Integer("x");
        return new(name, script)
        {
            Hypotheses = x >= 1,
            Conclusion = x >= 0,
            Replay = model => new("x is not negative", !model[x].IsNegative),
        };
    }

    public static CheckResult Decide(params IEnumerable<Step> steps) =>
        new Check(Every, () => steps).Decide(new(SolverTests.Z3), default);

    public static bool Holds(this Fact fact) =>
        fact.Decide(new(new(SolverTests.Z3), default)).Verdict == Verdict.Proved;

    /// <summary>Verifies the last claim.</summary>
    public static Report Verify(params Claim[] claims) => new Prover(new(claims)).Verify([claims[^1].Id]);

    /// <summary>A prover that takes Coq's answer for each statement from a function: its fault, or null.</summary>
    public static Prover WithKernel(Catalogue catalogue, int maxK, Func<string, string> fault) => new(catalogue)
    {
        Scope = new(maxK),
        AsksKernel = true,
        Audit = (development, _) => new(development.Statements.Keys.ToDictionary(name => name, fault)),
    };

    private sealed class MadeByCases(Func<Case, IEnumerable<Step>> steps, Case[] cases, bool isLong) : Proposition
    {
        public override string Id => "a";

        public override string Statement => "G^LP is trivial.";

        public override string Method => "None.";

        public override bool IsLong => isLong;

        public override IEnumerable<Case> Cases(Scope scope) => cases;

        public override IEnumerable<Step> Steps(Case at) => steps(at);
    }

    private sealed class MadeUp(string id, Check[] checks, string[] premises, Func<Claim, KernelProof> kernel) : Claim
    {
        public override string Id => id;

        public override string Statement => "G^LP is trivial.";

        public override string Method => id;

        public override string Note => "a note";

        public override IReadOnlyList<string> Premises => premises;

        public override KernelProof Kernel => kernel?.Invoke(this);

        public override Verdict Expected => id switch
        {
            "false" => Verdict.Refuted,
            "open" => Verdict.Undecided,
            _ => Verdict.Proved,
        };

        public override IEnumerable<Check> Checks(Scope scope) => checks;
    }
}
