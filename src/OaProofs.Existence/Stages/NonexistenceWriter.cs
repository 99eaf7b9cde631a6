using System.Diagnostics;
using OaProofs.Arrays.Bounds;
using OaProofs.Existence.Checking;

namespace OaProofs.Existence.Stages;

/// <summary>
/// Writes a certificate's JSON, which holds no text but its own. The keys of each object are in alphabetical order, so
/// that a copy with sorted keys reads the same.
/// </summary>
internal sealed class NonexistenceWriter(TextWriter writer, CancellationToken cancellation)
{
    public void Write(Statement statement, IEnumerable<KeyValuePair<int, Obstruction>> ruledOut)
    {
        var design = statement.Design;
        writer.Write($"{{\n  \"format\": \"{Statement.Format}\",\n  \"levels\": {List(design.Levels)},\n");
        writer.Write($"  \"{(statement.Runs is null ? "lowerBound" : "runs")}\": ");
        writer.Write($"{statement.Runs ?? statement.LowerBound},\n");
        writer.Write($"  \"strength\": {design.Strength},\n  \"version\": {Statement.Version},\n  \"why\": [");
        foreach (var (place, sizes) in ruledOut.GroupBy(pair => pair.Value, pair => pair.Key).Index())
        {
            writer.Write($"{(place == 0 ? "" : ",")}\n    {{\"runs\": {List(sizes)}, \"why\": ");
            Write(sizes.Key, [.. design.Levels]);
            writer.Write('}');
        }

        writer.Write("\n  ]\n}\n");
    }

    private static string List(IEnumerable<int> numbers) => $"[{string.Join(',', numbers)}]";

    private void Write(Obstruction evidence, List<int> levels)
    {
        switch (evidence)
        {
            case Obstruction.Rao { Bound: var bound }:
                writer.Write($"{{\"rao\": \"{bound}\"");
                break;
            case Obstruction.Delsarte { Multipliers: var multipliers }:
                var lines = multipliers.Select(y => FormattableString.Invariant(
                    $"\n      {{\"degrees\": {List(y.Degrees)}, \"multiplier\": \"{y.Value}\"}}"));
                writer.Write($"{{\"delsarte\": [{string.Join(',', lines)}]");
                break;
            case Obstruction.Fixed { Levels: var count, Inner: var inner }:
                writer.Write($"{{\"fix\": {levels.IndexOf(count)}, \"why\": ");
                levels.Remove(count);
                Write(inner, levels);
                break;
            case Obstruction.Collapsed { Levels: var divisor, Inner: var inner }:
                var divisors = levels.ConvertAll(count => Obstruction.Collapsed.Kept(count, divisor));
                writer.Write($"{{\"divisors\": {List(divisors)}, \"why\": ");
                Write(inner, divisors.FindAll(count => count > 1));
                break;
            case StoredTower tower:
                writer.Write("{\"tower\": ");
                tower.CopyTo(writer, cancellation);
                break;
            default:
                throw new UnreachableException();
        }

        writer.Write('}');
    }
}
