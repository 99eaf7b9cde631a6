using System.Collections.Concurrent;
using System.Numerics;
using OaProofs.Lp;

namespace OaProofs.Cli.Programs;

/// <summary>The orders of the two groups on the variables that the relaxation does not fix, and their ratio.</summary>
internal sealed record OrdersWithoutFixed(BigInteger Relaxation, BigInteger Formulation, BigInteger Index);

/// <summary>What <c>symmetry</c> found. A part that was not asked for, or not reached, is null.</summary>
internal sealed record SymmetryReport(
    LinearProgram Program, bool WantsFormulation, bool WantsRelaxation, Func<BigInteger, string> Spell)
{
    /// <summary>Goes with the news that a relaxation is infeasible.</summary>
    public const string OnExactness =
        "The arithmetic is exact. If a solver finds a solution, rounded decimals such as 0.333333 may be the cause.";

    private readonly ConcurrentDictionary<BigInteger, string> texts = [];

    public SymmetryGroup? Formulation { get; set; }

    public Relaxation? Relaxation { get; set; }

    public OrdersWithoutFixed? WithoutFixed { get; set; }

    /// <summary>The file that <c>--break</c> wrote, and the number of rows that it added.</summary>
    public (string File, int Rows)? Broken { get; set; }

    /// <summary>Why <c>--break</c> could not write its file.</summary>
    public string? WriteError { get; set; }

    /// <summary>Why the work stopped early, and the exit code for that.</summary>
    public (string Reason, ExitCode Code)? Stop { get; set; }

    public bool IsRelaxationOpen => WantsRelaxation && Relaxation is null or { Group: null, IsInfeasible: false };

    /// <summary>The order of the largest known subgroup of G^LP.</summary>
    public BigInteger LowerBound => (Relaxation?.LowerBound ?? Formulation)?.Order ?? 1;

    public string Text(BigInteger order) => texts.GetOrAdd(order, Spell);

    /// <summary>Spelling an order can take longer than finding it, so that is done ahead, against the clock.</summary>
    public void SpellAhead(params BigInteger[] orders) => Array.ForEach(orders, order => texts.GetOrAdd(order, Spell));
}
