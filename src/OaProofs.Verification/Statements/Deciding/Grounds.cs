using System.Numerics;
using OaProofs.Arrays;
using OaProofs.Existence;
using OaProofs.Search;

namespace OaProofs.Verification.Statements.Deciding;

/// <summary>G^LP of one design.</summary>
internal sealed record KnownGroup(BigInteger Order, IEnumerable<Permutation> Generators, Basis Basis);

/// <summary>What <c>find</c> came to: an array or none, and the N below its own that are still open.</summary>
internal sealed record KnownArrays(FactorialDesign? Array, int[] OpenRuns, bool IsNone, string Method, Basis Basis);

/// <summary>The facts that a statement's words stand for, each with the claims or the certificate behind it.</summary>
/// <param name="isOffered">Whether the run has a check of a premise for a case.</param>
internal sealed class Grounds(Func<Need, bool> isOffered)
{
    /// <summary>The classification's group where the run can prove it, and else one that a search certifies.</summary>
    public KnownGroup Group(Design design, CancellationToken cancellation)
    {
        // Reordering the factors only renames the runs, and the claim for mixed levels has them in rising order.
        var at = Case.Of(new(design.Levels.Order(), design.Strength));
        string[] ids = design.Symbols is null ? ["mixed-levels"] : ["classification", "generators"];
        var premises = Array.ConvertAll(ids, id => new Need(id, at));
        var table = new DesignGroup(design);
        if (premises.All(isOffered) && table.Order is { } order)
        {
            var listed = table.Generators.Select(generator => generator.ToPermutation());
            return new(order, listed, new(Evidence.Exhaustive, premises));
        }

        var certificate = new DesignSearch(design, cancellation).Certify();
        var certified = certificate.Generators.Select(images => Permutation.Of(images));
        return certificate.Check(cancellation) is CertificateCheck.Accepted accepted
            ? new(accepted.Order, certified, new(Evidence.Certificate))
            : throw new InputException("the checker does not accept the search's certificate for G^LP");
    }

    /// <summary>That G^LP preserves Row(M); null if the run cannot prove it for this design.</summary>
    public Basis? RowSpaceIsKept(Design design) =>
        new Need("lemma-4", Case.Of(design)) is var need && isOffered(need) ? new(Evidence.Exhaustive, need) : null;

    /// <summary>An array with this N, or else with the least. The checker has accepted each N ruled out.</summary>
    public KnownArrays Arrays(Design design, int? runs, TimeSpan limit, CancellationToken cancellation)
    {
        if (design.Strength == 0)
        {
            var constant = new FactorialDesign(runs ?? 1, design.Levels, (_, _) => 0);
            return new(constant, [], IsNone: false, "any runs will do", new(Evidence.Exhaustive));
        }

        var options = new FindOptions { Runs = runs, Timeout = limit, OnlyExistence = true };
        using var found = ArrayFinder.Find(design, options, progress: null, cancellation);
        var premises = found.HasTower ? OfTowers(design) : [];
        if (premises.FirstOrDefault(need => !isOffered(need)) is { } lacking)
        {
            throw new InputException($"a tower rests on {lacking.Premise}, which this run lacks for {lacking.At}");
        }

        var basis = new Basis(Evidence.Certificate, premises);
        return new(found.Array, [.. found.OpenRuns], found.Exists == false, found.Method, basis);
    }

    /// <summary>A tower for two levels uses OD-equivalence. An odd strength is made even by fixing a factor.</summary>
    private static Need[] OfTowers(Design design)
    {
        var fixedFactors = design.Strength % 2;
        var (k, t) = (design.Factors - fixedFactors, design.Strength - fixedFactors);
        return design.Symbols == 2 && t > 0
            ? [new("od-equivalence", Case.TwoLevel(k, t)), new("strength", Case.Of(Design.Of(t, 2, t)))]
            : [];
    }
}
