using System.Text.RegularExpressions;

namespace OaProofs.Arrays.Files.Tables;

/// <summary>
/// A column whose name says that it records how the experiment was run, and not a factor. The list of names is closed:
/// under any other name such a column is a factor, and <see cref="Statistics.Omission"/> shows what it costs.
/// </summary>
/// <param name="Kind">What it records, for people.</param>
/// <param name="IsBorneOut">Whether its values are what such a column holds. If not, it may be a factor.</param>
internal sealed partial record Bookkeeping(string Kind, bool IsBorneOut)
{
    private const string Blocking = "blocks";
    private const string PointTypes = "point types";
    private const string Labels = "treatment labels";
    private const string Groups = "whole plots";

    private static readonly string[] Roman = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII"];

    public bool MarksPoints => Kind == PointTypes;

    public bool MarksBlocks => Kind == Blocking && IsBorneOut;

    public static bool IsUsualName(string name) => KindOf(name) is not null;

    public static Bookkeeping? Of(TableColumn column, TableColumn[] all)
    {
        // Treatment and Group are also usual names of factors, so there the structure alone decides.
        return KindOf(column.Name) switch
        {
            null => null,
            PointTypes => new(PointTypes, true),
            Labels => Fixes(columns: 2) ? new(Labels, true) : null,
            Groups => IsSerial(column) && Fixes(columns: 1) ? new(Groups, true) : null,
            var kind => new(kind, IsSerial(column)),
        };

        bool Fixes(int columns) => all.Where(other => other.Values.Length > 1)
            .Where(other => other.Values.Length < column.Values.Length && column.Determines(other))
            .Skip(columns - 1).Any();
    }

    /// <summary>Whether the values only tell groups apart: 1, 2 or Day 1, Day 2 or A, B or I, II or ±1.</summary>
    public static bool IsSerial(TableColumn column)
    {
        Cell[] values = [.. column.Values.Select(value => value.Cell).Where(cell => !cell.IsEmpty)];
        HashSet<string> keys = [.. values.Select(cell => cell.Key)];
        decimal?[] places = [.. values.Select(cell => Cell.Of(Stem().Replace(cell.Text, "")).Ordinal).Order()];
        return values.Length == 1
            || places.CountUp()
            || keys.SetEquals(Roman.Take(keys.Count))
            || keys.SetEquals(["-1", "1"]);
    }

    /// <summary>The names are those of Minitab, JMP, Design-Expert, JASP and R, in letters alone.</summary>
    private static string? KindOf(string name) =>
        Numbering().Replace(string.Concat(name.Where(char.IsLetter)).ToLowerInvariant(), "") switch
        {
            "block" or "blocks" or "blk" or "randomblock" or "blocking" => Blocking,
            "rep" or "reps" or "repl" or "replicate" or "replicates" or "replication" or "replications"
                or "repetition" or "repeat" => "replicates",
            "wholeplot" or "wholeplots" or "wp" or "mainplot" or "subplot" or "subplots" or "plot" or "plots"
                => "plots",
            "run" or "runorder" or "std" or "stdorder" or "standardorder" or "runnoinstdorder" or "runnostdrp"
                => "the order of runs",
            "centerpt" or "centrept" or "ctrpt" or "centerpoint" or "centrepoint" or "centerpoints" or "centrepoints"
                or "pttype" or "pointtype" or "spacetype" or "buildtype" or "iscube" => PointTypes,
            "trt" or "treat" or "treatment" or "treatments" or "treatmentcombination" or "tc" or "combination"
                or "label" or "pattern" or "yates" => Labels,
            "group" => Groups,
            _ => null,
        };

    /// <summary>The end of names such as "Block No" and "run_id".</summary>
    [GeneratedRegex(@"(no|nr|num|number|id)\z")]
    private static partial Regex Numbering();

    /// <summary>What stands before the number in "Block 2", "B2" and ".2".</summary>
    [GeneratedRegex(@"^[^0-9]+(?=[0-9]+\z)")]
    private static partial Regex Stem();
}
