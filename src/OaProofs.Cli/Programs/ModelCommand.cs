using System.CommandLine;
using OaProofs.Core;
using OaProofs.Lp;

namespace OaProofs.Cli.Programs;

internal sealed class ModelCommand : ToolCommand
{
    private static readonly OrderedDictionary<string, Formulation> Formulations = new()
    {
        ["margins"] = Formulation.Margins,
        ["j-characteristics"] = Formulation.JCharacteristics,
        ["inequalities"] = Formulation.Inequalities,
    };

    private readonly DesignOptions designOptions;
    private readonly Option<int?> runsOption = Flags.Runs();

    private readonly Option<string?> formulationOption =
        Flags.Choice("--formulation", "The constraints; margins unless given.", [.. Formulations.Keys]);

    private readonly Option<string?> output = new("--output", "-o")
    {
        Description = "The file to write, ending in .mps or .lp.",
        HelpName = "FILE",
    };

    public ModelCommand()
        : base("model", "Write the integer program whose solutions are the orthogonal arrays of a design.")
    {
        designOptions = new(this);
        Add(runsOption);
        Add(formulationOption);
        Add(output);
        Add(Json);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        var design = designOptions.Read(arguments);
        var runs = arguments.GetValue(runsOption) ?? throw new InputException("give the number of runs with -N");
        var path = arguments.GetValue(output) ?? throw new InputException("give the file to write with -o");
        var formulation = arguments.GetValue(formulationOption) ?? "margins";
        Flags.RequireWritable(output, path);
        var program = ArrayModel.Write(path, design, runs, Formulations[formulation], cancellation);
        if (arguments.GetValue(Json))
        {
            terminal.Json(json =>
            {
                json.WriteString("file", path);
                json.WriteString("formulation", formulation);
                json.WriteNumber("variables", program.Variables.Count);
                json.WriteNumber("constraints", program.Constraints.Count);
            });
        }
        else
        {
            terminal.Line($"{path}: {SymmetryText.Size(program)}");
        }

        return ExitCode.Yes;
    }
}
