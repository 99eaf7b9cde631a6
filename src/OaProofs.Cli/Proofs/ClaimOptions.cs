using System.CommandLine;
using OaProofs.Claims;
using OaProofs.Core;
using OaProofs.Verification;

namespace OaProofs.Cli.Proofs;

/// <summary>Which claims, and how far.</summary>
internal sealed class ClaimOptions
{
    private readonly Argument<string[]> claims =
        new("CLAIM") { Description = "Ids from 'oaproofs explain'; all unless given." };

    private readonly Option<int?> maxK =
        Flags.Number("--max-k", $"The greatest k: {Scope.Default.MaxK} unless given, and at most {Scope.LimitK}.");

    public ClaimOptions(Command command)
    {
        command.Add(claims);
        command.Add(maxK);
    }

    /// <summary>These ids if each is that of a claim, or all of them if none is given.</summary>
    public static IReadOnlyList<string> Known(string[] ids)
    {
        var catalogue = ShippedClaims.WithLong;
        if (ids.FirstOrDefault(id => id.StartsWith('-')) is { } option)
        {
            throw new InputException($"unknown option '{option}'; --help lists them");
        }

        if (ids.FirstOrDefault(id => !catalogue.Contains(id)) is { } unknown)
        {
            throw new InputException($"unknown claim '{unknown}'; 'oaproofs explain' lists them");
        }

        return ids is [] ? [.. catalogue.Claims.Select(claim => claim.Id)] : ids;
    }

    public bool AreNamed(ParseResult arguments) => arguments.GetValue(claims) is [_, ..];

    public IReadOnlyList<string> ReadIds(ParseResult arguments) => Known(arguments.GetValue(claims) ?? []);

    /// <summary>The same, where an argument may also be a statement or a file of them.</summary>
    public (Catalogue Catalogue, IReadOnlyList<string> Ids) ReadWithStatements(ParseResult arguments)
    {
        var areOwn = (arguments.GetValue(claims) ?? [])
            .ToLookup(each => !ShippedClaims.WithLong.Contains(each) && OwnStatements.AreIn(each));
        if (!areOwn.Contains(true))
        {
            return (ShippedClaims.WithLong, ReadIds(arguments));
        }

        var own = areOwn[true].ToArray() is [var only] && !areOwn.Contains(false)
            ? OwnStatements.Read(only)
            : throw new InputException("give ids of claims, or else one statement or one file of statements");
        return (OwnStatements.Beside(own), [.. own.Select(claim => claim.Id)]);
    }

    public Scope ReadScope(ParseResult arguments) => arguments.GetValue(maxK) is { } k ? new(k) : Scope.Default;
}
