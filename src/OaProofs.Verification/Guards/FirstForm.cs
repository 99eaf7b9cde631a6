namespace OaProofs.Verification.Guards;

/// <summary>
/// The steps of a check in the first form of claims: a lambda that is not handed its case. It may have captured the
/// variable of a loop, and then works on another case than its label says.
/// </summary>
internal sealed class FirstForm(Func<IEnumerable<Step>> lambda)
{
    private readonly Captures captures = new(lambda);

    private Func<IEnumerable<Step>> Lambda => lambda;

    /// <summary>Looks over a claim's checks once they have all been made.</summary>
    /// <exception cref="ArgumentException">Two have one lambda, which cannot stand for both.</exception>
    public static void Review(Claim claim, IEnumerable<Check> checks)
    {
        Check[] guarded = [.. checks.Where(check => check.FirstForm is not null)];
        Array.ForEach(guarded, check => check.FirstForm!.captures.Close());
        if (guarded.GroupBy(check => check.FirstForm!.Lambda).FirstOrDefault(same => same.Count() > 1) is { } alike)
        {
            throw new ArgumentException(
                $"{claim.Id} has the very same steps for {string.Join(" and ", alike.Select(check => check.Case))}; "
                + "a lambda must capture its own case, and not the variable of a for loop");
        }
    }

    public CheckResult Decide(Case at, Trial trial)
    {
        var result = trial.Take(at, lambda);
        var doubt = captures.Doubt(result.Verdict, () => trial.Take(at, captures.AsItWas(lambda)).Verdict);
        return doubt is null ? result : result.Doubted(doubt);
    }
}
