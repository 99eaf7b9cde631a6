using OaProofs.Cli;
using OaProofs.Lp;

namespace OaProofs.Tests.Lp;

/// <summary>The models in the folder Inputs, each of which is easy to get wrong in its own way.</summary>
public sealed class TrickyInputTests : IDisposable
{
    private static readonly string[] Flags = ["", "--json", "--json --no-facets --timeout 900 --only relaxation"];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [CrossCheckTheory("some seconds")]
    [InlineData("bound-through-equation.lp", 12)]
    [InlineData("bound-through-equation-2.lp", 6)]
    [InlineData("tiny-coefficients.lp", 16)]
    public void The_order_is_the_same_with_any_flags(string name, int order) => Assert.All(FlagsFor(name), flags =>
    {
        var run = Run(name, flags);
        Assert.Equal(0, run.ExitCode);
        Assert.Matches(flags == "" ? $@"\norder +\d+ +{order}\n" : $"\"orderWithoutFixed\":\"{order}\"", run.Output);
    });

    [Theory]
    [InlineData("bound-through-equation.lp")]
    [InlineData("bound-through-equation-2.lp")]
    public void The_referee_agrees(string name)
    {
        var program = ModelFile.Read(Input(name)).Program;
        Assert.Equal(Referee.Of(program), Answer.Of(program, new() { UseFloatingPoint = false }));
    }

    [Fact]
    public void A_count_of_facets_that_is_cancelled_is_not_a_time_out()
    {
        using var source = new CancellationTokenSource();
        var cancelThere = new OnProgress(report =>
        {
            if (report is { Stage: "finding facets", Done: 2 })
            {
                source.Cancel();
            }
        });
        var program = ModelFile.Read(Input("slow-facets.lp")).Program;
        Assert.ThrowsAny<OperationCanceledException>(() => Relaxation.Of(program, null, cancelThere, source.Token));

        using var error = new StringWriter();
        var code = Tool.Run(["symmetry", Input("slow-facets.lp"), "--json"], new(TextWriter.Null, error), source.Token);
        Assert.Equal((130, "oaproofs: cancelled"), (code, error.ToString().Trim()));
        Assert.ThrowsAny<OperationCanceledException>(() => ModelFile.Read(Input("slow-facets.lp"), source.Token));
    }

    [Theory]
    [InlineData("sense-in-comment.mps", "line 1: the objective is maximised", "max 1a![0,1]")]
    [InlineData("binary-with-bounds.lp", "line 9: a binary variable with other bounds", "-1x![0,1]")]
    [InlineData("binary-then-upper.mps", "line 15: a later bound replaces an earlier one", "-1x![0,5]")]
    [InlineData("repeated-entry.mps", "line 8: repeated coefficients are added", "4x+4y[-oo,12]")]
    public void Where_solvers_differ_a_note_says_which_way_was_taken(string name, string note, string reading)
    {
        Assert.All(Flags, flags => Assert.Contains(note, Run(name, flags).Error));
        Assert.Contains(reading, Models.Describe(ModelFile.Read(Input(name)).Program));
    }

    [Theory]
    [InlineData("sense-in-comment.mps", "out.lp", "Maximize\n")]
    [InlineData("sense-in-comment.mps", "out.mps", "OBJSENSE\n    MAX\n")]
    [InlineData("long-decimal.lp", "out.lp", " 0.3333333333333333 z")]
    [InlineData("row-named-rhs.mps", "out.mps", "    RHS_2     RHS ")]
    [InlineData("column-named-bound.mps", "out.mps", " UP BOUND_2   BOUND ")]
    public void Breaking_writes_what_solvers_need(string name, string file, string part) => Assert.All(Flags, flags =>
    {
        var run = Run(name, $"{flags} --break {folder[file]}");
        Assert.Equal(0, run.ExitCode);
        Assert.Contains(part, File.ReadAllText(folder[file]));
        Assert.Equal(part.Contains("OBJSENSE"), run.Error.Contains("Cbc ignores"));
    });

    [CrossCheckTheory("cbc and glpsol")]
    [InlineData("sense-in-comment.mps", "out.lp", 2)]
    [InlineData("long-decimal.lp", "out.lp", 1)]
    [InlineData("long-decimal.lp", "out.mps", 1)]
    [InlineData("row-named-rhs.mps", "out.mps", -5)]
    [InlineData("column-named-bound.mps", "out.mps", -5)]
    [InlineData("brackets.mps", "out.mps", 1)]
    public void Solvers_find_the_optimum_of_the_broken_model(string name, string file, int optimum)
    {
        Assert.Equal(0, Run(name, $"--break {folder[file]}").ExitCode);
        LpSolvers.AssertOptimum(optimum, folder[file]);
    }

    [Fact]
    public void A_name_that_LP_cannot_hold_leaves_the_groups_and_no_file() => Assert.All(Flags, flags =>
    {
        var run = Run("brackets.mps", $"{flags} --break {folder["out.lp"]}");
        Assert.Equal(2, run.ExitCode);
        Assert.Matches(@"'y\[0\]' .* write MPS", run.Error);
        Assert.Contains("order", run.Output);
        Assert.Empty(Directory.GetFiles(folder.Root));
    });

    [Fact]
    public void An_unknown_heading_is_refused() => Assert.All(Flags, flags =>
        Run("unknown-heading.lp", $"{flags} --break {folder["out.lp"]}")
            .AssertRefused("line 11: 's.c.' may be the heading of a section that is not supported"));

    /// <summary>That model takes two seconds, so only CI runs it with each set of flags.</summary>
    private static string[] FlagsFor(string name) =>
        name == "tiny-coefficients.lp" && !CrossCheck.Enabled ? ["--json"] : Flags;

    private static string Input(string name) => Repository.At($"tests/OaProofs.Tests/Lp/Inputs/{name}");

    private static Oaproofs Run(string name, string flags) =>
        Oaproofs.Run(["symmetry", Input(name), .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);
}
