using OaProofs.Arrays.Bounds;

namespace OaProofs.Existence.Constructions;

/// <summary>
/// Fon-Der-Flaass's OA(1536, 13, 2, 7), a cell of an equitable partition of the 13-cube, in the form that Krotov gives
/// (Discrete Mathematics 343, 2020). Its half with one level of a factor is an OA(768, 12, 2, 6).
/// <para>
/// It starts from 24 words c of 6 bits, which are the ends of 12 edges of the 6-cube. Let the edge of c change bit i.
/// For each word b of 6 bits, a run is b, then b + c, and then the sum of c_i and all the bits of b but b_i.
/// </para>
/// </summary>
internal static class FonDerFlaass
{
    private const int Runs = 1536, Factors = 13, Strength = 7, Bits = 6, AllBits = (1 << Bits) - 1;

    // Entry i is one end of an edge that changes bit i. The complements of these edges are the other six.
    private static readonly int[] Ends = [0b000000, 0b011000, 0b110000, 0b100010, 0b000110, 0b001100];

    public static IEnumerable<RuleUse> Steps(Problem problem)
    {
        var dropped = problem.Runs == Runs ? 0 : 1;
        if (problem.Runs << dropped == Runs && problem.Strength + dropped <= Strength
            && problem.Levels.Groups is [(2, var factors)] && factors + dropped <= Factors)
        {
            // The first half of the runs are those in which the last bit of b is 0.
            var columns = Enumerable.Range(0, Factors).Where(factor => dropped == 0 || factor != Bits - 1)
                .Select(factor => new Column(2, run => (Run(run) >> factor) & 1));
            var method = dropped == 0 ? "Fon-Der-Flaass's array" : "half of Fon-Der-Flaass's array";
            yield return RuleUse.Direct(() => new([.. columns], method));
        }
    }

    private static int Run(int number)
    {
        var (b, word) = int.DivRem(number, 4 * Bits);
        var (variant, i) = int.DivRem(word, Bits);
        var (isComplemented, isOtherEnd) = (variant / 2 == 1, variant % 2 == 1);
        var c = Ends[i] ^ (isComplemented ? AllBits : 0) ^ (isOtherEnd ? 1 << i : 0);
        var last = (int.PopCount(b) + (b >> i) + (c >> i)) & 1;
        return b | ((b ^ c) << Bits) | (last << (2 * Bits));
    }
}
