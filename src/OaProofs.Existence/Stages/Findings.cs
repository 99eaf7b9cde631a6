using System.Collections.Immutable;
using OaProofs.Arrays.Bounds;
using OaProofs.Core;
using OaProofs.Existence.Constructions;

namespace OaProofs.Existence.Stages;

/// <summary>
/// What is known so far about some N for one design. It never changes: a stage takes findings, and yields better ones
/// whenever it has learned something. So whatever was yielded last stands if the time runs out.
/// </summary>
/// <param name="Design">The levels and the strength.</param>
/// <param name="Open">
/// The N in question that are not ruled out, ascending. Only those below the least N with an array matter.
/// </param>
internal sealed record Findings(Design Design, ImmutableSortedSet<int> Open)
{
    private readonly LevelCounts levels = LevelCounts.Of(Design.Levels);

    /// <summary>The checker has accepted each.</summary>
    public ImmutableSortedDictionary<int, Obstruction> RuledOut { get; private init; } =
        ImmutableSortedDictionary<int, Obstruction>.Empty;

    /// <summary>The way to an array with the least N so far.</summary>
    public Plan? Plan { get; private init; }

    public Problem ProblemFor(int runs) => new(runs, levels, Design.Strength);

    public Findings With(Plan plan) =>
        this with { Plan = plan, Open = [.. Open.TakeWhile(runs => runs < plan.Problem.Runs)] };

    public Findings With(int runs, Obstruction against) =>
        this with { RuledOut = RuledOut.Add(runs, against), Open = Open.Remove(runs) };
}
