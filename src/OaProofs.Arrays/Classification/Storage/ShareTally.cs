using System.Collections.Immutable;
using System.Globalization;
using OaProofs.Arrays.Files;
using OaProofs.Core;

namespace OaProofs.Arrays.Classification;

/// <summary>The counts of all the shares of one round, added up.</summary>
public sealed class ShareTally
{
    private ShareTally(int shares, ImmutableSortedDictionary<int, long> classes)
    {
        Shares = shares;
        Classes = classes;
    }

    /// <summary>The number of shares, M.</summary>
    public int Shares { get; }

    /// <summary>The number of classes for each number of factors.</summary>
    public ImmutableSortedDictionary<int, long> Classes { get; }

    /// <summary>Adds up the shares' folders, reading every file to its end.</summary>
    /// <param name="folders">One folder for each share, in any order.</param>
    /// <param name="maxFactors">
    /// The last k. Without it, each share must have reached the end of its list of levels, or a k with no classes.
    /// </param>
    /// <param name="progress">Told after each share.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <exception cref="InputException">
    /// A share is missing, unfinished, damaged or repeated, or belongs to another round.
    /// </exception>
    public static ShareTally Of(
        IEnumerable<string> folders,
        int? maxFactors = null,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(folders);
        string[] shares = [.. folders];
        var manifests = Array.ConvertAll(shares, ClassificationFolder.ReadManifest);
        CheckOneOfEach(shares, manifests);
        var first = shares.SelectMany(ClassificationFolder.StoredFactors).Min(factors => (int?)factors)
            ?? throw new InputException($"the share in {shares[0]} is unfinished: it has no file of arrays");
        if (maxFactors < first)
        {
            throw InputException.Of($"{Settings.MaxFactors} is {maxFactors}, but the shares start at k = {first}");
        }

        var listed = manifests.Max(manifest => manifest.Listed ?? int.MaxValue);
        var last = maxFactors ?? Math.Max(first, listed);
        Dictionary<int, long> sums = [];
        foreach (var (index, share) in shares.Index())
        {
            var classes = int.MaxValue;
            for (var factors = first; classes > 0 && factors <= last; factors++)
            {
                classes = Count(share, factors, listed, cancellation);
                sums[factors] = sums.GetValueOrDefault(factors) + classes;
            }

            progress?.Report(new("shares added", index + 1, shares.Length));
        }

        return new(shares.Length, sums.ToImmutableSortedDictionary());
    }

    private static void CheckOneOfEach(string[] folders, RunManifest[] manifests)
    {
        if (folders is [])
        {
            throw new InputException("there are no shares to add up");
        }

        var round = manifests[0];
        var count = ShardOf(round, folders[0]).Count;
        Dictionary<int, string> folderOf = [];
        foreach (var (folder, manifest) in folders.Zip(manifests))
        {
            var shard = ShardOf(manifest, folder);
            string[] mayDiffer = shard.Count == count ? [RunManifest.ListedKey, "shard"] : [RunManifest.ListedKey];
            if (round.FindDifference(manifest, mayDiffer) is var (key, theirs, ours))
            {
                throw new InputException(
                    $"{folder} is of another round than {folders[0]}: its \"{key}\" is {theirs}, not {ours}");
            }

            if (!folderOf.TryAdd(shard.Index, folder))
            {
                throw new InputException($"share {shard} is repeated: {folderOf[shard.Index]} and {folder} hold it");
            }
        }

        if (folderOf.Count < count)
        {
            var missing = Enumerable.Range(1, count).Where(index => !folderOf.ContainsKey(index));
            throw new InputException(
                $"missing {Words.Count(count - folderOf.Count, "share")}: "
                + Words.List(missing.Select(index => $"{index}/{count}")));
        }
    }

    private static Shard ShardOf(RunManifest manifest, string folder) =>
        manifest.Text("shard")?.Split('/').Select(Natural).ToArray() is [> 0 and var index, var count] && index <= count
            ? new(index, count)
            : throw new InputException($"{folder} holds a classification, but not a share of one");

    private static int Natural(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var value) ? value : 0;

    private static int Count(string folder, int factors, int listed, CancellationToken cancellation)
    {
        var path = ClassificationFolder.FileFor(folder, factors);
        if (!File.Exists(path))
        {
            throw factors > listed
                ? InputException.Of($"the list of levels ends at k = {listed}", $"leave out {Settings.MaxFactors}")
                : InputException.Of(
                    $"the share in {folder} is unfinished: it has no {Path.GetFileName(path)}",
                    $"resume it, or add up only to an earlier {Settings.MaxFactors}");
        }

        var file = ArrayFile.Read(path, cancellation: cancellation);
        return file.Factors == factors
            ? file.Count
            : throw new InputException($"{path} has {file.Factors} factors, where {factors} are needed");
    }
}
