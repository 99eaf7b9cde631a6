using OaProofs.Claims;
using OaProofs.Core;
using OaProofs.Verification;

namespace OaProofs.Cli.Proofs;

/// <summary>A user's statements, from an argument that is one or that names a file of them.</summary>
internal static class OwnStatements
{
    /// <summary>A statement has a blank or a colon, which an id never has.</summary>
    public static bool AreIn(string argument) => Path.Exists(argument) || argument.Any(c => c is ' ' or ':');

    public static IReadOnlyList<StatedClaim> Read(string argument) => argument switch
    {
        _ when Path.Exists(argument) => StatedClaim.Read(argument),
        ['-', ..] => throw new InputException($"unknown option '{argument}'; --help lists them"),
        _ when AreIn(argument) => StatedClaim.ParseAll(argument),
        _ => throw new InputException($"'{argument}' is neither a file nor a statement, which starts with 'for'"),
    };

    /// <summary>These claims and the shipped ones, of which any with the same name gives way.</summary>
    public static Catalogue Beside(IReadOnlyList<Claim> claims) =>
        ShippedClaims.WithLong.Without(claims.Select(claim => claim.Id)).With(claims);
}
