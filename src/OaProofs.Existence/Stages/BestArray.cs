using System.Collections.Immutable;
using Fractions;
using OaProofs.Arrays;
using OaProofs.Arrays.Equivalence;
using OaProofs.Arrays.Statistics;
using OaProofs.Core;
using OaProofs.Existence.Algebra;
using OaProofs.Existence.Constructions;

namespace OaProofs.Existence.Stages;

/// <summary>An array that a plan gave, and that is not yet checked.</summary>
/// <param name="Array">With the factors in the order that was asked for.</param>
/// <param name="Method">How it was made.</param>
/// <param name="Pattern">Its word-length pattern, or empty if that is past the limit on work.</param>
internal sealed record Candidate(FactorialDesign Array, string Method, ImmutableArray<Fraction> Pattern)
{
    public bool HasLessAberrationThan(Candidate other) =>
        Pattern.AsSpan().SequenceCompareTo(other.Pattern.AsSpan()) < 0;
}

/// <summary>
/// The stage that, once N is settled, chooses among arrays with that N: first for the greatest strength that the rules
/// give, and then for the least aberration among a few.
/// </summary>
internal static class BestArray
{
    // Arrays up to this size are made in a few ways.
    private const int MaxCellsToCompare = 2048, MostWays = 4;

    // So are small ones with their parts shuffled, each try at a cost of about N² k.
    private const int MostShuffles = 64, ShuffleWork = 500_000;

    public static Candidate Choose(Design design, Plan first, Planner planner, CancellationToken cancellation)
    {
        var plans = Plans(design, first, planner, cancellation);
        var (runs, _, strength) = plans[0].Problem;
        Dice dice = new(seed: 1);
        var shuffles = Math.Min(MostShuffles, ShuffleWork / runs / runs / design.Factors);
        var shuffled = plans.Where(plan => plan.Parts is not [])
            .SelectMany(plan => Enumerable.Range(0, shuffles / plans.Count).Select(_ => plan.Make(dice)));
        return plans.Select(plan => plan.Make()).Concat(shuffled).Select(Measure)
            .Aggregate((best, next) => next.HasLessAberrationThan(best) ? next : best);

        Candidate Measure(Construction made)
        {
            var array = RunOrder.Sort(ColumnChoice.Choose(made, runs, design.Levels, strength));
            return new(array, made.Method, WordLengths.IsWithinLimit(array) ? WordLengths.Of(array, cancellation) : []);
        }
    }

    /// <summary>One or more, which all have the same strength.</summary>
    private static List<Plan> Plans(Design design, Plan first, Planner planner, CancellationToken cancellation)
    {
        List<Plan> plans = [first];
        try
        {
            var problem = first.Problem;
            while (problem.Strength < design.Factors
                && planner.Solve(problem with { Strength = problem.Strength + 1 }) is { } stronger)
            {
                (problem, plans) = (stronger.Problem, [stronger]);
            }

            if (problem.Runs * design.Factors <= MaxCellsToCompare && problem.Strength < design.Factors)
            {
                plans.AddRange(planner.Solutions(problem).Skip(1).Take(MostWays - 1));
            }
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            // The time for planning is up, and what is planned will do.
        }

        return plans;
    }
}
