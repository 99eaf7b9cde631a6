using System.Collections.Concurrent;
using System.Numerics;
using OaProofs.Core;

namespace OaProofs.Tests.Properties;

/// <summary>What the properties are asked of: the true classification, or one with a fault planted in it.</summary>
internal sealed record Theory(string Name)
{
    private readonly ConcurrentDictionary<string, PermutationGroup> groups = [];

    public static Theory True { get; } = new("true");

    public static Theory[] Faulty { get; } =
    [
        new("a generator is dropped") { Generators = design => WithoutLast(Alphabet.OfTheorem(design)) },
        new("a sign in ρ is wrong") { Rho = WrongRho, Generators = WithWrongRho },
        new("the order is doubled") { Order = design => 2 * new DesignGroup(design).Order },
        new("the order is halved") { Order = design => new DesignGroup(design).Order / 2 },
        new("the group is that of t + 1") { Generators = design => Alphabet.OfTheorem(Shifted(design, 1)) },
        new("the strength is read as t + 1") { Read = design => Shifted(design, 1) },
        new("the strength is read as t − 1") { Read = design => Shifted(design, -1) },
    ];

    public Func<Design, Alphabet> Generators { get; private init; } = Alphabet.OfTheorem;

    public Func<FullFactorial, int, Permutation> Rho { get; private init; } = (factorial, i) => factorial.Rho(i);

    public Func<Design, BigInteger?> Order { get; private init; } = design => new DesignGroup(design).Order;

    /// <summary>The design by which a sample is judged.</summary>
    public Func<Design, Design> Read { get; private init; } = design => design;

    public Family<Member> Members => Families.WordsIn(Generators);

    public PermutationGroup Group(Design design) =>
        groups.GetOrAdd($"{design}", _ => new((int)design.Variables, Generators(design).Generators));

    private static Design Shifted(Design design, int by) =>
        new(design.Levels, Math.Clamp(design.Strength + by, 0, design.Factors));

    private static Alphabet WithoutLast(Alphabet all) => new(all.Generators[..^1], all.Names[..^1]);

    // The last factor gets the wrong sign where all the others are +1.
    private static Permutation WrongRho(FullFactorial factorial, int i) =>
        factorial.Rho(i).Then(Permutation.Transposition(factorial.Runs, 0, 1));

    private static Alphabet WithWrongRho(Design design)
    {
        var all = Alphabet.OfTheorem(design);
        return new DesignGroup(design).Regime == Regime.EvenStrength
            ? all with { Generators = [.. all.Generators[..^1], WrongRho(new(design.Levels), 0)] }
            : all;
    }
}
