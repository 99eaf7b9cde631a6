using System.Numerics;
using Fractions;
using OaProofs.Verification.Statements.Evaluation;
using OaProofs.Verification.Statements.Language;

namespace OaProofs.Verification.Statements.Deciding;

/// <summary>
/// The cases that meet a statement's conditions. A parameter that they bound runs up to its bound, and otherwise k and s
/// run as the scope has them. Bounds only say where to look: each case is then tried on the conditions themselves.
/// </summary>
internal sealed class StatedRange
{
    private static readonly string[] Parameters = ["k", "s", "t", "N"];

    private readonly Sentence sentence;
    private readonly Syntax onDesign;
    private readonly Syntax? onRuns;

    public StatedRange(Sentence sentence)
    {
        this.sentence = sentence;
        var conditions = sentence.Conditions.SelectMany(Conjuncts).ToLookup(condition => condition.Mentions("N"));
        onDesign = Conjunction(conditions[false]) ?? Vacuity.True;
        onRuns = Conjunction(conditions[true]);
        Formula = onRuns is null || sentence.Topic == Topic.Design
            ? sentence.Formula
            : new(Op.Implies, onRuns, sentence.Formula);
    }

    /// <summary>What must hold of each object of a case. The case may leave N open, so its conditions are in it.</summary>
    public Syntax Formula { get; }

    private bool IsOfVectors => sentence.Topic is Topic.SignVector or Topic.Image;

    /// <summary>The cases, smallest first.</summary>
    /// <exception cref="InputException">The range is past a limit, or a condition has no value.</exception>
    public Case[] In(Scope scope)
    {
        try
        {
            Case[] cases = [.. Designs(scope).Select(WithinLimits).SelectMany(Cases).Take(StatementLimits.Cases + 1)];
            return cases.Length <= StatementLimits.Cases
                ? [.. cases.OrderBy(at => (at.K, at.S, at.T, at.N))]
                : throw Refusal($"the range has more than {StatementLimits.Cases} cases, the limit");
        }
        catch (UndefinedException undefined)
        {
            throw undefined.In(sentence.Source, "");
        }
    }

    private static IEnumerable<Syntax> Conjuncts(Syntax formula) =>
        formula.Op == Op.And ? formula.Parts.SelectMany(Conjuncts) : [formula];

    // By halves, so that a long list of conditions makes no deep tree.
    private static Syntax? Conjunction(IEnumerable<Syntax> formulas) => formulas.ToArray() switch
    {
        [] => null,
        [var only] => only,
        var all => new(Op.And, Conjunction(all[..(all.Length / 2)])!, Conjunction(all[(all.Length / 2)..])!),
    };

    /// <summary>Whole numbers between which a condition keeps a parameter, where its form shows that.</summary>
    private static (BigInteger? Low, BigInteger? High) Bounds(
        Syntax condition, string parameter, Dictionary<string, Fraction> known)
    {
        BigInteger? Floor(Syntax limit) =>
            Parameters.Except(known.Keys).Any(limit.Mentions) ? null : Exact.Floor(new Evaluator(known).Value(limit));
        BigInteger? Below(Syntax limit) => -Floor(new(Op.Negative, limit)) - 1;
        (BigInteger?, BigInteger?) Hull(IEnumerable<(BigInteger? Low, BigInteger? High)> parts) => parts.Aggregate(
            (a, b) => (a.Low is null || a.Low < b.Low ? a.Low : b.Low, a.High is null || a.High > b.High ? a.High : b.High));
        (BigInteger?, BigInteger?) Meet((BigInteger? Low, BigInteger? High) a, (BigInteger? Low, BigInteger? High) b) =>
            (new[] { a.Low, b.Low }.Max(), new[] { a.High, b.High }.Min());

        return condition switch
        {
            (Op.And, [var a, var b]) => Meet(Bounds(a, parameter, known), Bounds(b, parameter, known)),
            (Op.Or, var parts) => Hull(parts.Select(part => Bounds(part, parameter, known))),
            (Op.Equal, [var a, var b]) when a.IsVariable(parameter) => (Floor(b), Floor(b)),
            (Op.Equal, [var a, var b]) when b.IsVariable(parameter) => (Floor(a), Floor(a)),
            (Op.AtMost, [var a, var b]) when a.IsVariable(parameter) => (null, Floor(b)),
            (Op.AtLeast, [var a, var b]) when b.IsVariable(parameter) => (null, Floor(a)),
            (Op.Less, [var a, var b]) when a.IsVariable(parameter) => (null, Below(b)),
            (Op.Greater, [var a, var b]) when b.IsVariable(parameter) => (null, Below(a)),
            (Op.In, [var a, (Op.Interval, [var low, var high])]) when a.IsVariable(parameter) => (Floor(low), Floor(high)),
            (Op.In, [var a, (Op.List, [_, ..] items)]) when a.IsVariable(parameter) =>
                Hull(items.Select(item => (Floor(item), Floor(item)))),
            _ => (null, null),
        };
    }

    /// <summary>The values to try for a parameter; null if the condition does not bound it.</summary>
    private int[]? Values(Syntax condition, string parameter, int least, int limit, Dictionary<string, Fraction> known)
    {
        var (low, high) = Bounds(condition, parameter, known);
        if (high is not { } last)
        {
            return null;
        }

        // No design has a strength past the limit on k, so such a bound loses nothing.
        return last <= limit || parameter == "t"
            ? [.. Enumerable.Range(least, limit - least + 1).SkipWhile(value => value < low).TakeWhile(value => value <= last)]
            : throw Refusal($"the conditions let {parameter} pass {limit}, the limit");
    }

    private IEnumerable<Design> Designs(Scope scope)
    {
        var candidates = sentence.Levels is { } levels
            ? Enumerable.Range(0, levels.Length + 1).Select(t => (K: levels.Length, S: levels.Distinct().Count() == 1 ? levels[0] : (int?)null, T: t))
            : Sizes(scope);
        foreach (var (k, s, t) in candidates)
        {
            Dictionary<string, Fraction> values = new() { ["k"] = k, ["t"] = t, ["s"] = s.GetValueOrDefault() };
            if (new Evaluator(values).Holds(onDesign))
            {
                yield return sentence.Levels is null ? Design.Of(k, s.GetValueOrDefault(), t) : new(sentence.Levels, t);
            }
        }
    }

    private IEnumerable<(int K, int? S, int T)> Sizes(Scope scope)
    {
        var givenLevels = Values(onDesign, "s", 2, StatementLimits.Symbols, []);
        var openLevels = IsOfVectors && !onDesign.Mentions("s") ? [2] : Scope.Symbols;
        foreach (var s in givenLevels ?? openLevels)
        {
            // A bound on k may speak of t, as k = t + 2 does, where t has a bound of its own.
            var strengths = Values(onDesign, "t", 0, StatementLimits.Factors, new() { ["s"] = s });
            foreach (var t in strengths?.Cast<int?>() ?? [null])
            {
                Dictionary<string, Fraction> known = t is null ? new() { ["s"] = s } : new() { ["s"] = s, ["t"] = t.Value };
                var givenFactors = Values(onDesign, "k", 1, StatementLimits.Factors, known);
                var factors = (givenFactors ?? scope.Factors(from: 1))
                    .Where(k => (givenFactors is not null && givenLevels is not null) || Scope.HasFewRuns(k, s));
                foreach (var size in factors.SelectMany(k => Enumerable.Range(0, k + 1), (k, each) => (k, (int?)s, T: each)))
                {
                    if (t is null || size.T == t)
                    {
                        yield return size;
                    }
                }
            }
        }
    }

    private Design WithinLimits(Design design)
    {
        var fault = design switch
        {
            { Factors: > StatementLimits.Factors } => $"there are more than {StatementLimits.Factors} factors, the limit",
            { Symbols: not 2 } when IsOfVectors => $"every {sentence.ObjectName} needs two levels, not {design}",
            { Factors: > StatementLimits.VectorFactors } when IsOfVectors =>
                $"the conditions let k pass {StatementLimits.VectorFactors}, the limit for every {sentence.ObjectName}",
            _ when design.Variables > StatementLimits.GroupRuns && sentence.Formula.Uses(Op.Order) =>
                $"the levels {design} have more than {StatementLimits.GroupRuns} combinations, the limit for 'order'",
            _ => null,
        };
        return fault is null ? design : throw Refusal(fault);
    }

    private IEnumerable<Case> Cases(Design design)
    {
        if (onRuns is not { } condition)
        {
            return [Case.Of(design)];
        }

        // The N of a point is real, so only an equation makes a case of it.
        var known = Evaluator.Parameters(design, runs: null);
        var isListable = sentence.Topic != Topic.Point || Conjuncts(condition).Any(part => IsWholeValue(part, known));
        bool IsMetBy(int runs) => new Evaluator(Evaluator.Parameters(design, runs)).Holds(condition);
        if (isListable && Values(condition, "N", 1, StatementLimits.Runs, known) is { } sizes)
        {
            return sizes.Where(IsMetBy).Select(runs => Case.OfArrays(runs, design));
        }

        return sentence.Topic != Topic.Design
            ? [Case.Of(design).Where($"{condition}", other => other.N is { } runs && IsMetBy(runs))]
            : throw Refusal("with no object, the conditions must bound N, as N = 12 and N <= 20 do");
    }

    private static bool IsWholeValue(Syntax condition, Dictionary<string, Fraction> known) =>
        condition is (Op.Equal, [var a, var b]) && a.IsVariable("N") && !b.Mentions("N")
        && Exact.IsWhole(new Evaluator(known).Value(b));

    private InputException Refusal(string cause) => sentence.Source.Error(sentence.Place, cause);
}
