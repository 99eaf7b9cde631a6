using OaProofs.Arrays.Bounds;

namespace OaProofs.Existence.OrbitSearch;

/// <summary>
/// The margins that an array must have, with one equation for each orbit of level combinations, as in the method of
/// Kramer and Mesner. The t − 1 numbers after the points stand for "any level". Every run has them, so that a
/// combination of t numbers may also be a lower margin.
/// </summary>
internal sealed class Equations
{
    private const int MaxTable = 1 << 21;

    private readonly Symmetry symmetry;
    private readonly int[] combination, image;
    private readonly (int[] Equations, int[] PlaceOf)?[] touching;

    public Equations(Symmetry symmetry)
    {
        this.symmetry = symmetry;
        var strength = symmetry.Problem.Strength;
        (combination, image) = (new int[strength], new int[strength]);
        touching = new (int[], int[])?[symmetry.FactorOrbits.Count];
        Radix = symmetry.Points.Count + strength - 1;
        Table = new int[(int)Math.Pow(Radix, strength)];
        Extend(size: 0, least: 0, number: 0, index: symmetry.Problem.Runs);
    }

    public int Radix { get; }

    /// <summary>
    /// For t points of different factors, in any order and as the digits of a number, their equation.
    /// </summary>
    public int[] Table { get; }

    /// <summary>Number 0 is none, and marks the entries of the table that are not filled.</summary>
    public List<Equation> All { get; } = [new(Total: 0, Weight: 0, Points: [0])];

    public static bool Suits(Problem problem) => problem.Strength >= 2 && problem.Levels.Factors >= problem.Strength
        && Math.Pow(problem.Levels.Each.Sum() + problem.Strength - 1, problem.Strength) <= MaxTable;

    /// <summary>The equations that involve an orbit of factors but none from an end on, and their places.</summary>
    public (int[] Equations, int[] PlaceOf) Touching(int orbit, int end)
    {
        if (touching[orbit] is not var (equations, placeOf))
        {
            var (first, next) = (FirstPoint(orbit), FirstPoint(orbit + 1));
            equations = [.. Enumerable.Range(1, All.Count - 1)
                .Where(equation => All[equation].Points.AsSpan().ContainsAnyInRange(first, next - 1))
                .OrderBy(equation => All[equation].Points[^1])];
            placeOf = new int[All.Count];
            foreach (var (place, equation) in equations.Index())
            {
                placeOf[equation] = place;
            }

            touching[orbit] = (equations, placeOf);
        }

        return ([.. equations.TakeWhile(equation => All[equation].Points[^1] < FirstPoint(end))], placeOf);
    }

    /// <summary>The number of an orbit's first point, or of all the points if it is past the last orbit.</summary>
    public int FirstPoint(int orbit) =>
        orbit < symmetry.FactorOrbits.Count ? symmetry.FactorOrbits[orbit].First : symmetry.Points.Count;

    private void Extend(int size, int least, int number, int index)
    {
        if (size == combination.Length)
        {
            if (Table[number] == 0)
            {
                AddOrbit(index);
            }

            return;
        }

        var points = symmetry.Points;
        for (var point = least; point < Radix; point++)
        {
            var (factor, levels) = point < points.Count ? (points[point].Factor, points[point].Levels) : (point, 1);
            combination[size] = point;
            Extend(size + 1, factor + levels, (number * Radix) + point, index / levels);
        }
    }

    private void AddOrbit(int index)
    {
        var points = symmetry.Points;
        var length = 0;
        for (var g = 0; g < symmetry.Group.Order; g++)
        {
            var number = 0;
            for (var place = 0; place < image.Length; place++)
            {
                var point = combination[place];
                image[place] = point < points.Count ? points[point].Images[g] : point;
                number = (number * Radix) + image[place];
            }

            if (Table[number] == 0)
            {
                Enter(image, leading: 0);
                length++;
            }
        }

        var real = Array.FindAll(combination, point => point < points.Count);
        var weight = symmetry.Group.Order / length * (symmetry.Problem.Runs / index);
        All.Add(new(index * length, weight, real));
    }

    /// <summary>Enters the next equation under every order of the points, after some leading digits.</summary>
    private void Enter(Span<int> points, int leading)
    {
        if (points.IsEmpty)
        {
            Table[leading] = All.Count;
        }

        for (var place = 0; place < points.Length; place++)
        {
            (points[0], points[place]) = (points[place], points[0]);
            Enter(points[1..], (leading * Radix) + points[0]);
            (points[0], points[place]) = (points[place], points[0]);
        }
    }

    /// <param name="Total">How often the combinations of its orbit must occur in all.</param>
    /// <param name="Weight">It makes the cost a multiple of Pearson's χ² for the margins.</param>
    /// <param name="Points">One combination of its orbit, ascending, and without "any level".</param>
    internal readonly record struct Equation(int Total, int Weight, int[] Points);
}
