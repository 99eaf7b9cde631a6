using System.Numerics;
using OaProofs.Arrays.Equivalence;
using OaProofs.Core;

namespace OaProofs.Arrays.Classification;

/// <summary>
/// The number of frequency vectors with k factors, counted in two ways: the consistency check of Kaski and Östergård.
/// A lost class, a repeated class or a wrong group order makes the two differ. Agreement is evidence, not a proof.
/// </summary>
/// <remarks>
/// It uses no canonical labelling, no choice of a column to delete and no bound on equal runs. It does share the search
/// for columns and the search for automorphisms with the classification.
/// </remarks>
public sealed class DoubleCount
{
    private DoubleCount(BigInteger fromClasses, BigInteger fromParents)
    {
        FromClasses = fromClasses;
        FromParents = fromParents;
    }

    /// <summary>The sum of |G_k| / |Aut(A)| over the classes A, where G_k is the group of the relation.</summary>
    public BigInteger FromClasses { get; }

    /// <summary>The sum of |G_(k−1)| / |Aut(B)| times the number of B's extensions, over the parents B.</summary>
    public BigInteger FromParents { get; }

    /// <summary>Whether the two sums are equal.</summary>
    public bool Agrees => FromClasses == FromParents;

    /// <summary>Counts twice. Each thread asks for a function that gives |Aut(A)|.</summary>
    internal static DoubleCount Of(
        DesignList parents,
        DesignList classes,
        Func<Func<FactorialDesign, BigInteger>> automorphisms,
        IProgress<ProgressReport>? progress,
        CancellationToken cancellation)
    {
        var family = classes.Family;
        var fromClasses = Sum(classes, "the classes' orbits", () => _ => 1);
        if (family.Obstacle(classes.Factors) is not null)
        {
            return new(fromClasses, 0);
        }

        // With t factors there are no parents, and the strength itself allows just one frequency vector.
        var isRoot = classes.Factors == family.Strength;
        return new(fromClasses, isRoot ? 1 : Sum(parents, "the parents' extensions", Extensions));

        Func<FactorialDesign, BigInteger> Extensions() =>
            new ExtensionCounter(family, parents.Factors, cancellation).Count;

        BigInteger Sum(DesignList arrays, string what, Func<Func<FactorialDesign, BigInteger>> weights)
        {
            var group = GroupOrder(family, arrays.Factors);
            var stage = $"k = {classes.Factors}: counting {what}";
            var total = BigInteger.Zero;
            new Blocks(arrays, stage, progress, cancellation).Map(Start, sum => total += sum);
            return total;

            Func<IEnumerable<FactorialDesign>, BigInteger> Start()
            {
                var weigh = weights();
                var order = automorphisms();
                return block => block.Aggregate(BigInteger.Zero, (sum, array) =>
                    weigh(array) is { IsZero: false } weight ? sum + (weight * group / order(array)) : sum);
            }
        }
    }

    /// <summary>Finds |Aut(A)| with no canonical labelling and no column scores. For one thread.</summary>
    internal static Func<FactorialDesign, BigInteger> Automorphisms(Relation under, CancellationToken cancellation)
    {
        DesignGraph graph = new(under, cancellation);
        return array => graph.Load(array, DistanceColours.Of(array, under)).FindGroup().GroupOrder;
    }

    private static BigInteger GroupOrder(ArrayFamily family, int factors)
    {
        if (family.Under == Relation.OD)
        {
            return BigInteger.Pow(2, factors) * Combinatorics.Factorial(factors + 1);
        }

        var wreathProducts = family.FirstLevels(factors).CountBy(levels => levels)
            .Select(alike => Combinatorics.WreathOrder(alike.Key, copies: alike.Value));
        return wreathProducts.Aggregate(BigInteger.Multiply);
    }
}
