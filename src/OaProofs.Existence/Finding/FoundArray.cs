using System.Collections.Immutable;
using System.Diagnostics;
using Fractions;
using OaProofs.Arrays;
using OaProofs.Arrays.Bounds;
using OaProofs.Arrays.Equivalence;
using OaProofs.Arrays.Statistics;
using OaProofs.Core;
using OaProofs.Existence.Constructions;
using OaProofs.Existence.Searching;

namespace OaProofs.Existence.Finding;

/// <summary>An array whose strength has been checked exactly, so that no construction has to be trusted.</summary>
/// <param name="Array">With the factors in the order that was asked for.</param>
/// <param name="Method">How it was made.</param>
/// <param name="Pattern">Its word-length pattern, or empty if that is past the limit on work.</param>
internal sealed record FoundArray(FactorialDesign Array, string Method, ImmutableArray<Fraction> Pattern)
{
    // Arrays up to this size are made in a few ways, and the one with the least aberration is kept.
    private const int MaxCellsToCompare = 2048, MostWays = 4;

    // So are small ones with their parts shuffled, each try at a cost of about N² k.
    private const int MostShuffles = 64, ShuffleWork = 500_000;

    /// <summary>Makes the array of a solved problem, with the greatest strength that the rules give at its N.</summary>
    public static FoundArray Make(Design design, Problem problem, Planner planner, CancellationToken cancellation)
    {
        List<Step> steps = [planner[problem]];
        try
        {
            while (problem.Strength < design.Factors && problem with { Strength = problem.Strength + 1 } is var stronger
                && planner.IsSolved(stronger))
            {
                (problem, steps) = (stronger, [planner[stronger]]);
            }

            if (problem.Runs * design.Factors <= MaxCellsToCompare && problem.Strength < design.Factors)
            {
                steps.AddRange(planner.Solutions(problem).Skip(1).Take(MostWays - 1));
            }
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            // The time for planning is up, and what is planned will do.
        }

        Dice dice = new(seed: 1);
        var shuffles = Math.Min(MostShuffles, ShuffleWork / problem.Runs / problem.Runs / design.Factors);
        var shuffled = steps.Where(step => step.Needs is not [])
            .SelectMany(step => Enumerable.Range(0, shuffles / steps.Count).Select(_ => planner.Make(step, dice)));
        return steps.Select(step => planner.Make(step)).Concat(shuffled)
            .Select(made => Check(made, design, problem, cancellation))
            .Aggregate((best, next) => next.HasLessAberrationThan(best) ? next : best);
    }

    private bool HasLessAberrationThan(FoundArray other) =>
        Pattern.AsSpan().SequenceCompareTo(other.Pattern.AsSpan()) < 0;

    private static FoundArray Check(Construction made, Design design, Problem problem, CancellationToken cancellation)
    {
        var array = RunOrder.Sort(ColumnChoice.Choose(made, problem.Runs, design.Levels, problem.Strength));
        var pattern = WordLengths.IsWithinLimit(array) ? WordLengths.Of(array, cancellation) : [];
        var isSound = pattern is []
            ? Balance.HasStrength(array, design.Strength)
            : Balance.Strength(pattern) >= design.Strength;
        return isSound
            ? new(array, made.Method, pattern)
            : throw new UnreachableException($"The {problem} from {made.Method} failed its check.");
    }
}
