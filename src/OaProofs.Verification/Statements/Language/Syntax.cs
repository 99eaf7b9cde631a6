using Fractions;

namespace OaProofs.Verification.Statements.Language;

/// <summary>What a node of the syntax tree does. <see cref="Word"/> has the spelling and the sorts of each.</summary>
internal enum Op
{
    Numeral, Variable,
    Plus, Minus, Times, Over, Mod, Negative, Power, Factorial, Abs, Floor, Binomial, Sum, Count,
    Equal, Unequal, Less, AtMost, Greater, AtLeast, In, Odd, Even, Divides,
    Not, And, Or, Implies, All, Some,
    List, Interval, Runs, Sets, Set, Size, Distance,
    Order, Least, Exists, Frequency, J, WordLength, Entry, Coefficient, Degree,
}

/// <summary>A node of the syntax tree: an operation and its parts. A binder has its domain and its body.</summary>
/// <remarks>The parameters k, s, t and N are variables like any other.</remarks>
internal sealed record Syntax(Op Op, params Syntax[] Parts)
{
    /// <summary>The name of a variable, or of the one that a binder binds; the digits of a numeral.</summary>
    public string Name { get; init; } = "";

    /// <summary>The value of a numeral.</summary>
    public Fraction Value { get; init; }

    /// <summary>Where it stands in the text, as an offset.</summary>
    public int Place { get; init; }

    /// <summary>Whether the text had it in brackets of its own.</summary>
    public bool IsBracketed { get; init; }

    /// <summary>The node and all below it.</summary>
    public IEnumerable<Syntax> Nodes => Parts.SelectMany(part => part.Nodes).Prepend(this);

    /// <summary>The formulas that it is the "and" of.</summary>
    public IEnumerable<Syntax> Conjuncts => Op == Op.And ? Parts.SelectMany(part => part.Conjuncts) : [this];

    public bool Uses(params Op[] operations) => Nodes.Any(node => operations.Contains(node.Op));

    public bool Mentions(string variable) => Nodes.Any(node => node.IsVariable(variable));

    public bool IsVariable(string name) => Op == Op.Variable && Name == name;

    public override string ToString() => Printer.Of(this);
}
