using Fractions;
using OaProofs.Core;
using OaProofs.Lp;

namespace OaProofs.Tests.Lp;

/// <summary>Fixtures, and a short text for a model to compare with.</summary>
internal static class Models
{
    public const string Mps = """
        * Every section and every bound type.
        NAME          SAMPLE
        OBJSENSE
            MAX
        ROWS
         N  gain
         N  spare
         L  cap
         G  need
         E  up
         E  down
         E  exact
        COLUMNS
            a         gain               1.5   cap                  1
            a         spare                9   need               -.1
            M1        'MARKER'                 'INTORG'
            b         cap                2e1   up                   1
            c         down                 1
            M2        'MARKER'                 'INTEND'
            d         exact                1
            e         exact                1
            f         exact                1
            g         exact                1
            h         exact                1
        RHS
            RHS       gain                 7   cap                 10
            RHS       need                 1   up                   2
            RHS       down                 3
        RANGES
            RNG       cap                 -4   need                -4
            RNG       up                   5   down                -5
        BOUNDS
         LO BND       a                   -2
         UP BND       a                  2.5
         PL BND       b
         FX BND       c                    3
         FR BND       d
         MI BND       e
         BV BND       f
         LI BND       g                    1
         UI BND       h                    9
        ENDATA
        """;

    /// <summary>The same model as <see cref="Mps"/>.</summary>
    public const string CplexLp = """
        \ Every section.
        Maximize
         gain: 1.5 a + 0 b + 0c - 7
        Subject To
         cap: 6 <= a + 2e1b <= 10
         need: 5 >= -.1 a >= 1
         up: 2 <= b <= 7   \ a comment
         down: -2 <= c <= 3
         exact: d + e + f
            + g + h = 0
        Bounds
         -2 <= a <= 2.5
         c = 3
         d free
         -inf <= e
         g >= 1
         9 >= h
        Generals
         b c
         g h
        Binaries
         f
        End
        """;

    /// <summary>
    /// Only the solver sees that x = y = z: the last row is past the range of doubles, and too long for the exact
    /// simplex method. The formulation group has order 3, and G^LP 6.
    /// </summary>
    public const string NeedsSolver =
        "min 0 x\nst\n x - y <= 0\n y - z <= 0\n z - x <= 0\n 1e300 x + 1e300 y + 1e300 z + 1e-400 w <= 1\n"
        + "bounds\n x free\n y free\n z free\n w free\nend\n";

    public const string Expected =
        "max 3/2a[-2,5/2] b![0,oo] c![3,3] d[-oo,oo] e[-oo,oo] f![0,1] g![1,oo] h![0,9]; a+20b[6,10]; -1/10a[1,5]; "
        + "b[2,7]; c[-2,3]; d+e+f+g+h[0,0]";

    public static LinearProgram Parse(string text) => ModelFile.Parse(text, "m").Program;

    public static string Refusal(string text) => Assert.Throws<InputException>(() => Parse(text)).Message;

    /// <summary>Each variable as cost, name, ! if integer, and bounds; then each row with its limits.</summary>
    public static string Describe(LinearProgram program)
    {
        static string Text(Fraction x) => x.IsPositiveInfinity ? "oo" : x.IsNegativeInfinity ? "-oo" : x.ToString();
        var variables = program.Variables.Select(v =>
            (v.Cost.IsZero ? "" : Text(v.Cost)) + v.Name + (v.IsInteger ? "!" : "")
            + $"[{Text(v.Lower)},{Text(v.Upper)}]");
        var rows = program.Constraints.Select(row =>
            string.Join('+', row.Terms.Select(term =>
                (term.Coefficient == 1 ? "" : Text(term.Coefficient)) + program.Variables[term.Variable].Name))
            + $"[{Text(row.Lower)},{Text(row.Upper)}]");
        return string.Join("; ", [$"{(program.Maximize ? "max" : "min")} {string.Join(' ', variables)}", .. rows]);
    }
}
