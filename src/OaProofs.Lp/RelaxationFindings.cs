namespace OaProofs.Lp;

/// <summary>What is known of a relaxation so far, which is the answer if the work stops early.</summary>
internal sealed class RelaxationFindings
{
    public bool IsInfeasible { get; set; }

    public int? Dimension { get; set; }

    public int[]? FixedVariables { get; set; }

    public int? Facets { get; set; }

    public SymmetryGroup? Group { get; set; }

    /// <summary>The largest subgroup of G^LP that has been offered; the first of them, if several tie.</summary>
    public SymmetryGroup? LowerBound { get; private set; }

    public void Offer(SymmetryGroup subgroup) =>
        LowerBound = LowerBound?.Order >= subgroup.Order ? LowerBound : subgroup;
}
