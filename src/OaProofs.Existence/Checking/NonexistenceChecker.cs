using System.Numerics;
using System.Text.Json;
using OaProofs.Core;
using static OaProofs.Existence.Checking.RejectionException;

namespace OaProofs.Existence.Checking;

/// <summary>
/// Checks the evidence for a <see cref="Statement"/>, in integers. N is a multiple of each product of t level counts,
/// so only such N need evidence. Each case of the evidence lists some of them, and says why no array has those.
/// </summary>
internal sealed class NonexistenceChecker(
    TokenReader json, IProgress<ProgressReport>? progress, CancellationToken cancellation)
{
    // Past this, 2^t is more than any N that a case can list, so no evidence is needed.
    private const int MaxStrength = 24;

    /// <summary>Reads to the end of the file, and returns only if the statement is true.</summary>
    /// <exception cref="RejectionException">The evidence does not show that.</exception>
    public void Check(Statement statement)
    {
        int[] levels = [.. statement.Design.Levels];
        var strength = statement.Design.Strength;
        var divisor = CommonMultipleOfProducts(levels, strength);
        progress?.Report(new("checking"));
        HashSet<int> ruledOut = [];
        json.StartArray();
        while (json.HasItem())
        {
            json.StartObject();
            json.Key("runs");
            var runs = json.Integers(1, Statement.MaxRuns, maxCount: Statement.MaxRuns);
            Unless(runs.All(n => n % divisor == 0), "a case lists an N that divisibility rules out");
            UnlessWithinLimit(
                strength <= MaxStrength, $"evidence is for a strength of at most {MaxStrength}, the limit");
            json.Key("why");
            RuleOut(runs, levels, strength);
            json.EndObject();
            ruledOut.UnionWith(runs);
        }

        json.EndObject();
        Unless(json.Next == JsonTokenType.None, "the file goes on after the certificate");
        var denied = statement.Runs is { } given ? [given] : Enumerable.Range(1, statement.LowerBound!.Value - 1);
        foreach (var n in denied.Where(n => n % divisor == 0))
        {
            Unless(ruledOut.Contains(n), $"nothing rules out {n} runs");
        }
    }

    /// <summary>Reads one reason why no array with these levels and this strength has any of these N.</summary>
    private void RuleOut(int[] runs, int[] levels, int strength)
    {
        cancellation.ThrowIfCancellationRequested();
        json.StartObject();
        switch (json.Key())
        {
            case "rao":
                var bound = RaoBound(levels, strength);
                Unless(json.LongInteger() == bound, "Rao's bound is not as stated");
                Unless(runs.All(n => n < bound), $"Rao's bound allows {bound} runs or more");
                break;
            case "delsarte":
                DelsarteChecker.Check(json, runs, levels, strength, cancellation);
                break;
            case "tower":
                Unless(runs.Length == 1, "a tower is for one N");
                TowerChecker.Check(json, runs[0], levels, strength, progress, cancellation);
                break;
            case "fix":
                // The runs with one level of this factor have strength t − 1 on the others.
                Unless(strength > 0, "a factor is fixed at strength 0");
                var factor = json.Integer(0, levels.Length - 1);
                int[] others = [.. levels[..factor], .. levels[(factor + 1)..]];
                json.Key("why");
                RuleOut([.. runs.Select(n => n / levels[factor])], others, strength - 1);
                break;
            case "divisors":
                // Merging a factor's levels in equal groups keeps the strength, and so does dropping the factor.
                var divisors = json.Integers(1, int.MaxValue, maxCount: levels.Length);
                Unless(divisors.Length == levels.Length, "each factor needs one divisor");
                Unless(levels.Zip(divisors).All(pair => pair.First % pair.Second == 0), "a divisor is not one");
                int[] kept = [.. divisors.Where(count => count > 1)];
                Unless(kept.Length >= strength, "fewer than t factors are kept");
                json.Key("why");
                RuleOut(runs, kept, strength);
                break;
            case var kind:
                throw new RejectionException($"\"{kind}\" is no kind of evidence");
        }

        json.EndObject();
    }

    /// <summary>It holds each prime as often as the t level counts that hold it most often do together.</summary>
    private static BigInteger CommonMultipleOfProducts(int[] levels, int strength)
    {
        var multiple = BigInteger.One;
        var rest = levels.ToArray();
        for (var prime = 2; rest.Any(count => count > 1); prime++)
        {
            // What is left of the level counts has no smaller factor, so only a prime divides any of it.
            while (rest.Count(count => count % prime == 0) is > 0 and var holders)
            {
                multiple *= BigInteger.Pow(prime, Math.Min(holders, strength));
                rest = [.. rest.Select(count => count % prime == 0 ? count / prime : count)];
            }
        }

        return multiple;
    }

    /// <summary>The effects of order up to t/2 are orthogonal, so N is at least their number.</summary>
    private static BigInteger RaoBound(int[] levels, int strength)
    {
        var effectsOfOrder = new BigInteger[(strength / 2) + 1];
        effectsOfOrder[0] = 1;
        foreach (var count in levels)
        {
            for (var order = strength / 2; order > 0; order--)
            {
                effectsOfOrder[order] += effectsOfOrder[order - 1] * (count - 1);
            }
        }

        return effectsOfOrder.Aggregate(BigInteger.Add);
    }
}
