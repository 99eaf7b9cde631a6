using OaProofs.Tests.Claims;
using OaProofs.Tests.Cli;
using OaProofs.Tests.Existence.Towers;
using OaProofs.Tests.Kernel;
using Xunit.Abstractions;

[assembly: TestCollectionOrderer("OaProofs.Tests.Support.LongestFirst", "OaProofs.Tests")]

namespace OaProofs.Tests.Support;

/// <summary>The tests of one class run in turn, so a long class that starts late leaves the other cores idle.</summary>
public sealed class LongestFirst : ITestCollectionOrderer
{
    private static readonly string[] Longest =
    [
        nameof(ArrayProofTests), nameof(ClassificationProofTests), nameof(ManualTests), nameof(TheCertificate),
        nameof(TowerCheckerTests), nameof(TowerCheckTests),
    ];

    public IEnumerable<ITestCollection> OrderTestCollections(IEnumerable<ITestCollection> testCollections) =>
        testCollections.OrderByDescending(collection => Longest.Any(collection.DisplayName.EndsWith));
}
