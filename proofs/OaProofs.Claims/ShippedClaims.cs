using System.Diagnostics.CodeAnalysis;
using OaProofs.IO;

namespace OaProofs.Claims;

/// <summary>The claims that come with OaProofs.</summary>
public static class ShippedClaims
{
    private const string StatementFolder = "statements";

    // The folders, each after those that it rests on. Any other comes last.
    private static readonly string[] Sections =
    [
        "Introduction", "Formulations", "StrengthOne", "Appendix", "StrengthTwo", "Classification", "Corollaries",
        "AnyStrength", "Conjectures", "Mixed", "Existence",
    ];

    // The parts of a report, in the paper's order and then past it.
    private static readonly (string Title, string[] Folders)[] Parts =
    [
        ("Preliminaries", ["Introduction"]),
        ("The groups that the introduction cites", ["Formulations"]),
        ("Strength one", ["StrengthOne"]),
        ("Strength two", ["StrengthTwo"]),
        ("The conjectures", ["Conjectures", "AnyStrength"]),
        ("The appendix", ["Appendix"]),
        ("Past the paper: the group of every design", ["Classification", "Corollaries"]),
        ("Past the paper: mixed levels", ["Mixed"]),
        ("Past the paper: which arrays exist", ["Existence"]),
        ("Statements in one line", [StatementFolder]),
    ];

    /// <summary>The paper that they certify, and their notation, for a report to open with.</summary>
    public static string Preface =>
        "These claims check David M. Arquette and Dursun A. Bulutoglu, “The linear programming relaxation permutation "
        + "symmetry group of an orthogonal array defining integer linear program”, LMS Journal of Computation and "
        + "Mathematics 19 (2016), 206–216, doi:10.1112/S1461157016000085. Lemmas and theorems carry its numbers.\n\n"
        + "An array has N runs of k factors at s levels, and strength t. Its linear program has a variable for each of "
        + "the n = s^k possible runs, and G^LP is the group of the permutations of those that preserve the feasible "
        + "set. With two levels, an effect is an entrywise product of some of the ±1 columns x_1, …, x_k. Row(M) is "
        + "the span of the effects of at most t factors.";

    /// <summary>Every one of them, with those that take minutes. See <see cref="Scope.IncludesLong"/>.</summary>
    public static Catalogue WithLong { get; } = InParts([.. EveryClass(), .. EveryStatement()]);

    /// <summary>
    /// All but those that take minutes. <see cref="Catalogue.With"/> adds your own, which may rest on these.
    /// </summary>
    public static Catalogue Catalogue { get; } =
        InParts([.. WithLong.Claims.Where(claim => claim is not Proposition { IsLong: true })]);

    private static Catalogue InParts(Claim[] claims) => new Catalogue(claims).InParts(
        from part in Parts
        select (part.Title, from claim in claims where part.Folders.Contains(Folder(claim)) select claim.Id));

    private static string Folder(Claim claim) =>
        claim is StatedClaim ? StatementFolder : claim.GetType().Namespace?.Split('.')[^1] ?? "";

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "ILLink.Descriptors.xml keeps every type.")]
    [UnconditionalSuppressMessage("Trimming", "IL2067", Justification = "It keeps their constructors too.")]
    private static IEnumerable<Claim> EveryClass() =>
        typeof(ShippedClaims).Assembly.GetTypes()
            .Where(type => type.IsSubclassOf(typeof(Claim)) && !type.IsAbstract)
            .Select(type => (Claim)Activator.CreateInstance(type)!)
            .OrderBy(Section).ThenBy(IsExample).ThenBy(Stem).ThenBy(Number);

    // The build embeds each file of proofs/statements.
    private static IEnumerable<Claim> EveryStatement()
    {
        var assembly = typeof(ShippedClaims).Assembly;
        IEnumerable<Claim> Read(string file)
        {
            using MemoryStream bytes = new();
            using var stored = assembly.GetManifestResourceStream(file)!;
            stored.CopyTo(bytes);
            return StatedClaim.ParseAll(InputFile.Decode(bytes.ToArray()), $"proofs/{file}");
        }

        return assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith($"{StatementFolder}/", StringComparison.Ordinal))
            .Order(StringComparer.Ordinal)
            .SelectMany(Read);
    }

    private static int Section(Claim claim)
    {
        var place = Array.IndexOf(Sections, Folder(claim));
        return place >= 0 ? place : Sections.Length;
    }

    // Examples follow what they illustrate, and lemma-9 comes before lemma-10.
    private static bool IsExample(Claim claim) => claim.Id.StartsWith("example-", StringComparison.Ordinal);

    private static string Stem(Claim claim) => string.Join('-', claim.Id.Split('-').TakeWhile(word => !IsNumber(word)));

    private static int? Number(Claim claim) =>
        claim.Id.Split('-').FirstOrDefault(IsNumber) is { } digits ? int.Parse(digits, provider: null) : null;

    private static bool IsNumber(string word) => word.All(char.IsAsciiDigit);
}
