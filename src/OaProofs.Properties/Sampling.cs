using System.Globalization;
using FsCheck;
using FsCheck.Fluent;

namespace OaProofs.Properties;

/// <summary>Runs FsCheck from a fixed seed, and throws on a counterexample. Sampling proves nothing.</summary>
public static class Sampling
{
    internal const string SeedVariable = "OAPROOFS_SEED";
    internal const ulong UsualSeed = 1152;

    private const ulong Gamma = 0x9E3779B97F4A7C15;

    /// <summary>The seed: the environment's <c>OAPROOFS_SEED</c>, or else 1152.</summary>
    /// <exception cref="InputException">That variable is not a whole number.</exception>
    public static ulong Seed => Environment.GetEnvironmentVariable(SeedVariable) switch
    {
        null or "" => UsualSeed,
        var text when ulong.TryParse(text, CultureInfo.InvariantCulture, out var seed) => seed,
        var text => throw new InputException($"{SeedVariable} must be a whole number from 0, not '{text}'"),
    };

    /// <summary>Tries a property on random cases.</summary>
    /// <param name="cases">Their generator and shrinker, as from a <see cref="DesignRange"/>.</param>
    /// <param name="holds">The property. It fails where it is false or throws.</param>
    /// <param name="count">How many cases to try.</param>
    /// <param name="seed">The seed, if it is not to be <see cref="Seed"/>.</param>
    /// <exception cref="FalsifiedException">It failed. The counterexample has been shrunk.</exception>
    public static Sampled ForAll<T>(Arbitrary<T> cases, Func<T, bool> holds, int count = 100, ulong? seed = null)
    {
        ArgumentNullException.ThrowIfNull(holds);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        var start = seed ?? Seed;
        List<Design?> tried = [];
        FalsifiedException? smallest = null;
        bool Try(T sample)
        {
            // FsCheck shrinks by going on from each case that fails, so the last is the smallest.
            var (isTrue, error) = Attempt(holds, sample);
            tried.Add(Sample.DesignOf(sample));
            smallest = isTrue ? smallest : new(sample, start, error);
            return isTrue;
        }

        // A replay that names a size would stop after one case.
        var config = Config.QuickThrowOnFailure.WithQuietOnSuccess(true).WithMaxTest(count).WithReplay(start, Gamma);
        try
        {
            Prop.ForAll(cases, Try).Check(config);
        }
        catch (Exception) when (smallest is not null)
        {
            throw smallest;
        }

        return new(tried.Count, [.. tried.OfType<Design>()]);
    }

    /// <summary>The same for a property that asserts, and so fails only by throwing.</summary>
    public static Sampled AssertAll<T>(Arbitrary<T> cases, Action<T> asserts, int count = 100, ulong? seed = null)
    {
        ArgumentNullException.ThrowIfNull(asserts);
        bool Holds(T sample)
        {
            asserts(sample);
            return true;
        }

        return ForAll(cases, Holds, count, seed);
    }

    private static (bool IsTrue, Exception? Error) Attempt<T>(Func<T, bool> holds, T sample)
    {
        try
        {
            return (holds(sample), null);
        }
        catch (Exception error)
        {
            return (false, error);
        }
    }
}
