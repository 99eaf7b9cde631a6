using System.Collections.Concurrent;
using OaProofs.Arrays;
using OaProofs.Arrays.Bounds;
using OaProofs.Arrays.Classification;
using OaProofs.Core;
using OaProofs.Existence.Aberration;
using OaProofs.Existence.Constructions;
using OaProofs.Existence.Stages;

namespace OaProofs.Existence.Samples;

/// <summary>
/// Orthogonal arrays with few runs to try a statement on, regular or not: the classes that a classification lists,
/// what the rules of <c>find</c> construct, and random fractions. No clock has a part in which they are.
/// </summary>
internal sealed class SmallArrays(Design design, CancellationToken cancellation = default)
{
    // So many of the least N that divisibility and Rao's bound allow are tried.
    private const int MostSizes = 8;
    private const int MostRuns = 1024;

    // Up to these N, at strength 2 and above it, a classification takes a fraction of a second.
    private const int MostClassifiedAtTwo = 20, MostClassified = 32;

    // For each N: how many classes are kept, and how many arrays are then drawn at random. An N that is asked for gets
    // more.
    private const int MostClasses = 24, Draws = 12, DrawsAtGivenRuns = 200;

    private readonly ConcurrentDictionary<int, FactorialDesign[]> known = [];

    private int[] Sizes => field ??= LeastSizes();

    /// <summary>Arrays with this N or, without one, with each of the least N in turn. Some may be equal.</summary>
    public IEnumerable<FactorialDesign> SmallestFirst(int? runs)
    {
        var random = new Random(0);
        if (runs is { } given)
        {
            return WithRuns(given, DrawsAtGivenRuns, random);
        }

        var fractions = Enumerable.Range(0, RandomFraction.Suits(design) ? Draws : 0)
            .Select(_ => RandomFraction.Of(design, random));
        return Sizes.SelectMany(size => WithRuns(size, Draws, random)).Concat(fractions);
    }

    /// <summary>One array, of a design that suits <see cref="RandomFraction"/>. Few runs are likelier.</summary>
    public FactorialDesign Draw(Random random)
    {
        var isFraction = Sizes is [] || random.Next(3) == 0;
        var place = Math.Min(random.Next(Sizes.Length), random.Next(Sizes.Length));
        return !isFraction && Known(Sizes[place]) is [_, ..] arrays
            ? Shuffled(arrays, random)
            : RandomFraction.Of(design, random);
    }

    private IEnumerable<FactorialDesign> WithRuns(int runs, int draws, Random random)
    {
        var arrays = Known(runs);
        if (arrays is [])
        {
            return [];
        }

        // Working out the parts is put off, since often the first array is all that is wanted.
        var parts = Sizes.Where(part => part < runs && Known(part) is not [] && Known(runs - part) is not []);
        FactorialDesign Another(int turn) => turn % 2 == 1 && parts.ToArray() is [_, ..] sizes
            ? Stack(random.GetItems(sizes, 1)[0])
            : Shuffled(arrays, random);
        FactorialDesign Stack(int part)
        {
            var (top, bottom) = (Shuffled(Known(part), random), Shuffled(Known(runs - part), random));
            return new(runs, design.Levels, (run, i) => run < part ? top[run, i] : bottom[run - part, i]);
        }

        return arrays.Concat(Enumerable.Range(0, draws).Select(Another));
    }

    private int[] LeastSizes()
    {
        var levels = LevelCounts.Of(design.Levels);
        var (divisor, rao) = (levels.Divisor(design.Strength), BoundFinder.RaoBound(levels, design.Strength));
        var least = (rao + divisor - 1) / divisor * divisor;
        var sizes = Enumerable.Range(0, MostSizes).Select(step => least + step * divisor);
        return [.. sizes.TakeWhile(runs => runs <= MostRuns).Select(runs => (int)runs)];
    }

    private FactorialDesign[] Known(int runs) => known.GetOrAdd(runs, _ => Make(runs));

    private FactorialDesign[] Make(int runs)
    {
        var problem = new Problem(runs, LevelCounts.Of(design.Levels), design.Strength);
        if (runs > MostRuns || runs % problem.Levels.Divisor(design.Strength) != 0)
        {
            return [];
        }

        if (design.Strength <= 1)
        {
            return [new(runs, design.Levels, (run, factor) => run % design.Levels[factor])];
        }

        if (runs <= (design.Strength == 2 ? MostClassifiedAtTwo : MostClassified))
        {
            var classes = ArrayFamily.OfLevels(runs, design.Levels, design.Strength).Classify(cancellation).Last();
            var kept = Math.Min(classes.Count, MostClasses);
            return [.. Enumerable.Range(0, kept).Select(i => classes[i * classes.Count / kept])];
        }

        if (new Planner(cancellation).Solve(problem)?.Make() is not { } made)
        {
            return [];
        }

        var array = ColumnChoice.Choose(made, runs, design.Levels, design.Strength, cancellation);
        Aim aim = new(runs, [.. design.Levels], design.Strength);
        return [new CheckedArray(new(aim, array, made.Method), cancellation).Contender.Factors];
    }

    /// <summary>One of these arrays, changed at random in the ways that keep the strength.</summary>
    private FactorialDesign Shuffled(FactorialDesign[] arrays, Random random)
    {
        var array = random.GetItems(arrays, 1)[0];
        int[] Order(int count)
        {
            int[] order = [.. Enumerable.Range(0, count)];
            random.Shuffle(order);
            return order;
        }

        // Factors with as many levels change places, and levels change names.
        var unused = Order(design.Factors).GroupBy(factor => design.Levels[factor])
            .ToDictionary(alike => alike.Key, alike => new Queue<int>(alike));
        int[] sources = [.. design.Levels.Select(s => unused[s].Dequeue())];
        int[][] names = [.. design.Levels.Select(Order)];

        // Strength 1 also lets each column have its own order of the runs, and strength 0 asks for nothing.
        int[][] rows = [.. design.Levels.Select(_ => design.Strength == 1 ? Order(array.Runs) : [])];
        return new(array.Runs, design.Levels, (run, factor) => design.Strength switch
        {
            0 => random.Next(design.Levels[factor]),
            1 => array[rows[factor][run], factor],
            _ => names[factor][array[run, sources[factor]]],
        });
    }
}
