namespace OaProofs.Verification;

/// <summary>What a run found of one claim.</summary>
public sealed class ClaimResult
{
    internal ClaimResult(Claim claim, IReadOnlyList<CheckResult> checks)
    {
        Claim = claim;
        Checks = checks;
    }

    /// <summary>The claim.</summary>
    public Claim Claim { get; }

    /// <summary>Each case that was tried.</summary>
    public IReadOnlyList<CheckResult> Checks { get; }

    /// <summary>Refuted if any case is, and proved only if there is a case and all are.</summary>
    public Verdict Verdict
    {
        get
        {
            if (Counterexample is not null)
            {
                return Verdict.Refuted;
            }

            if (FirstUndecided is not null)
            {
                return Verdict.Undecided;
            }

            return Checks.Count > 0 && Checks.All(check => check.Verdict == Verdict.Proved)
                ? Verdict.Proved
                : Verdict.NotRun;
        }
    }

    /// <summary>The first case that is refuted, if any.</summary>
    public CheckResult? Counterexample => Checks.FirstOrDefault(check => check.Verdict == Verdict.Refuted);

    /// <summary>The first case that is undecided, if any.</summary>
    public CheckResult? FirstUndecided => Checks.FirstOrDefault(check => check.Verdict == Verdict.Undecided);

    /// <summary>Whether it has the verdict that the claim expects, with no case undecided.</summary>
    public bool IsAsExpected => Verdict == Claim.Expected && FirstUndecided is null;

    /// <summary>Whether it was decided, and against what the claim expects.</summary>
    public bool IsSurprise => Verdict is Verdict.Proved or Verdict.Refuted && Verdict != Claim.Expected;

    /// <summary>The verdict beside what was expected, such as "proved" or "refuted as expected".</summary>
    public string Standing => Verdict switch
    {
        _ when IsSurprise => $"{Verdict.Word()} unexpectedly",
        Verdict.Refuted => "refuted as expected",
        Verdict.NotRun => "not run",
        _ => Verdict.Word(),
    };

    /// <summary>The cases in words. A proof that Coq did not accept adds nothing to them.</summary>
    public string Range => Ranges.Of(
        from check in Checks
        where !check.IsKernel || check.Verdict == Verdict.Proved
        select check.Case);

    /// <summary>The cases that are proved, in words; empty if there is none.</summary>
    public string ProvedRange =>
        Ranges.Of(from check in Checks where check.Verdict == Verdict.Proved select check.Case);

    /// <summary>For a <see cref="StatedClaim"/>, how many concrete objects it was tried on and held of.</summary>
    public long Survived => Checks.Sum(check => (long)check.Survived);

    /// <summary>The kinds of evidence behind a proof or a refutation; none for any other verdict.</summary>
    public IReadOnlyList<Evidence> Evidence
    {
        get
        {
            var verdict = Verdict;
            var deciding = Checks.Where(check => check.Verdict == verdict && verdict != Verdict.Undecided);
            return [.. deciding.Select(check => check.Evidence).OfType<Evidence>().Distinct().Order()];
        }
    }

    /// <summary>The reasons, in prose, why its steps settle other cases than those that they compute.</summary>
    public IReadOnlyList<string> Reductions =>
        [.. Checks.Where(check => !check.IsKernel).Select(check => check.Case.Reduction).OfType<string>().Distinct()];

    /// <summary>The ids of the premises that its verdicts rest on directly.</summary>
    public IReadOnlyList<string> RestsOn =>
        [.. Checks.SelectMany(check => check.Premises).Select(need => need.Premise).Distinct()];

    /// <summary>The premises that some case uses for other parameters than its own, each with that range.</summary>
    public IReadOnlyList<(string Id, string Range)> PremisesAtOtherCases =>
    [
        .. from check in Checks
           from need in check.Premises
           where !need.At.Parameters.HasValuesOf(check.Case.Parameters)
           group need.At by need.Premise into premise
           select (premise.Key, Ranges.Of(premise)),
    ];

    /// <summary>Whether it has a kind of <see cref="Evidence"/> from its premises alone.</summary>
    internal bool InheritsEvidence => Evidence.Any(kind => Checks.All(check => check.OwnEvidence != kind));

    /// <summary>The claim's note, if this run bears it out.</summary>
    public string? Note => IsAsExpected ? Claim.Note : null;
}
