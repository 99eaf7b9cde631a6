namespace OaProofs.Verification;

/// <summary>
/// The Coq file that gives each proof the type of its statement, and asks what it assumes. Nothing is imported from the
/// development and every name is given in full, so no notation or later definition can stand in for one.
/// </summary>
internal static class AuditScript
{
    public const string Module = "Audit";

    /// <summary>The name under which the comparisons of values are audited, as if they were one statement.</summary>
    public const string Comparisons = "Compared_values";

    private const string Library = CoqDevelopment.Library;

    public static string Of(CoqDevelopment development)
    {
        CoqValue[] values = [.. development.Values];
        var modules = development.Files.Select(file => $"{Library}.{file.Name}");
        var evaluations = values.Select(value => $"@{Library}.{value.Evaluation}").Distinct();
        string[] sentences =
        [
            "From Coq Require Import NArith.",
            $"Require {string.Join(' ', modules)}.",
            .. development.Statements.Values.Select(statement => Proof(statement, development.ProofOf(statement))),
            .. values.Select(Comparison),
            $"Definition {Comparisons} := ({string.Join(", ", evaluations.Prepend("tt"))}).",
            Question(Comparisons),
        ];
        return string.Join('\n', sentences) + "\n";
    }

    /// <summary>Each answer has a file of its own, so nothing that a proof prints can be taken for it.</summary>
    public static string AnswerFile(string name) => $"{name}.out";

    public static string Question(string name) => $"Redirect \"{name}\" Print Assumptions {name}.";

    // A missing proof is a fault of that statement alone, so the rest must still compile.
    private static string Proof(CoqStatement statement, string? theorem) => theorem is null ? "" : $"""
        Definition {statement.Name} : {Library}.{statement.Module}.{statement.Name} := {theorem}.
        {Question(statement.Name)}
        """;

    private static string Comparison(CoqValue value) => $"""
        Goal N.of_nat ({Library}.{value.Formula} {value.Arguments}) = 0x{value.Value:x}%N.
        refine (eq_trans ({Library}.{value.Evaluation} {value.Arguments}) _).
        first [vm_compute; reflexivity | fail 1 "the code gives another value of {value.Formula} {value.Arguments}"].
        Qed.
        """;
}
