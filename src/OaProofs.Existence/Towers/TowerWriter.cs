using System.Text.Json;
using OaProofs.Arrays;
using OaProofs.Arrays.Classification;
using OaProofs.Arrays.Equivalence;

namespace OaProofs.Existence.Towers;

/// <summary>Writes a tower as JSON, an array's entry at a time. docs/towers.md has the format.</summary>
internal sealed class TowerWriter : IDisposable
{
    private const int BufferSize = 1 << 16;

    private readonly Utf8JsonWriter json;

    public TowerWriter(Stream output, ArrayFamily family)
    {
        json = new(output);
        json.WriteStartObject();
        json.WriteString("equivalence", family.Under == Relation.OD ? "od" : "isomorphism");
        json.WritePropertyName("levels");
        WriteNumbers(family.Levels);
        json.WriteStartArray("tree");
    }

    public void Write(
        IEnumerable<ColumnMap> automorphisms,
        IEnumerable<FactorialDesign> children,
        IEnumerable<(int From, ColumnMap Map)> maps)
    {
        json.WriteStartObject();
        WriteList("automorphisms", automorphisms, WriteMap);
        WriteList("children", children, child =>
            WriteNumbers(Enumerable.Range(0, child.Runs).Select(run => child[run, child.Factors - 1])));
        WriteList("maps", maps, entry =>
        {
            json.WriteStartObject();
            json.WriteNumber("from", entry.From);
            json.WritePropertyName("map");
            WriteMap(entry.Map);
            json.WriteEndObject();
        });
        json.WriteEndObject();
    }

    public void End()
    {
        json.WriteEndArray();
        json.WriteEndObject();
        json.Flush();
    }

    public void Dispose() => json.Dispose();

    private void WriteList<T>(string key, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(key);
        foreach (var item in items)
        {
            write(item);
            if (json.BytesPending > BufferSize)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }

    /// <summary>The file lists the columns of the image, where a <see cref="ColumnMap"/> lists their sources.</summary>
    private void WriteMap(ColumnMap map)
    {
        json.WriteStartArray();
        for (var column = 0; column < map.Columns.Length; column++)
        {
            var source = Array.IndexOf(map.Columns, column);
            WriteNumbers([source, .. map.Levels[source]]);
        }

        json.WriteEndArray();
    }

    private void WriteNumbers(IEnumerable<int> numbers)
    {
        json.WriteStartArray();
        foreach (var number in numbers)
        {
            json.WriteNumberValue(number);
        }

        json.WriteEndArray();
    }
}
