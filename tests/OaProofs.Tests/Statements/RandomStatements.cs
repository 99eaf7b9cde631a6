using FsCheck;
using FsCheck.Fluent;
using OaProofs.Core;

namespace OaProofs.Tests.Statements;

/// <summary>Random formulas with the right sorts, in every word of the language. Some have no value.</summary>
internal sealed class RandomStatements(Random random, Design design, string objectName)
{
    private readonly List<(string Name, string Domain)> bound = [];

    public static Arbitrary<int> Seeds => Gen.Choose(0, int.MaxValue - 1).ToArbitrary();

    private bool IsOfVectors => objectName is not ("array" or "point");

    public string Statement(string conditions = "") =>
        $"for levels = [{string.Join(", ", design.Levels)}], t = {design.Strength}, {conditions}every {objectName}: "
        + Formula(depth: 3);

    private string Pick(params Func<string>[] choices) => choices[random.Next(choices.Length)]();

    private string Pick(params string[] choices) => choices[random.Next(choices.Length)];

    private string Formula(int depth) => depth == 0 ? Test(1) : Pick(
        () => Test(depth - 1),
        () => $"not ({Formula(depth - 1)})",
        () => $"({Formula(depth - 1)}) {Pick("and", "or", "implies")} ({Formula(depth - 1)})",
        () => $"all {Binding(() => Formula(depth - 1))}",
        () => $"{Pick("all", "some")} {Binding(() => Formula(depth - 1))}");

    private string Test(int depth) => Pick(
        () => $"{Number(depth)} {Pick("=", "!=", "<", "<=", ">", ">=")} {Number(depth)}",
        () => $"{Word()} {Pick("=", "!=", "<", "<=", ">", ">=")} {Constant()}",
        () => $"{Number(depth)} in {{{Constant()}, {Number(0)}}}",
        () => $"{Number(depth)} in {Constant()}..{Number(0)}",
        () => $"{Pick("odd", "even")}({Number(depth)})",
        () => $"{Constant()} divides {Number(depth)}");

    private string Number(int depth) => depth == 0 ? Pick(Word, Word, Constant) : Pick(
        Word,
        () => $"({Number(depth - 1)} {Pick("+", "-")} {Number(depth - 1)})",
        () => $"({Number(depth - 1)} {Pick("*", "/", "mod")} {Constant()})",
        () => $"({Constant()} * {Number(depth - 1)})",
        () => $"{Pick("abs", "floor", "-")}({Number(depth - 1)})",
        () => $"sum({Binding(() => Number(depth - 1))})",
        () => $"count({Binding(() => Formula(0))})",
        () => Pick(Constant, () => $"{Word()}^2"));

    private string Constant() => Pick(
        () => $"{random.Next(5)}",
        () => $"{random.Next(1, 9)}",
        () => Pick("k", "t", "0.5", "(-1)", "(-3/2)", "(2/3)", "(2^(t - 2))", "k!", "binomial(k, t)", "(-2)^k"),
        () => Pick(() => $"size({Set()})", () => $"distance({Run()}, {Run()})", () => Variable("numbers") ?? "1"));

    private string Word() => IsOfVectors
        ? Pick(() => $"y({Run()})", () => $"coefficient({Set()})", () => $"abs(coefficient({Set()}))", () => "degree")
        : Pick(
            () => "N",
            () => $"f({Run()})",
            () => $"f({Run()})",
            () => Pick($"J({Set()})", $"abs(J({Set()}))"),
            () => objectName == "array" && random.Next(3) == 0 ? $"A({random.Next(5)})" : $"J({Set()})");

    private string Run() => Variable("runs") ?? $"{random.Next((int)design.Variables)}";

    private string Set() => Variable("sets")
        ?? string.Join(", ", Enumerable.Range(1, design.Factors).Where(_ => random.Next(3) > 0).Reverse());

    private string Variable(string domain) =>
        bound.Where(each => each.Domain == domain).ToArray() is [_, ..] names && random.Next(8) > 0
            ? random.GetItems(names, 1)[0].Name
            : null;

    private string Binding(Func<string> body)
    {
        var (name, kind) = ($"v{bound.Count}", bound.Count > 1 ? "numbers" : Pick("runs", "sets", "numbers"));
        var domain = kind switch
        {
            "runs" => "runs",
            "sets" => Pick("sets", $"sets({random.Next(design.Factors + 2)})"),
            _ => Pick("1..t", "(-1/2)..(5/2)", "{1, 3, 1}", "0..(k - 2)"),
        };
        bound.Add((name, kind));
        var text = $"{name} in {domain}: {body()}";
        bound.RemoveAt(bound.Count - 1);
        return text;
    }
}
