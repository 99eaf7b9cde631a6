using System.Numerics;
using Fractions;
using FsCheck.Fluent;
using OaProofs.Core;
using OaProofs.Lp;

namespace OaProofs.Tests.Lp;

public sealed class WriterTests : IDisposable
{
    private static readonly string[] NamesForBoth =
    [
        "RHS", "RANGE", "RHS_2", "MARKER", "ROWS", "ENDATA", "obj", "OBJCONST", "E", "st1", "a.b", "x(1,2)",
        "#a", "a;b", "a'b", "\"q", "{s}", "eight_ch", "nine_char", "twelve_chars", new('n', 100), new('m', 150),
    ];

    private static readonly string[] NamesForMps =
    [
        "y[0]", "inflow1", "nan1", "a/b", "größe", "1x", "1e5", "-x", "free", "end", "a:b", "*a", "BOUND", "BOUNDS",
        "e1",
    ];

    private static readonly string[] NamesForLp = ["$a", "NAME", "OBJSENSE", new('k', 250)];

    private static readonly Fraction[] Numbers =
    [
        1, 2, 7, new(1, 2), new(1, 1024), Third(12), Third(16), Third(23), Third(24), Third(50), 100 + Third(30),
        Fraction.FromDouble(0.7), 1 + Fraction.Pow(10, -40),
    ];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("m.lp")]
    [InlineData("m.mps")]
    public void Awkward_names_and_numbers_come_back(string name) => ForAll(name, 40, (program, file) =>
    {
        var read = ModelFile.Read(file);
        Assert.Empty(read.Notes);
        Assert.Equal(Models.Describe(program).Split("; ")[0], Models.Describe(read.Program).Split("; ")[0]);
        Assert.Equal(program.ObjectiveConstant, read.Program.ObjectiveConstant);
        Assert.Equal(Optimum(program), Optimum(read.Program));
        Assert.All(File.ReadLines(file), line => Assert.InRange(line.Length, 1, 560));
    });

    [CrossCheckTheory("cbc and glpsol")]
    [InlineData("m.lp")]
    [InlineData("m.mps")]
    public void Solvers_find_the_optimum_despite_awkward_names_and_numbers(string name) =>
        ForAll(name, 150, (program, file) => LpSolvers.AssertOptimum(Optimum(program).ToDouble(), file));

    [Theory]
    [InlineData("$a")]
    [InlineData("a b")]
    [InlineData("-")]
    [InlineData("name")]
    [InlineData("'MARKER'")]
    public void A_name_that_solvers_misread_in_MPS_is_refused(string name) =>
        Assert.Contains($"'{name}'", Refusal("m.mps", builder => builder.AddVariable(name)));

    [Fact]
    public void No_name_in_LP_looks_like_an_exponent()
    {
        Assert.All(["e1", "E8cats"], name =>
            Assert.Contains($"'{name}'", Refusal("m.lp", builder => builder.AddVariable(name))));

        var program = Models.Parse("min e9: x\nst\n e1: 1 <= x + y <= 2\n _e1: x >= 0\n eq: y >= 0\nend");
        ModelWriter.Write(folder["m.lp"], program);
        var written = ModelFile.Read(folder["m.lp"]).Program;
        Assert.Equal(["_e1_2", "_e1_low", "_e1", "eq"], written.Constraints.Select(row => row.Name));
        Assert.Equal("_e9", written.ObjectiveName);
    }

    [Fact]
    public void A_number_that_solvers_misread_is_refused()
    {
        Assert.Contains("never end", Refusal("m.lp", builder => builder.AddVariable("x", cost: new(1, 3))));
        Assert.Contains(".lp file", Refusal("m.mps", builder => builder.AddVariable("x", cost: Third(53))));
        Assert.Contains("more digits", Refusal("m.lp", builder => builder.AddVariable("x", cost: Third(129))));
        Assert.Contains("range", Refusal("m.lp", builder => builder.AddVariable("x", cost: Fraction.Pow(10, -320))));
        Assert.Contains("infinite", Refusal("m.mps", builder => builder.AddVariable("x", upper: Fraction.Pow(10, 20))));
    }

    [Fact]
    public void The_builder_makes_what_a_file_would()
    {
        var builder = new LinearProgramBuilder { Maximize = true };
        var x = builder.AddVariable("x", cost: new Fraction(2, 4, normalize: false), upper: 3, isInteger: true);
        var y = builder.AddVariable("y", lower: Fraction.NegativeInfinity);
        builder.AddConstraint("r", [(y, 1), (x, 2), (y, 1)], lower: 1, upper: 4);
        var program = builder.Build();
        builder.AddVariable("z");
        Assert.Equal("max 1/2x![0,3] y[-oo,oo]; 2x+2y[1,4]", Models.Describe(program));
        Action[] misuses =
        [
            () => builder.AddVariable("x"),
            () => builder.AddVariable("u", cost: Fraction.NaN),
            () => builder.AddVariable("u", lower: Fraction.PositiveInfinity),
            () => builder.AddConstraint("r", [(3, 1)], upper: 1),
            () => builder.AddConstraint("r", [(x, 1)]),
        ];
        Assert.All(misuses, misuse => Assert.ThrowsAny<ArgumentException>(misuse));
        Assert.Throws<InvalidOperationException>(new LinearProgramBuilder().Build);
    }

    private static Fraction Third(int digits) => new(BigInteger.Pow(10, digits) / 3, BigInteger.Pow(10, digits));

    private static string Refusal(string file, Action<LinearProgramBuilder> add)
    {
        var builder = new LinearProgramBuilder();
        add(builder);
        return Assert.Throws<InputException>(() => ModelWriter.Check(file, builder.Build())).Message;
    }

    /// <summary>Integer variables, with rows whose limits no integer point comes near.</summary>
    private static LinearProgram Awkward(Random random, bool isMps)
    {
        string[] Names(int count) =>
            [.. NamesForBoth.Concat(isMps ? NamesForMps : NamesForLp).OrderBy(_ => random.Next()).Take(count)];
        Fraction Number() => Numbers[random.Next(Numbers.Length)] * (random.Next(3) == 0 ? -1 : 1);
        var builder = new LinearProgramBuilder { Maximize = !isMps && random.Next(2) == 0 };
        int[] variables =
        [
            .. Names(random.Next(1, 6)).Select(name =>
                builder.AddVariable(name, Number(), random.Next(-1, 1), random.Next(0, 3), isInteger: true)),
        ];
        foreach (var name in Names(random.Next(4)))
        {
            var (lower, upper) = (-random.Next(3) - Third(9) / 8, random.Next(3) + Third(17) / 8);
            var kind = random.Next(3);
            var terms = variables.Select(j => (j, Number()));
            builder.AddConstraint(name, terms, kind == 0 ? null : lower, kind == 1 ? null : upper);
        }

        var built = builder.Build();
        return new("", [.. built.Variables], [.. built.Constraints], built.Maximize)
        {
            ObjectiveName = Names(1)[0],
            ObjectiveConstant = random.Next(2) * Number(),
        };
    }

    private static Fraction Optimum(LinearProgram program)
    {
        var points = program.Variables.Aggregate((IEnumerable<int[]>)[[]], (starts, variable) =>
            from start in starts
            from value in Enumerable.Range(-1, 4)
            where variable.Lower <= value && value <= variable.Upper
            select (int[])[.. start, value]);
        var values =
            from x in points
            where program.Constraints.All(row =>
                row.Terms.Aggregate(Fraction.Zero, (sum, term) => sum + term.Coefficient * x[term.Variable]) is var left
                && row.Lower <= left && left <= row.Upper)
            let costs = program.Variables.Zip(x, (variable, value) => variable.Cost * value)
            select costs.Aggregate(program.ObjectiveConstant, (a, b) => a + b);
        return program.Maximize ? values.Max() : values.Min();
    }

    private void ForAll(string name, int count, Action<LinearProgram, string> property) =>
        Sampling.AssertAll(Arb.From(Gen.Choose(0, int.MaxValue - 1)), seed =>
        {
            var program = Awkward(new(seed), isMps: name == "m.mps");
            ModelWriter.Write(folder[name], program);
            property(program, folder[name]);
        }, count);
}
