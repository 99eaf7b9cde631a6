using System.Reflection;
using OaProofs.IO;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace OaProofs.Tests.Support;

/// <summary>
/// Tests that need other programs, or are slow. CI runs them, and there a missing program is a failure. Elsewhere the
/// project file filters them out by their trait, and one that a filter of the user's picks is skipped with a reason.
/// </summary>
internal static class CrossCheck
{
    public static bool Enabled => Environment.GetEnvironmentVariable("OAPROOFS_CROSS_CHECK") == "1";

    public static string WhyNotRun(string needs) =>
        Enabled ? null : $"Not run: needs {needs}. Set OAPROOFS_CROSS_CHECK=1 to run it, as .ci/run does.";

    /// <summary>The line that goes under the table of claims.</summary>
    public static string WhatIsLeftOut()
    {
        var count = typeof(CrossCheck).Assembly.GetTypes().SelectMany(type => type.GetMethods())
            .Count(test => test.GetCustomAttribute<FactAttribute>() is ITraitAttribute);
        return Enabled
            ? "Not in this table: the Coq proofs for all parameters, which a cross-check of their own rechecks."
            : $"Not rechecked: the Coq proofs for all parameters, and {count} cross-checks; .ci/run rechecks them all.";
    }

    /// <summary>The standard output of a program that must succeed.</summary>
    public static string Run(string program, string input, params string[] arguments)
    {
        using var clock = new CancellationTokenSource(TimeSpan.FromMinutes(15));
        var run = ChildProcess.Run(new(program, arguments), input, clock.Token);
        Assert.True(run.ExitCode == 0, $"{program} ended with code {run.ExitCode}:\n{run.Output}{run.Error}");
        return run.Output;
    }
}

[TraitDiscoverer("OaProofs.Tests.Support.CrossCheckTrait", "OaProofs.Tests")]
public sealed class CrossCheckFactAttribute : FactAttribute, ITraitAttribute
{
    public CrossCheckFactAttribute(string needs) => Skip = CrossCheck.WhyNotRun(needs);
}

[TraitDiscoverer("OaProofs.Tests.Support.CrossCheckTrait", "OaProofs.Tests")]
public sealed class CrossCheckTheoryAttribute : TheoryAttribute, ITraitAttribute
{
    public CrossCheckTheoryAttribute(string needs) => Skip = CrossCheck.WhyNotRun(needs);
}

public sealed class CrossCheckTrait : ITraitDiscoverer
{
    public IEnumerable<KeyValuePair<string, string>> GetTraits(IAttributeInfo traitAttribute) =>
        [new("Category", "CrossCheck")];
}
