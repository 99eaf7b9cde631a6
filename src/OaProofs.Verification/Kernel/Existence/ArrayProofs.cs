using System.Collections.Concurrent;

namespace OaProofs.Verification;

/// <summary>
/// The development in proofs/coq/existence, carried in this assembly so that an installed tool can check it, and the
/// audit of theorems that rest on it.
/// </summary>
internal static class ArrayProofs
{
    /// <summary>Change this only after checking that the statement files still say what an array is.</summary>
    private const string StatementDigest = "0134a8b228506837e31c57199583de399026559da6f9ca6bd619d38cfe261b50";

    public static CoqDevelopment Development { get; } = new(
        CoqProject.Files(typeof(ArrayProofs).Assembly), StatementDigest, values: []);

    /// <summary>Compiles what the theorems need in a temporary folder, and then audits each.</summary>
    public static KernelAudit Audit(
        IReadOnlyList<ArrayTheorem> theorems,
        CoqCompiler compiler,
        IProgress<ProgressReport>? progress,
        CancellationToken cancellation)
    {
        ConcurrentDictionary<string, string?> faults = [];
        try
        {
            using CoqFolder folder = new(compiler, cancellation);
            Compile(Development, theorems.Select(theorem => theorem.Library), folder, progress);
            void Decide(ArrayTheorem theorem)
            {
                progress?.Report(new("Coq is checking arrays and certificates", faults.Count, theorems.Count));
                faults[theorem.Name] = Prove(theorem, folder).Fault;
            }

            Cores.Share(theorems, Decide, cancellation);
            return new(theorems.ToDictionary(theorem => theorem.Name, theorem => faults[theorem.Name]));
        }
        catch (KernelException error)
        {
            return new(theorems.ToDictionary(theorem => theorem.Name, string? (_) => error.Message));
        }
    }

    /// <summary>Compiles some modules and those that they import, if the statements are the pinned ones.</summary>
    /// <exception cref="KernelException">They are not, or Coq fails.</exception>
    public static void Compile(
        CoqDevelopment development, IEnumerable<string> modules, CoqFolder folder, IProgress<ProgressReport>? progress)
    {
        development.RequireDigest();
        var files = development.FilesFor(modules);
        foreach (var (done, (module, text)) in files.Index())
        {
            progress?.Report(new("Coq is compiling the checker and its proof", done, files.Count));
            folder.Compile(module, text);
        }
    }

    /// <summary>Has Coq prove a theorem in a folder that has its library, and asks what the proof assumes.</summary>
    public static KernelCheck Prove(ArrayTheorem theorem, CoqFolder folder)
    {
        string? evidence = null;
        try
        {
            evidence = theorem.Evidence(folder.Cancellation);
            folder.Compile(theorem.Name, theorem.Proof(evidence) + AuditScript.Question(theorem.Name));
            return new(KernelAudit.Fault(theorem.Name, folder.Path), isRejected: false);
        }
        catch (KernelException error)
        {
            // Coq also fails when it lacks memory. So it is a rejection only if Coq proves that it is one.
            return error.IsRefusal && evidence is not null && Compiles(theorem.Rejection(evidence))
                ? new($"Coq's checker rejects the evidence for {theorem.Name}", isRejected: true)
                : new(error.Message, isRejected: false);
        }

        bool Compiles(string text)
        {
            try
            {
                folder.Compile(theorem.Name, text);
                return true;
            }
            catch (KernelException)
            {
                return false;
            }
        }
    }
}
