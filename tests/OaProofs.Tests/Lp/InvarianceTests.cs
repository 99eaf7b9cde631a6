using OaProofs.Core;
using OaProofs.Lp;

namespace OaProofs.Tests.Lp;

/// <summary>G^LP depends on the feasible set, and not on how it is written or on how the work is done.</summary>
public class InvarianceTests
{
    private static readonly Dictionary<string, Func<PlantedProgram, Random, PlantedProgram>> Rewritings = new()
    {
        ["scale rows"] = (model, random) => model.ScaleRows(random),
        ["add equations to rows"] = (model, random) => model.AddEquations(random),
        ["write bounds as rows"] = (model, random) => model.WriteBoundsAsRows(random),
        ["mix equations into bounds"] = (model, random) => model.WriteBoundsAsRows(random).AddEquations(random),
        ["split equations"] = (model, random) => model.SplitEquations(random),
        ["add redundant rows"] = (model, random) => model.AddRedundantRows(random),
        ["all at once"] = (model, random) => model.Disguise(random),
    };

    /// <summary>For each property. OAPROOFS_CASES asks for a longer run.</summary>
    private static readonly int Count =
        int.Parse(Environment.GetEnvironmentVariable("OAPROOFS_CASES") ?? (CrossCheck.Enabled ? "300" : "20"), null);

    // Counting decides every row. Without it the group must come out right from the few that it needs.
    private static readonly RelaxationOptions Uncounted = new() { CountFacets = false };

    public static TheoryData<string> Names => [.. Rewritings.Keys];

    [CrossCheckTheory("some seconds")]
    [MemberData(nameof(Names))]
    public void Rewriting_keeps_the_group(string rewriting) => ForAll(rewriting, (model, random) =>
    {
        var answer = GroupOnly(model);
        Assert.True(answer.Group.Contains(model.Planted));
        Assert.Equal(answer, GroupOnly(Rewritings[rewriting](model, random)));
    });

    [Fact]
    public void Permuting_the_variables_conjugates_the_group() => ForAll("permute", (model, random) =>
    {
        int[] images = [.. Enumerable.Range(0, model.Size)];
        random.Shuffle(images);
        var order = Permutation.Of(images);
        var before = GroupOnly(model);
        var conjugates = before.Group.Generators.Select(g => order.Inverse().Then(g).Then(order));
        int[] constants = [.. before.Fixed.Select(j => order[j]).Order()];
        Assert.Equal(
            before with { Group = new(model.Size, conjugates), Fixed = constants },
            GroupOnly(model.Disguise(random).Permute(order)));
    });

    [Fact]
    public void Options_change_no_answer() => ForAll("options", (model, random) =>
    {
        var disguised = model.Disguise(random);
        var counted = Answer.Of(disguised.Program);
        Assert.NotNull(counted.Facets);
        Assert.Equal(counted, Answer.Of(disguised.Program, new() { UseFloatingPoint = false }));
        Assert.Equal(counted with { Facets = null }, GroupOnly(disguised));
    });

    [CrossCheckFact("some seconds")]
    public void The_referee_agrees()
    {
        var (hidden, count) = (0, Count / 4);
        ForAll("referee", (model, random) =>
        {
            // Without one row the planted symmetry is nearly there, which is the hardest to rule out.
            var dropped = random.Next(2 * model.Rows.Length);
            var damaged = model with { Rows = [.. model.Rows.Where((row, i) => row.IsEquation || i != dropped)] };
            var program = damaged.Disguise(random).Program;
            var expected = Referee.Of(program);
            Assert.Equal(expected, Answer.Of(program));
            hidden += expected.Group.Order > FormulationGroup.Of(program).Order ? 1 : 0;
        }, count);
        Assert.InRange(hidden, count / 2, count);
    }

    private static Answer GroupOnly(PlantedProgram model) => Answer.Of(model.Program, Uncounted) with { Facets = null };

    /// <summary>The name gives each property its own models.</summary>
    private static void ForAll(string name, Action<PlantedProgram, Random> property, int? count = null)
    {
        var cases = PlantedProgram.Cases(8, 30, salt: name.Sum(letter => letter));
        Sampling.AssertAll(cases, model => property(model, new(model.Seed)), count ?? Count);
    }
}
