using OaProofs.Arrays.Bounds;
using OaProofs.Existence.Algebra;

namespace OaProofs.Existence.Schemes;

/// <summary>
/// Square difference schemes from a finite field GF(q). Keeping the last digits of each entry gives one for any s that
/// divides q. Each is null where it does not apply.
/// </summary>
internal static class FieldSchemes
{
    /// <summary>D(q, q, q), as by Bose and Bush (Annals of Mathematical Statistics 23, 1952).</summary>
    public static DifferenceScheme? MultiplicationTable(int rows, int levels) => !Primes.IsPower(rows) ? null
        : new(rows, rows, levels, $"the multiplication table of GF({rows})", () =>
        {
            GaloisField field = new(rows);
            return (x, y) => field.Multiply(x, y) % levels;
        });

    /// <summary>
    /// D(2q, 2q, q) for odd q, after Addelman and Kempthorne (Annals of Mathematical Statistics 32, 1961). Two columns
    /// of one half differ by a linear function of x. Two of different halves differ by one constant plus a square in
    /// the upper rows, and plus a non-square in the lower.
    /// </summary>
    public static DifferenceScheme? Quadratic(int rows, int levels)
    {
        var q = rows / 2;
        return rows % 4 != 2 || q % levels != 0 || !Primes.IsPower(q) ? null
            : new(rows, rows, levels, "Addelman and Kempthorne's quadratic construction", () =>
            {
                GaloisField field = new(q);
                return (row, column) =>
                {
                    var (half, x, y) = (row / q, row % q, column % q);
                    var (sum, product) = (field.Add(x, y), field.Multiply(x, y));
                    var entry = column < q
                        ? field.Multiply(field.Primitive(half), field.Multiply(sum, sum))
                        : field.Subtract(
                            field.Add(product, product), field.Multiply(field.Primitive(-half), field.Multiply(y, y)));
                    return entry % levels;
                };
            });
    }
}
