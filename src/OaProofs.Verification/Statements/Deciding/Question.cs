using OaProofs.Verification.Statements.Evaluation;
using OaProofs.Verification.Statements.Language;
using OaProofs.Verification.Statements.Translation;

namespace OaProofs.Verification.Statements.Deciding;

/// <summary>Whether one formula holds of every object of one case, and how far that has got.</summary>
internal sealed class Question(Subject subject, Syntax formula)
{
    private List<Attempt>? pending;
    private int survived;

    public Case At => subject.At;

    public Ruling Ruling
    {
        get => field with { Survived = survived, Obligation = field.IsDecided ? field.Obligation : subject.LastAsked };
        private set;
    } = Ruling.OutOfTime;

    /// <summary>Whether an attempt is left that has not been made, or that more time may help.</summary>
    public bool IsOpen => !Ruling.IsDecided && pending is not [];

    public void Screen(CancellationToken cancellation)
    {
        var found = Guarded(() => subject.Screen(formula, cancellation), cancellation);
        Ruling = found.IsDecided ? found : Ruling;
    }

    /// <summary>Gives each attempt that is left this much time, until one decides.</summary>
    public void Try(TimeSpan time, CancellationToken cancellation)
    {
        List<Attempt> unfinished = [];
        List<Ruling> failures = [];
        foreach (var attempt in pending ?? subject.Attempts(formula))
        {
            using var clock = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
            clock.CancelAfter(time);
            var found = Guarded(() => attempt(time, clock.Token), clock.Token);
            if (found.IsDecided)
            {
                Ruling = found;
                return;
            }

            cancellation.ThrowIfCancellationRequested();
            failures.Add(found);
            unfinished.AddRange(found.MayEndWithMoreTime ? [attempt] : []);
        }

        // An attempt that might yet end says more than one that cannot, and the last says more than a weaker one.
        pending = unfinished;
        Ruling = failures.FindLast(failure => failure.MayEndWithMoreTime)
            ?? failures.FindLast(failure => failure.Outcome != Subject.OnlySampled)
            ?? failures[^1];
    }

    /// <summary>An attempt that breaks down decides nothing. A formula with no value is bad input.</summary>
    private Ruling Guarded(Func<Ruling> decide, CancellationToken clock)
    {
        try
        {
            var found = decide();
            survived = Math.Max(survived, found.Survived);
            return found;
        }
        catch (Exception error) when (error is not UndefinedException)
        {
            return error switch
            {
                _ when clock.IsCancellationRequested || error is OperationCanceledException => Ruling.OutOfTime,
                UntranslatableException or SolverException or InputException => Ruling.Undecided(error.Message),
                _ => Ruling.Undecided($"{error.GetType().Name}: {error.Message}"),
            };
        }
    }
}
