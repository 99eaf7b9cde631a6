using System.Diagnostics;
using System.Text;
using OaProofs.Arrays.Bounds;
using OaProofs.Existence.Checking;

namespace OaProofs.Existence.Stages;

/// <summary>The stages that rule out an N by a bound. The checker sees the evidence before it counts.</summary>
internal static class BoundStages
{
    /// <summary>Rao's bound is one number, and rules out every N below it.</summary>
    public static IEnumerable<Findings> Rao(Findings known)
    {
        var (_, levels, strength) = known.ProblemFor(runs: 1);
        var bound = known.Open.IsEmpty ? 0 : BoundFinder.RaoBound(levels, strength);
        if (known.Open.TakeWhile(runs => runs < bound).ToList() is [.., var last] tooSmall
            && BoundFinder.ByRao(known.ProblemFor(last)) is { } evidence)
        {
            RequireAccepted(known, last, evidence);
            yield return tooSmall.Aggregate(known, (findings, runs) => findings.With(runs, evidence));
        }
    }

    /// <summary>Delsarte's LP, for the problem and for smaller ones that it implies.</summary>
    public static IEnumerable<Findings> Delsarte(Findings known, BoundFinder bounds)
    {
        foreach (var runs in known.Open)
        {
            if (bounds.Against(known.ProblemFor(runs)) is { } evidence)
            {
                RequireAccepted(known, runs, evidence);
                yield return known = known.With(runs, evidence);
            }
        }
    }

    private static void RequireAccepted(Findings known, int runs, Obstruction evidence)
    {
        using StringWriter text = new();
        new NonexistenceWriter(text, default).Write(new(known.Design, runs, LowerBound: null), [new(runs, evidence)]);
        using TokenReader json = new(new MemoryStream(Encoding.UTF8.GetBytes($"{text}")));
        try
        {
            new NonexistenceChecker(json, progress: null, default).Check(Statement.Read(json));
        }
        catch (RejectionException fault)
        {
            throw new UnreachableException($"the bound against {known.ProblemFor(runs)} was rejected: {fault.Message}");
        }
    }
}
