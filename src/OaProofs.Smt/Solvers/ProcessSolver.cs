using System.ComponentModel;
using OaProofs.IO;

namespace OaProofs.Smt;

/// <summary>A program, such as z3 or cvc5, that takes the path of an SMT-LIB file.</summary>
internal sealed class ProcessSolver(string program, TimeSpan timeout) : Solver(program, timeout)
{
    public string? WhyItStandsIn { get; init; }

    // A program that hangs on a test question is broken, however long a real one may take.
    private TimeSpan TestTimeout => Timeout > TimeSpan.Zero && Timeout < UsualTimeout ? Timeout : UsualTimeout;

    public static SolverException CannotRun(string program, Exception error) =>
        new($"cannot run the solver '{program}': it is not installed or not a program", error);

    /// <summary>A running copy of the program, once another has passed the test questions in that mode too.</summary>
    internal override ISession Open(CancellationToken cancellation)
    {
        var arguments = SessionArguments(cancellation);
        ProcessSession Start() => new(OwnName, OwnName, arguments);
        using var test = new IncrementalProblem(Start(), OwnName, TestTimeout);
        var x = test.Real("x");
        test.Assert((2 * x).Is(6));
        var isRight = test.IsSatisfiable([test.Condition(x <= 3)], cancellation)
            && test.Values([x], cancellation)[x] == 3
            && !test.IsSatisfiable([test.Condition(x <= 2)], cancellation);
        return isRight ? Start() : throw WrongAnswer();
    }

    private protected override Solver Probe(CancellationToken cancellation)
    {
        var script = new Script(Logic.Integers);
        var x = script.Integer("x");
        try
        {
            var isRight = FindModel(script.Ask((2 * x).Is(6)), TestTimeout, cancellation)[x] == 3
                && !Decide(script.Ask((2 * x).Is(7)), TestTimeout, cancellation);
            return isRight ? this : throw WrongAnswer();
        }
        catch (SolverException error)
        {
            return new BrokenSolver(OwnName, Timeout, error.Message);
        }
    }

    private protected override string Run(string script, CancellationToken cancellation)
    {
        var folder = Directory.CreateTempSubdirectory("oaproofs-");
        try
        {
            var file = Path.Combine(folder.FullName, "query.smt2");
            File.WriteAllText(file, script);
            var run = ChildProcess.Run(new(OwnName, [file]), "", cancellation);
            return run.ExitCode == 0
                ? run.Output
                : throw new SolverException(
                    $"{OwnName} ended with code {run.ExitCode}: {Answers.FirstLine(run.Output + run.Error)}");
        }
        catch (Win32Exception error)
        {
            throw CannotRun(OwnName, error);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    /// <summary>Each solver has its own way to be told to answer its input as it comes, so ask which it is.</summary>
    private string[] SessionArguments(CancellationToken cancellation) =>
        Ask("(get-info :name)\n", name => name, TestTimeout, cancellation) switch
        {
            "(:name \"Z3\")" => ["-in"],
            "(:name \"cvc5\")" => ["--incremental", "--lang=smt2"],
            _ => throw new SolverException(
                $"{OwnName} is neither z3 nor cvc5, and only those can take one question after another"),
        };

    private SolverException WrongAnswer() => new($"{OwnName} gave a wrong answer to a test question");
}
