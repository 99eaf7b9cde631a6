using OaProofs.Arrays;

namespace OaProofs.Existence.Towers;

/// <summary>What came of making a tower and checking it.</summary>
internal abstract record TowerOutcome
{
    /// <summary>No such array exists. The tower lists so many arrays with 0, 1, …, k − 1 factors.</summary>
    internal sealed record Accepted(int[] ListedArrays) : TowerOutcome;

    /// <summary>Such an array exists, and its strength has been checked.</summary>
    internal sealed record Found(FactorialDesign Array) : TowerOutcome;

    /// <summary>The tower outgrew the memory or the disk, and the question stays open.</summary>
    internal sealed record PastLimit(string Reason) : TowerOutcome;

    /// <summary>The checker found a fault in our own tower. So the maker or the checker has a bug.</summary>
    internal sealed record Rejected(string Reason) : TowerOutcome;
}
