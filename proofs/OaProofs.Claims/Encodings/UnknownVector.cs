using System.ComponentModel;
using Fractions;

namespace OaProofs.Claims.Encodings;

/// <summary>Any vector Σ λ_e x_e of Row(M) at strength t, by its unknown real coefficients.</summary>
/// <remarks>The solver stalls on these from about t = 3 and k = 5.</remarks>
public sealed class UnknownVector
{
    private const int ExampleFactors = 3;

    private readonly int k;
    private readonly Dictionary<Effect, Number> lambda;

    /// <summary>Declares the unknowns, for a case with two levels that fixes k and t.</summary>
    /// <exception cref="ArgumentException">It is not so that s = 2 and 1 ≤ t ≤ k ≤ 10.</exception>
    public UnknownVector(Case at)
        : this(at, "lambda", beside: null)
    {
    }

    /// <summary>The same under another name.</summary>
    /// <param name="at">The case.</param>
    /// <param name="name">What the unknowns' names start with. Each vector in a script needs its own.</param>
    /// <param name="beside">A vector whose script this one shares, to speak of both at once.</param>
    public UnknownVector(Case at, string name, UnknownVector? beside)
    {
        (k, var t) = TwoLevel.Parameters(at);
        ArgumentOutOfRangeException.ThrowIfLessThan(t, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(t, k);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(k, Scope.LimitK);
        Script = at.Bind(beside?.Script ?? new(Logic.Reals));
        Effects = [.. Effect.Basis(k, t)];
        lambda = Effects.ToDictionary(effect => effect, effect => Script.Real($"{name}_{effect}"));
    }

    /// <summary>The same for <c>Case.TwoLevel(k, t)</c>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public UnknownVector(int k, int t, string name = "lambda", UnknownVector? beside = null)
        : this(Case.TwoLevel(k, t), name, beside)
    {
    }

    /// <summary>The script for an <see cref="Obligation"/> about the vector.</summary>
    public Script Script { get; }

    /// <summary>The effects of order at most t, the constant first.</summary>
    public IReadOnlyList<Effect> Effects { get; }

    /// <summary>The 2^k runs. The binary digits of each are its levels, so its 1s are the factors at −1.</summary>
    public IEnumerable<int> Runs => Enumerable.Range(0, 1 << k);

    /// <summary>Whether the constant term is 0.</summary>
    public Formula HasNoConstant => lambda[Effect.Constant].Is(0);

    /// <summary>
    /// Makes it a ±1 vector of mean 0 by way of the first three factors alone, which is cheap to state.
    /// </summary>
    public Formula IsSmallExample
    {
        get
        {
            static bool IsSmall(Effect effect) => effect.Factors.All(factor => factor < ExampleFactors);
            var hasNoOtherTerm = Formula.All(Effects.Where(x => !IsSmall(x)).Select(x => lambda[x].Is(0)));
            return HasNoConstant & hasNoOtherTerm & IsSignAt(Runs.Where(run => IsSmall(Effect.LowIn(k, run))));
        }
    }

    /// <summary>The coefficient of one of <see cref="Effects"/>.</summary>
    public Number this[Effect effect] => lambda.GetValueOrDefault(TwoLevel.Within(k, effect))
        ?? throw new KeyNotFoundException($"{effect} is out of range: its order is above the strength");

    /// <summary>The entry in a run.</summary>
    public Number At(int run) => Number.Sum(Effects.Select(effect => effect.At(k, run) * lambda[effect]));

    /// <summary>Whether the entry is ±1 in each of these runs.</summary>
    public Formula IsSignAt(IEnumerable<int> runs) => Formula.All(runs.Select(run => At(run).IsOneOf(1, -1)));

    /// <summary>A conclusion for a model whose entries are all ±1 and meet a hypothesis; null for any other.</summary>
    public Fact? Replay(Model model, Func<long[], bool> hypothesis, Func<Expansion, bool> conclusion)
    {
        Effect[] terms = [.. Effects.Where(effect => !model[lambda[effect]].IsZero)];
        Fraction Entry(int run) => terms.Aggregate(Fraction.Zero, (sum, x) => sum + x.At(k, run) * model[lambda[x]]);
        Fraction[] entries = [.. Runs.Select(Entry)];
        if (entries.Any(entry => entry.Abs() != 1))
        {
            return null;
        }

        var signs = Array.ConvertAll(entries, entry => (long)entry);
        var vector = new Expansion(signs);
        return hypothesis(signs)
            ? new("the conclusion holds", conclusion(vector)) { Counterexample = $"{vector} takes only the values ±1" }
            : null;
    }

    /// <summary>The same for a model that is a rearrangement of a non-constant effect: half of it is −1.</summary>
    public Fact? ReplayImage(Model model, Func<Expansion, bool> conclusion) =>
        Replay(model, signs => signs.Sum() == 0, conclusion);
}
