using System.Collections.Concurrent;

namespace OaProofs.Verification;

/// <summary>
/// The solver for one run, which is asked each query once, however many checks share it. A query is known by its whole
/// text, and each obligation still replays the model for itself.
/// </summary>
internal sealed class SolverMemo(Solver solver)
{
    private readonly ConcurrentDictionary<string, Lazy<bool>> answers = [];
    private readonly ConcurrentDictionary<string, Lazy<Model>> models = [];

    public bool IsSatisfiable(Query query, CancellationToken cancellation) =>
        answers.GetOrAdd(query.Text, new Lazy<bool>(() => solver.IsSatisfiable(query, cancellation))).Value;

    public Model Satisfy(Query query, CancellationToken cancellation) =>
        models.GetOrAdd(query.Text, new Lazy<Model>(() => solver.Satisfy(query, cancellation))).Value;
}
