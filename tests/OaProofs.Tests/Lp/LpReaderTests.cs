using System.Text.RegularExpressions;
using static OaProofs.Tests.Lp.Models;

namespace OaProofs.Tests.Lp;

public class LpReaderTests
{
    [Theory]
    [InlineData("^$", "")]
    [InlineData("^ +", "")]
    [InlineData("^", "\t")]
    [InlineData(" ", "\u00a0")]
    [InlineData(" *([-+<>=:]+) *", "$1")]
    [InlineData("\n", "\r\n")]
    [InlineData("\n", "\r")]
    [InlineData("<=", "=<")]
    [InlineData(">=", ">")]
    [InlineData(@"^ \w+:", "")]
    [InlineData("Maximize\n", "MAX")]
    [InlineData("Subject To\n", "s.t.")]
    [InlineData("Subject To", "SUCH  THAT")]
    [InlineData("Generals", "gen")]
    [InlineData("-inf", "- Infinity")]
    [InlineData("End", "Semi-continuous\nSOS\nend\n")]
    public void Every_layout_gives_the_same_model(string pattern, string replacement) =>
        Assert.Equal(Expected, Describe(Parse(Regex.Replace(CplexLp, pattern, replacement, RegexOptions.Multiline))));

    [Theory]
    [InlineData(" x + x - -y + 2 <= 5", "x[0,oo] y[0,oo]; 2x+y[-oo,3]")]
    [InlineData(" 2e + 3e1x >= 1\n -x = -1", "e[0,oo] x[0,oo]; 2e+30x[1,oo]; -1x[-1,-1]")]
    [InlineData(" x#1 + y(1,2) + z[1,-2] + é.1 = 0",
        "x#1[0,oo] y(1,2)[0,oo] z[1,-2][0,oo] é.1[0,oo]; x#1+y(1,2)+z[1,-2]+é.1[0,0]")]
    [InlineData("end: x + bin +\n gen <= 1\nGeneral\n bin", "x[0,oo] bin![0,oo] gen[0,oo]; x+bin+gen[-oo,1]")]
    [InlineData(" a: 0 >= -1\n b: <= 2\n c: x <= inf", "x[0,oo]; [-1,oo]; [-oo,2]")]
    [InlineData("Bounds\n x <= 4\n x <= 5\n y <= -1\n z <= 1e30", "x[0,5] y[0,-1] z[0,oo]")]
    [InlineData("Binary\n x y\nBounds\n x = 1\n -5 <= y <= 5", "x![1,1] y![0,1]")]
    [InlineData(" bound-1: x₁ + 𝑥 >= 1\n 2-a: x₁ >= -1e+30", "x₁[0,oo] 𝑥[0,oo]; x₁+𝑥[1,oo]")]
    [InlineData(" r: 1 <= 2\n p + 2\n gen <= 8", "p[0,oo] gen[0,oo]; 2p+2gen[1,8]")]
    [InlineData(" r: 0 >= -1\n p + q <= 1", "p[0,oo] q[0,oo]; [-1,oo]; p+q[-oo,1]")]
    [InlineData("Bounds\n 0 <= p <= 5 -1 <= q r free\n gen free", "p[0,5] q[-1,oo] r[-oo,oo] gen[-oo,oo]")]
    public void Expressions_and_names_read_as_specified(string body, string expected) =>
        Assert.Equal($"min {expected}", Describe(Parse($"Minimize\n obj:\nSubject To\n{body}\nEnd")));

    [Theory]
    [InlineData("x*y")]
    [InlineData("2*cap(1)")]
    [InlineData("link[a*b,3]")]
    [InlineData("x^2-1")]
    [InlineData("*total")]
    public void A_label_may_hold_what_would_be_an_operator_in_a_sum(string label)
    {
        var program = Parse($"Minimize\n {label}: x + 1\nSubject To\n a: x >= 1\n {label}: 2 x + y <= 3\nEnd");
        Assert.Equal((label, label), (program.ObjectiveName, program.Constraints[1].Name));
        Assert.EndsWith("x[1,oo]; 2x+y[-oo,3]", Describe(program));
    }

    [Theory]
    [InlineData(" x + [ x ^ 2 ] <= 1", "line 4: quadratic terms")]
    [InlineData(" x * y <= 1", "line 4: quadratic terms")]
    [InlineData(" c: b = 1 -> x <= 1", "line 4: indicator constraints")]
    [InlineData("SOS\n s: S1:: x:1", "line 5: special ordered sets")]
    [InlineData("Semi-Continuous\n x", "line 5: semi-continuous")]
    [InlineData("General Constraints\n g: x = MAX ( y )", "line 5: general constraints")]
    [InlineData("Lazy Constraints\n x <= 1", "line 5: lazy constraints")]
    [InlineData(" x >= 2 y\n + z <= 1", "line 4: expected a new line after the right-hand side")]
    [InlineData(" x >= y", "line 4: expected a number, not 'y'")]
    [InlineData(" x y <= 1", "line 4: expected +, -, <=, >= or =, not 'y'")]
    [InlineData(" 1,5x <= 1", "line 4: a number must be a decimal")]
    [InlineData(" 1/2x <= 1", "line 4: a number must be a decimal")]
    [InlineData(" x \u2212 y <= 1", "line 4: expected +, -")]
    [InlineData(" 1 <= x >= 2", "line 4: a range needs")]
    [InlineData(" x = inf", "line 4: nothing can be at least")]
    [InlineData(" 1e401 x <= 1", "line 4: '1e401' is past the limit")]
    [InlineData("Bounds\n x <= 1 y", "line 6: expected +, -, <=, >= or =, not 'End'")]
    [InlineData("end + x >= 1", "line 4: expected nothing after End")]
    [InlineData(" load-1 + load-2 <= 10", "line 4: the LP format reads the hyphen in 'load-2' as a minus")]
    [InlineData("General\n a-b", "line 5: the LP format reads the hyphen in 'a-b' as a minus")]
    [InlineData(" x² <= 1", "line 4: quadratic terms")]
    [InlineData(" 0 <= 2\n x <= 8", "may be an empty row, or the start of a range")]
    public void Refusals_give_the_line_and_the_cause(string body, string cause) =>
        Assert.Contains(cause, Refusal($"Minimize\n obj: x\nSubject To\n{body}\nEnd"));

    [Theory]
    [InlineData("Minimize\n x\nSubject To\n x >= 1\n", "line 4: the file ends without End")]
    [InlineData("Minimize\n x + [ x^2 ] / 2\nEnd", "line 2: quadratic terms")]
    [InlineData("Minimize multi-objectives\n a: x\nEnd", "line 1: multiple objectives")]
    [InlineData("max: 3x + 2y;", "lp_solve")]
    [InlineData("a,b\n1,2", "line 1: expected Minimize or Maximize")]
    [InlineData("/* two goods */\nmax: p + q;", "lp_solve")]
    [InlineData("ROWS\n N first 2 1 0 0\n N second 1 1 0 0\nENDATA", "line 2: multiple objectives")]
    public void A_broken_frame_is_refused(string text, string cause) => Assert.Contains(cause, Refusal(text));

    [Theory]
    [InlineData("gen")]
    [InlineData("bin + x")]
    [InlineData("end - x")]
    [InlineData("st")]
    [InlineData("x + 2\n bounds")]
    public void An_objective_may_hold_variables_named_like_keywords(string objective) => Assert.Equal(
        Describe(Parse($"Minimize\n obj: {objective.Replace("\n", "")}\nSubject To\n x >= 1\nEnd")),
        Describe(Parse($"Minimize\n {objective}\nSubject To\n x >= 1\nEnd")));

    [Fact]
    public void A_row_may_break_between_any_two_tokens()
    {
        static string Model(string row) => Describe(Parse($"Minimize\n p\nSubject To\n {row}\n s: q >= 1\nEnd"));

        var tokens = "r: - 1 <= 2 p + 3 bin <= 8".Split(' ');
        for (var breaks = 0; breaks < 1 << tokens.Length; breaks++)
        {
            var broken = tokens.Select((token, i) => int.IsOddInteger(breaks >> i) ? $"\n {token}" : token);
            Assert.Equal(Model(string.Join(' ', tokens)), Model(string.Join(' ', broken)));
        }
    }

    [Theory]
    [InlineData("Min\n x\nst\n x >= -1e30\nEnd", "x[0,oo]", "a right-hand side of magnitude 1e20")]
    [InlineData("Min\n x\nst\n a-b + x >= 1\nEnd", "; x+a", "a hyphen without blanks is read as a minus")]
    [InlineData("Min\n x\nGenerals\n x\nBinarys\nEnd", "Binarys!", "line 5: 'Binarys' occurs only in a list")]
    [InlineData("ROWS\n L r\nCOLUMNS\n x r 1\nRHS\n b r 4\nRANGES\n b r 1e30\nENDATA", "x[-oo,4]", "a range of")]
    public void A_doubtful_reading_leaves_a_note(string text, string part, string note)
    {
        var file = OaProofs.Lp.ModelFile.Parse(text);
        Assert.Contains(part, Describe(file.Program));
        Assert.Contains(note, Assert.Single(file.Notes));
    }

    [Fact]
    public void Another_packer_is_named()
    {
        using TempFolder temp = new();
        var packed = temp.Write("model", "BZh91AY&SY");
        Oaproofs.Run("symmetry", packed).AssertRefused("bzip2");
        Oaproofs.Run("inspect", packed).AssertRefused("bzip2");
    }
}
