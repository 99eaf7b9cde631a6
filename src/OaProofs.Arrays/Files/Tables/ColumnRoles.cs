namespace OaProofs.Arrays.Files.Tables;

/// <summary>
/// Tells factors from the other columns by how their values are spread. A balanced column is a factor, and one with a
/// new value in most runs is not. One in between is a factor if it resembles the factors, or is orthogonal to them all;
/// otherwise the user must say.
/// </summary>
internal static class ColumnRoles
{
    /// <summary>From this many values on, a column in which one is twice as common as another is no factor.</summary>
    private const int ManyValues = 10;

    /// <summary>In up to this many runs, codes that all differ need not be run numbers.</summary>
    private const int FewRuns = 3;

    public static Role[] Of(TableColumn[] columns, Bookkeeping?[] bookkeeping)
    {
        Role[] roles = [.. columns.Select(OwnRole).Zip(bookkeeping, WithName)];
        TableColumn[] peers =
            [.. columns.Where((_, i) => bookkeeping[i] is null && roles[i] is Role.Factor or Role.Unclear)];
        TableColumn[] balanced = [.. peers.Where(column => column.IsBalanced)];
        var label = FindLabel(balanced);
        var factorTraits = TraitsOfFactors(peers, balanced);
        var hasOneCoding = balanced.Length > 1 && balanced.DistinctBy(Symbols).Count() == 1;
        foreach (var (i, column) in columns.Index())
        {
            if (column == label)
            {
                roles[i] = Role.Label;
            }
            else if (roles[i] == Role.Unclear && bookkeeping[i] is null && column.Gaps == 0
                && KeepsCompanyWithFactors(column))
            {
                roles[i] = Role.Factor;
            }
        }

        // Collapsing the levels of a factor spoils its balance, but leaves its frequencies proportional.
        TableColumn[] factors = [.. columns.Where((_, i) => roles[i] == Role.Factor)];
        var partners = factors is [] ? peers : factors;
        return [.. roles.Select((role, i) => IsCollapsed(i) ? Role.Factor : role)];

        bool IsCollapsed(int i) =>
            roles[i] is Role.Unclear or Role.Response && bookkeeping[i] is null && columns[i].Gaps == 0
            && partners.Where(other => other != columns[i]).ToArray() is [_, ..] others
            && others.All(columns[i].IsProportionalTo);

        // Where factors have symbols of their own, it is enough to be one entry away from balance.
        bool KeepsCompanyWithFactors(TableColumn column) =>
            factorTraits.Overlaps(Traits(column)) || (!hasOneCoding && HasOneMoved(column));
    }

    /// <summary>A name leaves a column out if its values agree, and else puts a factor in doubt.</summary>
    private static Role WithName(Role own, Bookkeeping? named) => (own, named) switch
    {
        (Role.Empty or Role.AllDifferent, _) => own,
        (_, { IsBorneOut: true }) => Role.Bookkeeping,
        (Role.Factor, not null) => Role.Unclear,
        _ => own,
    };

    /// <summary>What the column is, judged without the others.</summary>
    private static Role OwnRole(TableColumn column) => column switch
    {
        _ when new Proportion(column.Gaps, column.Cells.Length).IsMost => Role.Empty,
        { Values.Length: 1 } => Role.Constant,
        _ when column.IsBalanced || IsCoded(column) => Role.Factor,
        _ when column.Values.Length == column.Cells.Length => Role.AllDifferent,
        _ when HasManyValues(column) && !HasOneStray(column) => Role.Response,
        _ => Role.Unclear,
    };

    /// <summary>Whether this is a column of a bare matrix of digits or signs, and not its run numbers.</summary>
    private static bool IsCoded(TableColumn column) =>
        !column.IsNamed
        && column.Values.All(value => value.Cell.IsCode)
        && (column.FilledValues < column.Cells.Length || column.Cells.Length <= FewRuns);

    private static bool HasManyValues(TableColumn column)
    {
        var entries = column.Cells.Length - column.Gaps;
        var isUneven = column.Counts[^1] > 2 * column.Counts[0];
        return new Proportion(column.FilledValues, entries).IsMost || (column.FilledValues >= ManyValues && isUneven);
    }

    /// <summary>Whether the column would be balanced if one run changed from one level to another.</summary>
    private static bool HasOneMoved(TableColumn column) =>
        column.Counts is [> 1 and var least, .. var others, var most]
        && most == least + 2 && others.All(count => count == least + 1);

    /// <summary>Whether it would be balanced if a value that occurs once were changed to a level.</summary>
    private static bool HasOneStray(TableColumn column) =>
        column.Counts is [1, var robbed, .. [_, ..] others] && others.All(count => count == robbed + 1);

    /// <summary>
    /// Replicates repeat the run numbers, which are then balanced. They are the named column with most values, and fix
    /// two other columns or more: all of them, or all but that of the replicate.
    /// </summary>
    private static TableColumn? FindLabel(TableColumn[] balanced)
    {
        if (balanced.Where(column => column.IsNamed).MaxBy(column => column.Values.Length) is not { } richest)
        {
            return null;
        }

        var others = balanced.Length - 1;
        var determined = balanced.Where(other => other.Values.Length < richest.Values.Length).Count(richest.Determines);
        return determined >= 2 && determined >= others - 1 ? richest : null;
    }

    /// <summary>
    /// The traits that mark an unbalanced column as a factor: those of a balanced column, and those of most columns,
    /// as when a run is missing or a centre point is added.
    /// </summary>
    private static HashSet<string> TraitsOfFactors(TableColumn[] peers, TableColumn[] balanced)
    {
        var common = peers.SelectMany(Traits).CountBy(trait => trait)
            .Where(trait => trait.Value > 1 && new Proportion(trait.Value, peers.Length).IsMost);
        return [.. balanced.SelectMany(Traits), .. common.Select(trait => trait.Key)];
    }

    private static string[] Traits(TableColumn column) =>
        [$"symbols {Symbols(column)}", $"counts {string.Join(' ', column.Counts)}"];

    private static string Symbols(TableColumn column) =>
        string.Join('\0', column.Values.Select(value => value.Cell.Key));
}
