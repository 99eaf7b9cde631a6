using System.Numerics;

namespace OaProofs.Claims.Classification;

internal sealed class ParityArgument : Proposition
{
    public override string Id => "parity-argument";

    public override string Statement =>
        "Let 1 ≤ t ≤ k − 1 and 2 ≤ d ≤ k, and let D hold d − 1 of k − 1 factors. Some t-subset of those factors "
        + "meets D. All meet it evenly exactly when d = k and t is even, or t = k − 1 and d is odd.";

    public override string Method =>
        "A t-subset can meet D in any number from a least to a greatest, so all are even exactly when those two are "
        + "one even number.";

    public override IEnumerable<Case> Cases(Scope scope) =>
    [
        Case.EveryKAndT("k, t and d are themselves the solver's unknown integers.")
            .Where("1≤t<k", at => at.T >= 1 && at.T < at.K),
    ];

    /// <summary>The stated rule for when every t-subset meets D evenly.</summary>
    public static bool IsAlwaysEven(int k, int t, int d) => (d == k && t % 2 == 0) || (t == k - 1 && d % 2 == 1);

    public override IEnumerable<Step> Steps(Case at)
    {
        var script = new Script(Logic.Integers);
        Number k = script.Integer("k"), t = script.Integer("t"), d = script.Integer("d");
        var least = script.Define("least", (t <= k - d).Choose<Number>(0, t - (k - d)));
        var greatest = script.Define("greatest", (t <= d - 1).Choose(t, d - 1));
        var hypotheses = t >= 1 & t <= k - 1 & d >= 2 & d <= k;
        Formula Even(string name, Number value)
        {
            var half = script.Integer($"{name}_half");
            var odd = script.Bool($"{name}_odd");
            hypotheses &= value.Is(2 * half + odd.Choose<Number>(1, 0));
            return !odd;
        }

        var alwaysEven = least.Is(greatest) & Even("least", least);
        var exceptions = d.Is(k) & Even("t", t) | t.Is(k - 1) & !Even("d", d);
        yield return new Obligation("parity", script)
        {
            Hypotheses = hypotheses,
            Conclusion = greatest >= 1 & alwaysEven.Is(exceptions),
            Example = k <= Scope.LimitK,
            Replay = model => Replay((int)model[k], (int)model[t], (int)model[d]),
        };
    }

    private static Fact? Replay(int k, int t, int d)
    {
        if (t < 1 || t > k - 1 || d < 2 || d > k)
        {
            return null;
        }

        BigInteger SubsetsMeeting(int j) => Combinatorics.Binomial(d - 1, j) * Combinatorics.Binomial(k - d, t - j);
        int[] meetings = [.. Enumerable.Range(0, t + 1).Where(j => SubsetsMeeting(j) > 0)];
        return new(
            $"the parity rule holds at k={k} t={t} d={d}",
            meetings.Any(j => j > 0) && meetings.All(int.IsEvenInteger) == IsAlwaysEven(k, t, d));
    }
}
