using System.Text.RegularExpressions;

namespace OaProofs.Verification;

/// <summary>Claims that may rest on each other, each after its premises.</summary>
public sealed partial class Catalogue
{
    private readonly Dictionary<string, Claim> byId = [];
    private readonly Dictionary<Claim, KernelProof?> kernelProofs = [];
    private readonly List<Claim> ordered = [];

    /// <summary>These claims in the order given, but with each premise moved ahead of what uses it.</summary>
    /// <exception cref="ArgumentException">
    /// An id is malformed or repeated, a premise is unknown, the premises form a cycle, a claim expects no decision, or
    /// a claim has another's kernel proof or Coq statement.
    /// </exception>
    public Catalogue(params IEnumerable<Claim> claims)
    {
        Claim[] given = [.. claims];
        foreach (var claim in given)
        {
            Require(IsPlainId(claim.Id), $"the id '{claim.Id}' is not lower-case words joined by hyphens");
            Require(byId.TryAdd(claim.Id, claim), $"two claims have the id '{claim.Id}'");
            Require(claim.Expected is Verdict.Proved or Verdict.Refuted, $"{claim.Id} must expect a decision");
            kernelProofs[claim] = claim.Kernel;
        }

        // Otherwise a claim could borrow the evidence of another that says something else.
        foreach (var (claim, proof) in kernelProofs)
        {
            Require(proof is null || proof.Claim == claim, $"{claim.Id} has the kernel proof of {proof?.Claim.Id}");
        }

        var statements = kernelProofs.Values.SelectMany(proof => proof?.Statements ?? []);
        foreach (var (statement, count) in statements.CountBy(statement => statement.Name))
        {
            Require(count == 1, $"the Coq statement {statement} is named more than once");
        }

        foreach (var claim in given)
        {
            Place(claim, dependants: []);
        }
    }

    /// <summary>Every claim, each after its premises.</summary>
    public IReadOnlyList<Claim> Claims => ordered.AsReadOnly();

    /// <summary>The parts under which a report lists the claims, in order.</summary>
    internal (string Title, string[] Ids)[] Parts { get; private init; } = [];

    /// <summary>The claim with this id.</summary>
    /// <exception cref="InputException">There is none.</exception>
    public Claim this[string id] => byId.GetValueOrDefault(id) ?? throw new InputException($"unknown claim '{id}'");

    /// <summary>Whether a claim has this id.</summary>
    public bool Contains(string id) => byId.ContainsKey(id);

    /// <summary>A catalogue that also has these claims, which may rest on the ones here.</summary>
    /// <exception cref="ArgumentException">As for the constructor.</exception>
    public Catalogue With(params IEnumerable<Claim> claims) => new([.. ordered, .. claims]) { Parts = Parts };

    /// <summary>The same catalogue, for which a report lists the claims under these titles, in this order.</summary>
    public Catalogue InParts(params IEnumerable<(string Title, IEnumerable<string> Ids)> parts) =>
        new(ordered) { Parts = [.. parts.Select(part => (part.Title, part.Ids.ToArray()))] };

    /// <summary>A catalogue without the claims that have these ids, and without all that rest on them.</summary>
    public Catalogue Without(params IEnumerable<string> ids)
    {
        var dropped = ids.ToHashSet();
        foreach (var claim in ordered.Where(claim => claim.Premises.Any(dropped.Contains)))
        {
            dropped.Add(claim.Id);
        }

        return new(ordered.Where(claim => !dropped.Contains(claim.Id)))
        {
            Parts = Array.ConvertAll(Parts, part => (part.Title, part.Ids.Except(dropped).ToArray())),
        };
    }

    internal static bool IsPlainId(string id) => PlainId().IsMatch(id);

    internal KernelProof? KernelOf(Claim claim) => kernelProofs[claim];

    private static void Require(bool condition, string fault)
    {
        if (!condition)
        {
            throw new ArgumentException(fault);
        }
    }

    [GeneratedRegex(@"\A[a-z0-9]+(-[a-z0-9]+)*\z")]
    private static partial Regex PlainId();

    private void Place(Claim claim, string[] dependants)
    {
        string[] path = [.. dependants, claim.Id];
        Require(!dependants.Contains(claim.Id), $"the premises form a cycle: {string.Join(" -> ", path)}");
        if (ordered.Contains(claim))
        {
            return;
        }

        foreach (var premise in claim.Premises)
        {
            Require(Contains(premise), $"{claim.Id} rests on the unknown claim '{premise}'");
            Place(byId[premise], path);
        }

        ordered.Add(claim);
    }
}
