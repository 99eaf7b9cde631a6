using OaProofs.Arrays.Files.Tables;
using OaProofs.Core;

namespace OaProofs.Arrays.Files;

/// <summary>Finds the columns that <see cref="ReadOptions.Columns"/> asks for.</summary>
internal static class ColumnSelection
{
    /// <summary>The chosen columns, from 0, among those with these names; null if there is no choice.</summary>
    public static int[]? Resolve(string? choice, IReadOnlyList<string> names)
    {
        if (choice is null)
        {
            return null;
        }

        int[] chosen = [.. choice.Split(',').SelectMany(item => Find(item.Trim(), names))];
        foreach (var (column, times) in chosen.CountBy(column => column))
        {
            if (times > 1)
            {
                throw InputException.Of($"{Settings.Columns} names column {column + 1} twice");
            }
        }

        return chosen;
    }

    private static IEnumerable<int> Find(string item, IReadOnlyList<string> names)
    {
        if (NumberList.Range(item) is not var (first, end))
        {
            return [ByName(item, names)];
        }

        var last = end == NumberList.OpenEnd ? Math.Max(first, names.Count) : end;
        return last <= names.Count
            ? Enumerable.Range(first - 1, last - first + 1)
            : throw InputException.Of($"{Settings.Columns} asks for column {last}, but there are only {names.Count}");
    }

    /// <summary>The one column with this name or, if there is none, with this name in another case.</summary>
    private static int ByName(string name, IReadOnlyList<string> names)
    {
        var key = Cell.Of(name).Key;
        int[] Matching(StringComparison comparison) => [.. Enumerable.Range(0, names.Count)
            .Where(column => name.Length > 0 && Cell.Of(names[column]).Key.Equals(key, comparison))];

        var exact = Matching(StringComparison.Ordinal);
        var matches = exact is [] ? Matching(StringComparison.OrdinalIgnoreCase) : exact;
        if (matches is [])
        {
            var known = names.Where(other => other.Length > 0).ToArray();
            var andNames = known is [] ? "" : $" and the names {Words.Quoted(known)}";
            throw InputException.Of(
                $"no column is named {Words.Quote(name)}",
                $"{Settings.Columns} takes numbers from 1 to {names.Count}{andNames}");
        }

        return matches is [var only] ? only : throw InputException.Of(
            $"columns {NumberList.Format(matches.Select(column => column + 1))} are all named {Words.Quote(name)}",
            $"give {Settings.Columns} a number");
    }
}
