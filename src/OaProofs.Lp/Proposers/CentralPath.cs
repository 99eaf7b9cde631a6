using OaProofs.Lp.Algebra;

namespace OaProofs.Lp.Proposers;

/// <summary>What floating point suggests about a system. It means nothing until it has been checked exactly.</summary>
/// <param name="Values">A point that seems to solve it, or weights of the rows whose sum seems 0 ≤ 0 or worse.</param>
/// <param name="IsPoint">Which of the two.</param>
internal sealed record Guess(double[] Values, bool IsPoint);

/// <summary>
/// Mehrotra's interior-point method on the homogeneous system Ax + s = τb, Aᵀy = 0, b·y + κ = 0. Its limit is strictly
/// complementary: each inequality has a positive slack s or a positive weight y.
/// </summary>
internal sealed class CentralPath
{
    private const int MaxSteps = 120;
    private const double StepToBoundary = 0.95;

    /// <summary>A point is offered once its error is this small a part of each slack.</summary>
    private const double PointTolerance = 1e-3;

    /// <summary>Weights are first offered at this gap, and again each time that it has shrunk by the factor.</summary>
    private const double FirstGap = 1e-7, GapFactor = 1e-2, LastGap = 1e-24;

    private readonly int equations;
    private readonly ScaledRows rows;
    private readonly NewtonSystem newton;
    private readonly Job job;
    private State now;

    /// <param name="size">The number of variables.</param>
    /// <param name="all">The equations, and then the inequalities.</param>
    /// <param name="equations">The number of equations.</param>
    /// <param name="regularisation">More of it makes each step less exact, and rounding less harmful.</param>
    /// <param name="job">Stops this and all later work.</param>
    public CentralPath(int size, LinearRow[] all, int equations, double regularisation, Job job)
    {
        this.job = job;
        this.equations = equations;
        rows = new(size, all, job);
        newton = new(rows.Matrix, equations, regularisation, job.Cancellation);
        var slacks = OnInequalities(i => Math.Max(1, Math.Abs(rows.Sides[i])));
        now = new(new double[size], slacks, OnInequalities(i => 1 / slacks[i]), Tau: 1, Kappa: 1);
    }

    public IEnumerable<Guess> Guesses()
    {
        var nextGap = FirstGap;
        for (var step = 0; step < MaxSteps && Gap(now) > LastGap; step++)
        {
            job.Report("looking for an interior point", step);
            var before = now;
            Advance();
            if (SeemsInterior())
            {
                var point = Doubles.Of(now.X.Length, j => now.X[j] * rows.ColumnScales[j] / now.Tau);
                yield return new(point, IsPoint: true);
            }
            else if (Gap(now) < nextGap)
            {
                // Tapia's indicator: of a slack and its weight, the one that tends to zero is falling faster.
                nextGap = Gap(now) * GapFactor;
                bool Counts(int i) => i < equations || now.Y[i] / before.Y[i] > now.S[i] / before.S[i];
                var weights = Doubles.Of(now.Y.Length, i => Counts(i) ? now.Y[i] * rows.RowScales[i] : 0);
                yield return new(weights, IsPoint: false);
            }
        }
    }

    private double[] OnInequalities(Func<int, double> entry) =>
        Doubles.Of(rows.Sides.Length, i => i < equations ? 0 : entry(i));

    private double Gap(State at) => (at.S.Dot(at.Y) + at.Tau * at.Kappa) / (at.S.Length - equations + 1);

    private double[] PrimalError() => rows.Matrix.Times(now.X).Plus(1, now.S).Plus(-now.Tau, rows.Sides);

    private bool SeemsInterior()
    {
        var errors = PrimalError();
        var leastSlack = now.S.Skip(equations).Append(now.Tau).Min();
        return errors.Index().All(error =>
            Math.Abs(error.Item) < PointTolerance * (error.Index < equations ? leastSlack : now.S[error.Index]));
    }

    private void Advance()
    {
        var (_, s, y, tau, kappa) = now;
        var gap = Gap(now);
        newton.Factorise(OnInequalities(i => s[i] / y[i]), gap);
        var primalError = PrimalError();
        var dualError = rows.Matrix.Combine(y);
        var gapError = rows.Sides.Dot(y) + kappa;
        var perTau = newton.Solve(new double[now.X.Length], rows.Sides);

        // Newton's step that removes a share of each error, and changes the products sy and τκ by these amounts.
        State Direction(double share, double[] products, double product)
        {
            var (x, dy) = newton.Solve(
                Array.ConvertAll(dualError, error => -share * error),
                OnInequalities(i => -products[i] / y[i]).Plus(-share, primalError));
            var dTau = (-share * gapError - rows.Sides.Dot(dy) - product / tau)
                / (rows.Sides.Dot(perTau.Y) - kappa / tau);
            dy = dy.Plus(dTau, perTau.Y);
            var ds = OnInequalities(i => (products[i] - s[i] * dy[i]) / y[i]);
            return new(x.Plus(dTau, perTau.X), ds, dy, dTau, (product - kappa * dTau) / tau);
        }

        var predictor = Direction(1, OnInequalities(i => -s[i] * y[i]), -tau * kappa);
        var centring = Math.Pow(Gap(now.Plus(Room(predictor), predictor)) / gap, 3);
        var corrector = Direction(
            1 - centring,
            OnInequalities(i => centring * gap - s[i] * y[i] - predictor.S[i] * predictor.Y[i]),
            centring * gap - tau * kappa - predictor.Tau * predictor.Kappa);
        now = now.Plus(StepToBoundary * Room(corrector), corrector);
    }

    /// <summary>The longest step, up to 1, that takes nothing below zero.</summary>
    private double Room(State direction)
    {
        var fastestFall = Math.Max(-direction.Tau / now.Tau, -direction.Kappa / now.Kappa);
        for (var i = equations; i < now.S.Length; i++)
        {
            fastestFall = Math.Max(fastestFall, Math.Max(-direction.S[i] / now.S[i], -direction.Y[i] / now.Y[i]));
        }

        return 1 / Math.Max(1, fastestFall);
    }

    private sealed record State(double[] X, double[] S, double[] Y, double Tau, double Kappa)
    {
        public State Plus(double step, State direction) => new(
            X.Plus(step, direction.X),
            S.Plus(step, direction.S),
            Y.Plus(step, direction.Y),
            Tau + step * direction.Tau,
            Kappa + step * direction.Kappa);
    }
}
