using OaProofs.Arrays.Bounds;

namespace OaProofs.Existence.Searching;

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

    public Equations(Symmetry symmetry)
    {
        this.symmetry = symmetry;
        var strength = symmetry.Problem.Strength;
        (combination, image) = (new int[strength], new int[strength]);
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
    public List<Equation> All { get; } = [default];

    public static bool Suits(Problem problem) => problem.Strength >= 2 && problem.Levels.Factors >= problem.Strength
        && Math.Pow(problem.Levels.Each.Sum() + problem.Strength - 1, problem.Strength) <= MaxTable;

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

        All.Add(new(index * length, symmetry.Group.Order / length, combination.Last(point => point < points.Count)));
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
    /// <param name="Weight">The group's order over the orbit's length.</param>
    /// <param name="LastPoint">A point of the last orbit of factors that it involves.</param>
    internal readonly record struct Equation(int Total, int Weight, int LastPoint);
}
