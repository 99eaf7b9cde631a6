using System.Collections.Immutable;
using System.Diagnostics;
using Fractions;
using OaProofs.Arrays;
using OaProofs.Arrays.Statistics;
using OaProofs.Core;

namespace OaProofs.Existence.Stages;

/// <summary>
/// The last stage: an array whose strength has been checked exactly. So no rule, search or stored array is trusted.
/// </summary>
internal sealed class CheckedArray
{
    private readonly Candidate candidate;

    /// <exception cref="UnreachableException">It lacks the levels or the strength, so there is a bug.</exception>
    public CheckedArray(Design design, Candidate candidate)
    {
        // The pattern is exact, and shows the strength at no further cost.
        var (array, method, pattern) = candidate;
        var hasStrength = pattern is []
            ? Balance.HasStrength(array, design.Strength)
            : Balance.Strength(pattern) >= design.Strength;
        this.candidate = hasStrength && array.Levels.SequenceEqual(design.Levels)
            ? candidate
            : throw new UnreachableException($"the array with {array.Runs} runs from {method} failed its check");
    }

    public FactorialDesign Array => candidate.Array;

    public string Method => candidate.Method;

    public ImmutableArray<Fraction> Pattern => candidate.Pattern;
}
