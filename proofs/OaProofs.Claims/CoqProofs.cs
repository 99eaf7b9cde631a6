using OaProofs.Claims.Mixed;

namespace OaProofs.Claims;

/// <summary>
/// The development on G^LP in proofs/coq, carried in this assembly so that an installed tool can check it. The one in
/// its folder existence goes with <see cref="KernelCertificate"/>.
/// </summary>
internal static class CoqProofs
{
    /// <summary>Change this only after comparing each changed statement with the claim that names it.</summary>
    private const string StatementDigest = "c23c8527bd40849a1a7114265903fc615647b99db47a35b5079e8ae778e6a0d2";

    // Some orders are factorials of the number of runs, which Coq is slow to work out past this.
    private const int MaxRunsForFactorials = 256;

    public static CoqDevelopment Development { get; } = new(Files(), StatementDigest, Orders());

    /// <summary>Where Coq's order formulas are compared with that of <see cref="DesignGroup"/>.</summary>
    public static IEnumerable<DesignGroup> Compared
    {
        get
        {
            var equal =
                from s in Enumerable.Range(2, 4)
                from k in Enumerable.Range(1, 10)
                from t in Enumerable.Range(0, k + 1)
                select new DesignGroup(Design.Of(k, s, t));

            // The claims take the level counts in rising order, so here the first is put last.
            var mixed = MixedDesign.In(Scope.Default).Select(design =>
                new DesignGroup(new([.. design.Levels.Skip(1), design.Levels[0]], design.Strength)));
            return equal.Where(IsQuick).Concat(mixed);
        }
    }

    public static KernelProof Prove(Claim claim, string range, params IEnumerable<string> statements) =>
        new(claim, Development, range, statements);

    private static bool IsQuick(DesignGroup theorem) =>
        theorem.Regime is not (Regime.Symmetric or Regime.ParityClasses)
        || theorem.Design.Variables <= MaxRunsForFactorials;

    private static IEnumerable<CoqValue> Orders()
    {
        foreach (var theorem in Compared)
        {
            var (design, order) = (theorem.Design, theorem.Order!.Value);
            if (design.Symbols is { } s)
            {
                var arguments = $"{design.Factors} {s} {design.Strength}";
                yield return new("Statement.order_formula", "BinaryOrder.binary_orderE", arguments, order);
            }
            else
            {
                var arguments = $"({string.Join(" :: ", design.Levels)} :: nil)%list {design.Strength}";
                yield return new("Statement.mixed_order_formula", "BinaryOrder.binary_mixed_orderE", arguments, order);
            }
        }
    }

    private static IEnumerable<(string, string)> Files() =>
        from line in Resource("_CoqProject").Split('\n', StringSplitOptions.TrimEntries)
        where line.EndsWith(".v", StringComparison.Ordinal) && !line.Contains('/')
        select (Path.GetFileNameWithoutExtension(line), Resource(line));

    private static string Resource(string file)
    {
        using var reader = new StreamReader(typeof(CoqProofs).Assembly.GetManifestResourceStream($"coq/{file}")!);
        return reader.ReadToEnd();
    }
}
