using OaProofs.Existence.Algebra;

namespace OaProofs.Existence.Schemes;

/// <summary>
/// Scarpis's construction (Rendiconti dell'Istituto Lombardo 31, 1898), for any number of levels, and repeated. From a
/// square scheme of order q + 1, with q a prime power, it gives one of order q^m (q + 1) for m = 1, 2 or 3.
/// <para>
/// The core is the normalised scheme without its first row and column. The rows come in blocks of q, one for each row
/// of the scheme for m − 1. The main columns are the vectors of GF(q)^(m+1). In each block, a linear form picks a
/// column of the core for each of them. Two have the same one just often enough to make up for the 0 that the core's
/// differences lack. For m ≥ 2 an offset from the scheme for m − 2 keeps the layers apart. The other q^m columns are
/// the main ones for m − 1, and are constant on the blocks.
/// </para>
/// </summary>
internal static class Scarpis
{
    public const int MostSteps = 3;

    public static DifferenceScheme Enlarge(DifferenceScheme small, int steps)
    {
        var q = small.Rows - 1;
        var order = small.Rows * Power(steps);
        return new(order, order, small.Levels, $"Scarpis's construction from order {small.Rows}", () =>
        {
            GaloisField field = new(q);
            Symbols symbols = new(small.Levels);
            var entry = small.Normalised();
            return (row, column) => column < Power(steps + 1)
                ? Main(steps, row, column)
                : Main(steps - 1, row / q, column - Power(steps + 1));

            // A vector is a point of the affine plane, and m − 1 more coordinates, which are its layer.
            int Main(int m, int row, int vector)
            {
                if (m == 0)
                {
                    return entry(row, 1 + vector);
                }

                var (block, inBlock) = int.DivRem(row, q);
                var (layer, point) = int.DivRem(vector, q * q);
                var (direction, slope) = int.DivRem(block, Power(m - 1));
                var form = field.Add(Line(point, direction), m < 3
                    ? field.Multiply(slope, layer)
                    : field.Inner(slope, Line(layer, direction) + (q * Line(layer, (direction + 1) % (q + 1)))));
                var core = entry(1 + inBlock, 1 + form);
                return m == 1 ? core : symbols.Add(core, Main(m - 2, block / q, layer));
            }

            // The line through a point of the plane in each of its q + 1 directions.
            int Line(int point, int direction) =>
                direction == q ? point / q : field.Add(point % q, field.Multiply(direction, point / q));
        });

        int Power(int exponent) => exponent == 0 ? 1 : q * Power(exponent - 1);
    }
}
