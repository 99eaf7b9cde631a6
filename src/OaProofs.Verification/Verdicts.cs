namespace OaProofs.Verification;

/// <summary>Lets a proof stand only where each of its premises does.</summary>
/// <remarks>A counterexample stands on its own, unless it was worked out from what a premise states.</remarks>
/// <param name="agenda">What each goal rests on.</param>
/// <param name="own">What the steps of each goal that is due found.</param>
internal sealed class Verdicts(Agenda agenda, IReadOnlyDictionary<Goal, CheckResult> own)
{
    private readonly Dictionary<Goal, CheckResult> settled = [];

    public CheckResult Of(Goal goal)
    {
        if (settled.TryGetValue(goal, out var known))
        {
            return known;
        }

        // The listed premises have no cycle, but an encoding can bring one, which then meets this.
        settled[goal] = own[goal].Doubted("it rests on itself");
        return settled[goal] = own[goal] is { Verdict: Verdict.Proved } or { IsConditional: true }
            ? WithPremises(goal)
            : own[goal];
    }

    private CheckResult WithPremises(Goal goal)
    {
        var result = own[goal];
        if (agenda.SecondOpinion(goal) is { } search && own.GetValueOrDefault(search)?.Verdict == Verdict.Refuted)
        {
            return result.Doubted("the search refutes this case");
        }

        List<CheckResult> used = [];
        foreach (var need in agenda.Needs(goal))
        {
            var support = Array.ConvertAll(agenda.Support(need), Of);
            var isCovered = support.Any(premise => premise.Case.Covers(need.At));
            if (!isCovered || support.Any(premise => premise.Verdict != Verdict.Proved))
            {
                var isOwnCase = need.At.Parameters.HasValuesOf(result.Case.Parameters);
                var where = isOwnCase ? "this case" : need.At.Parameters.InFull;
                return result.Doubted($"it rests on {need.Premise}, which is not proved for {where}");
            }

            used.AddRange(support);
        }

        return result.IsAsserted && used.Count > 0
            ? result.Doubted("its steps are only asserted, so nothing leads from its premises to the statement")
            : result.RestingOn(agenda.Needs(goal), used);
    }
}
