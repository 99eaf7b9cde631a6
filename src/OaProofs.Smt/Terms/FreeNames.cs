using System.Collections.Frozen;

namespace OaProofs.Smt;

/// <summary>Which names mean nothing to a solver until a script declares them.</summary>
internal static class FreeNames
{
    // The words of SMT-LIB and of our three logics, and those that Z3 or cvc5 adds to them.
    private static readonly FrozenSet<string> Reserved = """
        as exists forall let match par lambda BINARY DECIMAL HEXADECIMAL NUMERAL STRING
        assert echo exit pop push reset include simplify
        Bool true false not and or xor ite distinct implies iff if
        Int Real abs div mod rem divisible to_int to_real is_int
        BitVec concat extract repeat zero_extend sign_extend rotate_left rotate_right
        """.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries).ToFrozenSet();

    /// <summary>A letter, and then letters, digits and underscores, all in ASCII.</summary>
    public static bool IsPlain(string name) =>
        name.Length > 0 && char.IsAsciiLetter(name[0]) && name.All(c => char.IsAsciiLetterOrDigit(c) || c == '_');

    /// <summary>The operators and constants of bit-vectors start with "bv", and each solver has more.</summary>
    public static bool IsReserved(string name) =>
        Reserved.Contains(name) || name.StartsWith("bv", StringComparison.Ordinal);
}
