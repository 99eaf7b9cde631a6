using System.CommandLine;
using OaProofs.Core;
using OaProofs.Existence;

namespace OaProofs.Cli.Arrays;

internal sealed class FindCommand : ToolCommand
{
    private const int UsualStrength = 2, MaxSeconds = 1_000_000;

    private readonly DesignOptions designOptions;
    private readonly Option<int?> runs = Flags.Number("--runs", "The number of runs, N; the least unless given.", "-N");
    private readonly Option<int?> seed = Flags.Number("--seed", "Put the runs in a random order that this decides.");

    private readonly Option<int?> timeout =
        Flags.Number("--timeout", "Seconds after which to print what is known; 10 unless given.");

    private readonly Option<string[]> factors = new("--factor")
    {
        Description = "A factor and its levels, such as heat=180,200,220. Give one for each, in place of --levels.",
        HelpName = "NAME=LABEL,LABEL",
    };

    private readonly Option<string?> output = new("--output", "-o")
    {
        Description = "Write the array here, as CSV.",
        HelpName = "FILE",
    };

    private readonly Option<string?> certificate = new("--certificate")
    {
        Description = "Write the evidence for a no, or for the lower bound, here.",
        HelpName = "FILE",
    };

    public FindCommand()
        : base("find", "Find an orthogonal array with the fewest runs, or show that none exists.")
    {
        designOptions = new(this);
        Option[] options = [factors, runs, output, certificate, timeout, seed, Json];
        Array.ForEach(options, Add);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        var (design, given) = ReadDesign(arguments);
        var (arrayFile, evidenceFile) = (arguments.GetValue(output), arguments.GetValue(certificate));
        CheckFiles(arrayFile, evidenceFile);
        var options = ReadOptions(arguments);
        using var result = terminal.WithProgress(show => ArrayFinder.Find(design, options, show, cancellation));
        var names = given ?? FactorNames.Numbered(design.Levels);
        if (arrayFile is not null && result.Array is { } array)
        {
            names.WriteCsv(arrayFile, array);
        }

        if (evidenceFile is not null && result.HasCertificate)
        {
            result.WriteCertificate(evidenceFile, cancellation);
        }

        FindReport report = new(terminal, result);
        if (arguments.GetValue(Json))
        {
            report.WriteJson();
        }
        else
        {
            report.WriteText(arrayFile is null ? names : null);
        }

        if (arrayFile is not null && result.Array is null)
        {
            terminal.Message($"there is no array, so '{arrayFile}' was not written");
        }

        if (evidenceFile is not null && !result.HasCertificate)
        {
            terminal.Message($"nothing is ruled out, so '{evidenceFile}' was not written");
        }

        return result.Exists switch { true => ExitCode.Yes, false => ExitCode.No, null => ExitCode.Undecided };
    }

    private (Design Design, FactorNames? Names) ReadDesign(ParseResult arguments)
    {
        if (arguments.GetValue(factors) is not [_, ..] described)
        {
            return designOptions.HasLevels(arguments)
                ? (designOptions.Read(arguments, UsualStrength), null)
                : throw new InputException("give the factors with --factor, --levels or -k");
        }

        if (designOptions.HasLevels(arguments))
        {
            throw new InputException("--factor replaces --levels, -k and -s; give one or the other");
        }

        FactorNames names = new(described.Select(ParseFactor));
        return (new(names.Levels, designOptions.Strength(arguments) ?? UsualStrength), names);
    }

    private FindOptions ReadOptions(ParseResult arguments)
    {
        FindOptions options = new() { Runs = arguments.GetValue(runs), Seed = arguments.GetValue(seed) };
        var limit = Flags.TimeLimit(arguments.GetValue(timeout), least: 1, MaxSeconds);
        return options with { Timeout = limit ?? options.Timeout };
    }

    private static (string, IEnumerable<string>) ParseFactor(string text) => text.Split('=', 2) switch
    {
        [var name, var labels] => (name, labels.Split(',')),
        _ => throw new InputException($"--factor takes NAME=LABEL,LABEL, such as heat=180,200,220, not '{text}'"),
    };

    /// <summary>Refuses before the search what would otherwise fail after it.</summary>
    private void CheckFiles(string? arrayFile, string? evidenceFile)
    {
        Flags.RequireWritable(output, arrayFile);
        Flags.RequireWritable(certificate, evidenceFile);
        if (arrayFile is not null && evidenceFile is not null
            && Path.GetFullPath(arrayFile) == Path.GetFullPath(evidenceFile))
        {
            throw new InputException("-o and --certificate name the same file");
        }
    }
}
