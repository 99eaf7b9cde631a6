using OaProofs.Arrays;
using OaProofs.Existence.Algebra;

namespace OaProofs.Existence.Aberration;

/// <summary>
/// A search among all arrays with balanced columns. Each step takes out a few columns and fills them again, one after
/// another, by a <see cref="SwapSearch"/>. It is undone if the words then cost more. Forbidden words only have a high
/// price, so a walk may pass through arrays that lack the strength.
/// <para>The constants were found by trial. Work is counted and not timed, so a request always gets one answer.</para>
/// </summary>
internal sealed class ExchangeSearch
{
    private const int MostRuns = 1024;

    // A walk ends after so many steps without a cheaper array, and the search after so many walks.
    private const int Patience = 30, MostWalks = 40;
    private const int MostTakenOut = 3;

    // Words of so many lengths above the strength are counted.
    private const int Lengths = 3;

    private readonly Aim aim;
    private readonly Dice dice = new(seed: 1);
    private readonly PairTable table;
    private readonly double[] prices;
    private readonly long mostWork;
    private readonly CancellationToken cancellation;

    // The most levels come first, since they are the hardest to fit.
    private readonly int[] fillingOrder;

    private ExchangeSearch(Aim aim, int strength, long mostWork, CancellationToken cancellation)
    {
        (this.aim, this.mostWork, this.cancellation) = (aim, mostWork, cancellation);
        table = new(aim.Kinds(strength + Lengths), aim.Runs);
        prices = new double[aim.Runs * aim.Runs];
        fillingOrder = [.. aim.Columns.Index().OrderByDescending(column => column.Item).Select(column => column.Index)];
    }

    /// <summary>Arrays that get better and better. The first ones may have forbidden words.</summary>
    /// <param name="aim">Any. There are none unless it is small enough for the work.</param>
    /// <param name="starts">Every other walk starts from one of these, which may lack the blocks.</param>
    /// <param name="strength">The greatest that some array is known to have.</param>
    /// <param name="work">About how many entries may be read or written.</param>
    /// <param name="cancellation">Stops the search.</param>
    public static IEnumerable<Contender> Run(
        Aim aim, FactorialDesign[] starts, int strength, long work, CancellationToken cancellation)
    {
        var workToStart = (long)aim.Runs * aim.Runs * aim.Columns.Length * (strength + Lengths);
        return aim.Runs <= MostRuns && workToStart < work
            ? new ExchangeSearch(aim, strength, work, cancellation).Run(starts)
            : [];
    }

    private IEnumerable<Contender> Run(FactorialDesign[] starts)
    {
        double[] least = [double.PositiveInfinity];
        for (var walk = 0; walk < MostWalks && table.Work < mostWork; walk++)
        {
            foreach (var (columns, counts) in Walk(walk % 2 == 0 ? starts[walk / 2 % starts.Length] : null))
            {
                if (counts.SequenceCompareTo(least) < 0)
                {
                    least = counts;
                    var array = FactorialDesign.FromColumns(aim.Runs, aim.Columns, place => columns[place].Cells);
                    yield return new(aim, array, "a search that exchanges columns");
                }
            }
        }
    }

    /// <summary>Each array that it comes to, and its words.</summary>
    private IEnumerable<(Entries[] Columns, double[] Counts)> Walk(FactorialDesign? start)
    {
        table.DrawWeights(dice, kind => kind == new WordKind(2, false) ? 1.5 : 1);
        table.Clear();
        var columns = new Entries[aim.Columns.Length];
        var given = start?.Factors ?? 0;
        for (var place = 0; place < given; place++)
        {
            columns[place] = new(aim.Columns[place], start!.Column(place).ToArray());
            table.Add(columns[place], isBlocks: place == aim.Factors);
        }

        Fill(columns, [.. fillingOrder.Where(place => place >= given)]);
        var counts = table.Counts();
        var cost = table.Cost(counts);
        yield return (columns, counts);
        for (var (step, lastGain) = (1, 0); step <= lastGain + Patience && table.Work < mostWork; step++)
        {
            var (places, changed) = (DrawPlaces(), columns.ToArray());
            Array.ForEach(places, place => table.Remove(columns[place], isBlocks: place == aim.Factors));
            Fill(changed, places);
            counts = table.Counts();
            yield return (changed, counts);

            if (table.Cost(counts) is var newCost && newCost <= cost)
            {
                (columns, cost, lastGain) = (changed, newCost, newCost < cost ? step : lastGain);
                continue;
            }

            Array.ForEach(places, place => table.Remove(changed[place], isBlocks: place == aim.Factors));
            Array.ForEach(places, place => table.Add(columns[place], isBlocks: place == aim.Factors));
        }
    }

    /// <summary>In the order of filling. The blocks often move alone, since that cannot harm the factors.</summary>
    private int[] DrawPlaces() => aim.HasBlocks && dice.OneIn(3)
        ? [aim.Factors]
        : [.. dice.Order(fillingOrder.Length).Take(1 + dice.Next(MostTakenOut)).Order().Select(i => fillingOrder[i])];

    private void Fill(Entries[] columns, int[] places)
    {
        foreach (var place in places)
        {
            cancellation.ThrowIfCancellationRequested();
            table.SetPrices(prices, isBlocks: place == aim.Factors);
            SwapSearch search = new(prices, aim.Runs, aim.Columns[place], dice);
            columns[place] = search.Run(mostWork - table.Work);
            table.Work += search.Work;
            table.Add(columns[place], isBlocks: place == aim.Factors);
        }
    }
}
