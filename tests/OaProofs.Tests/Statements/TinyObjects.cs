using System.Collections.Concurrent;
using Fractions;
using OaProofs.Core;
using OaProofs.Verification.Statements.Evaluation;

namespace OaProofs.Tests.Statements;

/// <summary>The objects of a design with at most 8 runs, by brute force from their definitions.</summary>
internal static class TinyObjects
{
    private const int MostRuns = 8;

    private static readonly ConcurrentDictionary<string, Specimen[]> Known = [];

    /// <summary>Arrays go up to 8 runs, and points are some multiples of those.</summary>
    public static Specimen[] Of(Design design, string objectName) =>
        Known.GetOrAdd($"{design} {objectName}", _ => [.. List(design, objectName)]);

    private static IEnumerable<Specimen> List(Design design, string objectName)
    {
        var (n, rows) = ((int)design.Variables, RowSpace.Of(design));
        Margin[] margins = [.. Margins.Of(design)];
        var arrays = Sums(n, MostRuns).Where(f => Margins.Feasible(margins, f))
            .Select(f => Frequencies.IfFeasible(design, [.. f.Select(count => new Fraction(count))], isArray: true));
        return objectName switch
        {
            "array" => arrays,
            "point" => arrays.SelectMany(array => new[] { array.Total, array.Total / 3 }.Select(array.ScaledTo)),
            "sign vector" => Enumerable.Range(0, 1 << n)
                .Select(bits => Enumerable.Range(0, n).Select(run => 1L - 2 * (bits >> run & 1)).ToArray())
                .Where(rows.Contains).Select(y => new SignVector(design, y)),
            _ => (from g in Permutation.All(n).Where(rows.IsKeptBy)
                  from x in Effect.OfOrder(design.Factors, objectName[^2] - '0')
                  select g.Apply(x.Column(design.Factors)))
                .DistinctBy(y => string.Join(' ', y)).Select(y => new SignVector(design, y)),
        };
    }

    private static IEnumerable<long[]> Sums(int places, int most) => places == 0
        ? [[]]
        : from first in Enumerable.Range(0, most + 1)
          from rest in Sums(places - 1, most - first)
          select (long[])[first, .. rest];
}
