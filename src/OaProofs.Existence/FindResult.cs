using System.Collections.Immutable;
using Fractions;
using OaProofs.Arrays;
using OaProofs.Arrays.Bounds;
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
    private readonly ImmutableSortedDictionary<int, Evidence> ruledOut;

    internal FindResult(Findings known, int? runs, CheckedArray? found, FactorialDesign? inOrder, bool isOutOfTime)
    {
        ruledOut = known.RuledOut;
        Design = known.Design;
        Array = inOrder;
        WordLengthPattern = found?.Pattern ?? [];
        Runs = runs ?? Array?.Runs;
        OpenRuns = [.. known.Open];
        Exists = found is not null ? true : runs is not null && OpenRuns is [] ? false : null;

        var pastLimit = ArrayFinder.MostRuns(Design) + 1;
        LowerBound = runs is not null ? null : OpenRuns is [var least, ..] ? least : Runs ?? pastLimit;
        Method = (found, runs) switch
        {
            ({ Method: var method }, _) => method,
            (_, { } n) when ruledOut.TryGetValue(n, out var evidence) => $"ruled out by {evidence.Words}",
            (_, { } n) when Exists == false => known.ProblemFor(n).Indivisibility(Design.Symbols is not null)!,
            _ when isOutOfTime => "no rule gives an array, and the time ran out",
            _ => "no rule gives an array, and a search or a tower would be past its limits",
        };
    }

    /// <summary>The levels and strength, as asked.</summary>
    public Design Design { get; }

    /// <summary>
    /// True if an array was found, false if none has the N that was asked for, and null if undecided.
    /// </summary>
    public bool? Exists { get; }

    /// <summary>N as asked, or else that of the array, if there is one.</summary>
    public int? Runs { get; }

    /// <summary>
    /// The array, with its factors in the order given, or null. Its strength may be greater than asked.
    /// </summary>
    public FactorialDesign? Array { get; }

    /// <summary>
    /// The array's A_0 to A_k. Empty without an array, or past the limit on work that inspection has.
    /// </summary>
    public ImmutableArray<Fraction> WordLengthPattern { get; }

    /// <summary>The least N that is not ruled out, or null if one N was asked for.</summary>
    public int? LowerBound { get; }

    /// <summary>Whether the array has <see cref="LowerBound"/> runs, so that none is smaller.</summary>
    public bool IsLeast => Runs is not null && Runs == LowerBound;

    /// <summary>The N in question that are neither ruled out nor known to have an array, ascending.</summary>
    public ImmutableArray<int> OpenRuns { get; }

    /// <summary>The N that divisibility allows and something else rules out, each with that reason in words.</summary>
    public IReadOnlyDictionary<int, string> RuledOut =>
        ruledOut.ToImmutableSortedDictionary(pair => pair.Key, pair => pair.Value.Words);

    /// <summary>For people: how the array was made, or why there is none.</summary>
    public string Method { get; }

    /// <summary>Whether there is a no or a lower bound to certify.</summary>
    public bool HasCertificate => Exists == false || LowerBound is not null;

    /// <summary>Whether some N is ruled out by a tower, and not by a bound.</summary>
    internal bool HasTower =>
        ruledOut.Values.Any(evidence => evidence is StoredTower or Evidence.Fixed { Inner: StoredTower });

    /// <summary>Writes the evidence for the no, or for the lower bound, to a file, whole or not at all.</summary>
    /// <exception cref="InvalidOperationException">There is none.</exception>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public void WriteCertificate(string path, CancellationToken cancellation = default)
    {
        if (!HasCertificate)
        {
            throw new InvalidOperationException("There is neither a no nor a lower bound to certify.");
        }

        Statement statement = new(Design, LowerBound is null ? Runs : null, LowerBound);
        var cases = ruledOut.Where(pair => pair.Key < (LowerBound ?? int.MaxValue));
        OutputFile.Write(path, writer => new CertificateWriter(writer, cancellation).Write(statement, cases));
    }

    /// <summary>Deletes any temporary file.</summary>
    public void Dispose() => StoredTower.CloseAll(ruledOut.Values);
}
