using OaProofs.Existence.Algebra;

namespace OaProofs.Existence.OrbitSearch;

/// <summary>One level of one factor, as a <see cref="Symmetry"/> moves it.</summary>
/// <param name="Factor">The number of the point that is level 0 of its factor.</param>
/// <param name="Levels">How many levels its factor has.</param>
/// <param name="Orbit">The number of one point of its orbit.</param>
/// <param name="Stabiliser">The elements that fix it.</param>
/// <param name="Images">Where each element sends it.</param>
internal sealed record Point(int Factor, int Levels, int Orbit, ulong Stabiliser, int[] Images);

/// <summary>An orbit of factors, whose points have consecutive numbers.</summary>
/// <param name="First">The number of its first point.</param>
/// <param name="Factors">Its length.</param>
/// <param name="Levels">How many levels each factor has.</param>
/// <param name="Stabiliser">The elements that fix its first factor.</param>
/// <param name="LevelStabilisers">Those that fix one level, for each orbit of that factor's levels.</param>
internal sealed record FactorOrbit(int First, int Factors, int Levels, ulong Stabiliser, List<ulong> LevelStabilisers)
{
    public bool HasShapeOf(FactorOrbit other) =>
        Stabiliser == other.Stabiliser && LevelStabilisers.SequenceEqual(other.LevelStabilisers);

    /// <summary>The points are the cosets of the levels' stabilisers, and the factors those of the factor's.</summary>
    public IEnumerable<Point> Points(SmallGroup acting)
    {
        var cosets = (
            from factor in acting.Transversal(Stabiliser, within: acting.Whole)
            from orbit in Enumerable.Range(0, LevelStabilisers.Count)
            from level in acting.Transversal(LevelStabilisers[orbit], within: Stabiliser)
            select (Orbit: orbit, Element: acting[factor, level])).ToArray();
        var pointOf = new int[LevelStabilisers.Count, acting.Order];
        foreach (var (place, (orbit, element)) in cosets.Index())
        {
            foreach (var member in SmallGroup.Members(LevelStabilisers[orbit]))
            {
                pointOf[orbit, acting[element, member]] = First + place;
            }
        }

        foreach (var (place, (orbit, element)) in cosets.Index())
        {
            var images = new int[acting.Order];
            var stabiliser = 0UL;
            for (var g = 0; g < images.Length; g++)
            {
                images[g] = pointOf[orbit, acting[g, element]];
                stabiliser |= images[g] == First + place ? 1UL << g : 0;
            }

            yield return new(First + place - (place % Levels), Levels, pointOf[orbit, 0], stabiliser, images);
        }
    }
}
