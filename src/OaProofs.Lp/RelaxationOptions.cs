using OaProofs.Smt;

namespace OaProofs.Lp;

/// <summary>How <see cref="Relaxation.Of"/> is to work.</summary>
public sealed class RelaxationOptions
{
    /// <summary>
    /// Proposes points and certificates where floating point does not, and is loaded only then. A program must be
    /// z3 or cvc5. Unless given, it is <see cref="Solver.Default"/> with no time limit.
    /// </summary>
    public Solver? Solver { get; init; }

    /// <summary>The program's formulation group, if that has been found already. It is then not sought again.</summary>
    public SymmetryGroup? KnownSubgroup { get; init; }

    /// <summary>Whether to count the facets even if the group does not need them. True unless given.</summary>
    public bool CountFacets { get; init; } = true;

    /// <summary>
    /// Whether floating point may propose points and certificates, which exact arithmetic then checks. The answer is
    /// the same without it, but the solver proposes in its place, which is far slower. True unless given.
    /// </summary>
    public bool UseFloatingPoint { get; init; } = true;

    /// <summary>How long to work before giving what is known. At most 24 days; infinite unless given.</summary>
    public TimeSpan Timeout
    {
        get;
        init
        {
            if (value != System.Threading.Timeout.InfiniteTimeSpan)
            {
                ArgumentOutOfRangeException.ThrowIfLessThan(value, TimeSpan.Zero);
                ArgumentOutOfRangeException.ThrowIfGreaterThan(value, TimeSpan.FromDays(24));
            }

            field = value;
        }
    } = System.Threading.Timeout.InfiniteTimeSpan;
}
