using OaProofs.Arrays;
using OaProofs.Arrays.Bounds;
using OaProofs.Existence.Algebra;

namespace OaProofs.Existence.Constructions;

/// <summary>One use of a rule: it makes an array from the answers to some other problems.</summary>
internal sealed record RuleUse(Problem[] Needs, Func<Construction[], Construction> Make)
{
    /// <summary>A step that needs nothing, and so has to be taken only once.</summary>
    public static RuleUse Direct(Func<Construction> make)
    {
        Lazy<Construction> made = new(make);
        return new([], _ => made.Value);
    }
}

/// <summary>A whole way to an array: a step, and a plan for each of its needs. Nothing is made yet.</summary>
internal sealed record Plan(Problem Problem, RuleUse Step, Plan[] Parts)
{
    /// <summary>The plan for an array that is in hand.</summary>
    public static Plan Given(Problem problem, Func<Construction> array) => new(problem, RuleUse.Direct(array), []);

    /// <summary>The same for one that has just the problem's columns, which keep their order.</summary>
    public static Plan Given(Problem problem, FactorialDesign array, string method) => Given(problem, () =>
        new([.. array.Levels.Select((count, factor) => new Column(count, run => array[run, factor]))], method));

    /// <param name="dice">Shuffles the runs of each part, which keeps the strength and changes the aberration.</param>
    public Construction Make(Dice? dice = null) => Step.Make(Array.ConvertAll(Parts, part =>
        dice is null ? part.Make() : part.Make(dice).InOrder(dice.Order(part.Problem.Runs))));
}

/// <summary>A plan that lacks one array.</summary>
/// <param name="Missing">That array.</param>
/// <param name="Fill">Gives the whole plan from a plan for it.</param>
internal sealed record Gap(Problem Missing, Func<Plan, Plan> Fill)
{
    /// <summary>The gap that is left when the missing array's own plan has a gap.</summary>
    public Gap Through(Gap inner) => new(inner.Missing, part => Fill(inner.Fill(part)));
}
