using System.Numerics;
using System.Text.Json;
using OaProofs.Lp;

namespace OaProofs.Cli.Programs;

/// <summary>The output of <c>symmetry --json</c>.</summary>
internal sealed class SymmetryJson(Utf8JsonWriter json, SymmetryReport report, bool withGenerators)
{
    public void Write()
    {
        json.WriteStartArray("variables");
        foreach (var variable in report.Program.Variables)
        {
            json.WriteStringValue(variable.Name);
        }

        json.WriteEndArray();
        if (report.WantsFormulation || report.IsRelaxationOpen)
        {
            json.WriteStartObject("formulation");
            WriteGroup(report.Formulation);
            if (report.Formulation is null)
            {
                WriteOrder("lowerBound", 1);
                json.WriteString("reason", report.Stop?.Reason);
            }

            json.WriteEndObject();
        }

        if (report.WantsRelaxation)
        {
            json.WriteStartObject("relaxation");
            WriteRelaxation();
            json.WriteEndObject();
        }

        if (report.Broken is var (file, rows))
        {
            json.WriteStartObject("break");
            json.WriteString("file", file);
            json.WriteNumber("rows", rows);
            json.WriteEndObject();
        }
    }

    private void WriteRelaxation()
    {
        var relaxation = report.Relaxation;
        if (relaxation is { IsInfeasible: true })
        {
            json.WriteBoolean("feasible", false);
            json.WriteNull("order");
            json.WriteString("note", SymmetryReport.OnExactness);
            return;
        }

        // A set whose hull has been found has a point.
        WriteOrNull("feasible", relaxation?.Dimension, _ => json.WriteBooleanValue(true));
        WriteOrNull("dimension", relaxation?.Dimension, json.WriteNumberValue);
        WriteOrNull("facets", relaxation?.Facets, json.WriteNumberValue);
        WriteGroup(relaxation?.Group);
        WriteOrNull("fixed", relaxation?.Dimension, _ => json.WriteNumbers(null, [.. relaxation!.FixedVariables!]));
        WriteOrder("orderWithoutFixed", report.WithoutFixed?.Relaxation);
        if (report.IsRelaxationOpen)
        {
            WriteOrder("lowerBound", report.LowerBound);
        }

        if (report.Stop is var (reason, _))
        {
            json.WriteString("reason", reason);
        }
    }

    private void WriteOrNull(string name, int? value, Action<int> write)
    {
        json.WritePropertyName(name);
        if (value is { } known)
        {
            write(known);
        }
        else
        {
            json.WriteNullValue();
        }
    }

    private void WriteOrder(string name, BigInteger? order) =>
        json.WriteString(name, order is { } known ? report.Text(known) : null);

    private void WriteGroup(SymmetryGroup? group)
    {
        WriteOrder("order", group?.Order);
        if (group is null)
        {
            return;
        }

        json.WriteStartArray("orbits");
        foreach (var orbit in group.Orbits)
        {
            json.WriteNumbers(null, [.. orbit]);
        }

        json.WriteEndArray();
        if (withGenerators)
        {
            json.WritePermutations("generators", group.Generators);
        }
    }
}
