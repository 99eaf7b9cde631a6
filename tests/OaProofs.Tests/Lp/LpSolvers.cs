using System.Globalization;
using System.Text.RegularExpressions;

namespace OaProofs.Tests.Lp;

/// <summary>Cbc and GLPK; and HiGHS and SCIP too, if OAPROOFS_MORE_SOLVERS names the folder that has them.</summary>
internal static class LpSolvers
{
    private static readonly string More = Environment.GetEnvironmentVariable("OAPROOFS_MORE_SOLVERS");

    public static void AssertOptimum(double expected, string file)
    {
        var format = file.EndsWith(".lp", StringComparison.Ordinal) ? "--lp" : "--freemps";
        void Check(string pattern, string program, params string[] arguments)
        {
            var output = CrossCheck.Run(program, "", arguments);
            var figure = Regex.Match(output, pattern).Groups[1].Value;
            Assert.True(
                double.TryParse(figure, CultureInfo.InvariantCulture, out var value)
                && Math.Abs(value - expected) < 1e-5,
                $"Not {expected}:\n{output}\n{File.ReadAllText(file)}");
        }

        // The preprocessing of Cbc 2.10.8 loses the optimum of a few of these small models.
        Check(@"(?:Objective value:|Optimal - objective value) +(\S+)", "cbc", file, "preprocess", "off", "solve");

        // GLPK deletes its output path before it writes, so that must be a file of our own and never a device.
        const string Glpk = "glpsol \"$0\" \"$1\" -o \"$1.solution\" && cat \"$1.solution\"";
        Check(@"OPTIMAL\s+Objective: +\S+ = (\S+)", "sh", "-c", Glpk, format, file);
        if (More is not null)
        {
            Check(@"(?:Primal bound|Objective value +:) +(\S+)", Path.Combine(More, "highs"), file);
            Check(@"objective value: +(\S+)", Path.Combine(More, "scip"), "-f", file);
        }
    }
}
