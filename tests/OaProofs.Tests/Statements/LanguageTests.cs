using System.Text;
using OaProofs.Core;
using OaProofs.Verification;
using OaProofs.Verification.Statements.Evaluation;

namespace OaProofs.Tests.Statements;

public class LanguageTests
{
    [Theory]
    [InlineData("-2^2 = -4 and 2^3^2 = 512 and 2^-1 = 1/2 and 0^0 = 1 and (-1)^(10^30 + 1) = -1")]
    [InlineData("7 - 2 - 1 = 4 and 12/3/2 = 2 and 1/2 * 4 = 2 and 2 + 3 * 4 = 14 and 0.25 = 1/4")]
    [InlineData("-7 mod 4 = 1 and 7 mod -4 = -1 and (7/2) mod 1 = 1/2 and 2 * 5 mod 4 = 2")]
    [InlineData("floor(-1/2) = -1 and floor(7/2) = 3 and abs(-3) = 3 and 0! = 1 and 3!^2 = 36 and -3! = -6")]
    [InlineData("binomial(5, 2) = 10 and binomial(2, 3) = 0 and binomial(2, -1) = 0 and binomial(10^20, 1) = 10^20")]
    [InlineData("3 divides 0 and 1/2 divides 3/2 and not 4 divides 2 and odd(-3) and not odd(1/2) and not even(1/2)")]
    [InlineData("2 in 1..3 and not 3/2 in 1..3 and 1/2 in {0, 1/2} and not 1 in {} and 1 < 2 <= 2 = 2")]
    [InlineData("not (1 = 1 or 1 = 0 and 1 = 0 implies 1 = 0) and (1 = 0 implies 1 = 0 implies 1 = 0)")]
    [InlineData("not (1 = 1 and all i in 1..2: i = 1 or i = 3) and some i in 1..2: i = 1 and k = 3")]
    [InlineData("sum(i in 1/2..7/2: i) = 6 and count(i in {1, 1, 2}: i > 0) = 2 and sum(i in 1..0: 1/0) = 0")]
    [InlineData("count(S in sets: 1 = 1) = 8 and sum(S in sets(2): size(S)) = 6 and size() = 0 and size({3, 1}) = 2")]
    [InlineData("distance(0, 7) = 3 and count(y in runs: distance(y, 1) = 1) = 3 and (k = 3 or 1/0 = 1)")]
    [InlineData("N = 3 and f(0) = 2 and f(4) = 1 and f(1) = 0 and J(1) = 1 and J(3) = 3 and J() = 3 and A(1) = 19/9")]
    public void A_formula_means_what_the_manual_says(string formula)
    {
        var array = Frequencies.IfFeasible(Design.Of(3, 2, 0), [2, 0, 0, 0, 1, 0, 0, 0], isArray: true);
        Assert.True(Evaluator.On(array, default).Holds(Stated.Read($"for every array: {formula}").Formula));
    }

    [Theory]
    [InlineData("1 ≤ t ≤ k − 1 ∧ s ≠ 3", "1 <= t and t <= k - 1 and s != 3")]
    [InlineData("∀ i ∈ 1…k: i² ≥ ½ × i ⇒ ¬ i ∉ {1}", "all i in 1..k: i^2 >= 0.5 * i implies not (not (i in {1}))")]
    [InlineData("⌊k ÷ 4⌋ · 2ᵏ⁺¹ == 𝑘\u00a0∨ 8 ∣ k", "floor(k/4) * 2^(k + 1) = k or 8 divides k")]
    [InlineData("k! = 6 # a comment\r\n or k !=6", "k! = 6 or k != 6")]
    [InlineData("k = 1 or k = 2 and t = 1 implies -k mod 2 = 0", "(k = 1 or (k = 2 and t = 1)) implies (-k) mod 2 = 0")]
    public void It_is_printed_as_it_was_read(string written, string read) =>
        Assert.Equal($"for s = 2: {read}", StatedClaim.Parse($"for s = 2: {written}").Statement);

    [Theory]
    [InlineData("s = 2: k = 1", "column 1: expected 'for', but found 's'")]
    [InlineData("for s = 2 k = 1", "column 11: expected an operator, ',' or ':', but found 'k'")]
    [InlineData("for s = 2: order =", "column 19: expected an expression, but the statement ends")]
    [InlineData("for s = 2: (k = 2", "column 18: expected an operator or ')', but the statement ends")]
    [InlineData("for s = 2: k = 2k", "column 17: expected an operator or the end, but found 'k'")]
    [InlineData("for s = 2: k ≤ ≤ 2", "column 16: expected an expression, but found '≤'")]
    [InlineData("for s = 2,\n  every arra: k = 1", "line 2, column 9: expected 'array', 'point', 'sign vector'")]
    [InlineData("for every array, every point: k = 1", "column 18: a statement speaks of one object")]
    [InlineData("for s = 2: k(k + 1) = 2", "column 12: there is no function 'k'")]
    [InlineData("for s = 2: n = 2", "column 12: expected k, s, t, N or a bound variable, but found 'n'")]
    [InlineData("for s = 2: order", "column 12: expected a formula, but this is a number")]
    [InlineData("for s = 2: all S in sets: S > 1", "column 27: expected a number, but this is a set of factors")]
    [InlineData("for s = 2: all k in 1..2: k > 0", "column 16: 'k' has a meaning already")]
    [InlineData("for s = 2: binomial(k) = 1", "column 12: expected two numbers in brackets after 'binomial'")]
    [InlineData("for s = 2: k = ±1", "column 16: '±' is not read")]
    [InlineData("for s = 2: k!=6", "column 13: '!=' may be a factorial and '=' here")]
    [InlineData("for s = 2: k + 1 mod 2 = 0", "column 14: this can be read in two ways")]
    [InlineData("for s = 2: k mod t + 1 = 0", "column 20: this can be read in two ways")]
    [InlineData("for s = 2: 2^k! = 0", "column 13: this can be read in two ways")]
    [InlineData("for s = 2: k!! = 0", "column 14: this can be read in two ways")]
    [InlineData("for s = 2: 1 < k > t", "column 18: a chain of tests must rise or fall")]
    [InlineData("for order = 2: k = 1", "column 5: 'order' needs to stand after the colon")]
    [InlineData("for s = 2: exists", "column 12: 'exists' needs a condition that gives N")]
    [InlineData("for N > 2: exists", "column 1: with no object, the conditions must bound N")]
    [InlineData("for every point: A(1) = 0", "column 18: 'A' needs \"every array\"")]
    [InlineData("for levels = [2, 3]: s = 2", "column 22: the levels are mixed, so there is no s")]
    [InlineData("for s = 3, every sign vector: degree = 1", "column 1: every sign vector needs two levels")]
    [InlineData("for s = 2, k = 2, every array: J(1, 1) = 0", "column 32: a factor is named twice, at k=2 s=2 t=0")]
    [InlineData("for s = 2, k = 2, every array: f(4) = 0", "column 34: there is no run 4, only 0 to 3")]
    [InlineData("for s = 2: k/t > 0", "column 13: this divides by 0, at k=1 s=2 t=0")]
    [InlineData("for s = 2: 2^(1/2) > 0", "column 16: an exponent must be whole, not 1/2")]
    [InlineData("for s = 2: 10^100001 > 0", "column 14: this needs a number of more than 100000 digits")]
    [InlineData("for s = 2: (10^9)! > 0", "column 18: this needs a number of more than 100000 digits")]
    [InlineData("for s = 2: all i in 1..10^9: i > 0", "has over 1048576 members, the limit")]
    [InlineData("for s = 2, k <= 10^30: k > 0", "column 1: the conditions let k pass 128, the limit")]
    [InlineData("for s = 2, k = 15: order > 0", "more than 16384 combinations, the limit for 'order'")]
    [InlineData("for s = 2, N <= 1000: exists", "column 1: the range has more than 10000 cases, the limit")]
    [InlineData("for s = 2, k <= 128, N <= 32768, N^2 = k: 1 = 1", "finding the range takes over 5000000 operations")]
    [InlineData("for s = 2, k <= 128, 25000! > k: 1 = 1", "finding the range takes over 5000000 operations")]
    public void An_error_points_to_its_column(string statement, string message) =>
        Assert.Contains(message, Stated.Refusal(statement));

    [Theory]
    [InlineData("(", "1", ")", 100, "nests more than 40 deep")]
    [InlineData("-", "1", "", 100, "nests more than 40 deep")]
    [InlineData("1^", "1", "", 100, "nests more than 40 deep")]
    [InlineData("1 + ", "1", "", 400, "operations go over 150 deep")]
    [InlineData("1 + ", "1", "", 100_000, "more than 2000 words and signs")]
    [InlineData("9", "", "", 100_001, "longer than 100000 digits")]
    public void What_is_past_a_limit_is_refused(string before, string middle, string after, int times, string limit)
    {
        string Repeat(string text) => string.Concat(Enumerable.Repeat(text, times));
        Assert.Contains(limit, Stated.Refusal($"for s = 2: k = {Repeat(before)}{middle}{Repeat(after)}"));
    }

    [Fact]
    public void Chains_within_chains_do_not_double_without_end()
    {
        var nested = Enumerable.Range(0, 18).Aggregate("1", (inner, i) => $"count(v{i} in 1..1: 0 <= {inner} <= 1)");
        Assert.Contains("over 8000 operations", Stated.Refusal($"for s = 2: {nested} = 1"));
    }

    [Fact]
    public void The_deepest_statements_fit_in_a_small_stack()
    {
        var brackets = $"{string.Concat(Enumerable.Repeat("abs(", 38))}k{new string(')', 38)}";
        var sum = string.Join(" + ", Enumerable.Repeat("k", 148));
        List<bool> values = [];
        var printed = new[] { brackets, sum }.Select(number => $"{Stated.Read($"for s = 2: {number} > 0")}");
        var atOne = new Evaluator(new() { ["k"] = 1 });
        void Read() =>
            values.AddRange(printed.Select(Stated.Read).Select(read => atOne.Holds(read.Formula)));
        var thread = new Thread(Read, maxStackSize: 1 << 20);
        thread.Start();
        thread.Join();
        Assert.Equal([true, true], values);
    }

    [Fact]
    public void Printing_a_statement_and_reading_it_again_changes_nothing() => Sampling.AssertAll(
        RandomStatements.Seeds, seed => AssertReadsBack(RandomText(new(seed))), count: 500);

    [CrossCheckFact("some seconds")]
    public void Damaged_text_is_read_or_refused_with_a_column()
    {
        string[] pieces =
        [
            "(", ")", "{", "}", "[", ",", ":", "!", "^", "-", "..", " in ", " all ", " not ", " mod ", " every ", "k",
            "9", "0.", "#", "\n", "\r", "claim a\n", "≤", "²", "⁾", "⌊", "∉", "\0", "\ud835", "𝑁", "\u202e", "levels",
        ];
        var read = 0;
        void Damage(int seed)
        {
            var random = new Random(seed);
            var text = new StringBuilder(RandomText(random));
            for (var edits = random.Next(1, 4); edits > 0; edits--)
            {
                var place = random.Next(text.Length);
                text.Remove(place, Math.Min(random.Next(3), text.Length - place));
                text.Insert(place, random.Next(2) == 0 ? random.GetItems(pieces, 1)[0] : "");
            }

            try
            {
                Assert.All(StatedClaim.ParseAll($"{text}"), claim => AssertReadsBack(claim.Statement));
                read++;
            }
            catch (InputException refusal)
            {
                Assert.Matches(@"^(line \d+, )?column \d+: ", refusal.Message);
                Assert.DoesNotContain("expected ,", refusal.Message);
            }
        }

        Sampling.AssertAll(RandomStatements.Seeds, Damage, count: 3000);
        Assert.InRange(read, 100, 2000);
    }

    private static string RandomText(Random random)
    {
        var name = random.GetItems(["array", "point", "sign vector", "image(t + 1)"], 1)[0];
        return new RandomStatements(random, Design.Of(3, 2, 2), name).Statement("(all i in 1..2: k > i), ");
    }

    private static void AssertReadsBack(string text)
    {
        var first = Stated.Read(text);
        var second = Stated.Read($"{first}");
        Assert.Equal($"{first}", $"{second}");
        Assert.Equal(
            first.Conditions.Append(first.Formula).Select(Stated.Tree),
            second.Conditions.Append(second.Formula).Select(Stated.Tree));
    }
}
