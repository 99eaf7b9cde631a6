using System.Diagnostics;
using System.IO.Pipelines;
using OaProofs.Arrays;
using OaProofs.Arrays.Equivalence;
using OaProofs.Arrays.Statistics;
using OaProofs.Core;
using OaProofs.Existence.Checking;
using OaProofs.Existence.Towers;

namespace OaProofs.Existence;

/// <summary>
/// What came of making a tower afresh and checking it. Exactly one of three things holds: it
/// <see cref="IsAccepted"/>, or there is an <see cref="Array"/>, or there is a <see cref="Reason"/> for neither.
/// </summary>
public sealed class TowerCheck
{
    // How far the maker may get ahead of the checker.
    private const int BufferSize = 1 << 24;

    private TowerCheck()
    {
    }

    /// <summary>Whether the checker accepted a tower, so that no such array exists.</summary>
    public bool IsAccepted => ListedArrays.Count > 0;

    /// <summary>How many arrays an accepted tower lists with 0, 1, …, k − 1 factors; otherwise empty.</summary>
    public IReadOnlyList<int> ListedArrays { get; private init; } = [];

    /// <summary>Such an array, if one was found. Its strength has been checked.</summary>
    public FactorialDesign? Array { get; private init; }

    /// <summary>Why the question is still open: the tower was too large, or it was rejected.</summary>
    public string? Reason { get; private init; }

    /// <summary>
    /// <see cref="Relation.OD"/>, whose towers are far smaller, for two levels and an even strength; otherwise
    /// <see cref="Relation.Isomorphism"/>, which every design allows.
    /// </summary>
    public static Relation RelationFor(Design design)
    {
        ArgumentNullException.ThrowIfNull(design);
        return TowerMaker.RelationFor(design.Levels, design.Strength);
    }

    /// <summary>
    /// Decides whether an array with this design has so many runs. One thread makes the tower while another checks
    /// it, and no file is written. Under <see cref="Relation.OD"/>, and only then, an accepted tower rests on the fact
    /// that OD-equivalence keeps an even strength.
    /// </summary>
    /// <exception cref="InputException">
    /// N is above 510 or no multiple of a product of t level counts, t is not from 2 to k − 1, or the relation does not
    /// suit the design.
    /// </exception>
    public static TowerCheck Of(
        Design design,
        int runs,
        Relation under = Relation.Isomorphism,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(design);
        TowerMaker maker = new(runs, design.Levels, design.Strength, under);
        Pipe pipe = new(new(
            readerScheduler: PipeScheduler.Inline,
            writerScheduler: PipeScheduler.Inline,
            pauseWriterThreshold: BufferSize,
            resumeWriterThreshold: BufferSize / 2,
            useSynchronizationContext: false));

        // Whichever side ends without a tower stops the other.
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var making = Task.Factory.StartNew(
            () => Make(maker, design, pipe.Writer, stop),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
        TowerCheck? made, judged;
        try
        {
            judged = Judge(design, runs, under, pipe.Reader, progress, stop.Token);
        }
        finally
        {
            stop.Cancel();
            made = making.GetAwaiter().GetResult();
        }

        return made ?? judged ?? throw new OperationCanceledException(cancellation);
    }

    /// <summary>Null if it wrote a tower, or was stopped.</summary>
    private static TowerCheck? Make(TowerMaker maker, Design design, PipeWriter pipe, CancellationTokenSource stop)
    {
        using var output = pipe.AsStream();
        try
        {
            if (maker.Make(output, progress: null, stop.Token) is not { } array)
            {
                return null;
            }

            stop.Cancel();
            var isAsAsked = array.Levels.SequenceEqual(design.Levels) && Balance.HasStrength(array, design.Strength);
            return isAsAsked ? new() { Array = array } : throw new UnreachableException("An array failed its check.");
        }
        catch (InputException limit)
        {
            stop.Cancel();
            return new() { Reason = limit.Message };
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }

    /// <summary>Null if it was stopped.</summary>
    private static TowerCheck? Judge(
        Design design,
        int runs,
        Relation under,
        PipeReader pipe,
        IProgress<ProgressReport>? progress,
        CancellationToken cancellation)
    {
        using var input = pipe.AsStream();
        using TokenReader json = new(input, cancellation);
        try
        {
            var (isOD, arrays) = TowerChecker.Check(json, runs, design.Levels, design.Strength, progress, cancellation);
            RejectionException.Unless(!isOD || under == Relation.OD, "it uses OD-equivalence");
            return new() { ListedArrays = arrays };
        }
        catch (RejectionException rejection)
        {
            return cancellation.IsCancellationRequested
                ? null
                : new() { Reason = $"the tower was rejected: {rejection.Message}" };
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }
}
