namespace OaProofs.Existence.OrbitSearch;

/// <summary>One choice in a starter run. Each option is the points that it puts there.</summary>
internal sealed class Slot(StarterRun run, int[][] options)
{
    public StarterRun Run => run;

    public int[][] Options => options;

    /// <summary>The option that it holds, while it is filled.</summary>
    public int Chosen { get; set; }

    /// <summary>The last step of a tabu search in which it is to stay as it is.</summary>
    public long RestsUntil { get; set; }
}

/// <summary>One run that stands for its orbit.</summary>
/// <param name="Stabiliser">The elements that fix it.</param>
/// <param name="Transversal">One element that gives each run of the orbit.</param>
/// <param name="First">The number of the orbit's first run in the array.</param>
/// <param name="Points">Room for its points, which are in no order.</param>
internal sealed record StarterRun(ulong Stabiliser, int[] Transversal, int First, int[] Points)
{
    public int Length => Transversal.Length;

    /// <summary>How many points it has so far.</summary>
    public int Filled { get; set; }
}
