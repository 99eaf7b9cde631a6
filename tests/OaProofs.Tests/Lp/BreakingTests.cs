using System.Globalization;
using System.Text.RegularExpressions;
using Fractions;
using OaProofs.Core;
using OaProofs.Lp;

namespace OaProofs.Tests.Lp;

public sealed class BreakingTests : IDisposable
{
    private static readonly string[] Formats = ["m.mps", "m.lp"];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_broken_model_keeps_the_optimum_and_a_point_of_every_orbit()
    {
        var cutOff = 0;
        Sampling.AssertAll(PlantedModel.Cases(3, 6), polytope =>
        {
            var program = Integral(polytope);
            var all = Points(program);
            foreach (var group in new[] { FormulationGroup.Of(program), GroupOf(program) })
            {
                var broken = SymmetryBreaking.Break(group);
                var kept = Points(broken);
                Assert.Equal(Optimum(program), Optimum(broken));
                Assert.InRange(broken.Constraints.Count - program.Constraints.Count, 0, polytope.Size - 1);
                var reached = kept.SelectMany(x => Orbit.Of(x, y => group.Generators.Select(g => Moved(g, y))));
                Assert.Equal(all, reached.ToHashSet());
                cutOff += all.Count - kept.Count;
            }
        }, CrossCheck.Enabled ? 300 : 20);
        Assert.True(cutOff > 0);
    }

    [Fact]
    public void A_symmetric_orbit_gets_a_chain_and_new_names()
    {
        var program = Models.Parse("max x + y + z + w\nst\n sb2: x + y + z + w <= 2\nend");
        var broken = SymmetryBreaking.Break(GroupOf(program));
        Assert.EndsWith("; x+-1y[0,oo]; y+-1z[0,oo]; z+-1w[0,oo]", Models.Describe(broken));
        Assert.Equal(["sb2", "sb1", "sb3", "sb4"], broken.Constraints.Select(row => row.Name));
    }

    [Theory]
    [InlineData("m.mps", "a+20b[6,10]")]
    [InlineData("m.lp", "a+20b[-oo,10]; a+20b[6,oo]")]
    public void Everything_else_is_kept(string file, string range)
    {
        var read = RoundTrip(Models.Parse(Models.Mps), file);
        Assert.StartsWith($"{Models.Expected.Split(';')[0]}; {range};", Models.Describe(read));
        Assert.Equal(("gain", new Fraction(-7)), (read.ObjectiveName, read.ObjectiveConstant));
        Assert.Equal("cap", read.Constraints[0].Name);
        Assert.True(file == "m.lp" || Models.Describe(read) == Models.Expected);
    }

    [Theory]
    [InlineData("1e-30 x + 123456789012345678.9 y - 1e15 z\nst\n .000125 x - 0.1234567891234 y >= -1e-12")]
    [InlineData("x\nst\n 0 x <= 1\nbounds\n x <= -1\n -inf <= y <= -2\n unused free\ngeneral\n y")]
    [InlineData("x\nst\n obj: x >= 1\n obj: x + a_very_long_name(1,2) <= 5")]
    public void Awkward_models_come_back_as_they_were(string text)
    {
        var program = Models.Parse($"min {text}\nend");
        Assert.All(Formats, file => Assert.Equal(Models.Describe(program), Models.Describe(RoundTrip(program, file))));
    }

    [Theory]
    [InlineData("1x")]
    [InlineData("a-b")]
    [InlineData("free")]
    [InlineData("y[0]")]
    [InlineData("inflow1")]
    [InlineData("nan1")]
    [InlineData("a/b")]
    [InlineData(";a")]
    [InlineData("größe")]
    public void A_name_that_LP_cannot_hold_is_refused(string name)
    {
        var program = Models.Parse($"ROWS\n N c\nCOLUMNS\n {name} c 1\nENDATA");
        var refusal = Assert.Throws<InputException>(() => ModelWriter.Check("m.lp", program)).Message;
        Assert.All([$"'{name}'", "MPS"], part => Assert.Contains(part, refusal));
        Assert.Equal(name, RoundTrip(program, "m.mps").Variables[0].Name);
    }

    [CrossCheckFact("cbc and glpsol")]
    public void Cbc_and_GLPK_find_the_optimum_of_brute_force() =>
        Sampling.AssertAll(PlantedModel.Cases(4, 6), polytope =>
    {
        var program = Integral(polytope);
        foreach (var file in Formats.Select(name => folder[name]))
        {
            ModelWriter.Write(file, SymmetryBreaking.Break(GroupOf(program)));
            LpSolvers.AssertOptimum(Optimum(program).ToDouble(), file);
        }
    }, 60);

    [CrossCheckFact("cbc")]
    public void Cbc_needs_few_nodes_for_the_broken_OA_80_7_2_4()
    {
        ModelWriter.Write(folder["oa.mps"], SymmetryBreaking.Break(GroupOf(ArrayModel.Of(Design.Of(7, 2, 4), 80))));
        var output = CrossCheck.Run("cbc", "", folder["oa.mps"], "solve");
        Assert.Contains("Problem proven infeasible", output);
        Assert.InRange(Figure(output, @"Enumerated nodes: +(\d+)").ToInt32(), 0, 5764 / 10);
    }

    private static Fraction Figure(string output, string pattern) =>
        new(decimal.Parse(Regex.Match(output, pattern).Groups[1].Value, CultureInfo.InvariantCulture));

    private static LinearProgram Integral(SmallPolytope polytope) =>
        (polytope with { IsInteger = [.. polytope.Costs.Select(_ => true)] }).Program;

    private static SymmetryGroup GroupOf(LinearProgram program) =>
        Relaxation.Of(program, new() { CountFacets = false }).Group;

    private static string Moved(Permutation g, string point) => new(g.Apply<char>(point));

    /// <summary>The integer points, each as a string of digits.</summary>
    private static HashSet<string> Points(LinearProgram program) =>
    [
        .. program.Variables.Aggregate((IEnumerable<string>)[""], (xs, _) => xs.SelectMany(_ => "012", (x, d) => x + d))
            .Where(x => program.Constraints.All(row =>
                row.Terms.Sum(term => term.Coefficient.ToInt32() * (x[term.Variable] - '0')) is var sum
                && row.Lower <= sum && sum <= row.Upper)),
    ];

    private static Fraction Optimum(LinearProgram program) =>
        Points(program).Min(x => program.Variables.Select((v, j) => v.Cost.ToInt32() * (x[j] - '0')).Sum());

    private LinearProgram RoundTrip(LinearProgram program, string file)
    {
        ModelWriter.Write(folder[file], program);
        return ModelFile.Read(folder[file]).Program;
    }
}
