using System.CommandLine;
using OaProofs.Core;
using OaProofs.Search;

namespace OaProofs.Cli.Groups;

internal sealed class GroupCommand : ToolCommand
{
    // JSON is built in memory, where the other forms are written as they go.
    private const int MaxJsonImages = 1 << 24;

    private readonly DesignOptions design;

    private readonly Option<string?> method = Flags.Choice(
        "--method", "The theorem unless given; the search assumes no theorem.", "theorem", "search");

    private readonly Option<bool> generators =
        new("--generators") { Description = "List the generators as permutations." };

    private readonly Option<string?> format = Flags.Choice("--format", "Print a file that GAP reads.", "gap");

    private readonly Option<string?> certificate = new("--certificate")
    {
        Description = "Search, and write evidence that the check command confirms.",
        HelpName = "FILE",
    };

    public GroupCommand()
        : base("group", "Give the order, structure and generators of G^LP for a design.")
    {
        design = new(this);
        Add(method);
        Add(generators);
        Add(format);
        Add(certificate);
        Add(Json);
    }

    private enum Form
    {
        Text,
        Json,
        Gap,
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        var form = ReadForm(arguments);
        var parameters = design.Read(arguments);
        var chosenMethod = arguments.GetValue(method);
        var certificatePath = arguments.GetValue(certificate);
        var lists = form == Form.Gap || arguments.GetValue(generators);
        if (chosenMethod == "theorem" && certificatePath is not null)
        {
            throw new InputException("a certificate comes from the search; leave out --method theorem");
        }

        var searches = chosenMethod == "search" || certificatePath is not null;
        if (!searches)
        {
            var group = new DesignGroup(parameters);
            if (lists)
            {
                RequireListable(group.Generators.Count, parameters, form);
            }

            Print(GroupAnswer.ByTheorem(group, lists), form, terminal);
            return ExitCode.Yes;
        }

        Flags.RequireWritable(certificate, certificatePath);
        var search = terminal.WithProgress(progress => DesignSearch.Run(parameters, progress, cancellation));
        if (lists)
        {
            RequireListable(search.Generators.Count, parameters, form);
        }

        if (certificatePath is not null)
        {
            search.Certify().Write(certificatePath);
        }

        Print(GroupAnswer.BySearch(search, lists), form, terminal);
        if (certificatePath is not null && !search.BoundsMeet)
        {
            terminal.Message("the certificate's bounds do not meet, so the order rests on the search alone");
            return ExitCode.Undecided;
        }

        return ExitCode.Yes;
    }

    private static void RequireListable(int generatorCount, Design design, Form form)
    {
        var runs = design.Variables;
        if (runs > FullFactorial.MaxRuns)
        {
            throw new InputException(
                $"generators are listed for at most {FullFactorial.MaxRuns} runs; "
                + "without --generators and --format they are given in words");
        }

        if (form == Form.Json && generatorCount * runs > MaxJsonImages)
        {
            throw new InputException(
                $"the generators hold more than {MaxJsonImages} images, the limit for JSON; use --format gap");
        }
    }

    private static void Print(GroupAnswer answer, Form form, Terminal terminal)
    {
        switch (form)
        {
            case Form.Gap:
                answer.WriteGap(terminal.Out);
                break;
            case Form.Json:
                terminal.Json(answer.Write);
                break;
            default:
                answer.Show(terminal);
                break;
        }
    }

    private Form ReadForm(ParseResult arguments) => (arguments.GetValue(Json), arguments.GetValue(format)) switch
    {
        (false, null) => Form.Text,
        (true, null) => Form.Json,
        (false, _) => Form.Gap,
        (true, _) => throw new InputException("give --json or --format gap, not both"),
    };
}
