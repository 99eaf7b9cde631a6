using Fractions;

namespace OaProofs.Lp.Files;

/// <summary>A row of an MPS file, whose limits come from its type and its entries under RHS and RANGES.</summary>
internal sealed class MpsRow(string type, DraftRow row, ModelBuilder model)
{
    private Fraction? rightSide;
    private Fraction? range;

    public string Type => type;

    public DraftRow Row => row;

    public Fraction RightSide => rightSide ?? 0;

    public void Set(string section, Fraction value)
    {
        value = type == "N" ? value : model.Limit(value, section == "RHS" ? "a right-hand side" : "a range");
        ref var entry = ref section == "RHS" ? ref rightSide : ref range;
        if (entry is not null && entry != value)
        {
            throw model.Error($"row {ModelBuilder.Quote(row.Name)} has two different entries under {section}");
        }

        entry = value;
        UpdateLimits();
    }

    public void UpdateLimits()
    {
        var side = RightSide;
        var (lower, upper) = (type, range) switch
        {
            ("N", _) => (Fraction.NegativeInfinity, Fraction.PositiveInfinity),
            ("L", null) => (Fraction.NegativeInfinity, side),
            ("G", null) => (side, Fraction.PositiveInfinity),
            (_, null) => (side, side),
            ("L", { } range) => (model.Finite(side) - range.Abs(), side),
            ("E", { IsNegative: true } range) => (model.Finite(side) + range, side),
            (_, { } range) => (side, model.Finite(side) + range.Abs()),
        };
        model.SetLimits(row, lower, upper);
    }
}
