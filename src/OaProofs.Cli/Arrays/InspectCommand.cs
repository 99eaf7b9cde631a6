using System.CommandLine;
using OaProofs.Arrays.Files;
using OaProofs.Arrays.Statistics;
using OaProofs.Core;

namespace OaProofs.Cli.Arrays;

internal sealed class InspectCommand : ToolCommand
{
    private const int MaxListedSets = 1 << 20;
    private const int DefaultSeconds = 3, MaxSeconds = 1_000_000;

    private readonly Argument<string> file = new("FILE") { Description = "Text, CSV, .xlsx or an OApackage file." };
    private readonly Option<int?> strength =
        Flags.Number("--strength", "Exit 1 unless every array has this strength.", "-t");

    private readonly Option<int?> listJ =
        Flags.Number("--list-j", "List the signed J-characteristic of every set of N factors.");

    private readonly Option<bool> aliases =
        new("--aliases") { Description = "List what each main effect and two-factor interaction is confounded with." };

    private readonly Option<string?> write =
        new("--write") { HelpName = "FILE", Description = "Save the array as it was read, as CSV or .xlsx." };

    private readonly Option<int?> timeout = Flags.Number(
        "--timeout",
        $"Seconds for each array's automorphisms, or 0 to skip them. Unless given, {DefaultSeconds}; --json waits.");

    private readonly ArrayInputOptions reading;

    public InspectCommand()
        : base("inspect", "Show an array's strength, word-length pattern and symmetry, and what breaks its strength.")
    {
        Add(file);
        Add(strength);
        Add(listJ);
        Add(aliases);
        Add(write);
        Add(timeout);
        reading = new(this, files: 1);
        Add(Json);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        var wanted = arguments.GetValue(strength);
        var order = arguments.GetValue(listJ);
        if (wanted < 0)
        {
            throw new InputException($"the strength must be 0 or more, not {wanted}");
        }

        var limit = ReadLimit(arguments);
        var input = reading.Read(arguments, arguments.GetRequiredValue(file), position: 0, cancellation);
        if (order is { } size)
        {
            CheckListable(input.File, size);
        }

        var listsAliases = arguments.GetValue(aliases);
        if (listsAliases)
        {
            RequireOne(input.File, "--aliases takes");
        }

        if (arguments.GetValue(write) is { } target)
        {
            Save(input.File, target, terminal);
        }

        var allHaveStrength = true;
        IEnumerable<InspectedArray> Inspected()
        {
            foreach (var array in InspectedArray.Of(input.File.Arrays, limit, terminal.Clock, cancellation))
            {
                allHaveStrength &= array.Inspection.Strength >= (wanted ?? 0);
                yield return array;
            }
        }

        InspectText text = new(terminal, input, wanted, order, limit);
        if (arguments.GetValue(Json))
        {
            InspectJson.Print(terminal, input, Inspected(), order, listsAliases, cancellation);
        }
        else if (input.File.Count == 1)
        {
            var inspection = Inspection.Of(input.File.Arrays.Single(), cancellation);
            allHaveStrength = inspection.Strength >= (wanted ?? 0);
            text.PrintPage(inspection, listsAliases, cancellation);
        }
        else
        {
            text.PrintList(Inspected());
        }

        return allHaveStrength ? ExitCode.Yes : ExitCode.No;
    }

    /// <summary>A script that sets no limit may count on an order, so its default is none.</summary>
    private TimeSpan ReadLimit(ParseResult arguments) =>
        Flags.TimeLimit(arguments.GetValue(timeout), least: 0, MaxSeconds)
        ?? (arguments.GetValue(Json) ? Timeout.InfiniteTimeSpan : TimeSpan.FromSeconds(DefaultSeconds));

    private static void RequireOne(ArrayFile file, string flagDoes)
    {
        if (file.Count != 1)
        {
            var choice = file.Count > 1 ? "; choose one with --array" : "";
            throw new InputException($"{flagDoes} one array, but {file.Path} holds {file.Count}{choice}");
        }
    }

    private static void Save(ArrayFile file, string target, Terminal terminal)
    {
        RequireOne(file, "--write saves");
        if (File.Exists(target) && RealPath(target) == RealPath(file.Path))
        {
            throw new InputException($"--write would replace {file.Path}, and lose all that was left out of it");
        }

        foreach (var note in file.Save(target))
        {
            terminal.Message($"{note}");
        }

        static string RealPath(string path) =>
            File.ResolveLinkTarget(Path.GetFullPath(path), returnFinalTarget: true)?.FullName ?? Path.GetFullPath(path);
    }

    private static void CheckListable(ArrayFile file, int order)
    {
        foreach (var design in file.Arrays)
        {
            if (design.Levels.Any(levels => levels != 2) || order < 1 || order > design.Factors)
            {
                throw new InputException($"--list-j needs two-level factors and a number from 1 to {design.Factors}");
            }

            if (Combinatorics.Binomial(design.Factors, order) > MaxListedSets)
            {
                throw new InputException(
                    $"--list-j {order} would list more than {MaxListedSets} sets, which is the limit");
            }
        }
    }
}
