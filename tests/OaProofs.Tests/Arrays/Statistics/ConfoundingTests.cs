using FsCheck;
using FsCheck.Fluent;
using OaProofs.Arrays;
using OaProofs.Arrays.Statistics;
using OaProofs.Core;
using OaProofs.Tests.Arrays.Files;
using Tool = OaProofs.Tests.Support.Oaproofs;

namespace OaProofs.Tests.Arrays.Statistics;

public sealed class ConfoundingTests : IDisposable
{
    private static readonly string[] Letters = ["A", "B", "C", "D", "E", "F", "G"];

    private readonly TempFolder folder = new();

    /// <summary>
    /// Linear forms modulo 2 or 3, which may be constant or alike. Some have a run spoilt, some blocks.
    /// </summary>
    private static Gen<(FactorialDesign Array, int[] Blocks)> Fractions =>
        from prime in Gen.Elements(2, 2, 3)
        let runs = prime == 2 ? 32 : 27
        from forms in Gen.Choose(2, prime == 2 ? 7 : 4).SelectMany(k => Gen.Choose(0, runs - 1).ArrayOf(k))
        from shift in Gen.Choose(0, prime - 1)
        from spoilt in Gen.Choose(0, 4 * runs)
        from blocking in Gen.Choose(0, runs - 1)
        from hasBlocks in Gen.Elements(false, true)
        select (
            new FactorialDesign(runs, forms.Select(_ => prime), (run, factor) =>
                (Dot(run, forms[factor], prime) + (shift * factor) + (run == spoilt ? factor : 0)) % prime),
            Enumerable.Range(0, hasBlocks ? runs : 0).Select(run => Dot(run, blocking, prime)).ToArray());

    public void Dispose() => folder.Dispose();

    /// <summary>By inner products of centred indicators, which the library does not use.</summary>
    public static List<(int, int)> ClearByDefinition(FactorialDesign array, int[] blocks)
    {
        long[][] Centred(int[] column) =>
        [
            .. column.Distinct().Select(level => Array.ConvertAll(
                column, each => (each == level ? column.Length : 0L) - column.Count(other => other == level))),
        ];
        var mains = Enumerable.Range(0, array.Factors)
            .Select(factor => Centred([.. array.Column(factor).ToArray().Select(level => (int)level)])).ToArray();
        var products = Combinatorics.Subsets(array.Factors, 2).ToDictionary(
            pair => (pair[0], pair[1]),
            pair => mains[pair[0]].SelectMany(_ => mains[pair[1]], (x, y) => x.Zip(y, (a, b) => a * b).ToArray()));
        long[][] rest = [[.. Enumerable.Repeat(1L, array.Runs)], .. mains.SelectMany(main => main), .. Centred(blocks)];
        return
        [
            .. from pair in products.Keys
               let others = rest.Concat(products.Where(other => other.Key != pair).SelectMany(other => other.Value))
               where products[pair].Any(mine => mine.Any(value => value != 0))
               where products[pair].All(mine => others.All(other => mine.Zip(other, (a, b) => a * b).Sum() == 0))
               select pair,
        ];
    }

    [Fact]
    public void The_clear_interactions_are_those_of_the_definition_and_have_no_alias()
    {
        HashSet<bool> areAllClear = [];
        Sampling.AssertAll(Fractions.ToArbitrary(), each =>
        {
            var confounding = Inspection.Of(each.Array).FindConfounding(each.Blocks);
            var clear = ClearByDefinition(each.Array, each.Blocks);
            Assert.Equal(clear, confounding.ClearInteractions);

            bool Varies(int factor) => each.Array.Column(factor).ContainsAnyExcept(each.Array.Column(factor)[0]);
            var unaliased =
                from effect in confounding.FindAliases()
                where effect.Factors.Length == 2 && effect.Aliases.IsEmpty && effect.Factors.All(Varies)
                select (effect.Factors[0], effect.Factors[1]);
            Assert.Equal(clear, unaliased);
            if (clear is not [])
            {
                areAllClear.Add(clear.Count == each.Array.Factors * (each.Array.Factors - 1) / 2);
            }
        });
        Assert.Equal(2, areAllClear.Count);
    }

    [Fact]
    public void The_generators_hold_in_every_run()
    {
        var equations = 0;
        Sampling.AssertAll(Fractions.Select(each => each.Array).ToArbitrary(), array =>
        {
            var generators = Inspection.Of(array).FindConfounding().FindGenerators(Letters[..array.Factors]);
            var runs = Enumerable.Range(0, array.Runs);
            foreach (var (generator, run) in generators.SelectMany(_ => runs, ValueTuple.Create))
            {
                var side = generator[4..].Replace(" (mod 3)", "");
                int Level(char letter) => array[run, letter - 'A'];
                int Term(string term) => term.Aggregate(1, (value, c) => value * (c < 'A' ? c - '0' : Level(c)));
                var value = array.Levels[0] == 2
                    ? side.Sum(c => c switch { '-' => 1, '1' => 0, _ => Level(c) }) % 2
                    : side.Split(" + ").Sum(Term) % 3;
                Assert.Equal(Level(generator[0]), value);
                equations++;
            }
        });
        Assert.NotEqual(0, equations);
    }

    [Fact]
    public void An_array_that_is_not_regular_has_no_generators_and_partial_aliases()
    {
        var confounding = Inspection.Of(Fixtures.Twelve.Project([0, 1, 2, 3])).FindConfounding();
        Assert.Empty(confounding.FindGenerators(Letters[..4]));
        Assert.Equal(
            ["1,2 1/9", "1,3 1/9", "2,3 1/9"],
            confounding.FindAliases()[0].Aliases.Select(alias => $"{string.Join(',', alias.Factors)} {alias.Share}"));
    }

    [Fact]
    public void Inspect_lists_the_aliases_and_takes_account_of_a_column_of_blocks()
    {
        File.WriteAllText(
            folder["a.csv"],
            "block,A,B,C,D\n1,0,0,0,1\n1,0,0,1,0\n1,1,1,0,1\n1,1,1,1,0\n2,0,1,0,0\n2,0,1,1,1\n2,1,0,0,0\n2,1,0,1,1\n");
        Assert.Contains(
            """
            generators D = -ABC, block = AB
            clear interactions 0 of 6
            aliases
              A  clear
              B  clear
              C  clear
              D  clear
              AB = -CD = blocks
              AC = -BD

            """,
            Tool.Run("inspect", folder["a.csv"], "--aliases").Output);

        var array = Tool.Run("inspect", folder["a.csv"], "--aliases", "--json").Json.GetProperty("arrays")[0];
        Assert.Equal(
            """{"factors":[0,2],"with":[{"factors":[1,3],"blocks":false,"share":"1","opposite":true}]}""",
            array.GetProperty("aliases")[5].GetRawText());
    }

    [Fact]
    public void Too_many_aliases_are_refused()
    {
        FactorialDesign wide = new(128, Enumerable.Repeat(2, 100), (run, factor) => Dot(run, factor + 1, 2));
        var refusal = Assert.Throws<InputException>(() => Inspection.Of(wide).FindConfounding().FindAliases());
        Assert.Contains("past the limit", refusal.Message);
    }

    private static int Dot(int x, int y, int prime) =>
        x == 0 ? 0 : ((x * y) + Dot(x / prime, y / prime, prime)) % prime;
}
