using System.Numerics;

namespace OaProofs.Core;

/// <summary>Deterministic Schreier–Sims: a base point, its orbit with a transversal, and its stabiliser.</summary>
internal sealed class StabiliserChain
{
    private readonly List<Permutation> generators = [];
    private readonly Dictionary<int, (Permutation FromBase, Permutation ToBase)> transversal = [];
    private StabiliserChain? stabiliser;
    private int basePoint;

    public StabiliserChain(IEnumerable<Permutation> generators)
    {
        foreach (var generator in generators)
        {
            Add(generator);
        }
    }

    public BigInteger Order => stabiliser is null ? 1 : transversal.Count * stabiliser.Order;

    public bool Contains(Permutation g)
    {
        if (stabiliser is null)
        {
            return g.IsIdentity;
        }

        return g[basePoint] == basePoint
            ? stabiliser.Contains(g)
            : transversal.TryGetValue(g[basePoint], out var coset) && stabiliser.Contains(g.Then(coset.ToBase));
    }

    private void Add(Permutation generator)
    {
        if (Contains(generator))
        {
            return;
        }

        if (stabiliser is null)
        {
            var identity = Permutation.Identity(generator.Degree);
            basePoint = generator.FirstMoved().GetValueOrDefault();
            transversal[basePoint] = (identity, identity);
            stabiliser = new([]);
        }

        // Each product of a coset representative and a generator is a new representative, or an old one, or else
        // gives a Schreier generator other than the identity.
        generators.Add(generator);
        var pending = new Queue<(Permutation Representative, Permutation Generator)>(
            transversal.Values.Select(coset => (coset.FromBase, generator)));
        while (pending.TryDequeue(out var pair))
        {
            var product = pair.Representative.Then(pair.Generator);
            if (!transversal.TryGetValue(product[basePoint], out var coset))
            {
                transversal[product[basePoint]] = (product, product.Inverse());
                generators.ForEach(next => pending.Enqueue((product, next)));
            }
            else if (!product.Equals(coset.FromBase))
            {
                stabiliser.Add(product.Then(coset.ToBase));
            }
        }
    }
}
