namespace OaProofs.Existence.Searching;

/// <summary>
/// How long one trial may go on. Most symmetries admit no array and soon stop getting closer to one, so a trial earns
/// more work each time that it sets a record.
/// </summary>
internal sealed class Effort(Starters starters, long least, int growth)
{
    private const long Most = 100_000_000;

    private readonly long start = starters.Work;
    private long allowed = least;
    private long record = long.MaxValue;

    public bool IsSpent => starters.Work - start >= allowed;

    public void NoteCost()
    {
        if (starters.Cost < record)
        {
            record = starters.Cost;
            allowed = Math.Clamp(growth * (starters.Work - start), allowed, Most);
        }
    }
}
