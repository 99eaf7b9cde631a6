using System.Numerics;
using OaProofs.Claims.Introduction;

namespace OaProofs.Claims.Classification;

internal sealed class ProjectorEntries : Proposition
{
    public override string Id => "projector-entries";

    public override string Statement =>
        "G^LP is the set of permutations that preserve each entry of the orthogonal projector P onto the row space. "
        + "For two runs at Hamming distance d ≥ 1, that entry of nP is Ψ(d) = [z^t] (1 + (s−1)z)^(k−d) (1 − z)^(d−1).";

    public override string Method =>
        "The matrix with these entries must multiply a basis of the Bulutoglu–Margot row space by n and send a "
        + "basis of its null space to 0, which only nP does. An orthogonal map preserves a space exactly when it "
        + "commutes with its projector; up to 8 runs, every permutation is tried.";

    public override IReadOnlyList<string> Premises => ["lemma-4"];

    public override IEnumerable<Case> Cases(Scope scope) => scope.Designs.Select(Case.Of);

    public override IEnumerable<Step> Steps(Case at)
    {
        var design = at.Design;
        var (k, s, t) = (design.Factors, design.Levels[0], design.Strength);
        var factorial = new FullFactorial(design.Levels);
        var rows = RowSpace.Of(design);
        var entries = Projector.Entries(k, s, t);
        var runs = Enumerable.Range(0, factorial.Runs).ToArray();
        var matrix = Array.ConvertAll(runs, x => Array.ConvertAll(runs, y => entries[factorial.Distance(x, y)]));
        bool Scales(long[] vector, long factor)
        {
            // The matrix is symmetric, so its rows serve as its columns.
            var rest = Array.ConvertAll(vector, entry => -factor * entry);
            foreach (var run in runs.Where(run => vector[run] != 0))
            {
                Vectors.AddTo(rest, vector[run], matrix[run]);
            }

            return !rest.ContainsAnyExcept(0);
        }

        var distances = Enumerable.Range(1, k);
        yield return Fact.ForAll("it scales the row space by n", rows.Basis, row => Scales(row, runs.Length));
        yield return Fact.ForAll(
            "it is 0 on the null space", rows.NullBasis(), vector => Scales(vector, 0), isEmpty: t == k);
        yield return Fact.ForAll("it is Ψ", distances, d => entries[d] == Projector.Krawtchouk(k - 1, s, t, d - 1));
        yield return Fact.ForAll("it is a sum over subsets", distances, d => entries[d] == SubsetSum(k, s, t, d));
        if (runs.Length <= Lemma4.BruteForceRuns)
        {
            var pairs = Combinatorics.Pairs(runs).ToArray();
            yield return Fact.ForAll(
                "the same permutations keep P and the row space",
                Permutation.All(runs.Length),
                g => rows.IsKeptBy(g) == pairs.All(p => matrix[p.First][p.Second] == matrix[g[p.First]][g[p.Second]]));
        }
    }

    // Ψ(d) term by term, as parity-argument reads it: D is the first d − 1 of k − 1 factors.
    private static long SubsetSum(int k, int s, int t, int d) =>
        Combinatorics.Subsets(k - 1, t).Select(subset => subset.Count(factor => factor < d - 1))
            .Sum(inside => (long)(BigInteger.Pow(-1, inside) * BigInteger.Pow(s - 1, t - inside)));
}
