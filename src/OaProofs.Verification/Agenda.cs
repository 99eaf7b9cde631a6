using System.Collections.Concurrent;
using OaProofs.Verification.Guards;

namespace OaProofs.Verification;

/// <summary>One check of one claim.</summary>
internal sealed record Goal(Claim Claim, Check Check);

/// <summary>The checks of every claim in one scope, and which of them each rests on.</summary>
internal sealed class Agenda(Catalogue catalogue, Scope scope)
{
    // A claim's checks are listed only if it is needed.
    private readonly ConcurrentDictionary<Claim, Goal[]> goals = [];

    // What a goal's encodings rest on shows only once its steps are made.
    private readonly ConcurrentDictionary<Goal, IEnumerable<Need>> brought = [];

    public Goal[] Goals(Claim claim) => goals.GetOrAdd(claim, GoalsOf, scope);

    /// <summary>The premises of a goal: those that its claim lists, and those that it is known to bring.</summary>
    public IEnumerable<Need> Needs(Goal goal)
    {
        var (claim, at) = (goal.Claim, goal.Check.Case);
        var listed =
            from id in claim.Premises
            where !goal.Check.StandsAlone && claim.Uses(id, at)
            select new Need(id, (claim as Proposition)?.CaseOf(id, at) ?? at);
        return listed.Concat(brought.GetValueOrDefault(goal, []));
    }

    public void Learn(Goal goal, IEnumerable<Need> needs) => brought[goal] = needs;

    /// <summary>The checks of a premise that speak for the case that is needed, or for a part of it.</summary>
    public Goal[] Support(Need need)
    {
        bool Overlaps(Check check) => check.Case.Covers(need.At) || need.At.Covers(check.Case);
        var candidates = catalogue.Contains(need.Premise) ? Goals(catalogue[need.Premise]) : [];
        return Array.FindAll(candidates, other => !other.Check.StandsAlone && Overlaps(other.Check));
    }

    /// <summary>Whether a claim that is written in steps has a check for the whole of what is needed.</summary>
    public bool Offers(Need need) =>
        Array.Exists(Support(need), goal => goal.Check.Stated is null && goal.Check.Case.Covers(need.At));

    /// <summary>The same claim's check by search of a goal's design, if it has one.</summary>
    public Goal? SecondOpinion(Goal goal) => Array.Find(
        Goals(goal.Claim),
        other => other.Check.StandsAlone && other.Check.Case.Parameters.IsSameDesign(goal.Check.Case.Parameters));

    /// <summary>These goals and all that they rest on, however indirectly, in the catalogue's order.</summary>
    /// <param name="roots">The goals.</param>
    /// <param name="visit">Gets each goal once, in batches, and must <see cref="Learn"/> what it brings.</param>
    public IReadOnlyList<Goal> Due(IEnumerable<Goal> roots, Action<IReadOnlyList<Goal>> visit)
    {
        HashSet<Goal> due = [];
        var batch = Reach(roots, due);
        while (batch.Count > 0)
        {
            visit(batch);
            batch = Reach(batch.SelectMany(goal => brought[goal]).SelectMany(Support), due);
        }

        return [.. catalogue.Claims.Where(goals.ContainsKey).SelectMany(Goals).Where(due.Contains)];
    }

    private static Goal[] GoalsOf(Claim claim, Scope scope)
    {
        Goal[] all = [.. claim.Checks(scope).Select(check => new Goal(claim, check))];
        var repeated = all.CountBy(goal => goal.Check.Case.Label).FirstOrDefault(label => label.Value > 1).Key;
        if (repeated is not null)
        {
            throw new ArgumentException($"{claim.Id} has two checks for the case '{repeated}'");
        }

        FirstForm.Review(claim, all.Select(goal => goal.Check));
        return all;
    }

    /// <summary>Adds these goals, and all that they are known to rest on, to a set. Returns the new ones.</summary>
    private List<Goal> Reach(IEnumerable<Goal> roots, HashSet<Goal> seen)
    {
        List<Goal> reached = [.. roots.Where(seen.Add)];
        for (var next = 0; next < reached.Count; next++)
        {
            reached.AddRange(Needs(reached[next]).SelectMany(Support).Where(seen.Add));
        }

        return reached;
    }
}
