using System.Diagnostics.CodeAnalysis;
using OaProofs.IO;

namespace OaProofs.Claims;

/// <summary>The claims that come with OaProofs.</summary>
public static class ShippedClaims
{
    // The folders in the paper's order. Any other comes last.
    private static readonly string[] Sections =
    [
        "Introduction", "Formulations", "StrengthOne", "Appendix", "StrengthTwo", "Classification", "Corollaries",
        "AnyStrength", "Conjectures", "Mixed", "Existence",
    ];

    /// <summary>Every one of them, with those that take minutes. See <see cref="Scope.IncludesLong"/>.</summary>
    public static Catalogue WithLong { get; } = new([.. EveryClass(), .. EveryStatement()]);

    /// <summary>
    /// All but those that take minutes. <see cref="Catalogue.With"/> adds your own, which may rest on these.
    /// </summary>
    public static Catalogue Catalogue { get; } =
        new(WithLong.Claims.Where(claim => claim is not Proposition { IsLong: true }));

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "ILLink.Descriptors.xml keeps every type.")]
    [UnconditionalSuppressMessage("Trimming", "IL2067", Justification = "It keeps their constructors too.")]
    private static IEnumerable<Claim> EveryClass() =>
        typeof(ShippedClaims).Assembly.GetTypes()
            .Where(type => type.IsSubclassOf(typeof(Claim)) && !type.IsAbstract)
            .Select(type => (Claim)Activator.CreateInstance(type)!)
            .OrderBy(claim => Section(claim.GetType())).ThenBy(IsExample).ThenBy(Stem).ThenBy(Number);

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
            .Where(name => name.StartsWith("statements/", StringComparison.Ordinal))
            .Order(StringComparer.Ordinal)
            .SelectMany(Read);
    }

    private static int Section(Type type)
    {
        var place = Array.IndexOf(Sections, type.Namespace?.Split('.')[^1]);
        return place >= 0 ? place : Sections.Length;
    }

    // Examples follow what they illustrate, and lemma-9 comes before lemma-10.
    private static bool IsExample(Claim claim) => claim.Id.StartsWith("example-", StringComparison.Ordinal);

    private static string Stem(Claim claim) => string.Join('-', claim.Id.Split('-').TakeWhile(word => !IsNumber(word)));

    private static int? Number(Claim claim) =>
        claim.Id.Split('-').FirstOrDefault(IsNumber) is { } digits ? int.Parse(digits, provider: null) : null;

    private static bool IsNumber(string word) => word.All(char.IsAsciiDigit);
}
