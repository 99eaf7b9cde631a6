using System.Text;

namespace OaProofs.Smt;

/// <summary>
/// A problem in real unknowns that a solver keeps between questions, so that each starts from the work of the last.
/// For one thread at a time. Disposing of it stops the solver.
/// </summary>
internal sealed class IncrementalProblem(ISession session, string solver, TimeSpan timeout) : IDisposable
{
    // Commands wait for the next question. They print nothing, so an error in one spoils that answer, as it should.
    private readonly StringBuilder pending = new($"{Model.Option}(set-logic QF_LRA)(push 1)");
    private int conditions;

    /// <exception cref="SolverException">The solver has a fault, or cannot hold a session.</exception>
    public static IncrementalProblem On(Solver solver, CancellationToken cancellation) =>
        new(solver.Probed(cancellation).Open(cancellation), solver.Name, solver.Timeout);

    /// <summary>Forgets every unknown and assertion.</summary>
    public void Clear()
    {
        Send("(pop 1)(push 1)");
        conditions = 0;
    }

    public Number Real(string name)
    {
        Send($"(declare-const {name} Real)");
        return new(name);
    }

    public void Assert(Formula formula) => Send($"(assert {formula})");

    /// <summary>A name for a formula, which binds only in the questions that assume it or its negation.</summary>
    public Formula Condition(Formula formula)
    {
        var name = new Formula($"p{conditions++}");
        Send($"(declare-const {name} Bool)");
        Assert(name.Is(formula));
        return name;
    }

    /// <summary>Whether the assertions can hold together with these conditions, each perhaps negated.</summary>
    public bool IsSatisfiable(IEnumerable<Formula> assumptions, CancellationToken cancellation) => Ask(
        $"(check-sat-assuming ({string.Join(' ', assumptions)}))", text => Answers.IsSat(solver, text), cancellation);

    /// <summary>The values that satisfied the last question.</summary>
    public Model Values(IReadOnlyCollection<Number> unknowns, CancellationToken cancellation) =>
        Ask(Model.Request(unknowns), text => Model.Read(solver, text, unknowns), cancellation);

    public void Dispose() => session.Dispose();

    private void Send(string command) => pending.Append(command).Append('\n');

    private T Ask<T>(string question, Func<string, T> read, CancellationToken cancellation)
    {
        var commands = pending.Append(question).ToString();
        pending.Clear();
        return Answers.Within(timeout, solver, clock => read(session.Run(commands, clock).Trim()), cancellation);
    }
}
