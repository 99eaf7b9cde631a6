using OaProofs.Core;
using OaProofs.Lp.Proposers;
using OaProofs.Smt;

namespace OaProofs.Lp;

/// <summary>What was found out about a program's LP relaxation, and above all its symmetry group G^LP.</summary>
/// <remarks>After a time-out or at a limit, it holds what had been proved by then, and the rest is null.</remarks>
public sealed class Relaxation
{
    private readonly RelaxationFindings findings;

    private Relaxation(RelaxationFindings findings) => this.findings = findings;

    /// <summary>Whether the relaxation was shown to have no point. Then every permutation keeps it.</summary>
    public bool IsInfeasible => findings.IsInfeasible;

    /// <summary>
    /// G^LP: all permutations of the variables that keep the feasible set, the objective's value on it, and
    /// integrality. It does not depend on how that set is described. Null if it is infeasible or was not settled.
    /// </summary>
    public SymmetryGroup? Group => findings.Group;

    /// <summary>The largest subgroup of G^LP that is known, which is G^LP once that is settled; null if none.</summary>
    public SymmetryGroup? LowerBound => findings.Group ?? findings.LowerBound;

    /// <summary>The dimension of the feasible set. Null if it is empty or its hull was not found.</summary>
    public int? Dimension => findings.Dimension;

    /// <summary>The variables that have one value on the whole set, ascending. Null when the dimension is.</summary>
    public IReadOnlyList<int>? FixedVariables => findings.FixedVariables?.AsReadOnly();

    /// <summary>The number of its facets. Null if it is empty or they were not all found.</summary>
    public int? Facets => findings.Facets;

    /// <summary>Whether <see cref="RelaxationOptions.Timeout"/> stopped the work.</summary>
    public bool IsTimedOut { get; private init; }

    /// <summary>The limit on memory that stopped the work, with its remedy; null if none did.</summary>
    public InputException? Limit { get; private init; }

    /// <summary>Finds G^LP exactly. The bounds of integer variables are not rounded.</summary>
    /// <exception cref="SolverException">A question came for the solver, and it gave no clean answer.</exception>
    public static Relaxation Of(
        LinearProgram program,
        RelaxationOptions? options = null,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(program);
        options ??= new();
        if (options.KnownSubgroup is { } known && known.Program != program)
        {
            throw new ArgumentException("the known subgroup is one of another program", nameof(options));
        }

        using var clock = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        clock.CancelAfter(options.Timeout);
        var findings = new RelaxationFindings();
        try
        {
            var solver = options.Solver ?? Solver.Default(Timeout.InfiniteTimeSpan);
            using var proposer = new Proposer(solver, options.UseFloatingPoint);
            RelaxationSearch.Run(program, proposer, options, findings, new(progress, clock.Token));
            return new(findings);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return new(findings) { IsTimedOut = true };
        }
        catch (Exception error) when (error is InputException or OutOfMemoryException)
        {
            var cause = error is InputException ? error.Message : "there is not enough memory";
            var remedy = findings.Group is null
                ? (Phrase)$"{new Setting("FormulationGroup.Of")} needs far less"
                : (Phrase)$"see {new Setting("RelaxationOptions.CountFacets")} to leave the facets uncounted";
            return new(findings) { Limit = InputException.Of($"{cause}", remedy, error) };
        }
    }
}
