namespace OaProofs.Smt;

/// <summary>Answers queries. Only an exact <c>sat</c> or <c>unsat</c> counts as an answer.</summary>
/// <remarks>
/// Nothing is loaded or run until the first question, <see cref="Probed"/>, or a look at <see cref="Name"/>,
/// <see cref="Notice"/> or <see cref="Fault"/>. Several threads may share a solver.
/// </remarks>
public abstract class Solver
{
    private protected static readonly TimeSpan UsualTimeout = TimeSpan.FromSeconds(120);

    private static readonly TimeSpan LongestTimeout = TimeSpan.FromDays(24);
    private static readonly TimeSpan VersionTimeout = TimeSpan.FromSeconds(5);

    private readonly Lock probing = new();
    private volatile Solver? probed;

    private protected Solver(string name, TimeSpan timeout)
    {
        if (timeout != System.Threading.Timeout.InfiniteTimeSpan)
        {
            ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(timeout, TimeSpan.Zero);
            ArgumentOutOfRangeException.ThrowIfGreaterThan(timeout, LongestTimeout);
        }

        OwnName = name;
        Timeout = timeout;
    }

    /// <summary>"Z3" for the built-in solver, and otherwise the program as it was named.</summary>
    public string Name => Probed().OwnName;

    /// <summary>One line that says that <c>z3</c> from the PATH stands in for the built-in Z3; else null.</summary>
    public string? Notice => (Probed() as ProcessSolver)?.WhyItStandsIn;

    /// <summary>
    /// One line that says why this solver cannot be believed, or what to install; null if it is sound. A solver with a
    /// fault answers every question with a <see cref="SolverException"/>.
    /// </summary>
    public string? Fault => (Probed() as BrokenSolver)?.Reason;

    /// <summary>Whether the solver has been needed yet. Looking at this loads nothing.</summary>
    public bool IsProbed => probed is not null;

    internal string OwnName { get; }

    internal TimeSpan Timeout { get; }

    /// <summary>The built-in Z3 or, where that cannot be loaded, as on Arm, <c>z3</c> from the PATH.</summary>
    /// <param name="timeout">
    /// For each question: 120 s unless given, and at most 24 days or else
    /// <see cref="System.Threading.Timeout.InfiniteTimeSpan"/>.
    /// </param>
    public static Solver Default(TimeSpan? timeout = null) => new Z3Solver(timeout ?? UsualTimeout);

    /// <summary>A program, such as z3 or cvc5, that takes the path of an SMT-LIB file.</summary>
    /// <param name="program">Its path, or its name on the PATH. It must get two test questions right.</param>
    /// <param name="timeout">As for <see cref="Default"/>.</param>
    public static Solver Program(string program, TimeSpan? timeout = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(program);
        return new ProcessSolver(program, timeout ?? UsualTimeout);
    }

    /// <summary>Loads or tests the solver now, if that is still to do, and returns it ready for questions.</summary>
    /// <remarks>A failure shows in <see cref="Fault"/>, and is not thrown.</remarks>
    public Solver Probed(CancellationToken cancellation = default)
    {
        lock (probing)
        {
            return probed ??= Probe(cancellation);
        }
    }

    /// <summary>Whether the query's formulas can all hold.</summary>
    /// <exception cref="SolverException">There was no clean answer.</exception>
    public bool IsSatisfiable(Query query, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(query);
        return Probed(cancellation).Decide(query, Timeout, cancellation);
    }

    /// <summary>A model of a query that should have one.</summary>
    /// <exception cref="SolverException">There was none.</exception>
    public Model Satisfy(Query query, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(query);
        return Probed(cancellation).FindModel(query, Timeout, cancellation);
    }

    /// <summary>The version that the solver gives for itself; null if it gives none.</summary>
    internal string? Version(CancellationToken cancellation)
    {
        static string? Read(string answer) => answer.Split('"') is ["(:version ", var version, ")"] ? version : null;
        try
        {
            return Probed(cancellation).Ask("(get-info :version)\n", Read, VersionTimeout, cancellation);
        }
        catch (SolverException)
        {
            return null;
        }
    }

    /// <summary>A session with this solver, which must have been probed.</summary>
    /// <exception cref="SolverException">It cannot hold one.</exception>
    internal virtual ISession Open(CancellationToken cancellation) =>
        throw new SolverException(Fault ?? $"{OwnName} cannot take one question after another");

    /// <summary>The solver that is to answer: this one, one that stands in, or a <see cref="BrokenSolver"/>.</summary>
    private protected virtual Solver Probe(CancellationToken cancellation) => this;

    /// <summary>All that the solver prints for a script.</summary>
    private protected abstract string Run(string script, CancellationToken cancellation);

    private protected T Ask<T>(string script, Func<string, T> read, TimeSpan limit, CancellationToken cancellation) =>
        Answers.Within(limit, OwnName, clock => read(Run(script, clock).Trim()), cancellation);

    private protected bool Decide(Query query, TimeSpan limit, CancellationToken cancellation) =>
        Ask(query.Text, answer => Answers.IsSat(OwnName, answer), limit, cancellation);

    private protected Model FindModel(Query query, TimeSpan limit, CancellationToken cancellation) =>
        Ask(query.WithModel, answer => ReadModel(query, answer), limit, cancellation);

    private Model ReadModel(Query query, string answer) => answer switch
    {
        "sat" when query.Unknowns.Count == 0 => new Model("()"),
        ['s', 'a', 't', .. var values] => Model.Read(OwnName, values, query.Unknowns),
        _ => throw Answers.Unexpected(OwnName, answer, "sat and a model"),
    };
}
