using OaProofs.Verification.Statements.Evaluation;
using OaProofs.Verification.Statements.Language;
using OaProofs.Verification.Statements.Translation;

namespace OaProofs.Verification.Statements.Deciding;

/// <summary>The ±1 vectors of Row(M).</summary>
internal sealed class SignVectors(Case at, Solver solver) : Subject(at, solver)
{
    private const int Screened = 300, ScreeningSteps = 50_000;

    public override Ruling Screen(Syntax formula, CancellationToken cancellation) =>
        TrySome(All(Design, cancellation).Take(Screened), formula, ScreeningSteps, cancellation);

    public override IEnumerable<Attempt> Attempts(Syntax formula)
    {
        Attempt Solving(string name, bool atEveryRun) =>
            (_, stop) => Ask(name, new UnknownSigns(Design, atEveryRun), formula, All(Design, stop).First(), stop);
        Attempt listing = (_, stop) => TryAll(All(Design, stop), formula, stop);
        Attempt[] solving = [Solving("low-runs", atEveryRun: false), Solving("all-runs", atEveryRun: true)];

        // There are a few thousand up to t = 2, and 807,980 at t = 3 and k = 5.
        var areFew = Design.Strength <= 2 || Design.Factors <= 3;
        return areFew ? [listing, .. solving] : [.. solving, listing];
    }

    /// <summary>
    /// Every one of them, by backtracking over the runs in order. Write (1 − y)/2 as Σ c_T z_T, where z_T is 1 in the
    /// runs that have all of T at −1. The entry in the run T then fixes c_T, which must be 0 if T has over t factors.
    /// </summary>
    public static IEnumerable<SignVector> All(Design design, CancellationToken cancellation)
    {
        const int Untried = -1;
        var n = 1 << design.Factors;
        var isMinus = Enumerable.Repeat(Untried, n).ToArray();
        var c = new long[n];
        for (var run = 0; run >= 0;)
        {
            cancellation.ThrowIfCancellationRequested();
            if (run == n)
            {
                yield return new(design, Array.ConvertAll(isMinus, bit => 1L - 2 * bit));
                run--;
            }
            else if (++isMinus[run] > 1)
            {
                isMinus[run--] = Untried;
            }
            else
            {
                c[run] = isMinus[run] - SumBelow(c, run);
                run += c[run] == 0 || int.PopCount(run) <= design.Strength ? 1 : 0;
            }
        }
    }

    /// <summary>The sum over the proper subsets of a set of bits.</summary>
    private static long SumBelow(long[] c, int set)
    {
        var sum = 0L;
        for (var subset = set; subset > 0;)
        {
            subset = (subset - 1) & set;
            sum += c[subset];
        }

        return sum;
    }
}
