using OaProofs.Existence.Algebra;

namespace OaProofs.Existence.Schemes;

/// <summary>
/// From a square scheme of order q + 1, with q a prime power, one of order q(q + 1) and one of order q²(q + 1). The
/// rows come in blocks of q. Most columns have, in each block, a column of the normalised scheme's core. Two of them
/// have the same one in a share 1/(q + 1) of the blocks, which makes up for the 0 that the core's differences lack.
/// The other columns are constant on the blocks.
/// </summary>
internal static class Scarpis
{
    public static DifferenceScheme Enlarge(DifferenceScheme small, bool isTwice)
    {
        var q = small.Rows - 1;
        var order = small.Rows * (isTwice ? q * q : q);
        return new(order, order, small.Levels, $"Scarpis's construction from order {small.Rows}", () =>
        {
            GaloisField field = new(q);
            Symbols symbols = new(small.Levels);
            var entry = small.Normalised();
            return isTwice ? Twice : Once;

            int Core(int row, int column) => entry(1 + (row % q), 1 + column);

            // The line through a point of the affine plane in each of its q + 1 directions.
            int Line(int point, int direction) =>
                direction == q ? point / q : field.Add(point % q, field.Multiply(direction, point / q));

            int Once(int row, int column) =>
                column < q * q ? Core(row, Line(column, row / q)) : entry(row / q, 1 + (column % q));

            int Twice(int row, int column)
            {
                var (layer, point) = int.DivRem(column, q * q);
                var (direction, slope) = int.DivRem(row / q, q);
                if (layer == q)
                {
                    return Once(row / q, point);
                }

                var line = field.Add(Line(point, direction), field.Multiply(slope, layer));
                return symbols.Add(Core(row, line), entry(direction, 1 + layer));
            }
        });
    }
}
