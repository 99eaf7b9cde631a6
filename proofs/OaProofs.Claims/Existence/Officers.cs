using OaProofs.Claims.Encodings;

namespace OaProofs.Claims.Existence;

/// <summary>Euler's problem of the 36 officers, which Tarry settled in 1900.</summary>
internal sealed class Officers : Proposition
{
    private static readonly Case Squares = Case.OfArrays(36, Design.Of(factors: 4, symbols: 6, strength: 2));

    public override string Id => "no-oa-36-4";

    public override string Statement => "No OA(36, 4, 6, 2) exists: there is no Graeco-Latin square of order 6.";

    public override string Method =>
        "A search that is not trusted lists Latin squares of order 6, and their symmetries. The checker shows that "
        + "every Latin square is isomorphic to a listed one, and that none of those has six disjoint transversals.";

    public override KernelProof Kernel => KernelProof.OfNoArray(this, Squares.Design, Squares.Runs);

    public override IEnumerable<Case> Cases(Scope scope) => scope.MaxK >= 4 ? [Squares] : [];

    public override IEnumerable<Step> Steps(Case at) => [Tower.RulesOut(at)];
}
