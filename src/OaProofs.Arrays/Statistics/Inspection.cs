using System.Collections.Immutable;
using Fractions;
using OaProofs.Core;

namespace OaProofs.Arrays.Statistics;

/// <summary>How orthogonal a design is, and where it falls short. Everything is exact.</summary>
public sealed class Inspection
{
    private Inspection(FactorialDesign design, CancellationToken cancellation)
    {
        Design = design;
        WordLengthPattern = WordLengths.Of(design, cancellation);
        Strength = Balance.Strength(WordLengthPattern);
        Indices = Balance.Indices(design, Strength);
        HasProportionalFrequencies = Strength >= 2 || Balance.HasProportionalFrequencies(design, cancellation);
        JCharacteristics = JCharacteristics.Of(design);
        Repair = Strength == 0 ? RunRepair.Find(design, cancellation) : null;
    }

    /// <summary>The design that was inspected.</summary>
    public FactorialDesign Design { get; }

    /// <summary>The greatest t for which every t factors take all their level combinations equally often.</summary>
    public int Strength { get; }

    /// <summary>The length of the shortest word, t + 1; null for a full factorial, which has no words.</summary>
    public int? Resolution => Strength < Design.Factors ? Strength + 1 : null;

    /// <summary>
    /// Whether any two factors have proportional frequencies, so that main effects are orthogonal. Strength 2 implies
    /// it, and it survives when levels are collapsed. False for one factor, and if a level is in no run.
    /// </summary>
    public bool HasProportionalFrequencies { get; }

    /// <summary>
    /// How often t factors take each combination, ascending: N / s^t alone if all factors have s levels, and otherwise
    /// a value for each choice of t level counts.
    /// </summary>
    public ImmutableArray<int> Indices { get; }

    /// <summary>Xu and Wu's generalised word-length pattern, A_0 to A_k.</summary>
    public ImmutableArray<Fraction> WordLengthPattern { get; }

    /// <summary>The J-characteristics, or null unless every factor has two levels.</summary>
    public JCharacteristics? JCharacteristics { get; }

    /// <summary>The one run that takes the strength from 0 to 2 or more, if there is one.</summary>
    public RunRepair? Repair { get; }

    /// <summary>Inspects a design.</summary>
    /// <exception cref="InputException">Its word-length pattern is past the limit on work.</exception>
    public static Inspection Of(FactorialDesign design, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(design);
        return new(design, cancellation);
    }

    /// <summary>Finds the sets of t + 1 factors that keep the strength from being greater.</summary>
    /// <param name="maxSets">The search stops after this many, or when it has read 2^28 entries.</param>
    public Shortfall FindShortfall(int maxSets = 1 << 16)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(maxSets);
        return Shortfall.Of(Design, Strength, maxSets);
    }

    /// <summary>Finds the clear two-factor interactions, and gives the way to the generators and the aliases.</summary>
    /// <param name="blockOfRun">A number for each run, the same within a block. Null or empty without blocks.</param>
    /// <param name="cancellation">Stops the work.</param>
    public Confounding FindConfounding(IReadOnlyList<int>? blockOfRun = null, CancellationToken cancellation = default)
    {
        blockOfRun ??= [];
        return blockOfRun.Count == 0 || blockOfRun.Count == Design.Runs
            ? new(Design, Strength, blockOfRun, cancellation)
            : throw new ArgumentException("There must be a block for each run.", nameof(blockOfRun));
    }

    /// <summary>
    /// Finds the single factors whose omission raises the strength most, and then the pairs that raise it most, if they
    /// do better. The search stops after 2^28 steps, so in a large design it may miss some; each strength is exact.
    /// </summary>
    public IReadOnlyList<Omission> FindOmissions(CancellationToken cancellation = default) =>
        new OmissionSearch(Design, cancellation).Find(Strength);
}
