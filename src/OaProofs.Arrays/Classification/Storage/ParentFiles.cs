using System.Security.Cryptography;
using OaProofs.Arrays.Equivalence;
using OaProofs.Arrays.Files;
using OaProofs.Arrays.Statistics;
using OaProofs.Core;

namespace OaProofs.Arrays.Classification;

/// <summary>Arrays that a user gives as the start of a classification.</summary>
/// <param name="Shard">Which share this run extends.</param>
/// <param name="Share">The parents in that share.</param>
/// <param name="Total">The number of parents in all the shares.</param>
/// <param name="Digest">The SHA-256 of all the parents in order, whatever the format of their files.</param>
internal sealed record ParentFiles(Shard Shard, DesignList Share, int Total, string Digest)
{
    /// <summary>Reads a share, and checks all the other parents too unless they are one file with a voucher.</summary>
    public static ParentFiles Read(
        ArrayFamily family,
        IReadOnlyList<string> paths,
        Shard shard,
        IProgress<ProgressReport>? progress,
        CancellationToken cancellation)
    {
        if (paths is not [var path] || Voucher.Find(path, family) is not { } voucher)
        {
            return ReadAndCompare(family, paths, shard, progress, cancellation);
        }

        var share = NewShare(family, voucher.Factors, path);
        foreach (var parent in voucher.Read(family, shard))
        {
            cancellation.ThrowIfCancellationRequested();
            share.Add(parent);
            progress?.Report(new("parents checked", share.Count));
        }

        return new(shard, share, voucher.Classes, voucher.Entries);
    }

    private static DesignList NewShare(ArrayFamily family, int factors, string path) => factors < family.MostFactors
        ? new(family, factors)
        : throw new InputException($"{path} has {factors} factors, and the list of levels has none to add");

    /// <summary>Checks every parent, since equivalent ones in different shares would count twice.</summary>
    private static ParentFiles ReadAndCompare(
        ArrayFamily family,
        IReadOnlyList<string> paths,
        Shard shard,
        IProgress<ProgressReport>? progress,
        CancellationToken cancellation)
    {
        var first = ArrayFile.Open(paths[0]);
        var factors = Math.Max(first.Factors, family.Strength);
        var share = NewShare(family, factors, paths[0]);
        var total = shard.IsBlock ? paths.Sum(path => ArrayFile.Read(path, cancellation: cancellation).Count) : 0;
        ClassKeys keys = new(family, factors, cancellation);
        Dictionary<UInt128, (int File, int Array)> placeOfClass = [];
        using var digest = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var (fileIndex, path) in paths.Index())
        {
            var file = fileIndex == 0 ? first : ArrayFile.Open(path);
            foreach (var (arrayIndex, parent) in Members(family, factors, file).Index())
            {
                cancellation.ThrowIfCancellationRequested();
                var key = keys.Of(parent);
                if (!placeOfClass.TryAdd(key, (fileIndex, arrayIndex)))
                {
                    throw Repeated(placeOfClass[key], (fileIndex, arrayIndex));
                }

                digest.AppendData(parent.Cells);
                if (shard.Holds(placeOfClass.Count, total))
                {
                    share.Add(parent);
                }

                progress?.Report(new("parents checked", placeOfClass.Count));
            }
        }

        return new(shard, share, placeOfClass.Count, Convert.ToHexStringLower(digest.GetHashAndReset()));

        InputException Repeated((int File, int Array) a, (int File, int Array) b) => InputException.Of(
            $"array {a.Array + 1} of {paths[a.File]} and array {b.Array + 1} of {paths[b.File]} are "
            + $"{(family.Under == Relation.OD ? "OD-equivalent" : "isomorphic")}",
            $"{Settings.ParentFiles} needs one array from each class");
    }

    /// <summary>A file's arrays with their runs in order, refused unless they belong to the family.</summary>
    public static IEnumerable<FactorialDesign> Members(ArrayFamily family, int factors, ArrayFile file)
    {
        if (file.Runs != family.Runs || file.Factors != factors)
        {
            throw new InputException(
                $"{file.Path} has {file.Runs} runs of {file.Factors} factors, where {family.Runs} of {factors} are "
                + "needed");
        }

        var levels = family.FirstLevels(factors);
        var name = family.IsMixed
            ? $"an array of strength {family.Strength} with the levels {string.Join(',', levels)}"
            : $"an OA({family.Runs}, {factors}, {family.Symbols}, {family.Strength})";
        foreach (var (index, array) in file.Arrays.Index())
        {
            if (!array.Levels.SequenceEqual(levels) || !Balance.HasStrength(array, family.Strength))
            {
                throw InputException.Of(
                    $"array {index + 1} of {file.Path} is not {name}",
                    $"{Settings.Inspect} shows its levels and strength");
            }

            yield return RunOrder.Sort(array);
        }
    }
}
