using Fractions;

namespace OaProofs.Lp.Files;

/// <summary>A variable being read, and the line of its first use. A bound is null until the file gives it.</summary>
internal sealed record DraftVariable(string Name, int Index, int Line)
{
    public Fraction? Cost { get; set; }

    public Fraction? Lower { get; set; }

    public Fraction? Upper { get; set; }

    /// <summary>The row of its latest coefficient, by which a repeated one is noticed.</summary>
    public DraftRow? LastRow { get; set; }

    public bool IsInteger { get; set; }

    public Variable Build() => new(Name, Cost ?? 0, Lower ?? 0, Upper ?? Fraction.PositiveInfinity, IsInteger);
}
