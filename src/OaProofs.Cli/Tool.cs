using System.CommandLine;
using System.Diagnostics;
using OaProofs.Cli.Arrays;
using OaProofs.Cli.Certificates;
using OaProofs.Cli.Groups;
using OaProofs.Cli.Programs;
using OaProofs.Cli.Proofs;
using OaProofs.Core;
using OaProofs.Smt;

namespace OaProofs.Cli;

/// <summary>Dispatches a command line, and turns every failure into one line and an exit code.</summary>
internal static class Tool
{
    public static readonly (string Name, Func<ToolCommand> Create)[] Commands =
    [
        ("atlas", () => new AtlasCommand()),
        ("check", () => new CheckCommand()),
        ("classify", () => new ClassifyCommand()),
        ("equivalent", () => new EquivalentCommand()),
        ("explain", () => new ExplainCommand()),
        ("export", () => new ExportCommand()),
        ("find", () => new FindCommand()),
        ("group", () => new GroupCommand()),
        ("inspect", () => new InspectCommand()),
        ("model", () => new ModelCommand()),
        ("prove", () => new ProveCommand()),
        ("symmetry", () => new SymmetryCommand()),
        ("tally", () => new TallyCommand()),
        ("verify", () => new VerifyCommand()),
    ];

    public static int Run(string[] args, Terminal terminal, CancellationToken cancellation)
    {
        try
        {
            var code = Dispatch(args, terminal, cancellation);
            terminal.Out.Flush();
            return (int)code;
        }
        catch (Exception error) when (IsCancellation(error))
        {
            return (int)terminal.Cancelled();
        }
        catch (Exception error) when (Explain(error) is var (code, message))
        {
            terminal.Message(message);
            return (int)code;
        }
    }

    private static ExitCode Dispatch(string[] args, Terminal terminal, CancellationToken cancellation)
    {
        var root = new RootCommand(
            "Verifies and applies G^LP, the symmetry group of the orthogonal-array linear program.");

        // Building only the command that is named spares each run the loading and compiling of all the others.
        var named = Array.FindAll(Commands, command => command.Name == args.FirstOrDefault());
        foreach (var (_, create) in named is [] ? Commands : named)
        {
            root.Add(create());
        }

        // No response files: a name that starts with @ is a name.
        var parsed = root.Parse(args is [] ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            throw new InputException(parsed.UnmatchedTokens is [var token, ..]
                ? $"unknown command or argument '{token}'; --help lists them"
                : parsed.Errors[0].Message);
        }

        return parsed.Action is null && parsed.CommandResult.Command is ToolCommand command
            ? command.Run(parsed, terminal, cancellation)
            : (ExitCode)parsed.Invoke(new() { Output = terminal.Out, Error = terminal.Error });
    }

    private static bool IsCancellation(Exception? error) =>
        error is OperationCanceledException || (error is AggregateException && IsCancellation(error.InnerException));

    private static (ExitCode, string)? Explain(Exception error) => error switch
    {
        AggregateException or TypeInitializationException when error.InnerException is { } inner => Explain(inner),
        InputException input => (ExitCode.BadInput, input.Describe(SettingFlags.Word)),
        IOException or UnauthorizedAccessException => (ExitCode.BadInput, error.Message),
        OutOfMemoryException => (ExitCode.BadInput, "there is not enough memory for this input"),
        UnreachableException => (ExitCode.Undecided, $"this is a bug in OaProofs: {error.Message}"),
        SolverException or TimeoutException => (ExitCode.Undecided, error.Message),
        _ => null,
    };
}
