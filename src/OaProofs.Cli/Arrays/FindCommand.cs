using System.CommandLine;
using OaProofs.Arrays;
using OaProofs.Core;
using OaProofs.Existence;

namespace OaProofs.Cli.Arrays;

internal sealed class FindCommand : ToolCommand
{
    // A table with more cells is on the clock while it is written, and may overrun the time limit by only so much.
    private const int FewCells = 1 << 16;
    private static readonly TimeSpan TimeToWrite = TimeSpan.FromSeconds(1);

    private readonly FindFlags flags;

    private readonly Option<string?> output = new("--output", "-o")
    {
        Description = "Write the array here: as a workbook if the name ends in .xlsx, and otherwise as CSV.",
        HelpName = "FILE",
    };

    private readonly Option<string?> runSheet = new("--run-sheet")
    {
        Description = "Write the numbered runs here, as .csv or .xlsx, with an empty column for each --response.",
        HelpName = "FILE",
    };

    private readonly Option<string[]> responses = new("--response")
    {
        Description = "What is to be measured in each run. Give one for each.",
        HelpName = "NAME",
    };

    private readonly Option<string?> certificate = new("--certificate")
    {
        Description = "Write the evidence for a no, or for the lower bound, here.",
        HelpName = "FILE",
    };

    public FindCommand()
        : base("find", "Find an orthogonal array with the fewest runs and low aberration, or show that none exists.")
    {
        flags = new(this);
        Option[] options = [output, runSheet, responses, certificate, Json];
        Array.ForEach(options, Add);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        var (design, names) = flags.ReadDesign(arguments);
        var options = flags.ReadOptions(arguments, terminal.Clock);
        var (sheets, evidenceFile) = (ReadSheets(arguments, names, options.Blocks), arguments.GetValue(certificate));
        if (evidenceFile is not null && options.Blocks is not null && design.Strength != 2)
        {
            throw new InputException("--certificate takes --blocks only at strength 2, where they are one more factor");
        }

        using CancellationTokenSource overdue = new(options.Timeout + TimeToWrite, terminal.Clock);
        using var result = terminal.WithProgress(show => ArrayFinder.Find(design, options, show, cancellation));
        List<string> messages = [];
        foreach (var sheet in sheets)
        {
            messages.AddRange(result.Array is { } array
                ? Write(sheet, array, overdue.Token, cancellation).Select(note => note.Describe(SettingFlags.Word))
                : [$"{(result.Exists is null ? "no array was found" : "there is no array")}, {Unwritten(sheet.Path)}"]);
        }

        if (evidenceFile is not null && result.HasCertificate)
        {
            result.WriteCertificate(evidenceFile, cancellation);
        }
        else if (evidenceFile is not null)
        {
            messages.Add($"nothing is ruled out, {Unwritten(evidenceFile)}");
        }

        ConfoundingReport? confounding = result.Confounding is { } found ? new(found, names.Names, cancellation) : null;
        if (arguments.GetValue(Json))
        {
            FindJson.Print(terminal, result, confounding);
        }
        else
        {
            new FindText(terminal, result, names).Print(confounding, showsArray: sheets is []);
        }

        terminal.Out.Flush();
        messages.ForEach(terminal.Message);
        return result.Exists switch { true => ExitCode.Yes, false => ExitCode.No, null => ExitCode.Undecided };
    }

    private static string Unwritten(string path) => $"so '{path}' was not written";

    private static IReadOnlyList<Phrase> Write(
        RunSheet sheet, FactorialDesign array, CancellationToken overdue, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(overdue, cancellation);
        try
        {
            return sheet.Write(array, array.Runs * array.Factors > FewCells ? stop.Token : cancellation);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw new TimeoutException(
                $"an array with {array.Runs} runs was found, but the time ran out, {Unwritten(sheet.Path)}");
        }
    }

    /// <summary>Refuses before the search what would otherwise fail after it.</summary>
    private List<RunSheet> ReadSheets(ParseResult arguments, FactorNames names, int? blocks)
    {
        Option<string?>[] files = [output, runSheet, certificate];
        Array.ForEach(files, file => Flags.RequireWritable(file, arguments.GetValue(file)));
        Flags.RequireDistinct([.. files.Select(file => (file.Name, arguments.GetValue(file)))]);

        List<RunSheet> sheets = arguments.GetValue(output) is { } bare ? [RunSheet.Bare(bare, names, blocks)] : [];
        var measured = arguments.GetValue(responses) ?? [];
        return arguments.GetValue(runSheet) is { } path ? [.. sheets, RunSheet.Numbered(path, names, blocks, measured)]
            : measured is [] ? sheets
            : throw new InputException("--response names a column of --run-sheet; give that too");
    }
}
