namespace OaProofs.Core;

/// <summary>Union–find: a partition of 0, …, n − 1 whose classes are named by their least members.</summary>
internal sealed class DisjointSets
{
    private int[] parents;
    private int[] sizes;

    /// <summary>Each of 0, …, <paramref name="count"/> − 1 in a class of its own.</summary>
    public DisjointSets(int count = 0)
    {
        parents = [.. Enumerable.Range(0, count)];
        sizes = [.. Enumerable.Repeat(1, count)];
    }

    /// <summary>
    /// Starts afresh with these members, all below <paramref name="count"/>, in classes of their own. The others mean
    /// nothing afterwards, which lets a search reuse one partition at a cost that follows the members alone.
    /// </summary>
    public void Separate(ReadOnlySpan<int> members, int count)
    {
        if (parents.Length < count)
        {
            parents = new int[count];
            sizes = new int[count];
        }

        foreach (var member in members)
        {
            parents[member] = member;
            sizes[member] = 1;
        }
    }

    public bool IsLeast(int member) => parents[member] == member;

    public int Size(int member) => sizes[Least(member)];

    /// <summary>The least member of this one's class.</summary>
    public int Least(int member)
    {
        while (parents[member] != member)
        {
            // Halving the path keeps later walks short.
            parents[member] = parents[parents[member]];
            member = parents[member];
        }

        return member;
    }

    public void Join(int first, int second)
    {
        var (a, b) = (Least(first), Least(second));
        if (a != b)
        {
            var (lower, higher) = (Math.Min(a, b), Math.Max(a, b));
            parents[higher] = lower;
            sizes[lower] += sizes[higher];
        }
    }
}
