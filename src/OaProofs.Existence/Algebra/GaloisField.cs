using OaProofs.Arrays.Bounds;

namespace OaProofs.Existence.Algebra;

/// <summary>GF(q). The digits of an element are its coefficients as a polynomial in a primitive element.</summary>
internal sealed class GaloisField : Symbols
{
    private readonly int[] powers, logarithms;

    public GaloisField(int order)
        : base(order)
    {
        // Each candidate is what x^m might equal.
        powers = Enumerable.Range(1, order - 1).Select(PowersOfX).First(list => list.Length == order - 1);
        logarithms = new int[order];
        foreach (var (exponent, power) in powers.Index())
        {
            logarithms[power] = exponent;
        }
    }

    /// <summary>
    /// A power of the primitive element, which is no square if q is odd. The exponent may be negative.
    /// </summary>
    public int Primitive(int exponent) => powers[((exponent % powers.Length) + powers.Length) % powers.Length];

    public int Multiply(int x, int y) => x == 0 || y == 0 ? 0 : powers[(logarithms[x] + logarithms[y]) % powers.Length];

    /// <summary>For odd q, and true of 0.</summary>
    public bool IsSquare(int x) => logarithms[x] % 2 == 0;

    /// <summary>
    /// A vector over the field, written with one digit in base q for each coordinate, times an element.
    /// </summary>
    public int Scale(int vector, int element) =>
        vector == 0 ? 0 : Multiply(vector % Order, element) + (Order * Scale(vector / Order, element));

    /// <summary>A basis, over the prime field, of the multiples of such a vector.</summary>
    public int[] BasisOf(int vector) =>
        [.. Enumerable.Range(0, Primes.Of(Order).Count).Select(exponent => Scale(vector, Primitive(exponent)))];

    /// <summary>The inner product of two such vectors.</summary>
    public int Inner(int left, int right) => Order == 2 ? Dot(left, right)
        : left == 0 || right == 0 ? 0
        : Add(Multiply(left % Order, right % Order), Inner(left / Order, right / Order));

    /// <summary>Up to the first that is 1 again, and none if x is not invertible.</summary>
    private int[] PowersOfX(int reduced)
    {
        var prime = Primes.Of(Order)[0];
        if (reduced % prime == 0)
        {
            return [];
        }

        List<int> list = [];
        for (var power = 1; list.Count == 0 || power != 1;)
        {
            list.Add(power);
            var (overflow, shifted) = int.DivRem(power * prime, Order);
            power = AddMultiple(shifted, reduced, overflow);
        }

        return [.. list];
    }
}
