using Fractions;

namespace OaProofs.Claims.AnyStrength;

internal sealed class OneFactor : Proposition
{
    public override string Id => "one-factor";

    public override string Statement =>
        "For any s, a 0/1 vector in the span of the constant and the main effects depends on at most one factor.";

    public override string Method =>
        "Such a vector is its entry in run 0, plus an unknown real term for the level of each factor, which is 0 at "
        + "level 0. The solver is told only of the runs that leave level 0 in at most two factors, which assumes less "
        + "than the statement does. This is Lemma 6 for any s.";

    public override IEnumerable<Case> Cases(Scope scope) =>
        from design in scope.Designs
        where design.Strength == 0
        select Case.Factorial(design.Factors, design.Levels[0]);

    public override IEnumerable<Step> Steps(Case at) => [TakesOnly([0, 1], at)];

    public static Obligation TakesOnly(Fraction[] values, Case at)
    {
        var factorial = new FullFactorial([.. Enumerable.Repeat(at.Symbols, at.Factors)]);
        int[] runs = [.. Enumerable.Range(0, factorial.Runs)], factors = [.. Enumerable.Range(0, at.Factors)];

        var script = at.Bind(new(Logic.Reals));
        var origin = script.Real("origin");
        var levels = Enumerable.Range(1, at.Symbols - 1);
        var terms = Array.ConvertAll(factors, i => levels.ToDictionary(l => l, l => script.Real($"x{i + 1}_at{l}")));
        IEnumerable<Number> Terms(int run) =>
            from i in factors
            let level = factorial.Level(run, i)
            where level > 0
            select terms[i][level];
        Number Entry(int run) => Number.Sum([origin, .. Terms(run)]);
        Fraction Value(int run, Model model) => Terms(run).Aggregate(model[origin], (sum, term) => sum + model[term]);
        Formula IsIdle(int i) => Formula.All(terms[i].Values.Select(term => term.Is(0)));

        var nearRuns = runs.Where(run => factorial.Distance(0, run) <= 2);
        return new("one-factor", script)
        {
            Hypotheses = Formula.All(nearRuns.Select(run => Entry(run).IsOneOf(values))),
            Conclusion = Number.Sum(factors.Select(i => IsIdle(i).Choose<Number>(0, 1))) <= 1,
            Example = !IsIdle(0) & Formula.All(factors.Skip(2).Select(IsIdle)),
            Replay = model => Replay(Array.ConvertAll(runs, run => Value(run, model))),
        };

        Fact? Replay(Fraction[] y)
        {
            var dependedOn = factors.Count(i => runs.Any(run => y[run] != y[factorial.With(run, i, 0)]));
            return y.All(values.Contains) ? new("it depends on at most one factor", dependedOn <= 1) : null;
        }
    }
}
