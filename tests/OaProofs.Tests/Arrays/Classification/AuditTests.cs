using System.Numerics;
using OaProofs.Arrays;
using OaProofs.Arrays.Classification;
using OaProofs.Arrays.Equivalence;
using OaProofs.Arrays.Files;
using OaProofs.Arrays.Files.OaPackage;
using static OaProofs.Tests.Arrays.Classification.ClassifyCommandTests;

namespace OaProofs.Tests.Arrays.Classification;

public class AuditTests
{
    // With three two-level factors only J_123 is free. The last is the number of Latin squares of order 4.
    [Theory]
    [InlineData("-N 20 -t 2 -k 3", "6")]
    [InlineData("-N 20 -t 2 -k 3 --under od", "6")]
    [InlineData("-N 16 -t 2 -k 3 -s 4", "576")]
    public void The_frequency_vectors_are_counted(string flags, string vectors) => Assert.Equal(vectors, Last(flags));

    [CrossCheckTheory("some seconds")]
    [InlineData("-N 16 -t 2 -k 8", "-N 16 -t 2 -k 8 --under od")]
    [InlineData("-N 96 -t 4 -k 7", "-N 96 -t 4 -k 7 --under od")]
    [InlineData("-N 18 -t 2 --levels 3^3,2", "-N 18 -t 2 --levels 3,2,3,3")]
    [InlineData("-N 16 -t 2 --levels 4,4,2^3", "-N 16 -t 2 --levels 2,2,4,2,4")]
    public void Neither_the_relation_nor_the_order_of_factors_changes_them(string one, string other) =>
        Assert.Equal(Last(one), Last(other));

    [CrossCheckTheory("some seconds")]
    [InlineData(Relation.Isomorphism)]
    [InlineData(Relation.OD)]
    public void Each_planted_fault_is_caught(Relation under)
    {
        ArrayFamily family = new(16, 2, 2, under);
        var lists = family.Classify().Take(4).ToArray();
        var (parents, classes) = ((DesignList)lists[2], lists[3]);
        Assert.True(Agrees(classes));
        Assert.All(classes, victim =>
        {
            Assert.False(Agrees(classes.Except([victim])));
            Assert.False(Agrees(classes.Append(victim)));
            Assert.False(Agrees(classes, withWrongOrder: victim));
        });

        bool Agrees(IEnumerable<FactorialDesign> arrays, FactorialDesign withWrongOrder = null)
        {
            DesignList list = new(family, 6);
            arrays.ToList().ForEach(list.Add);
            return DoubleCount.Of(parents, list, () => Order, null, default).Agrees;

            BigInteger Order(FactorialDesign array) =>
                DoubleCount.Automorphisms(under, default)(array) * (array.Equals(withWrongOrder) ? 2 : 1);
        }
    }

    [Fact]
    public void A_class_lost_from_a_folder_fails_the_run_and_no_array_is_called_best()
    {
        using TempFolder temp = new();
        Classify("-N 16 -t 2 -k 5 --out", temp.Root);
        var rest = ArrayFile.Read(temp["k5.oa"]).Arrays.Skip(1).ToArray();
        using (var writer = File.CreateText(temp["k5.oa"]))
        {
            OaPackageText.Write(writer, 16, 5, rest.Length, rest);
        }

        var run = Classify("-N 16 -t 2 -k 6 --audit --out", temp.Root, "--best", temp["best.csv"]);
        Assert.Equal((1, false), (run.ExitCode, File.Exists(temp["best.csv"])));
        Assert.Contains("the audit fails at k = 5", run.Error);
    }

    private static string Last(string flags)
    {
        var run = Classify($"{flags} --audit --json");
        Assert.Equal(0, run.ExitCode);
        return run.Json.GetProperty("counts").EnumerateArray().Last().GetProperty("frequencyVectors").GetString();
    }
}
