using System.CommandLine;
using OaProofs.Arrays.Classification;

namespace OaProofs.Cli.Arrays;

internal sealed class TallyCommand : ToolCommand
{
    private readonly Argument<string[]> folders = new("DIR")
    {
        Description = "The folder of each share, as classify --out wrote it.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<int?> maxFactors =
        Flags.Number("--max-k", "The last k; needed if classify was stopped with it.", "-k");

    public TallyCommand()
        : base("tally", "Add up the shares of a classification, if each is there once and has finished.")
    {
        Add(folders);
        Add(maxFactors);
        Add(Json);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        var tally = terminal.WithProgress(show =>
            ShareTally.Of(arguments.GetValue(folders) ?? [], arguments.GetValue(maxFactors), show, cancellation));
        if (arguments.GetValue(Json))
        {
            terminal.Json(writer =>
            {
                writer.WriteNumber("shares", tally.Shares);
                writer.WriteObjects("counts", tally.Classes, count =>
                {
                    writer.WriteNumber("factors", count.Key);
                    writer.WriteNumber("classes", count.Value);
                });
            });
            return ExitCode.Yes;
        }

        terminal.Line("   k     classes");
        foreach (var (factors, classes) in tally.Classes)
        {
            terminal.Line($"{factors,4}{classes,12}");
        }

        terminal.Line($"These are the classes that descend from the parents of all {tally.Shares} shares.");
        return ExitCode.Yes;
    }
}
