namespace OaProofs.Arrays.Bounds;

/// <summary>The prime factors and divisors of small positive numbers.</summary>
internal static class Primes
{
    /// <summary>Ascending, and each as often as it divides the number.</summary>
    public static List<int> Of(int number)
    {
        List<int> primes = [];
        for (var prime = 2; prime <= number / prime; prime++)
        {
            for (; number % prime == 0; number /= prime)
            {
                primes.Add(prime);
            }
        }

        return number > 1 ? [.. primes, number] : primes;
    }

    /// <summary>The greatest power of a prime that divides the number.</summary>
    public static int Part(int number, int prime) => number % prime == 0 ? prime * Part(number / prime, prime) : 1;

    public static bool IsPower(int number) => Of(number) is [var least, ..] primes && least == primes[^1];

    /// <summary>The m ≥ 1 for which the number is q^m, if there is one and q is a prime power.</summary>
    public static int? Exponent(int number, int q) =>
        !IsPower(q) || number % q != 0 ? null : number == q ? 1 : 1 + Exponent(number / q, q);

    /// <summary>Ascending, without 1 and the number itself.</summary>
    public static List<int> ProperDivisors(int number)
    {
        List<int> small = [], large = [];
        for (var divisor = 2; divisor <= number / divisor; divisor++)
        {
            if (number % divisor == 0)
            {
                small.Add(divisor);
                large.Insert(0, number / divisor);
            }
        }

        return [.. small.Union(large)];
    }
}
