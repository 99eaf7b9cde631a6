using OaProofs.Arrays.Bounds;

namespace OaProofs.Arrays.Statistics;

/// <summary>
/// An array whose level counts are powers of a prime p, seen through the base-p digits of its levels. It is regular if
/// some basic digits take all their combinations equally often, and each other digit is a linear function of those.
/// </summary>
internal sealed class RegularFraction
{
    private readonly int prime;
    private readonly List<Digit> basics = [];
    private readonly List<(Digit Digit, int[] Coefficients, int Constant)> generated = [];

    // A cell is a combination of the basic digits so far, with the first of them changing fastest.
    private readonly int[] cellOfRun;
    private int[] runOfCell = [0];

    private RegularFraction(int prime, int runs) => (this.prime, cellOfRun) = (prime, new int[runs]);

    /// <summary>Null unless the array is regular. The basic digits are the earliest that will do.</summary>
    public static RegularFraction? Of(FactorialDesign design, CancellationToken cancellation)
    {
        if (design.Levels.SelectMany(Primes.Of).Distinct().ToArray() is not [var prime])
        {
            return null;
        }

        RegularFraction fraction = new(prime, design.Runs);
        foreach (var (factor, levels) in design.Levels.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            var column = design.Column(factor).ToArray();
            for (var (place, unit) = (1, 1); unit < levels; place++, unit *= prime)
            {
                Digit digit = new(factor, levels == prime ? null : place);
                var values = Array.ConvertAll(column, level => level / unit % prime);
                if (!fraction.TryGenerate(digit, values) && !fraction.TryAddBasic(digit, values))
                {
                    return null;
                }
            }
        }

        return fraction;
    }

    /// <summary>Whether some digit of a factor is basic.</summary>
    public bool IsBasic(int factor) => basics.Exists(digit => digit.Factor == factor);

    /// <summary>An equation for each digit that is not basic.</summary>
    public IEnumerable<string> Generators(IReadOnlyList<string> names) =>
        from generator in generated
        let terms = generator.Coefficients.Zip(basics, (times, digit) => (Times: times, Factor: digit.Factor, digit))
            .Where(term => term.Times != 0).ToArray()
        let areLetters = terms.All(term => names[term.Factor].Length == 1)
        let named = terms.Select(term => (term.Times, term.digit.Name(names)))
        let side = prime == 2 ? Product(named, generator.Constant, areLetters) : Sum(named, generator.Constant)
        select $"{generator.Digit.Name(names)} = {side}";

    /// <summary>Level 0 is +1, so a sum modulo 2 is a product of signs.</summary>
    private static string Product(IEnumerable<(int Times, string Name)> terms, int constant, bool areLetters) =>
        (constant == 0 ? "" : "-")
        + string.Join(areLetters ? "" : "*", terms.Select(term => term.Name).DefaultIfEmpty("1"));

    private string Sum(IEnumerable<(int Times, string Name)> terms, int constant)
    {
        var multiples = terms.Select(term =>
            term.Times == 1 ? term.Name : $"{term.Times}{(term.Name.Length == 1 ? "" : "*")}{term.Name}");
        var all = constant == 0 ? multiples.DefaultIfEmpty("0") : multiples.Append($"{constant}");
        return $"{string.Join(" + ", all)} (mod {prime})";
    }

    /// <summary>
    /// The only function that could fit is read off the zero cell and the unit cells, and then tried.
    /// </summary>
    private bool TryGenerate(Digit digit, int[] values)
    {
        var predicted = new int[runOfCell.Length];
        var constant = predicted[0] = values[runOfCell[0]];
        var coefficients = new int[basics.Count];
        for (var (basic, unit) = (0, 1); basic < basics.Count; basic++, unit *= prime)
        {
            coefficients[basic] = (values[runOfCell[unit]] - constant + prime) % prime;
            for (var cell = unit; cell < unit * prime; cell++)
            {
                predicted[cell] = (predicted[cell - unit] + coefficients[basic]) % prime;
            }
        }

        if (!Array.ConvertAll(cellOfRun, cell => predicted[cell]).AsSpan().SequenceEqual(values))
        {
            return false;
        }

        generated.Add((digit, coefficients, constant));
        return true;
    }

    private bool TryAddBasic(Digit digit, int[] values)
    {
        var unit = runOfCell.Length;
        var counts = new int[unit * prime];
        runOfCell = new int[counts.Length];
        for (var run = 0; run < values.Length; run++)
        {
            var cell = cellOfRun[run] += values[run] * unit;
            runOfCell[cell] = run;
            counts[cell]++;
        }

        basics.Add(digit);
        return !counts.AsSpan().ContainsAnyExcept(counts[0]);
    }

    /// <param name="Factor">From 0.</param>
    /// <param name="Place">From 1 for the units, or null if the factor has just one digit.</param>
    private sealed record Digit(int Factor, int? Place)
    {
        public string Name(IReadOnlyList<string> names) =>
            Place is not null && char.IsDigit(names[Factor].LastOrDefault())
                ? $"{names[Factor]}.{Place}"
                : $"{names[Factor]}{Place}";
    }
}
