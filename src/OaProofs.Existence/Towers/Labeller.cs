using System.Numerics;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using OaProofs.Arrays;
using OaProofs.Arrays.Classification;
using OaProofs.Arrays.Equivalence;

namespace OaProofs.Existence.Towers;

/// <summary>An array's class, by a digest of its canonical form. A collision could only get a tower rejected.</summary>
internal sealed record Label(UInt128 Digest, ColumnMap ToCanonical, BigInteger GroupOrder);

/// <summary>Canonical forms and automorphisms of a family's arrays, sped by the classification's invariants.</summary>
internal sealed class Labeller(ArrayFamily family, CancellationToken cancellation)
{
    private readonly DesignGraph graph = new(family.Under, cancellation);
    private readonly ColumnScores?[] scoresByParent = new ColumnScores[family.Levels.Length];

    public Label LabelOf(FactorialDesign array)
    {
        var form = Load(array).Label().CanonicalForm();
        return new(MemoryMarshal.Read<UInt128>(SHA256.HashData(form.Cells)), graph.CanonicalMap(), graph.GroupOrder);
    }

    /// <summary>Generators of the group, each on the columns and on the cells.</summary>
    public List<(ColumnMap Map, int[] Cells)> Automorphisms(FactorialDesign array) =>
        array.Factors == 0 ? [] : [.. Load(array).FindGroup().ColumnGenerators().Zip(graph.RunGenerators())];

    private DesignGraph Load(FactorialDesign array)
    {
        // The invariants often settle a labelling, and then there is no search that would look at the token.
        cancellation.ThrowIfCancellationRequested();
        var scores = (scoresByParent[array.Factors - 1] ??= new(family, array.Factors - 1)).Of(array);
        return graph.Load(array, scores.FinerRuns(), scores.Columns);
    }
}
