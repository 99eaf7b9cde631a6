using System.Globalization;
using System.Text;
using OaProofs.Arrays.Files;
using OaProofs.Arrays.Files.OaPackage;
using OaProofs.Core;
using OaProofs.IO;

namespace OaProofs.Arrays.Classification;

/// <summary>
/// The results of one run: <c>run.json</c>, which says whose they are, and an OApackage text file and a
/// <see cref="Voucher"/> for each finished k. The run holds <c>run.json</c> locked, so no other can write beside it. A
/// run that may not write shares the lock with other readers, and goes as far as the stored files do.
/// </summary>
internal sealed class ClassificationFolder : IDisposable
{
    private const string ManifestName = "run.json";

    private readonly string path;
    private readonly FileStream manifest;
    private readonly bool isWritable;

    // Whether the latest classes are known to be inequivalent. Those of an edited file may have equivalent children.
    private bool vouches = true;

    private ClassificationFolder(string path, FileStream manifest)
    {
        this.path = path;
        this.manifest = manifest;
        isWritable = manifest.CanWrite && TakesNewFiles(path);
    }

    /// <summary>Claims a folder that holds no results, or opens one that holds this same run's.</summary>
    public static ClassificationFolder Open(string path, RunManifest run)
    {
        ClassificationFolder folder = new(path, Lock(path));
        try
        {
            folder.Claim(run);
            return folder;
        }
        catch
        {
            folder.Dispose();
            throw;
        }
    }

    /// <summary>Says whose results a folder holds, without claiming it.</summary>
    public static RunManifest ReadManifest(string folder)
    {
        var file = Path.Combine(folder, ManifestName);
        if (!File.Exists(file))
        {
            throw new InputException($"'{folder}' is not a folder with a {ManifestName}");
        }

        try
        {
            using var stream = File.OpenRead(file);
            return RunManifest.Read(stream) is { HasKnownVersion: true } stored
                ? stored
                : throw new InputException($"{file} does not describe a classification that this release can read");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"cannot read {file}; is a run still using it? {error.Message}", error);
        }
    }

    public static string FileFor(string folder, int factors) => Path.Combine(folder, $"k{factors}.oa");

    /// <summary>Each k that has a file in a folder.</summary>
    public static IEnumerable<int> StoredFactors(string folder)
    {
        foreach (var file in Directory.EnumerateFiles(folder, "k*.oa"))
        {
            var digits = Path.GetFileNameWithoutExtension(file)[1..];
            if (int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var factors))
            {
                yield return factors;
            }
        }
    }

    public static void WriteText(TextWriter writer, DesignList classes) =>
        OaPackageText.Write(writer, classes.Family.Runs, classes.Factors, classes.Count, classes);

    /// <summary>The stored classes with so many factors, or null if that k was not finished.</summary>
    public DesignList? Read(
        ArrayFamily family, int factors, IProgress<ProgressReport>? progress, CancellationToken cancellation)
    {
        var file = FileFor(path, factors);
        if (!File.Exists(file))
        {
            return null;
        }

        DesignList classes = new(family, factors);
        foreach (var array in ParentFiles.Members(family, factors, ArrayFile.Open(file)))
        {
            cancellation.ThrowIfCancellationRequested();
            classes.Add(array);
        }

        // The first release wrote no vouchers, and the second could be killed between a file and its voucher.
        if (isWritable && Voucher.IsMissing(file) && ClassKeys.AllDiffer(classes, progress, cancellation))
        {
            Voucher.Write(file, classes);
        }

        vouches = Voucher.Find(file, family) is not null;
        return classes;
    }

    /// <summary>Refuses before the search a k that could not be stored after it.</summary>
    public void RequireWritable(int factors)
    {
        if (!isWritable)
        {
            throw InputException.Of(
                $"{path} does not hold k = {factors}, and is read-only or in use",
                $"resume a copy of it, or give an earlier {Settings.MaxFactors}");
        }

        OutputFile.Check(FileFor(path, factors));
    }

    public void Write(DesignList classes)
    {
        // The voucher goes first, so that a kill never leaves a file without one.
        var file = FileFor(path, classes.Factors);
        if (vouches)
        {
            Voucher.Write(file, classes);
        }

        OutputFile.Write(file, writer => WriteText(writer, classes));
    }

    public void Dispose() => manifest.Dispose();

    private static FileStream Lock(string path)
    {
        if (path.Length == 0 || File.Exists(path))
        {
            throw InputException.Of($"{Settings.Folder} needs a folder, and '{path}' is not one");
        }

        var file = Path.Combine(path, ManifestName);
        try
        {
            var stray = Directory.CreateDirectory(path).EnumerateFiles("k*.oa").FirstOrDefault();
            if (stray is not null && !HasContent(file))
            {
                throw NotOurs($"{path} holds {stray.Name} but no {ManifestName}");
            }

            return LockToWriteOrRead(file);
        }
        catch (IOException error) when (File.Exists(file))
        {
            throw new InputException($"cannot lock {file}; is another run using it? {error.Message}", error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"cannot write to the folder '{path}': {error.Message}", error);
        }
    }

    private static FileStream LockToWriteOrRead(string file)
    {
        try
        {
            return new(file, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException && HasContent(file))
        {
            return File.OpenRead(file);
        }
    }

    private static bool TakesNewFiles(string path)
    {
        try
        {
            OutputFile.Check(FileFor(path, factors: 0));
            return true;
        }
        catch (InputException)
        {
            return false;
        }
    }

    private static bool HasContent(string file) => new FileInfo(file) is { Exists: true, Length: > 0 };

    private static InputException NotOurs(Phrase cause) => InputException.Of(cause, $"use another folder");

    private void Claim(RunManifest run)
    {
        if (manifest.Length == 0)
        {
            Store(run);
            return;
        }

        var stored = RunManifest.Read(manifest)
            ?? throw NotOurs($"{Path.Combine(path, ManifestName)} does not describe a classification");
        if (run.FindDifference(stored, RunManifest.ListedKey) is var (key, theirs, ours))
        {
            throw NotOurs($"{path} holds a different run, whose \"{key}\" is {theirs} where this one's is {ours}");
        }

        if (!isWritable)
        {
            return;
        }

        if (run.Listed != stored.Listed)
        {
            Store(run);
        }

        // A run that was killed while writing leaves its unfinished file behind.
        EnumerationOptions plainWildcards = new() { MatchType = MatchType.Simple };
        Array.ForEach(Directory.GetFiles(path, "k*.oa.*.partial", plainWildcards), File.Delete);
        Array.ForEach(Directory.GetFiles(path, "k*.json.*.partial", plainWildcards), File.Delete);
    }

    /// <summary>One write that covers any older text, so that a kill cannot leave half of each.</summary>
    private void Store(RunManifest run)
    {
        manifest.Position = 0;
        manifest.Write(Encoding.UTF8.GetBytes($"{run}".PadRight((int)manifest.Length)));
        manifest.Flush(flushToDisk: true);
    }
}
