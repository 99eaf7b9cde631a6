namespace OaProofs.Verification;

/// <summary>One step as it was taken.</summary>
/// <param name="Name">What it states, or what it is called.</param>
/// <param name="Evidence">How it was decided; null if it was only sampled.</param>
/// <param name="Verdict">What came of it.</param>
/// <param name="Instances">How many things it was tried on.</param>
internal sealed record TakenStep(string Name, Evidence? Evidence, Verdict Verdict, int Instances = 1);

/// <summary>What a report can show of how one case was decided. It holds no encoding, so it is small.</summary>
/// <param name="Steps">The steps, in order.</param>
/// <param name="Query">The name and text of one solver query that is short enough to read, if there is one.</param>
internal sealed record CaseRecord(TakenStep[] Steps, (string Name, string Text)? Query = null)
{
    private const int LongestQuery = 20_000;

    public static CaseRecord None { get; } = new([]);

    public static CaseRecord Of(IReadOnlyList<(Step Step, Outcome Outcome)> taken)
    {
        var steps =
            from each in taken
            select new TakenStep(each.Step.Name, each.Step.Evidence, each.Outcome.Verdict, each.Outcome.Instances);
        var decided = from each in taken where each.Outcome.Verdict != Verdict.Undecided select each.Step;
        return new([.. steps], QueryOf(decided.OfType<Obligation>().LastOrDefault()));
    }

    public static (string Name, string Text)? QueryOf(Obligation? obligation) =>
        obligation?.Negation.Text is { Length: <= LongestQuery } text ? (obligation.Name, text) : null;
}
