using OaProofs.Core;
using OaProofs.IO;
using OaProofs.Lp.Writing;

namespace OaProofs.Lp;

/// <summary>Writes a program as MPS or CPLEX LP that solvers read alike, with its names and exact numbers.</summary>
public static class ModelWriter
{
    /// <summary>Refuses now a path that names no format, so that no work is lost.</summary>
    /// <exception cref="InputException">It ends in neither .mps nor .lp.</exception>
    public static void Check(string path) => _ = IsMps(path);

    /// <summary>Refuses now what <see cref="Write"/> would refuse for its names and numbers.</summary>
    /// <exception cref="InputException">The path names no format, or solvers would misread the file.</exception>
    public static void Check(string path, LinearProgram program)
    {
        ArgumentNullException.ThrowIfNull(program);
        Print(IsMps(path), program, [], TextWriter.Null, CancellationToken.None);
    }

    /// <summary>A line for each thing that the file needs and that some solvers read in another way.</summary>
    /// <exception cref="InputException">The path names no format.</exception>
    public static IReadOnlyList<string> Notes(string path, LinearProgram program)
    {
        ArgumentNullException.ThrowIfNull(program);
        return IsMps(path) && program.Maximize
            ? [$"{path} maximises by OBJSENSE, which GLPK refuses and Cbc ignores unless told max; .lp suits both"]
            : [];
    }

    /// <summary>Writes a program. A file of that name is replaced only once the new one is whole.</summary>
    /// <param name="path">Ends in .mps or .lp.</param>
    /// <param name="program">In LP, a range becomes two rows. A name that rows share gains a number.</param>
    /// <param name="cancellation">Leaves the old file in place.</param>
    /// <exception cref="InputException">Solvers would misread the file, or it cannot be written.</exception>
    public static void Write(string path, LinearProgram program, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(program);
        Save(path, program, [], cancellation);
    }

    /// <summary>The same, with opening comments.</summary>
    internal static void Save(string path, LinearProgram program, string[] comments, CancellationToken cancellation)
    {
        var isMps = IsMps(path);
        OutputFile.Write(path, file => Print(isMps, program, comments, file, cancellation));
    }

    private static void Print(
        bool isMps, LinearProgram program, string[] comments, TextWriter file, CancellationToken cancellation)
    {
        var job = new Job(Progress: null, cancellation);
        Action<string[]> write = isMps
            ? new MpsWriter(program, file, job).Write
            : new LpWriter(program, file, job).Write;
        write(comments);
        job.Check();
    }

    private static bool IsMps(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".MPS" => true,
            ".LP" => false,
            _ => throw new InputException($"the name of the model file must end in .mps or .lp, unlike '{path}'"),
        };
    }
}
