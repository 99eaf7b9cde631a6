using OaProofs.Arrays.Bounds;

namespace OaProofs.Existence.Algebra;

/// <summary>
/// The numbers below s as a direct sum of groups of prime order: they add digit by digit, with the primes of s as
/// bases, the least first. For a prime power this is the vector space GF(p)^m, and the addition of GF(s).
/// </summary>
internal class Symbols(int order)
{
    private readonly int[] bases = [.. Primes.Of(order)];
    private readonly bool isBinary = int.IsPow2(order);

    public int Order => order;

    public int Add(int x, int y) => isBinary ? x ^ y : AddMultiple(x, y, 1);

    public int Subtract(int x, int y) => isBinary ? x ^ y : AddMultiple(x, y, order - 1);

    /// <summary>The sum of the products of their digits, for a power of a prime and modulo that prime.</summary>
    public int Dot(int x, int y)
    {
        if (isBinary)
        {
            return int.PopCount(x & y) & 1;
        }

        var sum = 0;
        for (var prime = bases[0]; x > 0; x /= prime, y /= prime)
        {
            sum += x % prime * (y % prime);
        }

        return sum % bases[0];
    }

    /// <summary>x, and y so many times.</summary>
    public int AddMultiple(int x, int y, int times)
    {
        var (sum, place) = (0, 1);
        foreach (var prime in bases)
        {
            sum += ((x % prime) + (y % prime * times)) % prime * place;
            (x, y, place) = (x / prime, y / prime, place * prime);
        }

        return sum;
    }
}
