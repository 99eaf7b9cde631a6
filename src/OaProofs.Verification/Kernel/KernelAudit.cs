namespace OaProofs.Verification;

/// <summary>
/// Which statements of a development are closed: they have a proof of just their type that rests on no assumption. That
/// a file compiles is not enough, because Coq compiles an admitted lemma or an axiom without complaint.
/// </summary>
/// <param name="faults">For each statement, why it is not closed; null if it is.</param>
internal sealed class KernelAudit(IReadOnlyDictionary<string, string?> faults)
{
    private const string Closed = "Closed under the global context";

    public string? FirstFault => faults.Values.FirstOrDefault(fault => fault is not null);

    public static KernelAudit Of(CoqDevelopment development, CoqCompiler compiler, CancellationToken cancellation)
    {
        try
        {
            using CoqFolder folder = new(compiler, cancellation);
            return CoqFolder.Guarded(() => In(folder.Path, development, compiler, cancellation));
        }
        catch (KernelException error)
        {
            return Failed(development, error.Message);
        }
    }

    /// <summary>Compiles and audits a development in an empty folder, which keeps the compiled files.</summary>
    public static KernelAudit In(
        string folder, CoqDevelopment development, CoqCompiler compiler, CancellationToken cancellation)
    {
        try
        {
            development.RequireDigest();
            foreach (var (module, text) in development.Files.Append((AuditScript.Module, AuditScript.Of(development))))
            {
                compiler.Compile(module, text, folder, cancellation);
            }
        }
        catch (KernelException error)
        {
            return Failed(development, error.Message);
        }

        var unsoundValues = Fault(AuditScript.Comparisons, folder);
        string? FaultOf(CoqStatement statement) => development.ProofOf(statement) is null
            ? $"{statement.Name} has no proof"
            : Fault(statement.Name, folder) ?? unsoundValues;
        return new(development.Statements.Values.ToDictionary(statement => statement.Name, FaultOf));
    }

    /// <summary>Proved or undecided: a faulty proof refutes nothing.</summary>
    public CheckResult Decide(KernelProof proof)
    {
        string[] names = [.. proof.Statements.Select(statement => statement.Name)];
        var at = proof.OnlyCase ?? Case.General(proof.Range, $"Coq's {string.Join(", ", names)}");
        return names.Select(name => faults[name]).FirstOrDefault(fault => fault is not null) is { } fault
            ? new(at, null, Outcome.Undecided(fault)) { IsKernel = true }
            : new(at, Evidence.Kernel, Outcome.Proved) { IsKernel = true };
    }

    /// <summary>Null if Coq has answered that a proof assumes nothing, and otherwise what is wrong.</summary>
    public static string? Fault(string name, string folder)
    {
        var path = Path.Combine(folder, AuditScript.AnswerFile(name));
        var assumptions = File.Exists(path) ? CoqCompiler.OneLine(File.ReadAllText(path)) : "Coq gave no answer";
        return assumptions == Closed ? null : $"the proof of {name} is not closed: {assumptions}";
    }

    private static KernelAudit Failed(CoqDevelopment development, string fault) =>
        new(development.Statements.Keys.ToDictionary(name => name, string? (_) => fault));
}
