namespace OaProofs.Tests.Properties;

/// <summary>Every property of the paper, on its whole range. The certificate shows this run after the claims.</summary>
public class TheSamples
{
    private const int MaxK = 14, MaxKWithAFault = 6;

    private static readonly Lazy<(string Id, Sampled Sampled, FalsifiedException Failure)[]> Run = new(() =>
        [.. new PaperProperties(Theory.True, MaxK).ById.Select(property => Try(property.Key, property.Value))]);

    /// <summary>One line for each property.</summary>
    internal static string Lines
    {
        get
        {
            var width = Run.Value.Max(result => result.Id.Length);
            var lines = Run.Value.Select(result =>
                $"{result.Id.PadRight(width)}  {result.Sampled?.ToString() ?? "FALSIFIED"}");
            return string.Join('\n', lines.Prepend("Properties, which are sampled and prove nothing:"));
        }
    }

    [Fact]
    public void No_property_is_falsified() => Assert.All(
        Run.Value, result => Assert.True(result.Failure is null, $"{result.Id}: {result.Failure?.Message}"));

    // Another seed draws other designs.
    [Fact]
    public Task The_sampled_lines() =>
        Sampling.Seed == Sampling.UsualSeed ? Verify(Lines) : Task.Run(() => Assert.DoesNotContain("FALSIFIED", Lines));

    [CrossCheckTheory("some seconds")]
    [InlineData("a generator is dropped", "order-of-generators generators-reach-all")]
    [InlineData(
        "a sign in ρ is wrong",
        "closure inverses orthogonality feasible-points array-strength rho-relations lemma-4 lemma-8 lemma-9 lemma-10 "
        + "lemma-15 coefficient-grid image-degree")]
    [InlineData("the order is doubled", "order-by-search order-of-generators")]
    [InlineData("the order is halved", "order-by-search order-of-generators")]
    [InlineData("the group is that of t + 1", "lemma-5 lemma-6 lemma-11 lemma-12 lemma-13 many-levels")]
    [InlineData("the strength is read as t + 1", "strength near-misses lemma-7 lemma-16")]
    [InlineData("the strength is read as t − 1", "lemma-4 near-misses")]
    public void A_planted_fault_falsifies(string fault, string ids)
    {
        var properties = new PaperProperties(Theory.Faulty.Single(theory => theory.Name == fault), MaxKWithAFault).ById;
        Assert.All(ids.Split(' '), id => Assert.Null(Assert.Throws<FalsifiedException>(properties[id]).InnerException));
    }

    [Fact]
    public void Each_property_has_a_fault_that_falsifies_it()
    {
        var test = typeof(TheSamples).GetMethod(nameof(A_planted_fault_falsifies));
        var rows = test.GetCustomAttributes(false).OfType<InlineDataAttribute>().SelectMany(row => row.GetData(test));
        var falsified = rows.SelectMany(row => ((string)row[1]).Split(' '));
        Assert.Empty(new PaperProperties(Theory.True, MaxKWithAFault).ById.Keys.Except(falsified));
    }

    private static (string, Sampled, FalsifiedException) Try(string id, Func<Sampled> property)
    {
        try
        {
            return (id, property(), null);
        }
        catch (FalsifiedException failure)
        {
            return (id, null, failure);
        }
    }
}
