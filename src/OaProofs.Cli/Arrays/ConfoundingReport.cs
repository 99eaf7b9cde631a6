using System.Collections.Immutable;
using System.Text.Json;
using OaProofs.Arrays.Statistics;
using OaProofs.Core;

namespace OaProofs.Cli.Arrays;

/// <summary>
/// What <c>find</c> and <c>inspect</c> say is confounded. Factors that have no names of their own get the letters of
/// the textbooks, so that an interaction is AB and not X1*X2.
/// </summary>
internal sealed class ConfoundingReport
{
    // I is the identity.
    private const string Letters = "ABCDEFGHJKLMNOPQRSTUVWXYZ";
    private const int MaxListed = 60;

    private readonly Confounding confounding;
    private readonly string[] names;
    private readonly bool areLettered;
    private readonly CancellationToken cancellation;

    /// <param name="confounding">That of an array.</param>
    /// <param name="given">The name of each factor, which may be empty.</param>
    /// <param name="cancellation">Stops the work.</param>
    public ConfoundingReport(Confounding confounding, IEnumerable<string> given, CancellationToken cancellation)
    {
        (this.confounding, this.cancellation) = (confounding, cancellation);
        string[] numbered = [.. given.Select((_, factor) => $"X{factor + 1}")];
        var own = given.Zip(numbered, (name, number) => name.Any(char.IsLetter) ? name : number).ToArray();
        own = own.Distinct().Count() == own.Length ? own : numbered;
        areLettered = own.Length <= Letters.Length && own.SequenceEqual(numbered, StringComparer.OrdinalIgnoreCase);
        names = areLettered ? [.. Letters[..own.Length].Select(letter => $"{letter}")] : own;
    }

    private IReadOnlyList<string> Generators => field ??= confounding.FindGenerators(names, cancellation);

    /// <summary>The generators and the clear interactions. Without a report both are null, as not known.</summary>
    public static void Write(Utf8JsonWriter json, ConfoundingReport? report)
    {
        if (report is null)
        {
            json.WriteNull("generators");
        }
        else
        {
            json.WriteStrings("generators", report.Generators);
        }

        if (report?.confounding.ClearInteractions is not { } clear)
        {
            json.WriteNull("clearInteractions");
            return;
        }

        json.WriteStartArray("clearInteractions");
        foreach (var (first, second) in clear)
        {
            json.WriteNumbers(name: null, [first, second]);
        }

        json.WriteEndArray();
    }

    /// <summary>The generators, and the clear interactions or else the others, whichever are fewer.</summary>
    /// <param name="terminal">Where to.</param>
    /// <param name="aliases">To be listed after them.</param>
    public void Print(Terminal terminal, IReadOnlyList<AliasedEffect>? aliases = null)
    {
        var all = Combinatorics.Subsets(names.Length, 2).Select(pair => (pair[0], pair[1]));
        var (clear, pairs) = (confounding.ClearInteractions, names.Length * (names.Length - 1) / 2);
        var listsClear = clear?.Count <= pairs / 2;
        var listed = clear is null || Math.Min(clear.Count, pairs - clear.Count) > MaxListed ? []
            : listsClear ? clear : [.. all.Except(clear)];
        if (areLettered && (aliases is not null || Generators.Count > 0 || listed.Count > 0))
        {
            var skipped = names.Length > Letters.IndexOf('H') + 1 ? ", without I" : "";
            terminal.Line($"A to {names[^1]} are the factors in order{skipped}");
        }

        if (Generators.Count > 0)
        {
            var shown = Generators.Count <= MaxListed ? Generators : [$"{Generators.Count} in all; --json lists them"];
            terminal.Wrap("generators ", shown, ", ");
        }

        if (pairs > 0)
        {
            var count = clear is null ? "not worked out for so large an array" : $"{clear.Count} of {pairs}";
            var lead = listed.Count == 0 ? "" : listsClear ? ": " : ", all but ";
            var items = listed.Select(pair => Name([pair.First, pair.Second])).DefaultIfEmpty("");
            terminal.Wrap("clear interactions ", items.Select((item, i) => i == 0 ? count + lead + item : item), ", ");
        }

        if (aliases is not null)
        {
            PrintAliases(terminal, aliases);
        }
    }

    public IReadOnlyList<AliasedEffect> FindAliases() => confounding.FindAliases(cancellation);

    /// <summary>A line for each effect: what it is wholly confounded with, and then what partly.</summary>
    private void PrintAliases(Terminal terminal, IReadOnlyList<AliasedEffect> effects)
    {
        var width = effects.Max(effect => Name(effect.Factors).Length);
        terminal.Line("aliases");
        foreach (var effect in effects)
        {
            var (factors, aliases) = (effect.Factors, effect.Aliases);
            var wholly = aliases.Where(alias => alias.Share == 1).Select(alias => $"= {Signed(alias)}");
            var partly = aliases.Where(alias => alias.Share != 1)
                .Select((alias, i) => $"{(i == 0 ? "partly " : "")}{Signed(alias)} ({alias.Share})");
            terminal.Wrap($"  {Name(factors).PadRight(width)} ", wholly.Concat(partly).DefaultIfEmpty("clear"), " ");
        }

        string Signed(EffectAlias alias) => (alias.IsOpposite ? "-" : "")
            + (alias.IsBlocks ? "blocks" : alias.Factors is [] ? "mean" : Name(alias.Factors));
    }

    public void WriteAliases(Utf8JsonWriter json) =>
        json.WriteObjects("aliases", FindAliases(), effect =>
        {
            json.WriteNumbers("factors", effect.Factors.AsSpan());
            json.WriteObjects("with", effect.Aliases, alias =>
            {
                json.WriteNumbers("factors", alias.Factors.AsSpan());
                json.WriteBoolean("blocks", alias.IsBlocks);
                json.WriteString("share", $"{alias.Share}");
                json.WriteBoolean("opposite", alias.IsOpposite);
            });
        });

    private string Name(ImmutableArray<int> factors) => string.Join(
        factors.All(factor => names[factor].Length == 1) ? "" : "*", factors.Select(factor => names[factor]));
}
