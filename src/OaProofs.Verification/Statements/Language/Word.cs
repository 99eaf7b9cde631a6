using System.Collections.Frozen;

namespace OaProofs.Verification.Statements.Language;

/// <summary>The kind of value that a node has. A run is a number.</summary>
internal enum Sort { Number, Truth, Set, Numbers, Sets }

/// <summary>How tightly an operation binds, the loosest first.</summary>
internal enum Tier { Quantifier, Implies, Or, And, Not, Test, Interval, Sum, Product, Sign, Power, Factorial, Atom }

/// <summary>The vocabulary: how an operation is written, what it gives and takes, and where it may stand.</summary>
internal sealed record Word(Op Op, string Spelling, Tier Tier, Sort Gives, params Sort[] Takes)
{
    private const Sort Number = Sort.Number, Truth = Sort.Truth, Set = Sort.Set;
    private const Topic Frequencies = Topic.Array | Topic.Point, Signs = Topic.SignVector | Topic.Image;
    private const Topic AnyFormula = Topic.Design | Frequencies | Signs;

    /// <summary>Written by its name, with any parts in brackets.</summary>
    private static readonly Word[] Functions =
    [
        new(Op.Abs, "abs", Tier.Atom, Number, Number),
        new(Op.Floor, "floor", Tier.Atom, Number, Number),
        new(Op.Binomial, "binomial", Tier.Atom, Number, Number, Number),
        new(Op.Odd, "odd", Tier.Atom, Truth, Number),
        new(Op.Even, "even", Tier.Atom, Truth, Number),
        new(Op.Runs, "runs", Tier.Atom, Sort.Numbers) { Topics = AnyFormula },
        new(Op.Sets, "sets", Tier.Atom, Sort.Sets, Number) { Topics = AnyFormula },
        new(Op.Size, "size", Tier.Atom, Number, Set) { Topics = AnyFormula },
        new(Op.Distance, "distance", Tier.Atom, Number, Number, Number) { Topics = AnyFormula },
        new(Op.Order, "order", Tier.Atom, Number) { Topics = Topic.Design },
        new(Op.Least, "least", Tier.Atom, Number) { Topics = Topic.Design },
        new(Op.Exists, "exists", Tier.Atom, Truth) { Topics = Topic.Design },
        new(Op.Frequency, "f", Tier.Atom, Number, Number) { Topics = Frequencies },
        new(Op.J, "J", Tier.Atom, Number, Set) { Topics = Frequencies },
        new(Op.WordLength, "A", Tier.Atom, Number, Number) { Topics = Topic.Array },
        new(Op.Entry, "y", Tier.Atom, Number, Number) { Topics = Signs },
        new(Op.Coefficient, "coefficient", Tier.Atom, Number, Set) { Topics = Signs },
        new(Op.Degree, "degree", Tier.Atom, Number) { Topics = Signs },
    ];

    /// <summary>Each has a form of its own in the grammar. For a binder, <see cref="Takes"/> is its body.</summary>
    private static readonly Word[] Operators =
    [
        new(Op.Numeral, "", Tier.Atom, Number),
        new(Op.Variable, "", Tier.Atom, Number),
        new(Op.List, "", Tier.Atom, Sort.Numbers),
        new(Op.Set, "", Tier.Atom, Set),
        new(Op.Sum, "sum", Tier.Atom, Number, Number),
        new(Op.Count, "count", Tier.Atom, Number, Truth),
        new(Op.Factorial, "!", Tier.Factorial, Number, Number),
        new(Op.Power, "^", Tier.Power, Number, Number, Number),
        new(Op.Negative, "-", Tier.Sign, Number, Number),
        new(Op.Times, "*", Tier.Product, Number, Number, Number),
        new(Op.Over, "/", Tier.Product, Number, Number, Number),
        new(Op.Mod, "mod", Tier.Product, Number, Number, Number),
        new(Op.Plus, "+", Tier.Sum, Number, Number, Number),
        new(Op.Minus, "-", Tier.Sum, Number, Number, Number),
        new(Op.Interval, "..", Tier.Interval, Sort.Numbers, Number, Number),
        new(Op.Equal, "=", Tier.Test, Truth, Number, Number),
        new(Op.Unequal, "!=", Tier.Test, Truth, Number, Number),
        new(Op.Less, "<", Tier.Test, Truth, Number, Number),
        new(Op.AtMost, "<=", Tier.Test, Truth, Number, Number),
        new(Op.Greater, ">", Tier.Test, Truth, Number, Number),
        new(Op.AtLeast, ">=", Tier.Test, Truth, Number, Number),
        new(Op.Divides, "divides", Tier.Test, Truth, Number, Number),
        new(Op.In, "in", Tier.Test, Truth, Number, Sort.Numbers),
        new(Op.Not, "not", Tier.Not, Truth, Truth),
        new(Op.And, "and", Tier.And, Truth, Truth, Truth),
        new(Op.Or, "or", Tier.Or, Truth, Truth, Truth),
        new(Op.Implies, "implies", Tier.Implies, Truth, Truth, Truth),
        new(Op.All, "all", Tier.Quantifier, Truth, Truth),
        new(Op.Some, "some", Tier.Quantifier, Truth, Truth),
    ];

    private static readonly FrozenDictionary<Op, Word> ByOp = Functions.Concat(Operators).ToFrozenDictionary(w => w.Op);

    public Topic Topics { get; private init; } = Topic.Parameters | AnyFormula;

    public bool IsBinder => Op is Op.All or Op.Some or Op.Sum or Op.Count;

    public static Word Of(Op op) => ByOp[op];

    public static Word? Function(string name) => Array.Find(Functions, word => word.Spelling == name);

    /// <summary>Whether a word belongs to the grammar, and so names no function and no variable.</summary>
    public static bool IsKeyword(string name) =>
        name is "for" or "every" or "levels" or "claim" || Array.Exists(Operators, word => word.Spelling == name);
}
