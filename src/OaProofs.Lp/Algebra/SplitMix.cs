namespace OaProofs.Lp.Algebra;

internal static class SplitMix
{
    /// <summary>A fixed function that looks random: SplitMix64. Only speed depends on how well it scatters.</summary>
    public static ulong Of(long value, int salt)
    {
        unchecked
        {
            var bits = ((ulong)value + 1) * 0x9E3779B97F4A7C15 + (ulong)salt * 0xD1B54A32D192ED03;
            bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
            bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
            return bits ^ (bits >> 31);
        }
    }
}
