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
              "method":"a full factorial, and the sum of its factors modulo 2","wordLengthPattern":["1","0","0","1"]}
              """,
            Find("-k", "3", "--json").Output.TrimEnd());
        Assert.Equal(
            """{"levels":[2,2,2,2],"strength":2,"exists":false,"runs":4,"method":"ruled out by Rao's bound","""
            + "\"wordLengthPattern\":null}",
            Find("-k", "4", "-N", "4", "--json").Output.TrimEnd());
    }

    [Fact]
    public void A_no_exits_1_and_check_accepts_its_certificate()
    {
        var run = Find("--levels", "3^8", "-N", "18", "--certificate", folder["c.json"], "-o", folder["a.csv"]);
        Assert.Equal(1, run.ExitCode);
        Assert.Equal("levels 3^8, t=2: no array has 18 runs\nruled out by Delsarte's LP\n", run.Output);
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
        var read = Tool.Run("inspect", folder["a.csv"], "--json").Json.GetProperty("arrays")[0];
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
    [InlineData("--levels 1,2", "levels")]
    [InlineData("--levels 300,2", "limit is 256")]
    [InlineData("-k 3 -t 4", "strength")]
    [InlineData("-k 3 -t 0", "at least 1")]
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
