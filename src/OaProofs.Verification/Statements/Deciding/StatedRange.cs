using System.Numerics;
using Fractions;
using OaProofs.Verification.Statements.Evaluation;
using OaProofs.Verification.Statements.Language;

namespace OaProofs.Verification.Statements.Deciding;

/// <summary>
/// The cases that meet a statement's conditions, in one scope. Where they bound k or s, it runs up to its bound, and
/// otherwise as in the scope. Bounds only say where to look: each case is then tried on the conditions themselves.
/// </summary>
/// <remarks>
/// A bound shows in its form, as with k ≤ 6. One that does not, such as 2^k ≤ 1024, shows in that nothing meets the
/// conditions in the upper half of the values that the language allows.
/// </remarks>
internal sealed class StatedRange
{
    private readonly Sentence sentence;
    private readonly Scope scope;
    private readonly Syntax onDesign;
    private readonly Syntax? onRuns;

    // The parameters that have been chosen so far. One evaluator reads them, so that all its work counts together.
    private readonly Dictionary<string, Fraction> chosen = [];
    private readonly Evaluator evaluator;

    /// <exception cref="InputException">The range is past a limit, or a condition has no value.</exception>
    public StatedRange(Sentence sentence, Scope scope)
    {
        (this.sentence, this.scope) = (sentence, scope);
        (onDesign, onRuns) = (sentence.OnDesign ?? Vacuity.True, sentence.OnRuns);
        evaluator = new(chosen) { MostSteps = StatementLimits.StepsOfConditions };
        try
        {
            Case[] cases = [.. Designs().Select(WithinLimits).SelectMany(CasesOf).Take(StatementLimits.Cases + 1)];
            Cases = cases.Length <= StatementLimits.Cases
                ? [.. cases.OrderBy(at => (at.K, at.S, at.T, at.N))]
                : throw Refusal($"the range has more than {StatementLimits.Cases} cases, the limit");
        }
        catch (UndefinedException undefined)
        {
            throw undefined.In(sentence.Source, "");
        }
    }

    /// <summary>Smallest first.</summary>
    public Case[] Cases { get; }

    /// <summary>Whether the conditions allow a k or an s that the scope leaves out.</summary>
    public bool IsCutShort { get; private set; }

    private bool IsOfVectors => sentence.Topic is Topic.SignVector or Topic.Image;

    private static IEnumerable<int> From(int least, int greatest) =>
        Enumerable.Range(least, Math.Max(0, greatest - least + 1));

    private IEnumerable<Design> Designs() => sentence.Levels is { } levels
        ? From(0, levels.Length).Select(t => new Design(levels, t))
            .Where(design => Meets(onDesign, design.Symbols, design.Factors, design.Strength))
        : WithEqualLevels();

    private IEnumerable<Design> WithEqualLevels()
    {
        var isTwoImplied = IsOfVectors && !onDesign.Mentions("s");
        var givenLevels = isTwoImplied ? [2] : Plain(onDesign, "s", 2, StatementLimits.Symbols);
        bool AllowsLevels(int s) => (PlainFactors(s) ?? From(1, StatementLimits.Factors / 2)).Any(k => Allows(s, k));
        givenLevels ??= LowerHalf(2, StatementLimits.Symbols, AllowsLevels);
        foreach (var s in givenLevels ?? Scope.Symbols)
        {
            var givenFactors = PlainFactors(s) ?? LowerHalf(1, StatementLimits.Factors, k => Allows(s, k));
            var areBothBounded = givenLevels is not null && givenFactors is not null;
            IsCutShort |= !areBothBounded;
            var designs =
                from k in givenFactors ?? scope.Factors(1)
                where areBothBounded || Scope.HasFewRuns(k, s)
                from t in Strengths(s, k)
                where Meets(onDesign, s, k, t)
                select Design.Of(k, s, t);
            foreach (var design in designs)
            {
                yield return design;
            }
        }
    }

    /// <summary>The values up to half the limit, if none above those is allowed; otherwise null.</summary>
    private static int[]? LowerHalf(int least, int limit, Func<int, bool> isAllowed) =>
        From(limit / 2 + 1, limit).Any(isAllowed) ? null : [.. From(least, limit / 2)];

    private int[]? PlainFactors(int s) => Plain(onDesign, "k", 1, StatementLimits.Factors, s);

    private int[] Strengths(int s, int k) => Plain(onDesign, "t", 0, k, s, k) ?? [.. From(0, k)];

    /// <summary>Whether some t and N may meet the conditions. If that cannot be told, they may.</summary>
    private bool Allows(int s, int k)
    {
        bool HasRuns(int t) => onRuns is null || Sizes(s, k, t)?.Any(runs => Meets(onRuns, s, k, t, runs)) != false;
        try
        {
            return Strengths(s, k).Any(t => Meets(onDesign, s, k, t) && HasRuns(t));
        }
        catch (Exception error) when (error is UndefinedException or InputException)
        {
            return true;
        }
    }

    private Design WithinLimits(Design design)
    {
        var mostFactors = IsOfVectors ? StatementLimits.VectorFactors : StatementLimits.Factors;
        var fault = design switch
        {
            { Symbols: not 2 } when IsOfVectors => $"every {sentence.ObjectName} needs two levels, not {design}",
            _ when design.Factors > mostFactors =>
                $"the conditions let k pass {mostFactors}, the limit for every {sentence.ObjectName}",
            _ => null,
        };
        return fault is null ? design : throw Refusal(fault);
    }

    private Case[] CasesOf(Design design)
    {
        var (s, k, t) = (design.Symbols, design.Factors, design.Strength);
        bool IsMetBy(Case other) =>
            other.N is { } runs && new Evaluator(Evaluator.Parameters(design, runs)).Holds(onRuns!);
        Case[] cases = (onRuns, Sizes(s, k, t)) switch
        {
            (null, _) => [Case.Of(design)],
            (_, { } sizes) => [.. sizes.Where(n => Meets(onRuns, s, k, t, n)).Select(n => Case.OfArrays(n, design))],
            _ when sentence.Topic != Topic.Design => [Case.Of(design).Where($"{onRuns}", IsMetBy)],
            _ => throw Refusal("with no object, the conditions must bound N, as N = 12 and N <= 20 do"),
        };
        return cases is [] || design.Variables <= StatementLimits.GroupRuns || !sentence.Formula.Uses(Op.Order)
            ? cases
            : throw Refusal($"{design} has more than {StatementLimits.GroupRuns} combinations, the limit for 'order'");
    }

    /// <summary>The values to try for N; null if it is left open.</summary>
    private int[]? Sizes(int? s, int k, int t)
    {
        Choose(s, k, t);
        bool IsWholeValue(Syntax condition) => condition is (Op.Equal, [var a, var b])
            && a.IsVariable("N") && !b.Mentions("N") && Exact.IsWhole(evaluator.Value(b));

        // The N of a point is real, so only an equation makes a case of it.
        var isListable = onRuns is not null && (sentence.Topic != Topic.Point || onRuns.Conjuncts.Any(IsWholeValue));
        return isListable ? Plain(onRuns!, "N", 1, StatementLimits.Runs, s, k, t) : null;
    }

    /// <summary>The values to try for a parameter, given the earlier ones; null if no bound shows.</summary>
    private int[]? Plain(
        Syntax condition, string name, int least, int limit, int? s = null, int? k = null, int? t = null)
    {
        Choose(s, k, t);
        var (low, high) = Bounds.Of(condition, name, chosen.Keys, evaluator);

        // The limit on t is k, so to cut t short loses nothing.
        if (high > limit && name != "t")
        {
            throw Refusal($"the conditions let {name} pass {limit}, the limit");
        }

        int Clamped(BigInteger bound) => (int)BigInteger.Clamp(bound, least - 1, limit + 1);
        var first = Math.Max(least, Clamped(low ?? least));
        return high is { } last ? [.. From(first, Math.Min(limit, Clamped(last)))] : null;
    }

    private bool Meets(Syntax condition, int? s, int k, int t, int? runs = null)
    {
        Choose(s, k, t, runs);
        return evaluator.Holds(condition);
    }

    private void Choose(int? s, int? k, int? t, int? runs = null)
    {
        chosen.Clear();
        foreach (var (name, value) in new[] { ("s", s), ("k", k), ("t", t), ("N", runs) })
        {
            if (value is { } given)
            {
                chosen[name] = given;
            }
        }
    }

    private InputException Refusal(string cause) => sentence.Source.Error(sentence.Place, cause);
}
