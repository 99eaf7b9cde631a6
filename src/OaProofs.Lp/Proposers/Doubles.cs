using Fractions;

namespace OaProofs.Lp.Proposers;

/// <summary>Dense vectors in floating point.</summary>
internal static class Doubles
{
    public static double[] Of(int length, Func<int, double> entry)
    {
        var vector = new double[length];
        for (var i = 0; i < length; i++)
        {
            vector[i] = entry(i);
        }

        return vector;
    }

    /// <summary>The same numbers as fractions; null if one is not finite.</summary>
    public static Fraction[]? Exactly(double[] vector) =>
        vector.All(double.IsFinite) ? Array.ConvertAll(vector, value => Fraction.FromDouble(value)) : null;

    /// <summary>left + factor · right.</summary>
    public static double[] Plus(this double[] left, double factor, double[] right) =>
        Of(left.Length, i => left[i] + factor * right[i]);

    /// <summary>Entry by entry.</summary>
    public static double[] Times(this double[] left, double[] right) => Of(left.Length, i => left[i] * right[i]);

    public static double Dot(this double[] left, double[] right) => left.Times(right).Sum();
}
