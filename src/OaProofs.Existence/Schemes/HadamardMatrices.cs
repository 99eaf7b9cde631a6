using OaProofs.Arrays.Bounds;
using OaProofs.Existence.Algebra;

namespace OaProofs.Existence.Schemes;

/// <summary>Hadamard matrices, with 0 for +1 and 1 for −1. Each is null where it does not apply.</summary>
internal static class HadamardMatrices
{
    /// <summary>
    /// Four rows of signs of each length, whose periodic autocorrelations sum to 0, with bit i for place i. The tests
    /// hold the search that found them.
    /// </summary>
    public static readonly Dictionary<int, ulong[]> StarterRows = new()
    {
        [23] = [0x47327A, 0x38B27A, 0x404D7A, 0x3FCD7A],
        [29] = [0x12517EE7, 0xDA97EE7, 0x116682E7, 0xE9E82E7],
        [39] = [0x6DBC8EC2EC, 0x35D01C99E5, 0x2EB9286288, 0x35DE183FBD],
        [43] = [0x69D7E67EB96, 0x7C989E10D57, 0x4A77C5C11AC, 0x4A77C5C11AC],
        [47] = [0x26B13C76AFEC, 0x594EBC76AFEC, 0x29F24389AFEC, 0x560DC389AFEC],
        [59] = [0x44017304566785A, 0x3BFE8B04566785A, 0x4C2EC4FBA96785A, 0x33D13CFBA96785A],
    };

    /// <summary>Paley's first construction (Journal of Mathematics and Physics 12, 1933), of order q + 1.</summary>
    public static DifferenceScheme? PaleyFirst(int order) => order % 4 != 0 || !Primes.IsPower(order - 1) ? null
        : new(order, order, 2, "Paley's first construction", () =>
        {
            // The diagonal of the conference matrix becomes −1, but for the corner.
            var conference = Conference(order - 1);
            return (row, column) => row == column && row > 0 ? 1 : conference(row, column);
        });

    /// <summary>His second, of order 2(q + 1), in which each entry of the conference matrix becomes four.</summary>
    public static DifferenceScheme? PaleySecond(int order) => order % 8 != 4 || !Primes.IsPower((order / 2) - 1) ? null
        : new(order, order, 2, "Paley's second construction", () =>
        {
            int[,] forZero = { { 0, 1 }, { 1, 1 } }, forPlus = { { 0, 0 }, { 0, 1 } };
            var conference = Conference((order / 2) - 1);
            return (row, column) => row / 2 == column / 2
                ? forZero[row % 2, column % 2]
                : forPlus[row % 2, column % 2] ^ conference(row / 2, column / 2);
        });

    /// <summary>
    /// The array of Goethals and Seidel (Journal of the Australian Mathematical Society 11, 1970), which generalises
    /// Williamson's. A to D are the circulant matrices of the starter rows. "r" reverses the order of a matrix's
    /// columns, and "t" first transposes it.
    /// </summary>
    public static DifferenceScheme? GoethalsSeidel(int order)
    {
        string[,] blocks =
        {
            { "+A", "+Br", "+Cr", "+Dr" },
            { "-Br", "+A", "+Dtr", "-Ctr" },
            { "-Cr", "-Dtr", "+A", "+Btr" },
            { "-Dr", "+Ctr", "-Btr", "+A" },
        };
        var n = order / 4;
        return order % 4 != 0 || !StarterRows.TryGetValue(n, out var starters) ? null
            : new(order, order, 2, "Goethals and Seidel's array", () => (row, column) =>
            {
                var block = blocks[row / n, column / n];
                var (i, j) = (row % n, block.EndsWith('r') ? n - 1 - (column % n) : column % n);
                var place = (n + (block.Contains('t') ? i - j : j - i)) % n;
                return (int)((starters[block[1] - 'A'] >> place) & 1) ^ (block[0] == '-' ? 1 : 0);
            });
    }

    /// <summary>Off the diagonal: the quadratic character of a difference in GF(q), within a border of +1.</summary>
    private static Matrix Conference(int q)
    {
        GaloisField field = new(q);
        return (row, column) => row == 0 || column == 0 || field.IsSquare(field.Subtract(row - 1, column - 1)) ? 0 : 1;
    }
}
