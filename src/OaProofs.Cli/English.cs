namespace OaProofs.Cli;

internal static class English
{
    /// <summary>A count with its noun: 1 run, 2 runs.</summary>
    public static string Count(int count, string noun) => $"{count} {Noun(count, noun)}";

    /// <summary>A noun as it goes with a count: run, runs.</summary>
    public static string Noun(long count, string noun) => count == 1 ? noun : $"{noun}s";
}
