using OaProofs.Arrays;

namespace OaProofs.Verification;

/// <summary>The Coq statements that say what a claim says: for all parameters, or of one design and N.</summary>
/// <remarks>They are evidence only in a run whose audit closed every one of them.</remarks>
public sealed class KernelProof
{
    /// <summary>Names the statements.</summary>
    /// <param name="claim">The claim that they are evidence for. No other can use this proof.</param>
    /// <param name="development">Where they are stated and proved.</param>
    /// <param name="range">The parameters that they speak of, such as "every k ≥ 4".</param>
    /// <param name="statements">Their names. No other claim may name one of them.</param>
    /// <exception cref="ArgumentException">There is none, or the development lacks one.</exception>
    public KernelProof(Claim claim, CoqDevelopment development, string range, params IEnumerable<string> statements)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(range);
        CoqStatement Find(string name) => development.Statements.GetValueOrDefault(name)
            ?? throw new ArgumentException($"the Coq development has no statement {name}", nameof(statements));

        Claim = claim;
        Development = development;
        Range = range;
        Statements = [.. statements.Select(Find)];
        if (Statements.Count == 0)
        {
            throw new ArgumentException("a kernel proof must name a statement", nameof(statements));
        }
    }

    private KernelProof(Claim claim, Case at, ArrayTheorem theorem)
    {
        Claim = claim;
        Development = ArrayProofs.Development;
        Range = Ranges.Of([at]);
        Statements = [theorem.Statement];
        OnlyCase = at;
        Theorem = theorem;
    }

    /// <summary>The parameters that the statements speak of.</summary>
    public string Range { get; }

    /// <summary>The statements, which a reader should compare with the claim.</summary>
    public IReadOnlyList<CoqStatement> Statements { get; }

    /// <summary>The one design and N that the statements speak of; null if they hold for all in a range.</summary>
    public Case? OnlyCase { get; }

    internal Claim Claim { get; }

    internal CoqDevelopment Development { get; }

    /// <summary>For one design and N, the theorem. It is in no file, but is written when asked.</summary>
    internal ArrayTheorem? Theorem { get; }

    /// <summary>No array has this design and so many runs. Coq runs its proved checker on a fresh tower.</summary>
    public static KernelProof OfNoArray(Claim claim, Design design, int runs) =>
        new(claim, Case.OfArrays(runs, design), ArrayTheorem.ByTower(NameFor(claim), design, runs));

    /// <summary>An array with these levels and runs has this strength. Coq counts the given one's margins.</summary>
    public static KernelProof OfArray(Claim claim, FactorialDesign array, int strength)
    {
        ArgumentNullException.ThrowIfNull(array);
        var at = Case.OfArrays(array.Runs, new(array.Levels, strength));
        return new(claim, at, ArrayTheorem.Exhibiting(NameFor(claim), array, strength));
    }

    private static string NameFor(Claim claim) =>
        $"Claim_{string.Concat(claim.Id.Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '_'))}";
}
