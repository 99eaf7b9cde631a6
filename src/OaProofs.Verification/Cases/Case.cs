using OaProofs.Verification.Guards;

namespace OaProofs.Verification;

/// <summary>The parameters that one check speaks for.</summary>
/// <remarks>
/// The words of a range come from these, never from the claim. Only <see cref="EveryK"/>, <see cref="EveryKAndT"/> and
/// <see cref="WithReduction"/> reach past what a check computes, and they need a reason.
/// </remarks>
public sealed class Case
{
    private readonly Parameters parameters;

    // Null but in the copy that is handed to a claim's steps.
    private readonly Reading? reading;

    private Case(Parameters parameters, Reading? reading = null)
    {
        this.parameters = parameters;
        this.reading = reading;
    }

    /// <summary>Such as "k=4" or "k=3 s=2 t=1". No two checks of a claim share one.</summary>
    public string Label => Read(Parameter.Label).Label;

    /// <summary>The number of factors; null if the case holds for every k, or has none.</summary>
    public int? K => Read(Parameter.K).K;

    /// <summary>The number of levels; null if the case does not fix one.</summary>
    public int? S => Read(Parameter.S).S;

    /// <summary>The strength; null if the case does not fix one.</summary>
    public int? T => Read(Parameter.T).T;

    /// <summary>The number of runs of an array; null if the case does not fix one.</summary>
    public int? N => Read(Parameter.N).N;

    /// <summary><see cref="K"/>, for steps that need it.</summary>
    /// <exception cref="InvalidOperationException">The case does not fix it.</exception>
    public int Factors => K ?? throw NotFixed("k");

    /// <summary><see cref="S"/>, for steps that need it.</summary>
    /// <exception cref="InvalidOperationException">The case does not fix it.</exception>
    public int Symbols => S ?? throw NotFixed("s");

    /// <summary><see cref="T"/>, for steps that need it.</summary>
    /// <exception cref="InvalidOperationException">The case does not fix it.</exception>
    public int Strength => T ?? throw NotFixed("t");

    /// <summary><see cref="N"/>, for steps that need it.</summary>
    /// <exception cref="InvalidOperationException">The case does not fix it.</exception>
    public int Runs => N ?? throw NotFixed("N");

    /// <summary>Why the steps settle cases other than the one that they compute; null if they do not.</summary>
    public string? Reduction => parameters.Reduction;

    /// <summary>The design of a case that was made by <see cref="Of"/> or <see cref="OfArrays"/>.</summary>
    /// <exception cref="InvalidOperationException">It was made in another way.</exception>
    public Design Design =>
        Read(Parameter.Design).Design ?? throw new InvalidOperationException($"the case '{Label}' is not a design");

    internal Parameters Parameters => parameters;

    internal bool IsDesign => parameters.Design is not null;

    /// <summary>One design: its levels and its strength.</summary>
    public static Case Of(Design design)
    {
        var (k, s, t) = (design.Factors, design.Symbols, design.Strength);
        var (kind, label) =
            s is null ? (CaseKind.MixedLevels, $"{design}") : (CaseKind.EqualLevels, $"k={k} s={s} t={t}");
        return new(new(kind, label, k, s, t) { Design = design });
    }

    /// <summary>The arrays of one design that have this many runs.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The number is not positive.</exception>
    public static Case OfArrays(int runs, Design design)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(runs);
        var anyN = Of(design).parameters;
        return new(anyN with { Label = $"N={runs} {anyN.Label}", N = runs });
    }

    /// <summary>k factors, for a statement that itself fixes two levels, and fixes or has no strength.</summary>
    public static Case TwoLevel(int k, int? t = null) => new(new(CaseKind.EqualLevels, $"k={k}", k, 2, t));

    /// <summary>k factors at s levels, for a statement that has no strength.</summary>
    public static Case Factorial(int k, int s) => new(new(CaseKind.EqualLevels, $"k={k} s={s}", k, s));

    /// <summary>One named object. A range shows it as an example, and it supports only the same example.</summary>
    public static Case Example(string name, int? k = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        return new(new(CaseKind.Example, name, k));
    }

    /// <summary>Every number of factors.</summary>
    /// <param name="reduction">Why the steps, which are finite, settle them all.</param>
    /// <param name="s">The number of levels, if the statement fixes one.</param>
    /// <param name="t">The strength, if the statement fixes one.</param>
    public static Case EveryK(string reduction, int? s = null, int? t = null) => General("every k", reduction, s, t);

    /// <summary>Every number of factors and every strength.</summary>
    /// <param name="reduction">Why the steps, which are finite, settle them all.</param>
    public static Case EveryKAndT(string reduction) => General(Parameters.EveryKAndT, reduction);

    /// <summary>This case, for steps whose encodings are made for other parameters.</summary>
    /// <param name="reduction">Why those settle this case.</param>
    public Case WithReduction(string reduction)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(reduction);
        return new(parameters with { Reduction = $"{Reduction} {reduction}".Trim(), IsReduced = true });
    }

    /// <summary>
    /// This case, for a statement that does not speak of every value of a parameter that is left open. As a premise it
    /// then supports only the cases that meet the condition, or that have the same one.
    /// </summary>
    /// <param name="condition">In words that can follow "where", such as "t is even".</param>
    /// <param name="isMetBy">Whether another case meets it. One that leaves the parameter open does not.</param>
    /// <exception cref="InvalidOperationException">The case has a condition already.</exception>
    public Case Where(string condition, Func<Case, bool> isMetBy)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(condition);
        ArgumentNullException.ThrowIfNull(isMetBy);
        return parameters.Restriction is null
            ? new(parameters with { Restriction = new(condition, isMetBy) })
            : throw new InvalidOperationException($"the case '{Label}' has a condition already");
    }

    /// <summary>
    /// Records that a script has an encoding of this case. A check that uses the script is then undecided if its own
    /// case is another, and rests on the encoding's premises whether or not its claim lists them.
    /// </summary>
    /// <param name="script">The script in which the encoding declares its unknowns.</param>
    /// <param name="premises">The ids of the claims that its hypotheses rest on.</param>
    /// <returns>The same script.</returns>
    public Script Bind(Script script, params IEnumerable<string> premises)
    {
        Binding.Of(script).Add(new(new(parameters), [.. premises]));
        return script;
    }

    /// <summary>The <see cref="Label"/>.</summary>
    public override string ToString() => Label;

    internal static Case General(string label, string reduction, int? s = null, int? t = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(reduction);
        return new(new(CaseKind.General, label, null, s, t) { Reduction = reduction });
    }

    internal static Case BySearch(Design design)
    {
        var plain = Of(design).parameters;
        return new(plain with { Label = $"{plain.Label} by search" });
    }

    /// <summary>A copy that notes which of its parameters are looked at.</summary>
    internal Case WatchedBy(Reading watcher) => new(parameters, watcher);

    /// <summary>Whether a premise that is proved for this case may be used in the other.</summary>
    internal bool Covers(Case other) => parameters.Covers(other.parameters)
        && (parameters.Restriction is not { } own
            || own.Words == other.parameters.Restriction?.Words
            || own.IsMetBy(other));

    private Parameters Read(Parameter parameter)
    {
        reading?.Note(parameter);
        return parameters;
    }

    private InvalidOperationException NotFixed(string name) => new($"the case '{Label}' does not fix {name}");
}
