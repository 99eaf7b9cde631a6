namespace OaProofs.Smt;

/// <summary>A term that is true or false.</summary>
public sealed class Formula : Term
{
    internal Formula(Expression expression)
        : base(expression)
    {
    }

    /// <summary>The formula that always holds.</summary>
    public static Formula True { get; } = new("true");

    /// <summary>
    /// The conditions of its implications, each of which says nothing where its condition fails. Those that were joined
    /// by <see cref="All"/> form one family.
    /// </summary>
    internal Formula[][] Conditions { get; private init; } = [];

    /// <summary>The text of each formula that this is the "and" of, at any depth.</summary>
    internal IEnumerable<string> Conjuncts => Parts?.SelectMany(part => part.Conjuncts) ?? [Text];

    private Formula[]? Parts { get; init; }

    /// <summary>Not.</summary>
    public static Formula operator !(Formula a) => new(Apply("not", a));

    /// <summary>And.</summary>
    public static Formula operator &(Formula a, Formula b) =>
        new(Apply("and", a, b)) { Parts = [a, b], Conditions = [.. a.Conditions, .. b.Conditions] };

    /// <summary>Or.</summary>
    public static Formula operator |(Formula a, Formula b) => Any(a, b);

    /// <summary>Exclusive or.</summary>
    public static Formula operator ^(Formula a, Formula b) => new(Apply("xor", a, b));

    /// <summary>Whether all of these hold. It is true if there are none.</summary>
    public static Formula All(params IEnumerable<Formula> parts)
    {
        Formula[] all = [.. parts];
        var conjunction = Fold("and", "true", all);
        Formula[] family = [.. all.SelectMany(part => part.Conditions).SelectMany(conditions => conditions)];
        return new(conjunction) { Parts = all, Conditions = family is [] ? [] : [family] };
    }

    /// <summary>Whether one or more of these hold. It is false if there are none.</summary>
    public static Formula Any(params IEnumerable<Formula> parts)
    {
        Formula[] all = [.. parts];
        return new(Fold("or", "false", all)) { Conditions = [.. all.SelectMany(part => part.Conditions)] };
    }

    /// <summary>Whether this is false or the other is true.</summary>
    public Formula Implies(Formula other)
    {
        var implication = Apply("=>", this, other);
        var nested = Array.ConvertAll(other.Conditions, family => Array.ConvertAll(family, inner => this & inner));
        return new(implication) { Conditions = [[this], .. nested] };
    }

    /// <summary>Whether both are true or both are false.</summary>
    public Formula Is(Formula other) => new(Apply("=", this, other));

    /// <summary>One term where this holds, and the other where it does not.</summary>
    /// <exception cref="ArgumentException">The two differ in sort or in width.</exception>
    public T Choose<T>(T then, T otherwise)
        where T : Term
    {
        var choice = Apply("ite", this, then, otherwise);
        return then.HasSortOf(otherwise)
            ? (T)then.With(choice)
            : throw new ArgumentException("the two choices differ in sort or in width", nameof(otherwise));
    }

    internal override Term With(Expression expression) => new Formula(expression);

    internal override Term Named(Expression name) => new Formula(name) { Conditions = Conditions };
}
