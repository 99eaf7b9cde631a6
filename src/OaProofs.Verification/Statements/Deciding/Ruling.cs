namespace OaProofs.Verification.Statements.Deciding;

/// <summary>What one way of deciding found for one case of a statement.</summary>
internal sealed record Ruling(Outcome Outcome, Evidence? Evidence = null)
{
    public static Ruling NotRun { get; } = new(new Outcome(Verdict.NotRun, "a counterexample came first"));

    public static Ruling OutOfTime { get; } = Undecided("the time ran out") with { MayEndWithMoreTime = true };

    /// <summary>The premises that it rests on, even as a refutation.</summary>
    public Need[] Needs { get; init; } = [];

    /// <summary>What the solver was asked, if it was.</summary>
    public Obligation? Obligation { get; init; }

    /// <summary>Why the solver was asked less than the formula says, if it was.</summary>
    public string? Reduction { get; init; }

    /// <summary>How many concrete objects the formula was found to hold of.</summary>
    public int Survived { get; init; }

    public bool MayEndWithMoreTime { get; init; }

    public bool IsDecided => Outcome.Verdict is Verdict.Proved or Verdict.Refuted;

    public static Ruling Undecided(string reason) => new(Outcome.Undecided(reason));

    public Ruling On(Basis basis) => IsDecided
        ? this with { Evidence = new[] { Evidence, basis.Evidence }.Max(), Needs = [.. Needs, .. basis.Needs] }
        : this;

    public CheckResult For(Case at) => new(Reduction is null ? at : at.WithReduction(Reduction), Evidence, Outcome)
    {
        Needs = Needs,
        IsConditional = Needs is not [],
        Survived = Survived,
        Obligation = Obligation,
        Record = new([.. Steps()], IsDecided ? CaseRecord.QueryOf(Obligation) : null),
    };

    private IEnumerable<TakenStep> Steps()
    {
        var isListing = IsDecided && Obligation is null;
        if (Survived > 0 && !isListing)
        {
            yield return new("it holds of some small objects", Evidence: null, Verdict.Proved, Survived);
        }

        if (IsDecided)
        {
            var tried = isListing && Outcome.Verdict == Verdict.Proved ? Math.Max(1, Survived) : 1;
            yield return new(Obligation?.Name ?? "the statement, evaluated exactly", Evidence, Outcome.Verdict, tried);
        }
    }
}

/// <summary>Why a fact that a ruling uses may be believed.</summary>
internal sealed record Basis(Evidence Evidence, params Need[] Needs);
