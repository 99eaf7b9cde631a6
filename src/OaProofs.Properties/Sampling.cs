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

    // This only ends a shrinker that never does. FsCheck's own limit of 5,000 is less than the designs of a range.
    private const int MostShrinkAttempts = 10_000_000;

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
    /// <param name="holds">
    /// The property. It fails where it is false or throws. A case that it discards does not count.
    /// </param>
    /// <param name="count">How many cases to try.</param>
    /// <param name="seed">The seed, if it is not to be <see cref="Seed"/>.</param>
    /// <exception cref="FalsifiedException">It failed. The counterexample has been shrunk.</exception>
    /// <exception cref="InputException">So many cases were discarded that too few were left.</exception>
    public static Sampled ForAll<T>(Arbitrary<T> cases, Func<T, bool> holds, int count = 100, ulong? seed = null)
    {
        ArgumentNullException.ThrowIfNull(holds);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        var start = seed ?? Seed;
        List<Design?> tried = [];
        FalsifiedException? failure = null;
        bool Try(T sample)
        {
            failure = Failure(holds, sample, start);
            tried.Add(Sample.DesignOf(sample));
            return failure is null;
        }

        // A replay that names a size would stop after one case.
        var config = Config.QuickThrowOnFailure.WithQuietOnSuccess(true).WithMaxTest(count).WithReplay(start, Gamma);
        try
        {
            Prop.ForAll(Arb.From(cases.Generator), Try).Check(config);
        }
        catch (Exception) when (failure is not null)
        {
            throw Shrunk(failure, cases, holds);
        }
        catch (Exception error) when (error.Message.StartsWith("Arguments exhausted", StringComparison.Ordinal))
        {
            throw new InputException($"so many cases were discarded that only {tried.Count} of {count} were tried");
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

    /// <summary>Goes on from each smaller case that fails, until none does.</summary>
    private static FalsifiedException Shrunk<T>(FalsifiedException failure, Arbitrary<T> cases, Func<T, bool> holds)
    {
        FalsifiedException? FailureOf(T sample)
        {
            try
            {
                return Failure(holds, sample, failure.Seed);
            }
            catch (Exception error) when (IsDiscard(error))
            {
                return null;
            }
        }

        var attempts = 0;
        FalsifiedException? Smaller() => cases.Shrinker((T)failure.Counterexample!)
            .TakeWhile(_ => attempts++ < MostShrinkAttempts)
            .Select(FailureOf)
            .FirstOrDefault(found => found is not null);
        while (Smaller() is { } smaller)
        {
            failure = smaller;
        }

        return failure;
    }

    private static FalsifiedException? Failure<T>(Func<T, bool> holds, T sample, ulong seed)
    {
        try
        {
            return holds(sample) ? null : new(sample, seed, error: null);
        }
        catch (Exception error) when (!IsDiscard(error))
        {
            return new(sample, seed, error);
        }
    }

    // FsCheck does not make the type public.
    private static bool IsDiscard(Exception error) =>
        error.GetType() is { Name: "DiscardException" } type && type.Assembly == typeof(Config).Assembly;
}
