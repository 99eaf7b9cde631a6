using System.Globalization;
using Superpower;
using Superpower.Model;
using static OaProofs.Verification.Statements.Language.Grammar;

namespace OaProofs.Verification.Statements.Language;

/// <summary>Reads "for CONDITION, …, every OBJECT: FORMULA".</summary>
internal static class SentenceReader
{
    /// <summary>What one item between "for" and the colon adds to a sentence.</summary>
    private delegate Sentence Item(Sentence sentence);

    /// <summary>The statement between two places of a text, with its sorts checked.</summary>
    /// <exception cref="InputException">It is not one.</exception>
    public static Sentence Read(SourceText source, int start, int end)
    {
        var tokens = Lexer.Of(source, start, end).Select(lexeme => new Token<Lexeme>(lexeme, new(lexeme.Written)));
        var result = Statement(source).TryParse(new([.. tokens]));
        if (result is { HasValue: true, Remainder.IsAtEnd: true })
        {
            return SortCheck.Of(result.Value);
        }

        var expected = result.HasValue ? "an operator or the end" : string.Join(" or ", result.Expectations ?? []);
        var lastPlace = start + source.Text.AsSpan(start, end - start).TrimEnd().Length;
        throw result.Remainder.ConsumeToken() is { HasValue: true, Value.Kind: var found }
            ? source.Error(found.Place, $"expected {expected}, but found '{found.Written}'")
            : source.Error(lastPlace, $"expected {expected}, but the statement ends");
    }

    private static TokenListParser<Lexeme, Sentence> Statement(SourceText source)
    {
        var formula = new Grammar(source).Formula;
        var condition = formula.Select(added => new Item(so => so with { Conditions = [.. so.Conditions, added] }));
        var item = Subject(source, formula).Or(Levels(source)).Or(condition);
        return
            from start in Text("for")
            from items in item.Named("a condition or 'every'").AtLeastOnceDelimitedBy(Text(","))
            from stated in Closing(":", endsList: true).IgnoreThen(formula)
            select items.Aggregate(new Sentence(source, start.Place, stated), (sentence, add) => add(sentence));
    }

    private static TokenListParser<Lexeme, Item> Subject(SourceText source, TokenListParser<Lexeme, Syntax> formula)
    {
        var image = Text("image").IgnoreThen(formula.Between(Text("("), Closing(")")));
        var kind = Text("array").Value((Topic.Array, (Syntax?)null))
            .Or(Text("point").Value((Topic.Point, (Syntax?)null)))
            .Or(Text("sign").IgnoreThen(Text("vector")).Value((Topic.SignVector, (Syntax?)null)))
            .Or(image.Select(d => (Topic.Image, (Syntax?)d)))
            .Named("'array', 'point', 'sign vector' or 'image'");
        Item Give(Lexeme word, (Topic Topic, Syntax? Order) every) => sentence => sentence.Topic == Topic.Design
            ? sentence with { Topic = every.Topic, ImageOrder = every.Order }
            : throw source.Error(word.Place, "a statement speaks of one object");
        return from word in Text("every") from every in kind select Give(word, every);
    }

    private static TokenListParser<Lexeme, Item> Levels(SourceText source)
    {
        const int Most = StatementLimits.Symbols;
        int Count(Lexeme numeral) =>
            int.TryParse(numeral.Text, CultureInfo.InvariantCulture, out var s) && s is >= 2 and <= Most
                ? s
                : throw source.Error(numeral.Place, $"a factor has 2 to {Most} levels");
        Item Give(Lexeme word, int[] counts) => sentence => sentence.Levels is null
            ? sentence with { Levels = counts }
            : throw source.Error(word.Place, "the levels are given twice");

        var count = One(lexeme => lexeme.IsNumeral, "a number of levels").Select(Count);
        var list = count.AtLeastOnceDelimitedBy(Text(",")).Between(Text("["), Text("]").Named("',' or ']'"));
        return from word in Text("levels") from counts in Text("=").IgnoreThen(list) select Give(word, counts);
    }
}
