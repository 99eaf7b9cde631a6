using System.Collections.Concurrent;
using OaProofs.Existence.Samples;
using OaProofs.Verification.Statements.Evaluation;
using OaProofs.Verification.Statements.Language;

namespace OaProofs.Verification.Statements.Deciding;

/// <summary>
/// Decides some cases of a statement. It looks for a counterexample among small objects, then tries to prove each case,
/// and at last makes sure that the statement is not true merely because nothing meets its conditions.
/// </summary>
/// <param name="sentence">The statement.</param>
/// <param name="solver">Its time limit is that of each attempt.</param>
/// <param name="grounds">What its words stand for.</param>
/// <param name="progress">Hears of each case.</param>
/// <param name="stop">Once this is cancelled, what is not decided stays so.</param>
internal sealed class Examination(
    Sentence sentence, Solver solver, Grounds grounds, IProgress<ProgressReport>? progress, CancellationToken stop)
{
    // Each round gives the attempts that ran out of time so many times as much. So a hard case holds up no easy one.
    private const int Growth = 4;

    private static readonly TimeSpan FirstRound = TimeSpan.FromSeconds(2), LongestRound = TimeSpan.FromDays(1);

    private readonly ConcurrentDictionary<string, SmallArrays> sources = [];

    /// <summary>A result for each case, in their order. They must be given smallest first.</summary>
    /// <exception cref="InputException">The formula has no value in one of them.</exception>
    public CheckResult[] Decide(Case[] cases)
    {
        var subjects = Array.ConvertAll(cases, SubjectOf);
        var rulings = Settle(subjects, sentence.OfEachObject);
        if (rulings.All(ruling => ruling.Outcome.Verdict == Verdict.Proved) && WhyVacuous(subjects) is { } reason)
        {
            rulings = Array.ConvertAll(rulings, ruling => Ruling.Undecided(reason) with { Survived = ruling.Survived });
        }

        return [.. rulings.Zip(cases, (ruling, at) => ruling.For(at))];
    }

    private Subject SubjectOf(Case at) => sentence.Topic switch
    {
        Topic.Design => new TheDesign(at, solver, grounds),
        Topic.SignVector => new SignVectors(at, solver),
        Topic.Image => new Images(at, solver, grounds, sentence.ImageOrder!),
        var topic => new ArraysOrPoints(
            at, solver, grounds, sources.GetOrAdd($"{at.Design}", _ => new(at.Design, stop)), topic == Topic.Array),
    };

    private Ruling[] Settle(Subject[] subjects, Syntax formula)
    {
        var questions = Array.ConvertAll(subjects, subject => new Question(subject, formula));
        var refuted = Ascend(questions, "looking for a counterexample", (question, token) => question.Screen(token));
        var longest = solver.Timeout > TimeSpan.Zero && solver.Timeout < LongestRound ? solver.Timeout : LongestRound;
        for (var time = FirstRound; refuted is null && time < longest * Growth; time *= Growth)
        {
            var allowed = time < longest ? time : longest;
            Question[] open = [.. questions.Where(question => question.IsOpen)];
            refuted = Ascend(open, "proving", (question, token) => question.Try(allowed, token));
        }

        // What a larger case found before it was stopped would differ from run to run.
        var last = refuted is null ? questions.Length : Array.IndexOf(questions, refuted);
        bool Counts(Question question, int place) => refuted is null || (place <= last && question.Ruling.IsDecided);
        return [.. questions.Select((question, place) => Counts(question, place) ? question.Ruling : Ruling.NotRun)];
    }

    /// <summary>Works on the questions in order, on all cores, and returns the first that is refuted.</summary>
    private Question? Ascend(Question[] questions, string stage, Action<Question, CancellationToken> work)
    {
        var clocks = Array.ConvertAll(questions, _ => CancellationTokenSource.CreateLinkedTokenSource(stop));
        var errors = new UndefinedException?[questions.Length];
        bool Ends(int place) => errors[place] is not null || questions[place].Ruling.Outcome.Verdict == Verdict.Refuted;
        Cores.Share(Enumerable.Range(0, questions.Length), place =>
        {
            try
            {
                clocks[place].Token.ThrowIfCancellationRequested();
                progress?.Report(new(stage, place, questions.Length));
                work(questions[place], clocks[place].Token);
            }
            catch (UndefinedException error)
            {
                errors[place] = error;
            }
            catch (Exception) when (clocks[place].IsCancellationRequested)
            {
                // The time is up, or a smaller case has ended the search.
            }

            Array.ForEach(Ends(place) ? clocks[(place + 1)..] : [], later => later.Cancel());
        });
        Array.ForEach(clocks, clock => clock.Dispose());

        var first = Enumerable.Range(0, questions.Length).FirstOrDefault(Ends, -1);
        return first < 0 ? null
            : errors[first] is { } undefined ? throw undefined.In(sentence.Source, $", at {questions[first].At}")
            : questions[first];
    }

    /// <summary>A witness to a condition is a counterexample to its negation, and is sought in the same way.</summary>
    private string? WhyVacuous(Subject[] subjects)
    {
        foreach (var (condition, lack) in Vacuity.Needs(sentence.OfEachObject, sentence.ObjectName))
        {
            Verdict[] verdicts = [.. Settle(subjects, new(Op.Not, condition)).Select(ruling => ruling.Outcome.Verdict)];
            if (!verdicts.Contains(Verdict.Refuted))
            {
                return verdicts.Contains(Verdict.Undecided)
                    ? $"it holds, but it is not known whether any {lack}"
                    : $"it is true only because no {lack}";
            }
        }

        return null;
    }
}
