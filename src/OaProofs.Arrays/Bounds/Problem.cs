namespace OaProofs.Arrays.Bounds;

/// <summary>The question whether an array has these runs, factors and strength.</summary>
internal sealed record Problem(int Runs, LevelCounts Levels, int Strength)
{
    /// <summary>In words, a product of t level counts that does not divide N, or null.</summary>
    public string? Indivisibility(bool areLevelsEqual) =>
        Levels.HardestProducts(Strength).FirstOrDefault(counts => Runs % LevelCounts.Product(counts) != 0) switch
        {
            null => null,
            var counts when areLevelsEqual => $"N = {Runs} is not divisible by s^t = {counts[0]}^{Strength}",
            var counts => $"N = {Runs} is not divisible by {string.Join(" * ", counts)}, a product of t level counts",
        };

    /// <summary>The problem for the runs with one level of a factor that has so many.</summary>
    public Problem Fix(int levels) => new(Runs / levels, Levels.With(levels, -1), Strength - 1);

    /// <summary>Such as "OA(18; 6,3^6; 2)".</summary>
    public override string ToString() => $"OA({Runs}; {Levels}; {Strength})";
}
