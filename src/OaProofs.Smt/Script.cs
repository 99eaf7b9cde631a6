using System.ComponentModel;

namespace OaProofs.Smt;

/// <summary>The unknowns and definitions of a problem, from which standard SMT-LIB queries are made.</summary>
/// <remarks>
/// A name is an ASCII letter followed by letters, digits and underscores. One that is not, is taken already, is a word
/// of SMT-LIB such as <c>true</c>, or starts with <c>bv</c> throws <see cref="ArgumentException"/>. So does a term
/// that the logic does not have, or that is of another script. Only one thread at a time may add to a script.
/// </remarks>
public sealed class Script
{
    private readonly Logic logic;
    private readonly string logicName;
    private readonly List<string> declarations = [];
    private readonly List<Term> unknowns = [];
    private readonly HashSet<string> names = [];

    /// <summary>A script with no unknowns yet.</summary>
    public Script(Logic logic)
    {
        this.logic = logic;
        logicName = logic switch
        {
            Logic.Reals => "QF_LRA",
            Logic.Integers => "QF_LIA",
            Logic.BitVectors => "QF_BV",
            _ => throw new ArgumentOutOfRangeException(nameof(logic)),
        };
    }

    /// <summary>The first unknown that was declared as neither a real nor an integer, if there is one.</summary>
    internal string? Unsorted { get; private set; }

    /// <summary>A new unknown that is true or false.</summary>
    public Formula Bool(string name) => Declare(new Formula(Own(name)));

    /// <summary>A new unknown real number. The logic must be <see cref="Logic.Reals"/>.</summary>
    public Number Real(string name) => Declare(name, Logic.Reals, "a real number");

    /// <summary>A new unknown integer. The logic must be <see cref="Logic.Integers"/>.</summary>
    public Number Integer(string name) => Declare(name, Logic.Integers, "an integer");

    /// <summary>A real or an integer, as the logic has it. Use <see cref="Real"/> or <see cref="Integer"/>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Number Number(string name)
    {
        var number = Declare(new Number(Own(name)));
        Unsorted ??= name;
        return number;
    }

    /// <summary>A new unknown bit-vector.</summary>
    public Bits Bits(string name, int width) => Declare(new Bits(Own(name), width));

    /// <summary>Names a term, which keeps a query short and readable.</summary>
    public T Define<T>(string name, T term)
        where T : Term
    {
        var body = Checked(term);
        var sort = Sort(term);
        declarations.Add($"(define-fun {Fresh(name)} () {sort} {body})");
        return (T)term.Named(Own(name));
    }

    /// <summary>The question whether these formulas can all hold.</summary>
    public Query Ask(params IEnumerable<Formula> formulas)
    {
        // These come first, because a lazy sequence may add to the script as it goes.
        string[] assertions = [.. formulas.Select(formula => $"(assert {Checked(formula)})")];
        string[] body = [.. declarations, .. assertions];

        // The standard's QF_LIA has no mod, and a strict solver holds to that.
        var needed = body.Any(Smt.Number.HasRemainder) ? "ALL" : logicName;
        string[] lines = [$"(set-logic {needed})", .. body, "(check-sat)"];
        return new(string.Join('\n', lines) + "\n", [.. unknowns]);
    }

    /// <summary>Whether a term has one of this script's names in it, and so is no mere constant.</summary>
    public bool Mentions(Term term) => term.Script == this;

    private Expression Own(string name) => new(name, this);

    private Number Declare(string name, Logic needed, string sort) => logic == needed
        ? Declare(new Number(Own(name)))
        : throw new ArgumentException($"'{name}' is {sort}, but the script's logic is {logic}");

    private T Declare<T>(T unknown)
        where T : Term
    {
        var sort = Sort(unknown);
        declarations.Add($"(declare-const {Fresh(unknown.Text)} {sort})");
        unknowns.Add(unknown);
        return unknown;
    }

    private string Fresh(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        if (!FreeNames.IsPlain(name))
        {
            throw new ArgumentException($"'{name}' is not a letter followed by letters, digits and underscores");
        }

        if (FreeNames.IsReserved(name))
        {
            throw new ArgumentException($"'{name}' is reserved in SMT-LIB");
        }

        return names.Add(name) ? name : throw new ArgumentException($"the script already has a '{name}'");
    }

    private string Checked(Term term)
    {
        var text = Term.TextOf(term);
        _ = Expression.Common(this, term.Script);

        // Among integers, one solver refuses a fraction and another may round it.
        if (logic != Logic.Reals && Smt.Number.HasFraction(text))
        {
            throw new ArgumentException($"the logic {logic} has no fractions");
        }

        // Z3 would round a real to an integer without a word.
        return logic != Logic.Integers && Smt.Number.HasRemainder(text)
            ? throw new ArgumentException($"only integers have remainders, and the script's logic is {logic}")
            : text;
    }

    private string Sort(Term term) => (term, logic) switch
    {
        (Formula, _) => "Bool",
        (Smt.Number, Logic.Reals) => "Real",
        (Smt.Number, Logic.Integers) => "Int",
        (Bits bits, Logic.BitVectors) => $"(_ BitVec {bits.Width})",
        _ => throw new ArgumentException($"the logic {logic} has no {term.GetType().Name}"),
    };
}
