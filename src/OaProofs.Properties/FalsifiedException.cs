using System.Collections;
using System.Runtime.CompilerServices;

namespace OaProofs.Properties;

/// <summary>A property failed. The message has the shrunk counterexample, and the seed that replays it.</summary>
public sealed class FalsifiedException : Exception
{
    internal FalsifiedException(object? counterexample, ulong seed, Exception? error)
        : base(null, error)
    {
        Counterexample = counterexample;
        Seed = seed;
    }

    /// <summary>The smallest case that was found to fail.</summary>
    public object? Counterexample { get; }

    /// <summary>The seed of the run.</summary>
    public ulong Seed { get; }

    /// <inheritdoc/>
    public override string Message
    {
        get
        {
            var design = Sample.DesignOf(Counterexample);
            string?[] lines =
            [
                design is null ? "Falsified by" : $"Falsified at {Notation.Of(design)}",
                Counterexample is Design ? null : Words(Counterexample),
                InnerException?.Message,
                $"Replay with {Sampling.SeedVariable}={Seed}",
            ];
            return string.Join('\n', lines.OfType<string>());
        }
    }

    private static string Words(object? value) => value switch
    {
        ITuple parts => string.Join('\n', Enumerable.Range(0, parts.Length).Select(i => Words(parts[i]))),
        IEnumerable items and not string => $"[{string.Join(", ", items.Cast<object?>().Select(Words))}]",
        _ => $"{value}",
    };
}
