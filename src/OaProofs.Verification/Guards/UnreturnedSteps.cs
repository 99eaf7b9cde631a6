namespace OaProofs.Verification.Guards;

/// <summary>Notes each step that an author makes, so that none is lost for want of a <c>yield return</c>.</summary>
internal static class UnreturnedSteps
{
    // The steps that this thread's author has made so far; null while the thread is doing anything else.
    [ThreadStatic]
    private static List<Step>? made;

    public static void Note(Step step) => made?.Add(step);

    /// <summary>Forgets a step that is only a part of another.</summary>
    public static void Forget(Step step) => made?.Remove(step);

    /// <summary>The outcome of an author's steps. It is undecided if one that was not returned fails.</summary>
    /// <param name="take">Takes the steps that are returned.</param>
    /// <param name="taken">Holds those afterwards.</param>
    /// <param name="holds">Decides one of the others.</param>
    public static Outcome Watch(Func<Outcome> take, IEnumerable<Step> taken, Func<Step, bool> holds)
    {
        List<Step> all = [];
        var outcome = Noting(all, take);

        // A literal that is not returned is a constant for other cases, which the first use of its class has made.
        var unreturned = all.Except(taken).Where(step => !step.IsAsserted);
        return outcome.Verdict == Verdict.Proved && unreturned.FirstOrDefault(step => !holds(step)) is { } lost
            ? Outcome.Undecided($"'{lost.Name}' does not hold, and was made but not returned as a step")
            : outcome;
    }

    /// <summary>Work whose facts are no steps, as those of a replay are not.</summary>
    public static Outcome Unwatched(Func<Outcome> work) => Noting(null, work);

    private static Outcome Noting(List<Step>? steps, Func<Outcome> work)
    {
        var outer = made;
        made = steps;
        try
        {
            return work();
        }
        finally
        {
            made = outer;
        }
    }
}
