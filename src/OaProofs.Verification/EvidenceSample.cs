using System.Collections.Concurrent;

namespace OaProofs.Verification;

/// <summary>
/// Foretells a claim's kinds of evidence from the steps of its small cases, without deciding them. Making the steps of
/// a large case is much of the work of deciding it.
/// </summary>
internal sealed class EvidenceSample(Catalogue catalogue, Scope scope)
{
    private const int SmallK = 4;
    private const int SmallRuns = 27;

    private readonly Agenda agenda = new(catalogue, scope);
    private readonly ConcurrentDictionary<Goal, Evidence?> ownEvidence = [];

    public IReadOnlyList<Evidence> Of(Claim claim)
    {
        var goals = agenda.Goals(claim);
        Goal[] small = [.. goals.Where(goal => IsSmall(goal.Check.Case))];
        var sample = small is [] ? goals.Take(1) : small;
        var strongest = sample.Select(goal => agenda.Due([goal], List).Max(due => ownEvidence[due]));
        return [.. strongest.OfType<Evidence>().Distinct().Order()];
    }

    private static bool IsSmall(Case at) => at.IsDesign ? at.Design.Variables <= SmallRuns : at.K is null or <= SmallK;

    private void List(IReadOnlyList<Goal> goals)
    {
        foreach (var goal in goals.Where(goal => !ownEvidence.ContainsKey(goal)))
        {
            var steps = goal.Check.Steps();
            agenda.Learn(goal, [.. steps.SelectMany(step => step.Needs)]);
            ownEvidence[goal] = steps.Max(step => (Evidence?)step.Evidence);
        }
    }
}
