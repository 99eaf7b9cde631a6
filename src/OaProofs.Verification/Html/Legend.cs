namespace OaProofs.Verification.Html;

/// <summary>How to read the graphs, and what each kind of evidence asks the reader to trust.</summary>
internal static class Legend
{
    public static Markup Write() => $"""
        <p>A box is a claim, and leads to it. An arrow goes from a premise to a claim that rests on it, and is left out
        where a longer way repeats it. A pale box belongs to another part. A proof shows the last of these kinds of
        evidence that it or any of its premises uses.</p>
        <dl class="legend">
        {Entry(Verdict.Proved, Evidence.Exhaustive, "Every instance was tried, in exact arithmetic.")}
        {Entry(Verdict.Proved, Evidence.Solver, "An SMT solver found that a counterexample cannot exist.")}
        {Entry(Verdict.Proved, Evidence.Certificate, "A small checker accepted the evidence that a search made.")}
        {Entry(Verdict.Proved, Evidence.Kernel, "Coq accepted a proof.")}
        {Entry(Verdict.Refuted, null, "There is a counterexample, which exact arithmetic confirmed.")}
        {Entry(Verdict.Undecided, null, "It is neither proved nor refuted.")}
        {Entry(Verdict.NotRun, null, "It has no case in this run.")}
        </dl>
        <p>A machine decides each step of a claim, and confirms that each premise is proved wherever it is used. That
        these add up to the statement is reasoning in prose, which the claim gives as its <i>method</i>.</p>
        <dl class="legend">
        <dt><span class="badge whole">thick edge</span></dt>
        <dd>No prose is needed: Coq proved the claim, or the machine read the statement itself.</dd>
        <dt><span class="badge">¶</span></dt>
        <dd>A reduction in prose says why the cases that were computed settle others.</dd>
        {Line(ProofGraph.Same, "The premise is proved for the same parameters.")}
        {Line("elsewhere", "It is proved for other parameters, and only prose says why those serve.")}
        {Line("open", "The claim lists it, but is undecided.")}
        </dl>
        """;

    private static Markup Entry(Verdict verdict, Evidence? evidence, string meaning)
    {
        var badge = Badge.Of(verdict, evidence);
        return $"<dt>{badge.With(badge.Word)}</dt><dd>{meaning}</dd>";
    }

    private static Markup Line(string style, string meaning) => $"""
        <dt><svg width="70" height="12" class="graph" aria-hidden="true"><g class="arrow {style}"><path d="M0,6L60,6"/>
        <polygon points="60,2 69,6 60,10"/></g></svg></dt><dd>{meaning}</dd>
        """;
}
