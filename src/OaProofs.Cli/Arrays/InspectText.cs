using System.Globalization;
using System.Text;
using OaProofs.Arrays.Statistics;
using OaProofs.Core;

namespace OaProofs.Cli.Arrays;

/// <summary>What <c>inspect</c> prints for people: a page for one array, or a line for each of many.</summary>
internal sealed class InspectText(Terminal terminal, ArrayInput input, int? wanted, int? listJ, TimeSpan limit)
{
    /// <summary>What an orthogonal array is expected to have, unless the user says otherwise.</summary>
    private const int UsualStrength = 2;

    // How much is shown: unbalanced sets or arrays, orders of J, word lengths in a line, and bits of a group's order.
    private const int MaxFaults = 6, MaxOrders = 4, MaxWordLengths = 4, MaxBits = 200;
    private const int LabelWidth = 18;

    private static readonly CompositeFormat Layout =
        CompositeFormat.Parse("{0,7}  {1,4}  {2,-10}  {3,8}  {4,10}  {5,5}  {6,13}  {7}");

    private readonly ShortfallText shortfall = new(terminal, input.File);

    private string Unknown => $"unknown after {(int)limit.TotalSeconds} s; --timeout gives more time";

    /// <summary>The group comes last, so that nothing waits for it.</summary>
    public void PrintPage(Inspection inspection, bool listsAliases, CancellationToken cancellation)
    {
        var strength = inspection.Strength;
        var confounding = input.Confounding(inspection, cancellation);

        // These may be refused, and then nothing is to be printed.
        var aliases = listsAliases ? confounding.FindAliases() : null;
        input.Print(terminal);
        terminal.Line();
        PrintFacts(inspection);
        PrintJValues(inspection);
        if (inspection.Design.Factors > 1 || listsAliases)
        {
            terminal.Line();
            confounding.Print(terminal, aliases);
        }

        if (strength < inspection.Design.Factors || strength < wanted)
        {
            terminal.Line();
            shortfall.Print(inspection, shown: strength < (wanted ?? UsualStrength) ? MaxFaults : 1);
            shortfall.PrintAdvice(inspection);
            shortfall.PrintOmissions(inspection.FindOmissions(cancellation));
        }

        if (wanted is not null)
        {
            terminal.Line();
            terminal.Line($"The array {(strength < wanted ? "does not have" : "has")} strength {wanted}.");
        }

        terminal.Line();
        terminal.Out.Flush();
        Fact("automorphisms", GroupOrder(InspectedArray.Of(inspection, limit, terminal.Clock, cancellation)));
    }

    public void PrintList(IEnumerable<InspectedArray> arrays)
    {
        var failures = 0;
        var unknownGroups = 0;
        input.Print(terminal);
        terminal.Line();
        Row("array", "runs", "levels", "strength", "resolution", "index", "automorphisms", "word lengths");
        terminal.Out.Flush();
        foreach (var (place, (inspection, automorphisms)) in arrays.Index())
        {
            var design = inspection.Design;
            var resolution = inspection.Resolution is { } length ? Resolution.Roman(length) : "full";
            var indices = string.Join(',', inspection.Indices);
            var order = automorphisms is null ? "unknown" : $"{automorphisms}";
            var words = string.Join(' ', WordLengths(inspection).Skip(inspection.Strength + 1).Take(MaxWordLengths));
            var levels = design.DescribeLevels();
            Row(place + 1, design.Runs, levels, inspection.Strength, resolution, indices, order, words);
            PrintJValues(inspection);
            if (inspection.Strength < wanted)
            {
                failures++;
                if (failures <= MaxFaults)
                {
                    shortfall.Print(inspection, shown: 1);
                }
            }

            if (automorphisms is null)
            {
                unknownGroups++;
                terminal.Out.Flush();
            }
        }

        terminal.Line();
        if (unknownGroups > 0)
        {
            terminal.Line($"The automorphisms of {English.Count(unknownGroups, "array")} are {Unknown}.");
        }

        terminal.Line(wanted is null
            ? "Pass --array I to see one in full."
            : $"Strength {wanted} holds in {input.Count - failures} of {English.Count(input.Count, "array")}.");

        void Row(params object[] cells) =>
            terminal.Line(string.Format(CultureInfo.InvariantCulture, Layout, cells).TrimEnd());
    }

    private static IEnumerable<string> WordLengths(Inspection inspection) =>
        inspection.WordLengthPattern.Select((words, length) => $"A{length}={words}");

    private string GroupOrder(InspectedArray array) => (array.Automorphisms, array.RunSwaps) switch
    {
        (null, _) => Unknown,
        (var order, { IsOne: true }) => $"{order}",
        var (order, swaps) when swaps.GetBitLength() > MaxBits => $"{order} (without swaps of equal runs)",
        var (order, swaps) => $"{order} ({order * swaps} with swaps of equal runs)",
    };

    private void PrintFacts(Inspection inspection)
    {
        var design = inspection.Design;
        Fact("runs", $"{design.Runs}");
        Fact("factors", $"{design.Factors}");
        Fact("levels", design.DescribeLevels());
        Fact("strength", $"{inspection.Strength}");
        Fact("resolution", inspection.Resolution is { } length ? Resolution.Roman(length) : "full factorial");
        if (inspection.Strength > 0)
        {
            var indices = string.Join(", ", inspection.Indices);
            Fact("index", inspection.Indices is [_] ? indices : $"{indices}, depending on the factors");
        }

        terminal.Wrap("word lengths".PadRight(LabelWidth), WordLengths(inspection), " ");
        if (inspection.JCharacteristics is { } j)
        {
            foreach (var order in j.QuickOrdersAbove(inspection.Strength).Take(MaxOrders))
            {
                var values = j.Frequencies(order).Select(each => $"{each.Value} in {English.Count(each.Sets, "set")}");
                terminal.Wrap($"|J| of order {order}".PadRight(LabelWidth), values, ", ");
            }
        }
    }

    private void PrintJValues(Inspection inspection)
    {
        if (listJ is { } order && inspection.JCharacteristics is { } j)
        {
            foreach (var set in Combinatorics.Subsets(inspection.Design.Factors, order))
            {
                var columns = set.Select(factor => input.File.Columns[factor].Number);
                terminal.Line($"  J({string.Join(", ", columns)}) = {j[set]}");
            }
        }
    }

    private void Fact(string label, string value) => terminal.Line(label.PadRight(LabelWidth) + value);
}
