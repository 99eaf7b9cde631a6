using System.Numerics;
using static OaProofs.Core.Combinatorics;

namespace OaProofs.Core;

/// <summary>The classification as a table: which row a design is in, and each row's structure and order.</summary>
internal sealed class GroupTable(Design design, LevelClass[] classes)
{
    // 25,000! has 99,094 digits, so this is about where the orders of the other rows stop too.
    private const int MaxFactorial = 25_000;
    private const int MaxOrderBits = 400_000;

    // A greater number is written as a product of powers.
    private const int MaxWrittenOut = 1_000_000;

    private readonly int k = design.Factors;
    private readonly int t = design.Strength;

    // The greatest level count, and the number of two-level factors.
    private readonly int s = classes[^1].Symbols;
    private readonly int c = design.Levels.Count(count => count == 2);

    public Regime Regime => (IsMixed: classes.Length > 1, s) switch
    {
        _ when t == 0 || t == k => Regime.Symmetric,
        (IsMixed: false, > 2) => Regime.ManyLevels,
        (IsMixed: false, _) when t == k - 1 => Regime.ParityClasses,
        (IsMixed: false, _) when t % 2 == 0 => Regime.EvenStrength,
        (IsMixed: false, _) => Regime.OddStrength,
        (IsMixed: true, _) when t == k - 1 && c >= 2 => Regime.MixedParityClasses,
        (IsMixed: true, _) when t % 2 == 0 && c == k - 1 => Regime.MixedEvenStrength,
        (IsMixed: true, _) => Regime.MixedLevels,
    };

    public string Structure => Regime switch
    {
        Regime.Symmetric => $"S{Write(design.Levels)}",
        Regime.ManyLevels or Regime.OddStrength => $"S{s} wr S{k}",
        Regime.ParityClasses => $"S{Write(ClassSize)} wr S2",
        Regime.EvenStrength => $"2^{k} : S{k + 1}",
        Regime.MixedParityClasses => $"S{Write(ClassSize)}^{Write(ClassCount)} : (S2 x {WreathStructure(Larger)})",
        Regime.MixedEvenStrength => $"2^{c + s - 1} : (S{c} x S{s})",
        _ => WreathStructure(classes),
    };

    public string OrderFormula => Regime switch
    {
        Regime.Symmetric => $"{Write(design.Levels)}!",
        Regime.ParityClasses => $"2 * ({Write(ClassSize)}!)^2",
        Regime.EvenStrength => $"2^{k} * {k + 1}!",
        Regime.MixedParityClasses => $"2 * ({Write(ClassSize)}!)^{Write(ClassCount)} * {WreathFormula(Larger)}",
        Regime.MixedEvenStrength => $"2^{c + s - 1} * {c}! * {s}!",
        _ => WreathFormula(classes),
    };

    /// <summary>Null when it is too long.</summary>
    public BigInteger? Order => Regime switch
    {
        Regime.Symmetric => FactorialPowers([new(design.Variables, 1)]),
        Regime.ParityClasses or Regime.MixedParityClasses =>
            2 * FactorialPowers([WithinClasses, .. LevelMaps(Larger)]) * FactorMaps(Larger),
        Regime.EvenStrength => BigInteger.Pow(2, k) * Factorial(k + 1),
        Regime.MixedEvenStrength => BigInteger.Pow(2, c + s - 1) * Factorial(c) * Factorial(s),
        _ => FactorialPowers(LevelMaps(classes)) * FactorMaps(classes),
    };

    private IEnumerable<LevelClass> Larger => classes.Where(levelClass => levelClass.Symbols > 2);

    // The size and the number of the parity classes, each as a list of numbers to multiply.
    private IEnumerable<int> ClassSize => Enumerable.Repeat(2, c - 1);

    private IEnumerable<int> ClassCount => design.Levels.Where(count => count > 2).Append(2);

    private FactorialPower WithinClasses => new(Product(ClassSize), Product(ClassCount));

    private static string WreathStructure(IEnumerable<LevelClass> classes) =>
        string.Join(" x ", classes.Select(levelClass => (levelClass.Symbols, levelClass.Count) switch
        {
            (var s, 1) => $"S{s}",
            (var s, var count) => $"(S{s} wr S{count})",
        }));

    private static string WreathFormula(IEnumerable<LevelClass> classes) =>
        string.Join(" * ", classes.Select(levelClass => (levelClass.Symbols, levelClass.Count) switch
        {
            (var s, 1) => $"{s}!",
            (2, var count) => $"2^{count} * {count}!",
            (var s, var count) => $"({s}!)^{count} * {count}!",
        }));

    /// <summary>The (s!)^(c_s) ways to permute the levels of each class's factors.</summary>
    private static IEnumerable<FactorialPower> LevelMaps(IEnumerable<LevelClass> classes) =>
        classes.Select(levelClass => new FactorialPower(levelClass.Symbols, levelClass.Count));

    /// <summary>The number of ways to permute the factors within each class, which is at most k!.</summary>
    private static BigInteger FactorMaps(IEnumerable<LevelClass> classes) =>
        classes.Aggregate(BigInteger.One, (product, levelClass) => product * Factorial(levelClass.Count));

    /// <summary>The product of the powers, or null as soon as it is seen to be too long.</summary>
    private static BigInteger? FactorialPowers(IEnumerable<FactorialPower> powers)
    {
        BigInteger product = 1;
        BigInteger bits = 0;
        foreach (var (m, exponent) in powers)
        {
            if (m > MaxFactorial)
            {
                return null;
            }

            var factorial = Factorial((int)m);
            var log2RoundedUp = (factorial - 1).GetBitLength();
            bits += log2RoundedUp * exponent;
            if (bits > MaxOrderBits)
            {
                return null;
            }

            product *= BigInteger.Pow(factorial, (int)exponent);
        }

        return product;
    }

    private static BigInteger Product(IEnumerable<int> numbers) =>
        numbers.Aggregate(BigInteger.One, (product, number) => product * number);

    /// <summary>The product of some numbers, such as "12" or "(2^30 * 3)".</summary>
    private static string Write(IEnumerable<int> numbers)
    {
        var product = Product(numbers);
        if (product <= MaxWrittenOut)
        {
            return $"{product}";
        }

        var powers = numbers.GroupBy(number => number).OrderBy(equal => equal.Key)
            .Select(equal => equal.Count() == 1 ? $"{equal.Key}" : $"{equal.Key}^{equal.Count()}");
        return $"({string.Join(" * ", powers)})";
    }

    /// <summary>(M!)^Exponent.</summary>
    private sealed record FactorialPower(BigInteger M, BigInteger Exponent);
}
