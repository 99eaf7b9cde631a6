using System.Diagnostics;
using OaProofs.Core;
using OaProofs.Smt;

namespace OaProofs.Tests.Smt;

/// <summary>A query on which Z3 4.8 ignores its own limits must not keep the caller, a process or a core.</summary>
public class RunawayTests
{
    [CrossCheckFact("half a minute")]
    public void The_program_for_OA_96_8_ends_at_its_limit_and_the_next_query_works()
    {
        var solver = Solver.Default(TimeSpan.FromSeconds(20));
        Assert.Throws<SolverException>(() => solver.IsSatisfiable(IntegerProgram(runs: 96, k: 8, t: 4)));
        Assert.True(solver.IsSatisfiable(IntegerProgram(runs: 4, k: 3, t: 2)));
    }

    [CrossCheckFact("the built-in Z3")]
    public void The_built_in_Z3_runs_in_a_process_that_is_killed_if_it_does_not_answer()
    {
        var session = new WorkerSession(default);
        using var worker = Process.GetProcessById(session.ProcessId);
        using var clock = new CancellationTokenSource(TimeSpan.FromSeconds(1));
        Assert.ThrowsAny<OperationCanceledException>(() => session.Run(IntegerProgram(96, 8, 4).Text, clock.Token));
        session.Dispose();
        Assert.True(worker.HasExited);
    }

    [Fact]
    public void A_worker_that_is_reused_has_forgotten_its_last_script()
    {
        Assert.False(SolverTests.Z3.IsSatisfiable(IntegerProgram(runs: 4, k: 4, t: 2)));
        Assert.True(SolverTests.Z3.IsSatisfiable(IntegerProgram(runs: 8, k: 4, t: 2)));
    }

    [CrossCheckFact("the built-in Z3")]
    public void Z3_also_answers_in_this_process_as_it_must_in_a_self_contained_program()
    {
        Assert.Null(Z3Library.Obstacle);
        using var context = new Z3Context();
        Assert.Equal("sat\n", context.Run(IntegerProgram(4, 3, 2).Text, default));
        Assert.StartsWith("(error", context.Run("(assert (frob))(check-sat)", default));
    }

    private static Query IntegerProgram(int runs, int k, int t)
    {
        var script = new Script(Logic.Integers);
        Number[] f = [.. Enumerable.Range(0, 1 << k).Select(run => script.Integer($"f{run}"))];
        var areFlat = Margins.Of(Design.Of(k, 2, t))
            .Select(margin => Number.Sum(margin.Runs.Select(run => f[run])).Is(runs / margin.Cells));
        return script.Ask([.. f.Select(frequency => frequency >= 0), .. areFlat]);
    }
}
