using OaProofs.Existence.Algebra;

namespace OaProofs.Tests.Existence;

/// <summary>
/// The search behind <c>HadamardMatrices.StarterRows</c>: four rows of n signs whose periodic autocorrelations sum to
/// 0. Their power spectra then sum to a constant, which lets most rows and pairs be dropped at once.
/// </summary>
internal static class StarterRowSearch
{
    /// <summary>Rows that multiplying the places by a unit leaves as they are, matched two against two.</summary>
    public static ulong[] WithMultiplier(int n, int multiplier)
    {
        Dice dice = new(1);
        var waves = Waves(n, n);
        List<(int[] Signs, double[] Spectrum, long Hash)> rows = [];
        Dictionary<long, (int, int)> pairs = [];
        HashSet<long> seen = [];
        for (var draw = 0; draw < 300_000 && rows.Count < 12_000; draw++)
        {
            var signs = new int[n];
            for (var start = 0; start < n; start++)
            {
                for (var (place, sign) = (start, Sign(dice)); signs[place] == 0; place = place * multiplier % n)
                {
                    signs[place] = sign;
                }
            }

            var spectrum = Spectrum(signs, waves);
            var hash = spectrum.Max() <= (4 * n) + 1e-6 ? Hash(signs) : 0;
            if (hash == 0 || !seen.Add(hash))
            {
                continue;
            }

            rows.Add((signs, spectrum, hash));
            for (var other = 0; other < rows.Count; other++)
            {
                if (!Fit(spectrum, rows[other].Spectrum, 4 * n))
                {
                    continue;
                }

                pairs[hash + rows[other].Hash] = (rows.Count - 1, other);
                if (pairs.TryGetValue(-hash - rows[other].Hash, out var match))
                {
                    return Pack(signs, rows[other].Signs, rows[match.Item1].Signs, rows[match.Item2].Signs);
                }
            }
        }

        return null;
    }

    /// <summary>
    /// Rows of length 3m − 1 from sequences of Turyn type: X, Y, Z of length m and W of length m − 1, whose aperiodic
    /// autocorrelations have N_X + N_Y + 2 N_Z + 2 N_W = 0. Z and W are drawn, and X and Y filled from both ends.
    /// </summary>
    public static ulong[] OfTurynType(int m)
    {
        Dice dice = new(1);
        var waves = Waves(m, 128);
        List<(int[] Signs, double[] Spectrum)> longer = [], shorter = [];
        while (true)
        {
            longer.Add(Draw(m));
            shorter.Add(Draw(m - 1));
            foreach (var (z, w) in longer.Select(z => (z, shorter[^1])).Concat(shorter.Select(w => (longer[^1], w))))
            {
                int[] x = new int[m], y = new int[m];
                if (Fit(z.Spectrum, w.Spectrum, (3 * m) - 1) && HasSquares(z.Signs, w.Signs)
                    && Fill(x, y, 0, Goals(z.Signs, w.Signs)))
                {
                    int[] plus = [.. z.Signs, .. w.Signs], minus = [.. z.Signs, .. Negated(w.Signs)];
                    return Pack([.. plus, .. x], [.. plus, .. Negated(x)], [.. minus, .. y], [.. minus, .. Negated(y)]);
                }
            }
        }

        (int[], double[]) Draw(int length)
        {
            while (true)
            {
                int[] signs = [.. Enumerable.Range(0, length).Select(_ => Sign(dice))];
                if (Spectrum(signs, waves) is var spectrum && spectrum.Max() <= (3 * m) - 1)
                {
                    return (signs, spectrum);
                }
            }
        }

        // The sums of the rows, plain and alternating, have x² + y² + 2z² + 2w² = 6m − 2.
        bool HasSquares(int[] z, int[] w) => Array.TrueForAll([1, -1], step =>
        {
            var zSum = z.Aggregate((sum, sign) => (sum * step) + sign);
            var wSum = w.Aggregate((sum, sign) => (sum * step) + sign);
            var rest = (6 * m) - 2 - (2 * zSum * zSum) - (2 * wSum * wSum);
            return Enumerable.Range(0, m).Any(x => double.IsInteger(Math.Sqrt(rest - (4 * x * x)) / 2));
        });

        int[] Goals(int[] z, int[] w) =>
            [.. Enumerable.Range(0, m).Select(s => -2 * (Aperiodic(z, s) + Aperiodic(w, s)))];
    }

    private static bool Fill(int[] x, int[] y, int depth, int[] goals)
    {
        var shift = x.Length - 1 - depth;
        if (shift < depth)
        {
            return Enumerable.Range(1, shift).All(s => Aperiodic(x, s) + Aperiodic(y, s) == goals[s]);
        }

        for (var bits = 0; bits < (depth == 0 ? 4 : 16); bits++)
        {
            (x[shift], y[shift], x[depth], y[depth]) = (Sign(bits, 0), Sign(bits, 1), Sign(bits, 2), Sign(bits, 3));
            if (Aperiodic(x, shift) + Aperiodic(y, shift) == goals[shift] && Fill(x, y, depth + 1, goals))
            {
                return true;
            }
        }

        return false;
    }

    private static int Aperiodic(int[] signs, int shift)
    {
        var sum = 0;
        for (var place = shift; place < signs.Length; place++)
        {
            sum += signs[place] * signs[place - shift];
        }

        return sum;
    }

    /// <summary>Linear in the periodic autocorrelations.</summary>
    private static long Hash(int[] signs) => Enumerable.Range(1, signs.Length / 2).Sum(shift =>
        (Aperiodic(signs, shift) + Aperiodic(signs, signs.Length - shift)) * (long)(Dice.Mix((ulong)shift) >> 16));

    private static (double Sin, double Cos)[][] Waves(int length, int period) =>
    [
        .. Enumerable.Range(0, (period / 2) + 1).Select(frequency =>
            Enumerable.Range(0, length).Select(place => double.SinCosPi(2.0 * frequency * place / period)).ToArray()),
    ];

    private static double[] Spectrum(int[] signs, (double Sin, double Cos)[][] waves) => Array.ConvertAll(waves, wave =>
    {
        var (sin, cos) = (0.0, 0.0);
        for (var place = 0; place < signs.Length; place++)
        {
            (sin, cos) = (sin + (signs[place] * wave[place].Sin), cos + (signs[place] * wave[place].Cos));
        }

        return (sin * sin) + (cos * cos);
    });

    private static bool Fit(double[] left, double[] right, int most)
    {
        for (var frequency = 0; frequency < left.Length; frequency++)
        {
            if (left[frequency] + right[frequency] > most + 1e-6)
            {
                return false;
            }
        }

        return true;
    }

    private static int Sign(Dice dice) => 1 - (2 * dice.Next(2));

    private static int Sign(int bits, int place) => 1 - (2 * ((bits >> place) & 1));

    private static IEnumerable<int> Negated(int[] signs) => signs.Select(sign => -sign);

    private static ulong[] Pack(params int[][] rows) => Array.ConvertAll(
        rows, signs => signs.Reverse().Aggregate(0UL, (bits, sign) => (bits << 1) | (sign < 0 ? 1u : 0u)));
}
