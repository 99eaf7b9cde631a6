using System.Numerics;

namespace OaProofs.Verification;

/// <summary>The proof of one case of a claim: a sequence of steps, which are made only when they are due.</summary>
public sealed class Check
{
    /// <summary>A check that is proved if its steps tried something, and every one of them holds.</summary>
    public Check(Case at, Func<IEnumerable<Step>> steps)
    {
        ArgumentNullException.ThrowIfNull(at);
        ArgumentNullException.ThrowIfNull(steps);
        Case = at;
        Steps = steps;
    }

    internal Case Case { get; }

    internal Func<IEnumerable<Step>> Steps { get; }

    /// <summary>Whether this is a second opinion, which rests on no premise and on which nothing rests.</summary>
    internal bool StandsAlone { get; private init; }

    /// <summary>
    /// Confirms the order of G^LP by a search that knows no theorem, trusting only the certificate's checker. It is a
    /// second opinion: it uses no premise, and supports no other claim.
    /// </summary>
    public static Check BySearch(Design design, Func<BigInteger?> order) =>
        new(Case.BySearch(design), () => [new CertifiedOrder(design, order)]) { StandsAlone = true };

    /// <summary>Takes the steps in order, up to the first that does not hold.</summary>
    internal CheckResult Decide(SolverMemo solver, CancellationToken cancellation)
    {
        var taken = new List<Evidence?>();
        CheckResult Result(Outcome outcome) => new(Case, taken.Max(), outcome);
        try
        {
            var hasTried = false;
            foreach (var step in Steps())
            {
                cancellation.ThrowIfCancellationRequested();
                taken.Add(step.Evidence);
                var outcome = step.Decide(solver, cancellation);
                if (outcome.Verdict != Verdict.Proved)
                {
                    return Result(outcome);
                }

                hasTried |= outcome.Instances > 0;
            }

            return Result(hasTried ? Outcome.Proved : Outcome.Undecided("the check tried nothing"));
        }
        catch (Exception error) when (!cancellation.IsCancellationRequested)
        {
            var kind = error is SolverException ? "" : $"{error.GetType().Name}: ";
            return Result(Outcome.Undecided(kind + error.Message));
        }
    }
}
