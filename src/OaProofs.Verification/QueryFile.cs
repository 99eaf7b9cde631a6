namespace OaProofs.Verification;

/// <summary>One solver query, as an SMT-LIB file that stands alone and declares the answer that is expected.</summary>
public sealed class QueryFile
{
    internal QueryFile(Goal goal, string step, Query query, bool? isSatisfiable)
    {
        var (claim, at, name) = (goal.Claim.Id, Plain(goal.Check.Case.Label), Plain(step));
        Name = $"{claim}.{at}.{name}.smt2";
        var status = isSatisfiable switch { true => "sat", false => "unsat", null => "unknown" };
        Text = $"; {claim}, {at}: {name}\n(set-info :smt-lib-version 2.6)\n"
            + $"(set-info :status {status})\n{query.Text}";
    }

    /// <summary>CLAIM.CASE.STEP.smt2, with only letters, digits and hyphens in each part.</summary>
    public string Name { get; }

    /// <summary>The file's content.</summary>
    public string Text { get; }

    // An author's words must neither leave the folder nor end the comment.
    private static string Plain(string words) =>
        string.Concat(words.Replace("=", "").Select(c => char.IsAsciiLetterOrDigit(c) ? c : '-'));
}
