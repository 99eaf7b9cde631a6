using OaProofs.Arrays.Bounds;
using OaProofs.Existence.Algebra;

namespace OaProofs.Existence.Aberration;

/// <summary>
/// A tabu search among regular fractions. Each step takes out the factor that is in the costliest words, and puts in
/// the subspace that makes the cheapest. Then the blocks move to the subspace that suits them best.
/// <para>The constants were found by trial. Work is counted and not timed, so a request always gets one answer.</para>
/// </summary>
internal sealed class FractionSearch
{
    // A walk ends after so many steps without a better fraction, and the search after so many walks for each run.
    private const int Patience = 60, WalksPerRun = 2, WalksPerRunInBlocks = 6;

    // A factor that has moved stays, and the vector that it has left stays free, for up to so many steps.
    private const int Tenure = 4;

    // One step in so many moves a random factor.
    private const int StepsPerWhim = 8;

    // Words of so many lengths above the strength are counted.
    private const int Lengths = 4;

    private const long WorkPerStep = 1000;
    private const double Taboo = 1e200;

    private readonly Aim aim;
    private readonly Dice dice = new(seed: 1);
    private readonly SumTable table;
    private readonly RunSpace[] spaces;
    private readonly double[] prices;
    private readonly long mostWork;

    private FractionSearch(Aim aim, int strength, long mostWork)
    {
        (this.aim, this.mostWork) = (aim, mostWork);
        table = new(aim.Kinds(strength + Lengths), aim.Runs);
        prices = new double[aim.Runs];

        // Over a greater field there are fewer subspaces, but often the best among them.
        var greatest = Primes.ProperDivisors(aim.Columns.Min()).Append(aim.Columns.Min())
            .Last(q => aim.Columns.Append(aim.Runs).All(size => Primes.Exponent(size, q) is not null));
        spaces = [.. new[] { greatest, Primes.Of(greatest)[0] }.Distinct().Select(q => new RunSpace(aim.Runs, q))];
    }

    private bool IsSpent => table.Work + spaces.Sum(space => space.Work) >= mostWork;

    /// <summary>Fractions that get better and better. The first ones may have forbidden words.</summary>
    /// <param name="aim">Any. There are none unless N is a prime power, and small enough for the work.</param>
    /// <param name="strength">The greatest that some array is known to have.</param>
    /// <param name="work">About how many entries may be read or written.</param>
    /// <param name="cancellation">Stops the search.</param>
    public static IEnumerable<Contender> Run(Aim aim, int strength, long work, CancellationToken cancellation)
    {
        var workToStart = (long)aim.Runs * aim.Columns.Sum() * (strength + Lengths);
        var suits = Primes.IsPower(aim.Runs) && aim.Columns.All(levels => aim.Runs % levels == 0);
        return suits && 4 * workToStart < work ? new FractionSearch(aim, strength, work).Run(cancellation) : [];
    }

    private IEnumerable<Contender> Run(CancellationToken cancellation)
    {
        double[] least = [double.PositiveInfinity];
        var walks = aim.Runs * (aim.HasBlocks ? WalksPerRunInBlocks : WalksPerRun);
        for (var walk = 0; walk < walks && !IsSpent; walk++)
        {
            var space = spaces[walk % spaces.Length];
            var (columns, counts) = Walk(space, cancellation);
            if (counts.SequenceCompareTo(least) < 0)
            {
                least = counts;
                yield return new(
                    aim,
                    new(aim.Runs, aim.Columns, (run, column) => space.Level(columns[column], run)),
                    $"a search among the regular fractions over GF({Primes.Of(aim.Runs)[0]})");
            }
        }
    }

    /// <summary>The best fraction on one walk from a random start, and its words.</summary>
    private (Subspace[] Columns, double[] Counts) Walk(RunSpace space, CancellationToken cancellation)
    {
        // Longer words outnumber shorter ones the more, the more factors there are. Two columns seldom gain by meeting.
        var crowding = Math.Max(1, aim.Levels.Sum(levels => levels - 1) / 16.0);
        table.DrawWeights(dice, kind => kind == new WordKind(2, false) ? aim.Runs : crowding);
        if (aim.HasBlocks && dice.OneIn(2))
        {
            // The best fraction may suit few blockings, and then a walk that heeds the blocks is led away from it.
            table.SlightBlocks();
        }

        table.Clear();
        Subspace[] columns = [.. aim.Columns.Select(levels => space.Draw(levels, dice))];
        foreach (var (place, column) in columns.Index())
        {
            table.Add(column, isBlocks: place == aim.Factors);
        }

        var best = (Columns: columns.ToArray(), Counts: table.Counts());
        var staysUntil = new int[aim.Factors];
        List<(int Vector, int Until)> left = [];
        for (var (step, lastGain) = (1, 0); step <= lastGain + Patience && !IsSpent; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            var factor = dice.OneIn(StepsPerWhim) ? dice.Next(aim.Factors) : Costliest(columns, staysUntil, step);
            var vacated = columns[factor].Span[1 + dice.Next(aim.Levels[factor] - 1)];
            left.RemoveAll(each => each.Until < step);
            left.Add((vacated, step + dice.Next(Tenure)));
            staysUntil[factor] = step + 1 + dice.Next(Math.Min(Tenure, aim.Factors / 2));
            Move(factor, left);
            if (aim.HasBlocks)
            {
                Move(aim.Factors, []);
            }

            table.Work += WorkPerStep;
            if (table.Counts() is var counts && counts.SequenceCompareTo(best.Counts) < 0)
            {
                (best, lastGain) = (([.. columns], counts), step);
            }
        }

        return best;

        void Move(int place, List<(int Vector, int Until)> avoided)
        {
            var isBlocks = place == aim.Factors;
            table.Remove(columns[place], isBlocks);
            table.SetPrices(prices, isBlocks);
            avoided.ForEach(each => prices[each.Vector] = Taboo);
            var cheapest = space.Cheapest(columns[place].Span.Length, prices, dice);

            // The search for a wide subspace is short, and may miss one as good as the blocks have.
            var stays = isBlocks && Price(columns[place]) < Price(cheapest);
            columns[place] = stays ? columns[place] : cheapest;
            table.Add(columns[place], isBlocks);
        }
    }

    private double Price(Subspace column) => column.Span.Skip(1).Sum(vector => prices[vector]);

    /// <summary>Of the factors that may move. Ties go to the first after a random place.</summary>
    private int Costliest(Subspace[] columns, int[] staysUntil, int step)
    {
        var start = dice.Next(aim.Factors);
        var (costliest, most) = (start, -1.0);
        for (var turn = 0; turn < aim.Factors; turn++)
        {
            var factor = (start + turn) % aim.Factors;
            if (staysUntil[factor] < step && table.Blame(columns[factor]) is var blame && blame > most)
            {
                (costliest, most) = (factor, blame);
            }
        }

        return costliest;
    }
}
