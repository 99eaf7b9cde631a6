using OaProofs.Verification.Statements.Evaluation;
using OaProofs.Verification.Statements.Language;
using OaProofs.Verification.Statements.Translation;

namespace OaProofs.Verification.Statements.Deciding;

/// <summary>The g(x_T), for g in G^LP and the effects x_T of one order: their orbit under its generators.</summary>
internal sealed class Images(Case at, Solver solver, Grounds grounds, Syntax orderOfEffect) : Subject(at, solver)
{
    private const int Screened = 300, ScreeningSteps = 50_000, MostEntries = 1 << 24;

    private KnownGroup? group;

    // Screening comes first, and works it out.
    private int? order;

    private int Order => order ??= OrderOfEffect(CancellationToken.None);

    public override Ruling Screen(Syntax formula, CancellationToken cancellation)
    {
        order ??= OrderOfEffect(cancellation);
        var found = TrySome(Orbit(cancellation).Take(Screened), formula, ScreeningSteps, cancellation);
        return found.On(Group(cancellation).Basis);
    }

    public override IEnumerable<Attempt> Attempts(Syntax formula)
    {
        Attempt listing = (_, stop) => TryAll(Orbit(stop), formula, stop).On(Group(stop).Basis);
        if (Order == 0 || Order > Design.Factors || grounds.RowSpaceIsKept(Design) is not { } basis)
        {
            return [listing];
        }

        var effect = new SignVector(Design, Effect.OfOrder(Design.Factors, Order)[0].Column(Design.Factors));
        Attempt solving = (_, stop) =>
            Ask("sign-vectors", new UnknownSigns(Design, atEveryRun: true, Order), formula, effect, stop).On(basis);
        var isHuge = Design.Factors > 4 && new DesignGroup(Design).Regime is Regime.Symmetric or Regime.ParityClasses;
        return isHuge ? [solving, listing] : [listing, solving];
    }

    /// <summary>The d of image(d). Any order past k is as good as k + 1, since no effect has it.</summary>
    private int OrderOfEffect(CancellationToken cancellation)
    {
        var d = new Evaluator(Evaluator.Parameters(Design, runs: null), null, cancellation).Value(orderOfEffect);
        return Exact.IsWhole(d) && d >= 0
            ? (int)(d <= Design.Factors ? d : Design.Factors + 1)
            : throw new UndefinedException($"no effect has the order {d}", orderOfEffect);
    }

    private KnownGroup Group(CancellationToken cancellation) => group ??= grounds.Group(Design, cancellation);

    /// <summary>The effects themselves, and then their images under ever longer words.</summary>
    private IEnumerable<SignVector> Orbit(CancellationToken cancellation)
    {
        Permutation[] generators = [.. Group(cancellation).Generators];
        List<long[]> orbit = [.. Effect.OfOrder(Design.Factors, Order).Select(x => x.Column(Design.Factors))];
        var seen = orbit.Select(Key).ToHashSet();
        for (var next = 0; next < orbit.Count; next++)
        {
            var vector = orbit[next];
            yield return new(Design, vector);
            cancellation.ThrowIfCancellationRequested();
            orbit.AddRange(generators.Select(g => g.Apply(vector)).Where(image => seen.Add(Key(image))));
            if ((long)orbit.Count * vector.Length > MostEntries)
            {
                throw new InputException("there are too many images to list");
            }
        }
    }

    private static string Key(long[] signs) => new(Array.ConvertAll(signs, sign => sign > 0 ? '+' : '-'));
}
