using System.Collections.Immutable;
using Fractions;
using OaProofs.Arrays;
using OaProofs.Arrays.Bounds;
using OaProofs.Arrays.Equivalence;
using OaProofs.Arrays.Statistics;
using OaProofs.Core;
using OaProofs.Existence.Checking;
using OaProofs.Existence.Stages;
using OaProofs.IO;

namespace OaProofs.Existence;

/// <summary>
/// What <see cref="ArrayFinder.Find"/> came to. Its array has been checked exactly, and its evidence by the checker.
/// It keeps any tower in a temporary file until it is disposed.
/// </summary>
public sealed class FindResult : IDisposable
{
    private readonly ImmutableSortedDictionary<int, Obstruction> ruledOut;

    // The design that the evidence is about, if it is all about one.
    private readonly Design? certified;

    /// <summary>With an array.</summary>
    internal FindResult(FindRequest request, Findings known, RunList list, bool isCutShort)
        : this(request, known)
    {
        (Exists, Runs, Array, Method) = (true, list.Array.Runs, list.Array, list.Contender.Method);
        (WordLengthPattern, Confounding, IsCutShort) = (list.Pattern, list.Confounding, isCutShort);
        IsBalanced = known.Plan is not null;
        HasLeastAberration = list.Contender.IsLeast;
        DistinctRuns = RunOrder.Distinct(list.Array).Count;
    }

    /// <summary>Without one.</summary>
    internal FindResult(FindRequest request, Findings known, Alternatives alternatives, bool isOutOfTime)
        : this(request, known)
    {
        (Runs, NearestRuns, PlanRuns) = (request.Options.Runs, alternatives.Runs, alternatives.PlanRuns);
        Exists = Runs is not null && OpenRuns is [] ? false : null;
        Method = (Runs, OpenRuns) switch
        {
            ({ } n, _) when ruledOut.TryGetValue(n, out var evidence) => $"ruled out by {evidence.Words}",
            ({ } n, []) => request.Indivisibility(n),
            _ when isOutOfTime => "the time ran out before an array was found and checked",
            _ when request.Options.MaxRuns is not null =>
                $"no rule gives an array or a plan with proportional frequencies within {request.Budget} runs",
            _ => "no rule gives an array, and a search or a tower would be past its limits",
        };
    }

    private FindResult(FindRequest request, Findings known)
    {
        (ruledOut, certified) = (known.RuledOut, request.HasBlocksApart ? null : known.Design);
        (Design, Blocks, OpenRuns, Method) = (request.Design, request.Options.Blocks, [.. known.Open], "");
        LowerBound = request.Options.Runs is not null ? null
            : OpenRuns is [var least, ..] ? least
            : known.Plan?.Problem.Runs ?? request.NextSize;
    }

    /// <summary>The levels and strength, as asked.</summary>
    public Design Design { get; }

    /// <summary>
    /// True if an array or a plan was found, false if no array has the N that was asked for, and otherwise null.
    /// </summary>
    public bool? Exists { get; }

    /// <summary>N as asked, or else that of the array, if there is one.</summary>
    public int? Runs { get; }

    /// <summary>
    /// The array, with its factors in the order given, or null. Its strength may be greater than asked.
    /// </summary>
    public FactorialDesign? Array { get; }

    /// <summary>
    /// The number of blocks, as asked. With B blocks, the first N/B runs of the array are the first, and so on.
    /// </summary>
    public int? Blocks { get; }

    /// <summary>
    /// Whether the array is an orthogonal array. False for a plan with proportional frequencies, and without an array.
    /// </summary>
    public bool IsBalanced { get; }

    /// <summary>How many different runs the array has, blocks aside; 0 without an array.</summary>
    public int DistinctRuns { get; }

    /// <summary>
    /// A_0 to A_k of the factors alone. Empty without an array, past the limit on work that inspection has, or if the
    /// time ran out. It may also be empty after <see cref="FindOptions.OnlyExistence"/>.
    /// </summary>
    public ImmutableArray<Fraction> WordLengthPattern { get; } = [];

    /// <summary>Whether it is proved that no array with these levels and N has less aberration.</summary>
    public bool HasLeastAberration { get; }

    /// <summary>
    /// Whether the time ran out in the search for less aberration, so that more may give a better array.
    /// </summary>
    public bool IsCutShort { get; }

    /// <summary>
    /// What the array confounds. Null without one, if the time ran out, or after
    /// <see cref="FindOptions.OnlyExistence"/>.
    /// </summary>
    public Confounding? Confounding { get; }

    /// <summary>
    /// If none was found with or within the runs that were asked for: the nearest N on either side for which the rules
    /// give an array, ascending.
    /// </summary>
    public ImmutableArray<int> NearestRuns { get; } = [];

    /// <summary>Likewise, the N of a plan with proportional frequencies, if that is less than all of those.</summary>
    public int? PlanRuns { get; }

    /// <summary>The least N that is not ruled out for an orthogonal array, or null if one N was asked for.</summary>
    public int? LowerBound { get; }

    /// <summary>Whether the array has <see cref="LowerBound"/> runs, so that none is smaller.</summary>
    public bool IsLeast => IsBalanced && Runs == LowerBound;

    /// <summary>The N in question that are neither ruled out nor known to have an array, ascending.</summary>
    public ImmutableArray<int> OpenRuns { get; }

    /// <summary>The N that divisibility allows and something else rules out, each with that reason in words.</summary>
    public IReadOnlyDictionary<int, string> RuledOut =>
        ruledOut.ToImmutableSortedDictionary(pair => pair.Key, pair => pair.Value.Words);

    /// <summary>For people: how the array was made, or why there is none.</summary>
    public string Method { get; }

    /// <summary>
    /// Whether there is a no or a lower bound to certify. With blocks there is one only at strength 2, where they are
    /// its last factor.
    /// </summary>
    public bool HasCertificate => certified is not null && (Exists == false || LowerBound is not null);

    /// <summary>Whether some N is ruled out by a tower, and not by a bound.</summary>
    internal bool HasTower =>
        ruledOut.Values.Any(evidence => evidence is StoredTower or Obstruction.Fixed { Inner: StoredTower });

    /// <summary>Writes the evidence for the no, or for the lower bound, to a file, whole or not at all.</summary>
    /// <exception cref="InvalidOperationException">There is none.</exception>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public void WriteCertificate(string path, CancellationToken cancellation = default)
    {
        if (certified is null || !HasCertificate)
        {
            throw new InvalidOperationException("There is neither a no nor a lower bound to certify.");
        }

        Statement statement = new(certified, LowerBound is null ? Runs : null, LowerBound);
        var cases = ruledOut.Where(pair => pair.Key < (LowerBound ?? int.MaxValue));
        OutputFile.Write(path, writer => new NonexistenceWriter(writer, cancellation).Write(statement, cases));
    }

    /// <summary>Deletes any temporary file.</summary>
    public void Dispose() => StoredTower.CloseAll(ruledOut.Values);
}
