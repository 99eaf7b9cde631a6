using Fractions;
using OaProofs.Verification.Statements.Evaluation;
using OaProofs.Verification.Statements.Language;

namespace OaProofs.Verification.Statements.Deciding;

/// <summary>
/// The cases that meet a statement's conditions. A parameter that they bound runs up to its bound, and otherwise k and
/// s run as in the scope. Bounds only say where to look: each case is then tried on the conditions themselves.
/// </summary>
internal sealed class StatedRange
{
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

    /// <summary>What must hold of each object. A case may leave N open, so the conditions on N are in it.</summary>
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

    /// <summary>The values to try for a parameter; null if the condition does not bound it.</summary>
    private int[]? Values(Syntax condition, string parameter, int least, int limit, Dictionary<string, Fraction> known)
    {
        var (low, high) = Bounds.Of(condition, parameter, known);

        // No design has a strength past the limit on k, so to cut t short loses nothing.
        if (high > limit && parameter != "t")
        {
            throw Refusal($"the conditions let {parameter} pass {limit}, the limit");
        }

        var all = Enumerable.Range(least, limit - least + 1);
        return high is null ? null : [.. all.SkipWhile(value => value < low).TakeWhile(value => value <= high)];
    }

    private IEnumerable<Design> Designs(Scope scope)
    {
        var candidates = sentence.Levels is { } levels
            ? Enumerable.Range(0, levels.Length + 1).Select(t => new Design(levels, t))
            : WithEqualLevels(scope);
        return candidates.Where(design => new Evaluator(Evaluator.Parameters(design, runs: null)).Holds(onDesign));
    }

    private IEnumerable<Design> WithEqualLevels(Scope scope)
    {
        var givenLevels = Values(onDesign, "s", 2, StatementLimits.Symbols, []);
        var openLevels = IsOfVectors && !onDesign.Mentions("s") ? [2] : Scope.Symbols;
        IEnumerable<int> Factors(int s, Dictionary<string, Fraction> known)
        {
            var given = Values(onDesign, "k", 1, StatementLimits.Factors, known);
            var areBothBounded = given is not null && givenLevels is not null;
            return (given ?? scope.Factors(from: 1)).Where(k => areBothBounded || Scope.HasFewRuns(k, s));
        }

        // Where t has a bound of its own, a bound on k may speak of it, as k = t + 2 does.
        IEnumerable<Design> With(int s, Dictionary<string, Fraction> known) =>
            Values(onDesign, "t", 0, StatementLimits.Factors, known) is { } strengths
                ? from t in strengths
                  from k in Factors(s, new(known) { ["t"] = t })
                  where t <= k
                  select Design.Of(k, s, t)
                : from k in Factors(s, known) from t in Enumerable.Range(0, k + 1) select Design.Of(k, s, t);
        return (givenLevels ?? openLevels).SelectMany(s => With(s, new() { ["s"] = s }));
    }

    private Design WithinLimits(Design design)
    {
        var mostFactors = IsOfVectors ? StatementLimits.VectorFactors : StatementLimits.Factors;
        var fault = design switch
        {
            { Symbols: not 2 } when IsOfVectors => $"every {sentence.ObjectName} needs two levels, not {design}",
            _ when design.Factors > mostFactors =>
                $"the conditions let k pass {mostFactors}, the limit for every {sentence.ObjectName}",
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
