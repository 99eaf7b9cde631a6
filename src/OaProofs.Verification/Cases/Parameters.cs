namespace OaProofs.Verification;

internal enum CaseKind
{
    EqualLevels,
    MixedLevels,
    Example,
    General,
}

/// <summary>What a statement asks of the parameters that its case leaves open.</summary>
internal sealed record Restriction(string Words, Func<Case, bool> IsMetBy);

/// <summary>
/// The values of a <see cref="Case"/>. One that is null is left open: the statement holds for all, or does not speak of
/// it.
/// </summary>
internal sealed record Parameters(CaseKind Kind, string Label, int? K = null, int? S = null, int? T = null)
{
    public const string EveryKAndT = "every k and t";

    public int? N { get; init; }

    public Design? Design { get; init; }

    public string? Reduction { get; init; }

    public Restriction? Restriction { get; init; }

    /// <summary>Whether the reduction lets encodings be made for any other parameters.</summary>
    public bool IsReduced { get; init; }

    /// <summary>Every value that is fixed, which a label may leave to the statement.</summary>
    public string InFull => Kind is CaseKind.MixedLevels
        ? Label
        : string.Join(' ', new[] { ("N", N), ("k", K), ("s", S), ("t", T) }
            .Where(value => value.Item2 is not null).Select(value => $"{value.Item1}={value.Item2}"));

    private bool IsMixed => Kind is CaseKind.MixedLevels;

    public bool HasValuesOf(Parameters other) => InFull == other.InFull;

    public bool IsSameDesign(Parameters other) =>
        Design is not null && other.Design is not null && T == other.T && HasLevelsOf(other);

    /// <summary>Whether a statement for these parameters holds for the others.</summary>
    public bool Covers(Parameters other)
    {
        static bool Allows(int? own, int? wanted) => own is null || own == wanted;
        return Allows(N, other.N) && Kind switch
        {
            CaseKind.Example => Kind == other.Kind && Label == other.Label,
            CaseKind.MixedLevels => IsSameDesign(other),
            _ => Allows(K, other.K) && Allows(S, other.S) && Allows(T, other.T),
        };
    }

    /// <summary>Whether an encoding for the others is not one of these, as far as these go.</summary>
    public bool Contradicts(Parameters other)
    {
        static bool Differ(int? a, int? b) => a is not null && b is not null && a != b;
        var levelsDiffer = (IsMixed, other.IsMixed) switch
        {
            (true, true) => !HasLevelsOf(other),
            (true, false) => other.S is not null,
            (false, true) => S is not null,
            (false, false) => Differ(S, other.S),
        };

        // A design with no N speaks for every N.
        var runsDiffer = other.N is not null && N != other.N && Kind is not (CaseKind.General or CaseKind.Example);
        return levelsDiffer || Differ(K, other.K) || Differ(T, other.T) || runsDiffer;
    }

    /// <summary>Whether the others fix a strength that these leave open with no reduction for it.</summary>
    public bool IsNarrowedBy(Parameters other) =>
        T is null && other.T is not null && Kind is not CaseKind.Example && Label != EveryKAndT;

    private bool HasLevelsOf(Parameters other) => Design!.Levels.SequenceEqual(other.Design!.Levels);
}
