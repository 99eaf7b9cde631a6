using Tool = OaProofs.Tests.Support.Oaproofs;

namespace OaProofs.Tests.Existence;

public sealed class FindCommandTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void People_see_the_verdict_the_method_and_the_table() => Assert.Equal(
        new(
            0,
            """
            levels 2,3, t=2: 6 runs, the least possible
            made from the full factorial

            flour  heat
            wheat  220
            wheat  180
            wheat  200
            rye    220
            rye    180
            rye    200

            """,
            ""),
        Find("--factor", "flour=wheat,rye", "--factor", "heat=220, 180, 200"));

    [Fact]
    public void Json_keeps_its_keys()
    {
        Assert.Equal(
            """{"levels":[2,2,2],"strength":2,"exists":true,"runs":4,"lowerBound":4,"least":true,"openRuns":[],"""
            + """
              "method":"a full factorial, and the sum of its factors modulo 2","wordLengthPattern":["1","0","0","1"],
              """
            + """
              "leastAberration":true,"cutShort":false,"balanced":true,"distinctRuns":4,"generators":["C = AB"],
              """
            + "\"clearInteractions\":[]}",
            Find("-k", "3", "--json").Output.TrimEnd());
        Assert.Equal(
            """{"levels":[2,2,2,2],"strength":2,"exists":false,"runs":4,"method":"ruled out by Rao's bound","""
            + "\"wordLengthPattern\":null,\"nearestRuns\":[8],\"planRuns\":null}",
            Find("-k", "4", "-N", "4", "--json").Output.TrimEnd());
    }

    [Fact]
    public void A_no_exits_1_and_check_accepts_its_certificate()
    {
        var run = Find("--levels", "3^8", "-N", "18", "--certificate", folder["c.json"], "-o", folder["a.csv"]);
        Assert.Equal(1, run.ExitCode);
        Assert.Equal(
            "levels 3^8, t=2: no array has 18 runs\nruled out by Delsarte's LP\nthe nearest N known to work is 27\n",
            run.Output);
        Assert.Contains("there is no array", run.Error);
        Assert.False(File.Exists(folder["a.csv"]));
        Assert.Equal(
            new(0, "accepted: for levels 3^8, t=2, no array has 18 runs\n", ""), Tool.Run("check", folder["c.json"]));
    }

    [Fact]
    public void An_open_question_exits_3_and_writes_no_certificate()
    {
        var run = Find("-k", "533", "-N", "536", "--certificate", folder["c.json"], "--json");
        Assert.Equal((3, "null"), (run.ExitCode, run.Json.GetProperty("exists").GetRawText()));
        Assert.Contains("was not written", run.Error);
        Assert.False(File.Exists(folder["c.json"]));
    }

    [Fact]
    public void An_open_question_is_not_worded_as_a_no()
    {
        var run = Tool.RunBy(new HastyClock(), "find", "-k", "12", "-t", "6", "-N", "768", "-o", folder["o.csv"]);
        Assert.Equal(3, run.ExitCode);
        Assert.Equal($"oaproofs: no array was found, so '{folder["o.csv"]}' was not written\n", run.Error);
    }

    [Theory]
    [InlineData("-k 6 -N 32", "resolution VI, and the least aberration possible\n")]
    [InlineData("-k 6 -N 32", "generators F = ABCDE\nclear interactions 15 of 15\n")]
    [InlineData("-k 5 --resolution v", "levels 2^5, t=4: 16 runs")]
    [InlineData("-k 4 --resolution 4", "levels 2^4, t=3: 8 runs")]
    [InlineData("-k 3 -N 16", "8 runs are repeated; 8 are different\n")]
    [InlineData("-k 3 --blocks 2", "\nblock  X1  X2  X3\n1  ")]
    [InlineData("--levels 3^2,2 --max-runs 10", "9 runs, not balanced; an orthogonal array needs at least 18\n")]
    [InlineData("--levels 3^2,2 --max-runs 10", "runs at each level X3 6:3\n")]
    [InlineData("--levels 3^2,2 --max-runs 10 --json", "\"balanced\":false")]
    [InlineData("--levels 3^2,2 -N 10", "the nearest N known to work is 18\n--max-runs 9 gives a plan")]
    public void The_report_says_what_kind_of_array_it_is(string arguments, string text) =>
        Assert.Contains(text, Find(arguments.Split(' ')).Output);

    [Fact]
    public void A_budget_that_nothing_fits_exits_3()
    {
        var run = Find("--levels", "5,4,3", "--max-runs", "12", "--json");
        Assert.Equal((3, "null"), (run.ExitCode, run.Json.GetProperty("exists").GetRawText()));
    }

    [Theory]
    [InlineData("flour=wheat,rye", "heat=220,180,200", "time=1.5,-2", "flour,heat,time")]
    [InlineData("sum==1+1,@x", "b=+,-", "2nd=say \"no\",a;b c", "sum,b,2nd")]
    [InlineData("run=1,2,3,4", "block=a,b", "response=0.5,7", "run,block,response")]
    [InlineData("größe=klein,groß", "色=赤,青", "run=-1,1", "größe,色,run")]
    [InlineData("a=#1,#2", "b=NA,none", "c=001,010,100", "a,b,c")]
    public void Inspect_reads_the_table_back(string first, string second, string third, string header)
    {
        var run = Find(
            "--factor", first, "--factor", second, "--factor", third, "--seed", "5", "-o", folder["a.csv"], "--json");
        Assert.Equal(0, run.ExitCode);
        Assert.Contains(header, File.ReadAllText(folder["a.csv"]));
        string[] hinted = run.Error.Split("give inspect ") is [_, var flags] ? flags.Trim().Split(' ') : [];
        var read = Tool.Run(["inspect", folder["a.csv"], "--json", .. hinted]).Json.GetProperty("arrays")[0];
        Assert.Equal(
            run.Json.GetProperty("wordLengthPattern").GetRawText(), read.GetProperty("wordLengthPattern").GetRawText());
    }

    [Fact]
    public void No_label_becomes_a_formula()
    {
        Find("--factor", "a==1+1,@x", "--factor", "-b=1,2", "-o", folder["a.csv"]);
        Assert.Equal(
            ["a,\"'-b\"", "\"'=1+1\",1", "\"'=1+1\",2", "\"'@x\",1", "\"'@x\",2"], File.ReadAllLines(folder["a.csv"]));
    }

    [Theory]
    [InlineData("", "give the factors")]
    [InlineData("--factor a=x --factor b=1,2", "'a' needs at least two levels")]
    [InlineData("--factor a=x,y --factor a=1,2", "name 'a'")]
    [InlineData("--factor a=x,x --factor b=1,2", "repeats the label 'x'")]
    [InlineData("--factor a=1,1.0 --factor b=1,2", "repeats the label '1.0'")]
    [InlineData("--factor a=x,,y --factor b=1,2", "empty label")]
    [InlineData("--factor a=x,y\tz --factor b=1,2", "control character")]
    [InlineData("--factor a", "NAME=LABEL")]
    [InlineData("--factor a=x,y -k 3", "one or the other")]
    [InlineData("--factor a=\"x,y --factor b=1,2", "closing quote")]
    [InlineData("--levels 2,1", "at least 2 levels, and the limit is 256")]
    [InlineData("--levels 300,2", "limit is 256")]
    [InlineData("-k 3 -t 4", "at least 1 and at most 3")]
    [InlineData("-k 3 -t 0", "at least 1 and at most 3")]
    [InlineData("-k 3 -t 2 --resolution III", "one or the other")]
    [InlineData("-k 3 --resolution IIII", "such as 4 or IV")]
    [InlineData("-k 3 --blocks 1", "from 2 to 256")]
    [InlineData("-k 3 -N 8 --max-runs 8", "not both")]
    [InlineData("-k 4 -t 3 --blocks 2 --certificate c.json", "only at strength 2")]
    [InlineData("-k 3 --response y", "--run-sheet")]
    [InlineData("-k 3 --run-sheet s.pdf", ".csv or .xlsx")]
    [InlineData("-k 3 -o a.xls", ".csv or .xlsx")]
    [InlineData("-k 3 --run-sheet s.csv --response X1", "two columns named 'X1'")]
    [InlineData("--factor block=1,2 --factor b=1,2 --blocks 2 -o a.csv", "two columns named 'block'")]
    [InlineData("-k 3 -N 0", "at least 1")]
    [InlineData("-k 3 -N 40000", "past the limit of 32768 runs")]
    [InlineData("-k 3000", "need at least 3004 runs")]
    [InlineData("-k 4000 -t 3000", "past the limit")]
    [InlineData("-k 3 --timeout 0", "--timeout")]
    [InlineData("-k 3 -o no/such/folder.csv", "folder does not exist")]
    [InlineData("-k 3 -o same --certificate same", "the same file")]
    public void A_bad_request_is_refused(string arguments, string cause) =>
        Find(arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries)).AssertRefused(cause);

    // The limit is only there in case of a fault.
    private static Tool Find(params string[] arguments) =>
        Tool.Run(["find", .. arguments, .. arguments.Contains("--timeout") ? [] : (string[])["--timeout", "600"]]);
}
