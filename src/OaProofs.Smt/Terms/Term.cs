namespace OaProofs.Smt;

/// <summary>An immutable SMT-LIB term. Its C# type is its sort.</summary>
/// <remarks>
/// Terms are made only from a <see cref="Script"/>'s unknowns, from constants and by the operators of
/// <see cref="Formula"/>, <see cref="Number"/> and <see cref="Bits"/>, so no text can pose as one. To mix the
/// unknowns of two scripts throws <see cref="ArgumentException"/>.
/// </remarks>
public abstract class Term
{
    private protected Term(Expression expression) => (Text, Script) = expression;

    /// <summary>The term in SMT-LIB.</summary>
    public string Text { get; }

    /// <summary>The script whose unknowns it has; null for a constant.</summary>
    internal Script? Script { get; }

    /// <summary>The term in SMT-LIB.</summary>
    public sealed override string ToString() => Text;

    /// <summary>Another term of the same sort.</summary>
    internal abstract Term With(Expression expression);

    /// <summary>This term under a name.</summary>
    internal virtual Term Named(Expression name) => With(name);

    internal virtual bool HasSortOf(Term other) => GetType() == other.GetType();

    /// <summary>The text of a term that a caller gave. A null would vanish from a list without this check.</summary>
    internal static string TextOf(Term term) => term?.Text ?? throw new ArgumentNullException(nameof(term));

    private protected static Expression Apply(string function, params IEnumerable<Term> arguments)
    {
        Term[] terms = [.. arguments];
        var text = $"({function} {string.Join(' ', terms.Select(TextOf))})";
        return new(text, terms.Select(term => term.Script).Aggregate(Expression.Common));
    }

    /// <summary>Applies an associative operator, for which SMT-LIB demands two arguments or more.</summary>
    private protected static Expression Fold(string function, string unit, IEnumerable<Term> arguments) =>
        arguments.ToList() switch
        {
            [] => unit,
            [var only] => new Expression(TextOf(only), only.Script),
            var all => Apply(function, all),
        };
}
