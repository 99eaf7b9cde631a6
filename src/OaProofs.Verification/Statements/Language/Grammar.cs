using System.Globalization;
using System.Numerics;
using Fractions;
using Pidgin;
using static Pidgin.Parser;
using static Pidgin.Parser<OaProofs.Verification.Statements.Language.Lexeme>;
using Rule = Pidgin.Parser<
    OaProofs.Verification.Statements.Language.Lexeme, OaProofs.Verification.Statements.Language.Syntax>;

namespace OaProofs.Verification.Statements.Language;

/// <summary>
/// Parses one statement. Numbers and formulas share one ladder of rules, so one lexeme always decides what comes next,
/// and nothing is read twice. <see cref="SortCheck"/> then tells the two apart.
/// </summary>
internal sealed class Grammar
{
    private const string AnOperand = "a number, a name or '('";

    private readonly SourceText source;
    private readonly Rule formula, negation, signed, sum;
    private int nesting;

    private Grammar(SourceText source)
    {
        this.source = source;
        var factorial = Map(Factorials, Atom(), Sign(Op.Factorial).Many());
        var power = Right(factorial, Op.Power, Nested(() => signed!));
        signed = OneOf(power, Prefix(Op.Negative, Nested(() => signed!)), Text("+").Then(Nested(() => signed!)))
            .Labelled(AnOperand);
        sum = Left(Left(signed, Op.Times, Op.Over, Op.Mod), Op.Plus, Op.Minus);
        negation = OneOf(Test(), Prefix(Op.Not, Nested(() => negation!)), Binder(Op.All), Binder(Op.Some))
            .Labelled(AnOperand);
        formula = Right(Left(Left(negation, Op.And), Op.Or), Op.Implies, Nested(() => formula!));
    }

    private Rule Inner => Nested(() => formula);

    private static Parser<Lexeme, Lexeme> Name => Token(lexeme => lexeme.IsName);

    /// <summary>The statement between two places of a text, with its sorts checked.</summary>
    /// <exception cref="InputException">It is not one.</exception>
    public static Sentence Read(SourceText source, int start, int end)
    {
        var lexemes = Lexer.Of(source, start, end);
        var result = new Grammar(source).Statement().Parse(lexemes);
        if (result.Success)
        {
            return SortCheck.Of(result.Value);
        }

        var expected = result.Error!.Expected.Select(expectation => expectation.Label).Distinct();
        var found = result.Error.Unexpected.GetValueOrDefault();
        var lastPlace = start + source.Text.AsSpan(start, end - start).TrimEnd().Length;
        throw source.Error(
            found?.Place ?? lastPlace,
            $"expected {string.Join(" or ", expected)}, but {(found is null ? "the statement ends" : $"found '{found.Text}'")}");
    }

    private static Parser<Lexeme, Lexeme> Text(string text) => Token(lexeme => lexeme.Text == text);

    /// <summary>A lexeme that must come, though an operator might have come instead.</summary>
    private static Parser<Lexeme, Lexeme> Closing(string text, string others = "") =>
        Text(text).Labelled($"an operator{others} or '{text}'");

    private static Parser<Lexeme, Lexeme> Due(string text) => Text(text).Labelled($"'{text}'");

    /// <summary>One of these operators, as a node with no parts yet.</summary>
    private static Rule Sign(params Op[] operations) => OneOf(operations.Select(op =>
        Text(Word.Of(op).Spelling).Select(lexeme => new Syntax(op) { Place = lexeme.Place })));

    private static Rule Prefix(Op op, Rule operand) => Map((sign, a) => sign with { Parts = [a] }, Sign(op), operand);

    private static Rule Right(Rule operand, Op op, Rule rest) => Map(
        (a, tail) => tail.HasValue ? tail.Value with { Parts = [a, .. tail.Value.Parts] } : a,
        operand,
        Prefix(op, rest).Optional());

    private static Rule Left(Rule operand, params Op[] operations) => Map(
        (first, tails) => tails.Aggregate(first, (a, tail) => tail with { Parts = [a, .. tail.Parts] }),
        operand,
        OneOf(operations.Select(op => Prefix(op, operand))).Many());

    private static Syntax Factorials(Syntax operand, IEnumerable<Syntax> signs) =>
        signs.Aggregate(operand, (a, sign) => sign with { Parts = [a] });

    private static Syntax Numeral(Lexeme numeral)
    {
        var decimals = numeral.Text.Contains('.') ? numeral.Text.Split('.')[1].Length : 0;
        var digits = BigInteger.Parse(numeral.Text.Replace(".", ""), CultureInfo.InvariantCulture);
        var value = new Fraction(digits, BigInteger.Pow(10, decimals));
        return new(Op.Numeral) { Name = numeral.Text, Value = value, Place = numeral.Place };
    }

    private Parser<Lexeme, Sentence> Statement()
    {
        var count = Token(lexeme => lexeme.IsNumeral).Labelled("a number of levels").Select(LevelCount);
        var levels = count.SeparatedAtLeastOnce(Text(",")).Between(Due("["), Text("]").Labelled("',' or ']'"));
        var subject = OneOf(
            Text("array").ThenReturn((Topic.Array, (Syntax?)null)),
            Text("point").ThenReturn((Topic.Point, (Syntax?)null)),
            Text("sign").Then(Due("vector")).ThenReturn((Topic.SignVector, (Syntax?)null)),
            Text("image").Then(Inner.Between(Due("("), Closing(")"))).Select(d => (Topic.Image, (Syntax?)d)));

        // Each item of the heading adds to the sentence. The object is the last.
        Parser<Lexeme, Func<Sentence, Sentence>> Adding<T>(Parser<Lexeme, T> item, Func<Sentence, T, Sentence> add) =>
            item.Select<Func<Sentence, Sentence>>(value => sentence => add(sentence, value));
        var items = OneOf(
            Adding(formula, (sentence, condition) => sentence with { Conditions = [.. sentence.Conditions, condition] }),
            Adding(Text("levels").Then(Due("=")).Then(levels), (sentence, counts) => sentence.Levels is null
                ? sentence with { Levels = [.. counts] }
                : throw source.Error(sentence.Place, "the levels are given twice")),
            Adding(
                Text("every").Then(subject.Labelled("'array', 'point', 'sign vector' or 'image'"))
                    .Before(Lookahead(Due(":"))),
                (sentence, each) => sentence with { Topic = each.Item1, ImageOrder = each.Item2 }));
        return Map(
            (start, heading, stated) => heading.Aggregate(
                new Sentence(source, start.Place, null, [], Topic.Design, null, stated), (so, add) => add(so)),
            Due("for"),
            items.Labelled("a condition or 'every'").SeparatedAtLeastOnce(Text(",")).Before(Closing(":", ", ','")),
            formula.Before(End.Labelled("an operator or the end")));
    }

    private int LevelCount(Lexeme numeral) =>
        int.TryParse(numeral.Text, CultureInfo.InvariantCulture, out var s) && s is >= 2 and <= StatementLimits.Symbols
            ? s
            : throw source.Error(numeral.Place, $"a factor has 2 to {StatementLimits.Symbols} levels");

    private Rule Atom()
    {
        var list = Inner.Separated(Text(","));
        var arguments = list.Between(Text("("), Closing(")", ", ','"));
        return OneOf(
            Token(lexeme => lexeme.IsNumeral).Select(Numeral),
            Inner.Between(Text("("), Closing(")")).Select(inner => inner with { IsBracketed = true }),
            Map((brace, items) => new Syntax(Op.List, [.. items]) { Place = brace.Place },
                Text("{"), list.Before(Closing("}", ", ','"))),
            Binder(Op.Sum, isBracketed: true),
            Binder(Op.Count, isBracketed: true),
            Map((name, parts) => parts.HasValue ? Call(name, [.. parts.Value]) : Named(name), Name, arguments.Optional()));
    }

    // One letter is a function only before a bracket, so that y and A can also name variables.
    private static Syntax Named(Lexeme name) => name.Text.Length > 1 && Word.Function(name.Text) is { } word
        ? new(word.Op) { Place = name.Place }
        : new(Op.Variable) { Name = name.Text, Place = name.Place };

    private Syntax Call(Lexeme name, Syntax[] arguments)
    {
        var word = Word.Function(name.Text)
            ?? throw source.Error(name.Place, $"there is no function '{name.Text}'; a product needs its '*'");
        var factors = arguments is [(Op.List, var listed)] ? listed : arguments;
        var parts = word.Takes is [Sort.Set] ? [new(Op.Set, factors) { Place = name.Place }] : arguments;
        return new(word.Op, parts) { Place = name.Place };
    }

    private Rule Domain() => Right(sum, Op.Interval, sum);

    private Rule Binder(Op op, bool isBracketed = false)
    {
        var binding = Map(
            (name, domain, body) => new Syntax(op, domain, body) { Name = name.Text, Place = name.Place },
            Name.Labelled("the name of a variable").Before(Due("in")),
            Nested(Domain).Before(Closing(":")),
            Inner);
        return Sign(op).Then(isBracketed ? binding.Between(Due("("), Closing(")")) : binding);
    }

    private Rule Test()
    {
        Op[] comparisons = [Op.Equal, Op.Unequal, Op.Less, Op.AtMost, Op.Greater, Op.AtLeast, Op.Divides];
        var outside = Map(
            (sign, domain) => new Syntax(Op.Not, domain) { Place = sign.Place }, Text("not-in"), Domain());
        var tail = OneOf([.. comparisons.Select(op => Prefix(op, sum)), Prefix(Op.In, Domain()), outside]);
        return Map((first, tails) => Chain(first, [.. tails]), sum, tail.Many());
    }

    /// <summary>A test, or a chain such as 1 ≤ t &lt; k, which is the "and" of its links.</summary>
    private Syntax Chain(Syntax first, Syntax[] tails)
    {
        var rises = tails.All(tail => tail.Op is Op.Less or Op.AtMost or Op.Equal);
        var falls = tails.All(tail => tail.Op is Op.Greater or Op.AtLeast or Op.Equal);
        if (tails.Length > 1 && !rises && !falls)
        {
            throw source.Error(tails[1].Place, "a chain of tests must rise or fall throughout; join these by 'and'");
        }

        Syntax Link(Syntax tail, int i)
        {
            Syntax[] sides = [i == 0 ? first : tails[i - 1].Parts[0], tail.Parts[0]];
            return tail with { Parts = tail.Op == Op.Not ? [new(Op.In, sides) { Place = tail.Place }] : sides };
        }

        return tails is [] ? first : tails.Select(Link).Aggregate((a, b) => new(Op.And, a, b) { Place = b.Place });
    }

    /// <summary>A rule within itself. Each level takes a part of the stack, so their number has a limit.</summary>
    private Rule Nested(Func<Rule> rule)
    {
        Unit Enter(Lexeme next) => ++nesting <= StatementLimits.Nesting
            ? Unit.Value
            : throw source.Error(next.Place, $"this nests more than {StatementLimits.Nesting} deep, the limit");
        Syntax Leave(Syntax inner)
        {
            nesting--;
            return inner;
        }

        // A list may be empty, and then nothing is entered.
        var next = Lookahead(Token(lexeme => lexeme.Text is not (")" or "}")).Labelled(AnOperand));
        return next.Select(Enter).Then(Rec(rule)).Select(Leave);
    }
}
