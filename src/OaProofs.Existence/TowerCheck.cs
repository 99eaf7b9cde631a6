using System.Diagnostics;
using OaProofs.Arrays;
using OaProofs.Arrays.Equivalence;
using OaProofs.Core;
using OaProofs.Existence.Towers;

namespace OaProofs.Existence;

/// <summary>
/// What came of making a tower afresh and checking it. Exactly one of three things holds: it
/// <see cref="IsAccepted"/>, or there is an <see cref="Array"/>, or there is a <see cref="Reason"/> for neither.
/// </summary>
public sealed class TowerCheck
{
    private TowerCheck()
    {
    }

    /// <summary>Whether the checker accepted a tower, so that no such array exists.</summary>
    public bool IsAccepted => ListedArrays.Count > 0;

    /// <summary>How many arrays an accepted tower lists with 0, 1, …, k − 1 factors; otherwise empty.</summary>
    public IReadOnlyList<int> ListedArrays { get; private init; } = [];

    /// <summary>Such an array, if one was found. Its strength has been checked.</summary>
    public FactorialDesign? Array { get; private init; }

    /// <summary>Why the question is still open: the tower was too large, or a bug got it rejected.</summary>
    public string? Reason { get; private init; }

    /// <summary>
    /// <see cref="Relation.OD"/>, whose towers are far smaller, for two levels and an even strength; otherwise
    /// <see cref="Relation.Isomorphism"/>, which every design allows.
    /// </summary>
    public static Relation RelationFor(Design design)
    {
        ArgumentNullException.ThrowIfNull(design);
        return TowerMaker.RelationFor(design.Levels, design.Strength);
    }

    /// <summary>
    /// Decides whether an array with this design has so many runs. The tower is held in memory, and no file is
    /// written. Under <see cref="Relation.OD"/>, and only then, an accepted tower rests on the fact that OD-equivalence
    /// keeps an even strength.
    /// </summary>
    /// <exception cref="InputException">
    /// N is above 510 or no multiple of a product of t level counts, t is not from 2 to k − 1, or the relation does not
    /// suit the design.
    /// </exception>
    public static TowerCheck Of(
        Design design,
        int runs,
        Relation under = Relation.Isomorphism,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(design);
        using MemoryStream store = new();
        return From(TowerPipeline.Run(design, runs, under, store, progress, cancellation));
    }

    internal static TowerCheck From(TowerOutcome outcome) => outcome switch
    {
        TowerOutcome.Accepted(var listedArrays) => new() { ListedArrays = listedArrays },
        TowerOutcome.Found(var array) => new() { Array = array },
        TowerOutcome.PastLimit(var limit) => new() { Reason = limit },
        TowerOutcome.Rejected(var fault) => new() { Reason = $"the tower was rejected: {fault}; that is a bug" },
        _ => throw new UnreachableException(),
    };
}
