using System.Text.RegularExpressions;
using OaProofs.Lp;
using static OaProofs.Tests.Lp.Models;

namespace OaProofs.Tests.Lp;

public class MpsReaderTests
{
    private const string Head = "NAME\nROWS\n N obj\n L r\nCOLUMNS\n x r 1\n";

    [Theory]
    [InlineData("^$", "")]
    [InlineData(" +", " ")]
    [InlineData(" +", "\t")]
    [InlineData("^ +", "")]
    [InlineData("^([A-Z])", "  $1")]
    [InlineData("\n", "\r\n")]
    [InlineData("\n", "\r")]
    [InlineData("\n", " \n\n* ∈\n")]
    [InlineData("OBJSENSE\n +MAX", "OBJSENSE MAXIMIZE")]
    [InlineData("RNG|BND|(?<= )RHS", "   ")]
    [InlineData(" +(RNG|BND|RHS) +", " ")]
    [InlineData("(?<= )RHS", "*r*")]
    [InlineData("2e1", "2D1")]
    [InlineData("(exact +1)$", "$1   $$ a comment of more than a few words")]
    [InlineData("ENDATA", "ENDATA\n\x1a")]
    public void Every_layout_gives_the_same_model(string pattern, string replacement)
    {
        var file = ModelFile.Parse(Regex.Replace(Mps, pattern, replacement, RegexOptions.Multiline), "m");
        Assert.Equal(Expected, Describe(file.Program));
        Assert.Empty(file.Notes);
    }

    [Fact]
    public void Fixed_format_allows_blanks_in_names_repeats_a_blank_name_and_ignores_card_numbers() =>
        Assert.Equal("min 2my x[0,4]; my x[-oo,3]", Describe(Parse($"""
            NAME
            ROWS
             N  obj
             L  row 1
            COLUMNS
                my x      row 1                1{"",36}00000010
                          obj                  2
            RHS
                          row 1                3
            BOUNDS
             UP           my x                 4
            ENDATA
            """)));

    [Theory]
    [InlineData(" y r 1 r 2.5\n", "x[0,oo] y[0,oo]; x+7/2y[-oo,0]", "repeated coefficients")]
    [InlineData(" y r 1\n x obj 2\n", "2x[0,oo] y[0,oo]; x+y[-oo,0]", "the lines of a column are apart")]
    [InlineData(" x r -1\n", "x[0,oo]; [-oo,0]", "repeated coefficients")]
    [InlineData(" RHS r 2\nRHS\n RHS r 0.1000000000000000000001\n",
        "x[0,oo] RHS[0,oo]; x+2RHS[-oo,1000000000000000000001/10000000000000000000000]", null)]
    [InlineData("RHS\n b r Infinity\nSOS\n", "x[0,oo]", null)]
    [InlineData(" m 'MARKER' 'INTORG'\n y r 1\nBOUNDS\n LO b y 2\n", "x[0,oo] y![2,oo]; x+y[-oo,0]",
        "only a lower bound")]
    [InlineData(" m 'MARKER' 'INTORG'\n y r 1\n", "x[0,oo] y![0,1]; x+y[-oo,0]", "line 8: an integer variable")]
    [InlineData("BOUNDS\n UP b x -1\n", "x[-oo,-1]; x[-oo,0]", "line 8: a negative upper bound")]
    [InlineData("BOUNDS\n LO b x 0\n UP b x -1\n", "x[0,-1]; x[-oo,0]", null)]
    [InlineData("BOUNDS\n UP b x 4\n MI b x\n", "x[-oo,4]; x[-oo,0]", null)]
    [InlineData("BOUNDS\n BV x 1\n", "x![0,1]; x[-oo,0]", null)]
    [InlineData("BOUNDS\n LO b x -1e30\n", "x[-oo,oo]; x[-oo,0]", "read as infinite")]
    [InlineData("RHS\n one r 1\n two r 2\n", "x[0,oo]; x[-oo,1]", "only the first set under RHS")]
    [InlineData("ENDATA\nIMPORTANCES\nx 2\n", "x[0,oo]; x[-oo,0]", "after ENDATA is ignored")]
    public void Conventions_are_followed_and_noted_where_solvers_differ(string body, string expected, string note)
    {
        var file = ModelFile.Parse($"{Head}{body}ENDATA\n", "m");
        Assert.Equal($"min {expected}", Describe(file.Program));
        Assert.Equal(note is null ? [] : [true], file.Notes.Select(text => text.Contains(note ?? "")));
    }

    [Fact]
    public void Objname_chooses_the_objective() =>
        Assert.Equal("min 2x[0,oo]", Describe(Parse("OBJNAME\n b\nROWS\n N a\n N b\nCOLUMNS\n x a 1 b 2\nENDATA")));

    [Theory]
    [InlineData("QUADOBJ\n x x 1\n", "line 8: quadratic terms (QUADOBJ)")]
    [InlineData("QCMATRIX r\n x x 1\n", "line 8: quadratic terms (QCMATRIX)")]
    [InlineData("ENDATA\nNAME q\nQSECTION\n x x 1\n", "line 10: quadratic terms (QSECTION)")]
    [InlineData("SOS\n S1 SOS s\n", "line 8: special ordered sets")]
    [InlineData(" S1 s 'MARKER' 'SOSORG'\n", "line 7: special ordered sets")]
    [InlineData("INDICATORS\n IF r x 1\n", "line 8: indicator")]
    [InlineData("CSECTION k 0 QUAD\n x\n", "line 8: conic")]
    [InlineData("BOUNDS\n SC b x 4\n", "line 8: semi-continuous")]
    [InlineData("BOUNDS\n XX b x 4\n", "line 8: unknown bound type 'XX'")]
    [InlineData("BOUNDS\n UP b y 4\n", "line 8: column 'y' is not under COLUMNS")]
    [InlineData("BOUNDS\n LO b x inf\n", "line 8: nothing can be at least +infinity")]
    [InlineData("RHS\n b r 1 r 2\n", "line 8: row 'r' has two different entries")]
    [InlineData("FOO\n", "line 7: 'FOO' is an unknown or repeated section")]
    [InlineData(" x s 1\n", "line 7: row 's' is not under ROWS")]
    [InlineData(" x r 1 obj\n", "line 7: expected a column name")]
    [InlineData(" x r 1,5\n", "line 7: '1,5' is not a number; write a decimal point")]
    [InlineData(" x r NaN\n", "line 7: 'NaN' is not a number")]
    [InlineData(" x r inf\n", "line 7: this number must be finite")]
    [InlineData(" x r 1e999999999\n", "line 7: '1e999999999' is past the limit")]
    [InlineData(" x r 1e-99999999999999999999\n", "is past the limit")]
    public void Refusals_give_the_line_and_the_cause(string body, string cause) =>
        Assert.Contains(cause, Refusal($"{Head}{body}ENDATA\n"));

    [Theory]
    [InlineData(Head, "line 6: the file ends without ENDATA")]
    [InlineData("ROWS\n L r\n G r\n", "line 3: row 'r' is declared twice")]
    [InlineData("ROWS\n N r\nCOLUMNS\nENDATA", "has no variables")]
    [InlineData("OBJSENSE\n UP\n", "line 2: OBJSENSE must be MIN or MAX")]
    [InlineData("OBJNAME r\nROWS\n L r\nCOLUMNS\n x r 1\nENDATA", "not a row of type N")]
    [InlineData("ROWS\n L  row 1\nCOLUMNS\n    x         row 2                1\n", "line 4: row 'row 2' is not")]
    [InlineData(" \n", "holds no model")]
    public void A_broken_frame_is_refused(string text, string cause) => Assert.Contains(cause, Refusal(text));
}
