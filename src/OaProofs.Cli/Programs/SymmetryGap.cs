namespace OaProofs.Cli.Programs;

/// <summary>The output of <c>symmetry --format gap</c>.</summary>
internal static class SymmetryGap
{
    /// <summary>G is G^LP and F the formulation group; a group that is asked for alone is G.</summary>
    public static void Write(TextWriter gap, SymmetryReport report)
    {
        foreach (var (index, variable) in report.Program.Variables.Index())
        {
            gap.WriteGapComment($"{index + 1}: {variable.Name}");
        }

        if (report.Formulation is { } formulation)
        {
            gap.WriteGapComment($"The formulation group, of order {report.Text(formulation.Order)}.");
            gap.WriteGapGroup(report.WantsRelaxation ? "F" : "G", formulation.Generators);
        }

        if (report.Relaxation is { Group: { } group })
        {
            gap.WriteGapComment($"G^LP, of order {report.Text(group.Order)}.");
            gap.WriteGapGroup("G", group.Generators);
        }
        else if (report.Relaxation is { IsInfeasible: true })
        {
            gap.WriteGapComment("The LP relaxation is infeasible.");
            gap.WriteGapComment(SymmetryReport.OnExactness);
            gap.WriteLine("G := fail;");
        }
        else if (report.IsRelaxationOpen || report.Formulation is null)
        {
            gap.WriteGapComment($"Not settled: {report.Stop?.Reason}.");
            gap.WriteLine("G := fail;");
        }

        if (report.Broken is not null)
        {
            gap.WriteGapComment(SymmetryText.Breaking(report));
        }
    }
}
