using System.CommandLine;
using OaProofs.Core;
using OaProofs.Existence;

namespace OaProofs.Cli.Arrays;

/// <summary>The flags of <c>find</c> that say which array is wanted.</summary>
internal sealed class FindFlags
{
    private const int UsualStrength = 2, MaxSeconds = 1_000_000;

    private readonly DesignOptions designOptions;

    private readonly Option<string[]> factors = new("--factor")
    {
        Description = "A factor and its levels, such as heat=180,200,220. Give one for each, in place of --levels.",
        HelpName = "NAME=LABEL,LABEL",
    };

    private readonly Option<string?> resolution = new("--resolution")
    {
        Description = "The least resolution, such as IV or 4, in place of the strength, which is one less.",
        HelpName = "R",
    };

    private readonly Option<int?> runs = Flags.Number("--runs", "The number of runs, N; the least unless given.", "-N");

    private readonly Option<int?> maxRuns =
        Flags.Number("--max-runs", "The most runs. If no array has so few, settle for a plan that is not balanced.");

    private readonly Option<int?> blocks =
        Flags.Number("--blocks", "Put the runs in so many equal blocks, orthogonal to every main effect.");

    private readonly Option<int?> seed =
        Flags.Number("--seed", "Put the runs of each block in a random order that this decides.");

    private readonly Option<int?> timeout =
        Flags.Number("--timeout", "Seconds after which to print what is known; 10 unless given.");

    public FindFlags(Command command)
    {
        designOptions = new(command);
        Option[] options = [factors, resolution, runs, maxRuns, blocks, seed, timeout];
        Array.ForEach(options, command.Add);
    }

    public (Design Design, FactorNames Names) ReadDesign(ParseResult arguments)
    {
        var named = (arguments.GetValue(factors), designOptions.HasLevels(arguments)) switch
        {
            ([_, ..] described, false) => new FactorNames(described.Select(FactorNames.ParseFactor)),
            ([_, ..], true) => throw new InputException("--factor replaces --levels, -k and -s; give one or the other"),
            (_, true) => null,
            _ => throw new InputException("give the factors with --factor, --levels or -k"),
        };

        int[] levels = [.. (named?.Levels ?? designOptions.Levels(arguments)).Take(ArrayFinder.MaxFactors + 1)];
        var design = ArrayFinder.DesignOf(levels, ReadStrength(arguments, levels.Length));
        return (design, named ?? FactorNames.Numbered(levels));
    }

    public FindOptions ReadOptions(ParseResult arguments, TimeProvider clock)
    {
        FindOptions options = new()
        {
            Runs = arguments.GetValue(runs),
            MaxRuns = arguments.GetValue(maxRuns),
            Blocks = arguments.GetValue(blocks),
            Seed = arguments.GetValue(seed),
            Clock = clock,
        };
        var limit = Flags.TimeLimit(arguments.GetValue(timeout), least: 1, MaxSeconds);
        return options with { Timeout = limit ?? options.Timeout };
    }

    /// <summary>A full factorial has no words, and so has every resolution.</summary>
    private int ReadStrength(ParseResult arguments, int factorCount) =>
        (designOptions.Strength(arguments), arguments.GetValue(resolution)) switch
        {
            (var strength, null) => strength ?? UsualStrength,
            (null, { } text) => Math.Min(Resolution.Parse(text) - 1, factorCount),
            _ => throw new InputException("--resolution replaces -t; give one or the other"),
        };
}
