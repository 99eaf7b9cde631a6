using OaProofs.Claims;
using OaProofs.Core;
using OaProofs.Verification;

namespace OaProofs.Tests.Claims;

/// <summary>Ways into the shipped claims.</summary>
internal static class Shipped
{
    public static Claim Claim(string id) => ShippedClaims.Catalogue[id];

    public static Agenda Agenda(int maxK) => new(ShippedClaims.Catalogue, new(maxK));

    /// <summary>A claim's steps for a design, which need not be in its range.</summary>
    public static IEnumerable<Step> Steps(string id, Design design) => ((Proposition)Claim(id)).Steps(Case.Of(design));

    /// <summary>The ids of these claims and of all that they list as premises, however indirectly.</summary>
    public static IEnumerable<string> Under(params string[] ids) =>
        ids.SelectMany(id => Orbit.Of(id, above => Claim(above).Premises)).Distinct();

    /// <summary>The obligations of a claim's last case.</summary>
    public static IEnumerable<Obligation> Obligations(string id, int maxK) =>
        Claim(id).Checks(new(maxK)).Last().Steps().OfType<Obligation>();
}
