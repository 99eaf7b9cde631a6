using OaProofs.Arrays.Bounds;
using OaProofs.Existence.Stored;

namespace OaProofs.Existence.Constructions;

/// <summary>The stored arrays, as they are. At strength 2 they are also <see cref="Parents"/>.</summary>
internal static class Sporadic
{
    public static IEnumerable<RuleUse> Steps(Problem problem) =>
        from stored in StoredArray.All
        where stored.Problem.Runs == problem.Runs && stored.Problem.Strength >= problem.Strength
        where stored.Problem.Levels.Contains(problem.Levels)
        select RuleUse.Direct(() => Make(stored));

    public static Construction Make(StoredArray stored) => new(
        [.. stored.Problem.Levels.Each.Select((levels, factor) => Column.Of(levels, stored.Column(factor)))],
        $"an {stored.Problem} found by search");
}
