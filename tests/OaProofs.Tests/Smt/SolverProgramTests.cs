using System.Diagnostics;
using System.Runtime.InteropServices;
using OaProofs.Cli;
using OaProofs.IO;
using OaProofs.Lp;
using OaProofs.Smt;
using OaProofs.Tests.Lp;

namespace OaProofs.Tests.Smt;

/// <summary><c>symmetry</c> with a solver program, whether it was named or stands in for the built-in Z3.</summary>
public sealed class SolverProgramTests : IDisposable
{
    // Gets the test questions right, from a file and then in the first session. The second session is the real one.
    private const string Impostor = """
        if [ "$1" != -in ]; then
          if grep -q get-info "$1"; then echo '(:name "Z3")'
          elif grep -q ' 6))' "$1"; then echo 'sat ((x 3))'
          else echo unsat; fi
          exit
        fi
        ask() { while read -r line; do case $line in '(echo'*) return;; esac; done; exit; }
        answer() { ask; echo "$1"; echo end-of-answer; }
        if mkdir "$0.tested"; then answer sat; answer '((x 3))'; answer unsat; exit; fi

        """;

    private readonly TempFolder folder = new();

    private string Model => folder.Write("m.lp", Models.NeedsSolver);

    public void Dispose() => folder.Dispose();

    [CrossCheckTheory("z3 and cvc5")]
    [InlineData("z3")]
    [InlineData("cvc5")]
    public void A_program_gives_the_answer_of_the_built_in_solver(string program)
    {
        var run = Oaproofs.Run("symmetry", Model, "--solver", program, "--json");
        Assert.Equal(new(0, Oaproofs.Run("symmetry", Model, "--json").Output, ""), run);
        Assert.Equal("6", run.Json.GetProperty("relaxation").GetProperty("order").GetString());
    }

    [Fact]
    public void A_model_that_raises_no_question_needs_no_solver()
    {
        var simplex = folder.Write("simplex.lp", "min 0 x\nst\n x + y + z = 1\nend");
        var run = Oaproofs.Run("symmetry", simplex, "--solver", folder["missing"]);
        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        AssertUndecided("cannot run the solver", folder["missing"]);
    }

    [UnixTheory("a shell script as the solver")]
    [InlineData("answer unknown", "answered 'unknown'")]
    [InlineData("answer '(error \"line 1\")\nunsat'", "answered '(error")]
    [InlineData("ask; echo unsat", "broke off its answer")]
    [InlineData("kill -KILL $$", "broke off its answer")]
    [InlineData("answer sat; answer '((y 1))'", "unreadable model")]
    [InlineData("answer sat; answer '((x0 0) (x1 0) (x2 0) (x3 0))'", "not in the interior")]
    [InlineData("answer unsat; while answer sat; do answer '((x0 0) (x1 0) (x2 0) (x3 2))'; done", "contradictory")]
    public void A_program_that_fails_in_a_session_is_not_believed(string session, string cause) =>
        AssertUndecided(cause, Program(Impostor + session));

    [UnixTheory("a shell script as the solver")]
    [InlineData("answer '((x 3))'; answer unsat", "answer '((x 3))'; answer sat", "wrong answer to a test question")]
    [InlineData("else echo unsat", "else echo sat", "wrong answer to a test question")]
    [InlineData("\"Z3\"", "\"Yices\"", "neither z3 nor cvc5")]
    public void A_program_that_fails_a_test_is_asked_nothing(string right, string wrong, string cause) =>
        AssertUndecided(cause, Program(Impostor.Replace(right, wrong) + "answer unsat; answer unsat"));

    [UnixFact("a shell script as the solver")]
    public async Task Cancellation_stops_the_program()
    {
        var solver = Program(Impostor + "echo $$ > \"$0.new\"; mv \"$0.new\" \"$0.pid\"; exec sleep 600");
        using var cancellation = new CancellationTokenSource();
        string[] arguments = ["symmetry", Model, "--json", "--solver", solver];
        var run = Task.Run(() => Tool.Run(arguments, new(TextWriter.Null, TextWriter.Null), cancellation.Token));
        Assert.True(SpinWait.SpinUntil(() => File.Exists($"{solver}.pid"), TimeSpan.FromMinutes(1)));
        await cancellation.CancelAsync();
        Assert.Equal(130, await run);
        var child = int.Parse(File.ReadAllText($"{solver}.pid"), null);
        Assert.Throws<ArgumentException>(() => Process.GetProcessById(child));
    }

    [UnixFact("a shell script as the solver")]
    public void A_time_out_stops_the_program_and_leaves_a_partial_answer()
    {
        // The limit grows until the work gets as far as the question that is never answered.
        var solver = Program(Impostor + "touch \"$0.asked\"; exec sleep 600");
        Oaproofs run;
        var seconds = 0;
        do
        {
            seconds = 2 * seconds + 1;
            Directory.CreateDirectory($"{solver}.tested").Delete();
            string[] flags = ["--solver", solver, "--timeout", $"{seconds}", "--json", "--break", folder["out.lp"]];
            run = Oaproofs.Run(["symmetry", Model, .. flags]);
        }
        while (run.ExitCode == 3 && !File.Exists($"{solver}.asked"));

        var relaxation = run.Json.GetProperty("relaxation");
        Assert.Equal(3, run.ExitCode);
        Assert.Equal("3", run.Json.GetProperty("formulation").GetProperty("order").GetString());
        Assert.Null(relaxation.GetProperty("order").GetString());
        Assert.Equal("3", relaxation.GetProperty("lowerBound").GetString());
        Assert.Equal($"the time limit of {seconds} s was reached", relaxation.GetProperty("reason").GetString());
        Assert.Contains("was not written", run.Error);
        Assert.False(File.Exists(folder["out.lp"]));
    }

    [UnixFact("a shell script as the solver")]
    public void A_session_keeps_to_the_solver_s_time_limit()
    {
        var solver = Solver.Program(Program(Impostor + "exec sleep 600"), TimeSpan.FromSeconds(1));
        var error = Assert.Throws<SolverException>(() =>
            Relaxation.Of(Models.Parse(Models.NeedsSolver), new() { Solver = solver }));
        Assert.Contains("no answer in 1 s", error.Message);
    }

    [CrossCheckFact("z3")]
    public void Without_the_built_in_Z3_one_line_says_that_z3_stands_in()
    {
        var path = Environment.GetEnvironmentVariable("PATH");
        string[][] commands = [["symmetry", Model, "--json"], ["verify", "lemma-6", "--max-k", "2"]];
        Assert.All(commands.Select(command => RunWithoutBuiltInZ3(path, command)), run =>
        {
            Assert.Matches(@"\Aoaproofs: note: the built-in Z3 .*, so z3 from the PATH stands in\n\z", run.Error);
            Assert.Equal(0, run.ExitCode);
        });
    }

    [Fact]
    public void With_neither_one_line_says_what_to_install()
    {
        var run = RunWithoutBuiltInZ3(path: folder.Root, "symmetry", Model, "--json");
        Assert.Matches(@"\Aoaproofs: install z3 .*\n\z", run.Error);
        Assert.Equal((3, ""), (run.ExitCode, run.Output));
    }

    [Fact]
    public void A_hint_on_installing_fits_its_system()
    {
        Assert.Contains("apt install", Z3Solver.HowToInstall(OSPlatform.Linux));
        Assert.Contains("brew install", Z3Solver.HowToInstall(OSPlatform.OSX));
        Assert.DoesNotMatch("apt|brew", Z3Solver.HowToInstall(OSPlatform.Windows));
    }

    [LinuxFact("Linux's names for libraries")]
    public void A_library_of_any_version_is_found()
    {
        var near = folder.Write("libz3.so.5.1", "");
        var cache = folder.Write("cache", "\0libz.so.1\0libz3.so.17.0\0/usr/lib64/libz3.so.17.0\0");
        Assert.Equal([near, "libz3.so.17.0"], Z3Library.Versioned([folder["absent"], folder.Root], cache));
    }

    private void AssertUndecided(string cause, string solver)
    {
        var run = Oaproofs.Run("symmetry", Model, "--json", "--solver", solver);
        Assert.Contains(cause, run.Error);
        Assert.Equal((3, ""), (run.ExitCode, run.Output));
    }

    // A copy of the tool that lacks Microsoft.Z3 fails to load it, just as the whole tool does on Arm.
    private ChildProcess RunWithoutBuiltInZ3(string path, params string[] arguments)
    {
        var parts = Directory.GetFiles(AppContext.BaseDirectory, "*.dll")
            .Union(Directory.GetFiles(AppContext.BaseDirectory, "oaproofs*"))
            .Where(file => Path.GetFileName(file) != "Microsoft.Z3.dll");
        if (OperatingSystem.IsWindows())
        {
            Array.ForEach([.. parts], part => File.Copy(part, folder[Path.GetFileName(part)], overwrite: true));
        }
        else
        {
            // A file that this process had open for writing may be busy when it is run.
            CrossCheck.Run("cp", "", [.. parts, folder.Root]);
        }

        var copy = folder[Path.GetFileName(Oaproofs.Program)];
        var start = new ProcessStartInfo(copy, arguments) { Environment = { ["PATH"] = path } };
        return ChildProcess.Run(start, "", CancellationToken.None);
    }

    private string Program(string script) => Unix.Script(folder["solver"], script);
}
