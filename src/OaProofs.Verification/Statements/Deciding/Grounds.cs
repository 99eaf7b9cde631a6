using System.Numerics;
using OaProofs.Arrays;
using OaProofs.Existence;
using OaProofs.Search;

namespace OaProofs.Verification.Statements.Deciding;

/// <summary>G^LP of one design.</summary>
internal sealed record KnownGroup(BigInteger Order, Lazy<Permutation[]> Generators, Basis Basis);

/// <summary>What <c>find</c> came to: an array or none, and the N below its own that are still open.</summary>
internal sealed record KnownArrays(FactorialDesign? Array, int[] OpenRuns, bool IsNone, string Method, Basis Basis);

/// <summary>The facts that a statement's words stand for, each with the claims or the certificate behind it.</summary>
/// <param name="isOffered">Whether the run has a check of a premise for a case.</param>
internal sealed class Grounds(Func<Need, bool> isOffered)
{
    /// <summary>The classification's group where the run can prove that, and otherwise one that a search certifies.</summary>
    public KnownGroup Group(Design design, CancellationToken cancellation)
    {
        // Reordering the factors only renames the runs, and the claim for mixed levels has them in rising order.
        var at = Case.Of(new(design.Levels.Order(), design.Strength));
        Need[] premises = design.Symbols is null ? [new("mixed-levels", at)] : [new("classification", at), new("generators", at)];
        var table = new DesignGroup(design);
        if (premises.All(isOffered) && table.Order is { } order)
        {
            return new(order, new(() => [.. table.Generators.Select(g => g.ToPermutation())]), new(Evidence.Exhaustive, premises));
        }

        var certificate = new DesignSearch(design, cancellation).Certify();
        return certificate.Check(cancellation) is CertificateCheck.Accepted accepted
            ? new(accepted.Order, new(() => [.. certificate.Generators.Select(images => Permutation.Of(images))]), new(Evidence.Certificate))
            : throw new InputException("the checker does not accept the search's certificate for G^LP");
    }

    /// <summary>That G^LP preserves Row(M); null if the run cannot prove it for this design.</summary>
    public Basis? RowSpaceIsKept(Design design) =>
        new Need("lemma-4", Case.Of(design)) is var need && isOffered(need) ? new(Evidence.Exhaustive, need) : null;

    /// <summary>An array with this N or, without one, with the least. The checker has accepted each N that is ruled out.</summary>
    public KnownArrays Arrays(Design design, int? runs, TimeSpan limit, CancellationToken cancellation)
    {
        if (design.Strength == 0)
        {
            return new(new(runs ?? 1, design.Levels, (_, _) => 0), [], IsNone: false, "any runs will do", new(Evidence.Exhaustive));
        }

        using var found = ArrayFinder.Find(design, new() { Runs = runs, Timeout = limit }, progress: null, cancellation);

        // A tower for two levels uses OD-equivalence, at the even strength that fixing a factor leaves.
        var t = design.Strength - design.Strength % 2;
        Need[] forTowers = design.Symbols == 2 && t > 0 && found.RuledOut.Count > 0
            ? [new("od-equivalence", Case.TwoLevel(design.Factors - design.Strength + t, t)), new("strength", Case.Of(Design.Of(t, 2, t)))]
            : [];
        var basis = new Basis(Evidence.Certificate, [.. forTowers.Where(isOffered)]);
        return new(found.Array, [.. found.OpenRuns], found.Exists == false, found.Method, basis);
    }
}
