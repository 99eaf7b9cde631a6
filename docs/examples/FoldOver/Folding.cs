namespace FoldOver;

public static class Folding
{
    /// <summary>An array with its negative below it. The negative of run r is run n − 1 − r.</summary>
    public static long[] FoldedOver(long[] f) => [.. f.Select((frequency, run) => frequency + f[f.Length - 1 - run])];
}
