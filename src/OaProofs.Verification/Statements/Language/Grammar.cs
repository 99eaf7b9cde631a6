using System.Globalization;
using System.Numerics;
using Fractions;
using Superpower;
using Superpower.Parsers;
using Rule = Superpower.TokenListParser<
    OaProofs.Verification.Statements.Language.Lexeme, OaProofs.Verification.Statements.Language.Syntax>;

namespace OaProofs.Verification.Statements.Language;

/// <summary>
/// The grammar of formulas. Numbers and tests share one ladder of rules, so the next lexeme always decides what comes,
/// and nothing is read twice. <see cref="SortCheck"/> then tells the two apart.
/// </summary>
internal sealed class Grammar
{
    private const string AnExpression = "an expression";

    private readonly SourceText source;
    private readonly Rule formula, negation, sum, signed;
    private int nesting;

    /// <summary>The rules for one reading of one text, from those that bind most tightly.</summary>
    public Grammar(SourceText source)
    {
        this.source = source;
        var factorial = Atom().Then(a => Sign(Op.Factorial).Many().Select(signs => signs.Aggregate(a, Join)));
        var innerSigned = Nested(() => signed!);
        var power = Right(factorial, Op.Power, innerSigned);
        signed = power.Or(Prefix(Op.Negative, innerSigned)).Or(Text("+").IgnoreThen(innerSigned)).Named(AnExpression);
        var product = Left(signed, Op.Times, Op.Over, Op.Mod);
        sum = Left(product, Op.Plus, Op.Minus);
        var denial = Prefix(Op.Not, Nested(() => negation!));
        negation = Test().Or(denial).Or(Binder(Op.All)).Or(Binder(Op.Some)).Named(AnExpression);
        var disjunction = Left(Left(negation, Op.And), Op.Or);
        formula = Right(disjunction, Op.Implies, Formula);
    }

    public Rule Formula => Nested(() => formula);

    /// <summary>One lexeme, and what an error calls it if it is missing.</summary>
    public static TokenListParser<Lexeme, Lexeme> One(Func<Lexeme, bool> fits, string expected) =>
        Token.Matching(fits, expected).Select(token => token.Kind);

    public static TokenListParser<Lexeme, Lexeme> Text(string text) => One(lexeme => lexeme.Text == text, $"'{text}'");

    /// <summary>What ends an expression, where an operator or a comma might have come instead.</summary>
    public static TokenListParser<Lexeme, Lexeme> Closing(string text, bool endsList = false) =>
        Text(text).Named(endsList ? $"an operator, ',' or '{text}'" : $"an operator or '{text}'");

    /// <summary>An operator, as a node with no parts yet.</summary>
    private static Rule Sign(Op op) => Text(Word.Of(op).Spelling).Select(sign => new Syntax(op) { Place = sign.Place });

    private static Rule Prefix(Op op, Rule operand) =>
        from sign in Sign(op) from a in operand select sign with { Parts = [a] };

    /// <summary>An operator that has any right operand already, given its left one.</summary>
    private static Syntax Join(Syntax left, Syntax tail) => tail with { Parts = [left, .. tail.Parts] };

    private static Rule Right(Rule operand, Op op, Rule rest) =>
        operand.Then(first => Prefix(op, rest).Select(tail => Join(first, tail)).OptionalOrDefault(first));

    private static Rule Left(Rule operand, params Op[] operations)
    {
        var tail = operations.Select(op => Prefix(op, operand)).Aggregate(Combinators.Or);
        return from first in operand from tails in tail.Many() select tails.Aggregate(first, Join);
    }

    private static Syntax Numeral(Lexeme numeral)
    {
        var decimals = numeral.Text.Contains('.') ? numeral.Text.Split('.')[1].Length : 0;
        var digits = BigInteger.Parse(numeral.Text.Replace(".", ""), CultureInfo.InvariantCulture);
        var value = new Fraction(digits, BigInteger.Pow(10, decimals));
        return new(Op.Numeral) { Name = numeral.Text, Value = value, Place = numeral.Place };
    }

    private Rule Atom()
    {
        var items = Formula.ManyDelimitedBy(Text(","));
        var arguments = items.Between(Text("("), Closing(")", endsList: true));
        var numeral = One(lexeme => lexeme.IsNumeral, "a number").Select(Numeral);
        var bracketed = Formula.Between(Text("("), Closing(")")).Select(inner => inner with { IsBracketed = true });
        var list =
            from brace in Text("{")
            from parts in items
            from end in Closing("}", endsList: true)
            select new Syntax(Op.List, parts) { Place = brace.Place };
        var word = One(lexeme => lexeme.IsName, "a name")
            .Then(name => arguments.Select(parts => Call(name, parts)).OptionalOrDefault(Named(name)));
        return numeral.Or(bracketed).Or(list).Or(word).Or(Binder(Op.Sum)).Or(Binder(Op.Count));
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

    private Rule Binder(Op op)
    {
        var binding =
            from name in One(lexeme => lexeme.IsName, "the name of a variable")
            from domain in Nested(Domain).Between(Text("in"), Closing(":"))
            from body in Formula
            select new Syntax(op, domain, body) { Name = name.Text, Place = name.Place };
        return Sign(op).IgnoreThen(op is Op.Sum or Op.Count ? binding.Between(Text("("), Closing(")")) : binding);
    }

    private Rule Test()
    {
        Op[] comparisons = [Op.Equal, Op.Unequal, Op.Less, Op.AtMost, Op.Greater, Op.AtLeast, Op.Divides];
        var compared = comparisons.Select(op => Prefix(op, sum)).Aggregate(Combinators.Or);
        var outside = Text("∉").Then(sign => Domain().Select(set => new Syntax(Op.Not, set) { Place = sign.Place }));
        var tail = compared.Or(Prefix(Op.In, Domain())).Or(outside);
        return from first in sum from tails in tail.Many() select Chain(first, tails);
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
            var link = Join(i == 0 ? first : tails[i - 1].Parts[0], tail);
            return tail.Op == Op.Not ? tail with { Parts = [link with { Op = Op.In }] } : link;
        }

        return tails is [] ? first : tails.Select(Link).Aggregate((a, b) => new(Op.And, a, b) { Place = b.Place });
    }

    /// <summary>A rule within itself. Each level takes a part of the stack, so their number has a limit.</summary>
    private Rule Nested(Func<Rule> rule) => input =>
    {
        if (++nesting > StatementLimits.Nesting && input.ConsumeToken() is { HasValue: true } next)
        {
            var place = next.Value.Kind.Place;
            throw source.Error(place, $"this nests more than {StatementLimits.Nesting} deep, the limit");
        }

        var result = rule()(input);
        nesting--;
        return result;
    };
}
