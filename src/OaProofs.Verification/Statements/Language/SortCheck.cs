using System.Collections.Immutable;
using Names = System.Collections.Immutable.ImmutableDictionary<string, OaProofs.Verification.Statements.Language.Sort>;

namespace OaProofs.Verification.Statements.Language;

/// <summary>
/// Refuses a tree that has no meaning or has two: a formula where a number belongs, a word that its object lacks, an
/// unknown name, or operators whose order people disagree on.
/// </summary>
internal sealed class SortCheck(SourceText source, Topic topic)
{
    private int nodes;

    /// <summary>The same sentence, in which J(S) for a set S is told apart from J(i) for a factor i.</summary>
    public static Sentence Of(Sentence sentence)
    {
        var hasOneS = sentence.Levels?.Distinct().Count() is null or 1;
        string[] sizes = hasOneS ? ["k", "s", "t"] : ["k", "t"];
        var design = sizes.ToImmutableDictionary(name => name, _ => Sort.Number);
        var withRuns = design.Add("N", Sort.Number);
        var hasNoRuns = sentence.Topic is Topic.SignVector or Topic.Image;

        var heading = new SortCheck(sentence.Source, Topic.Parameters);
        Syntax[] conditions =
            [.. sentence.Conditions.Select(each => heading.Check(each, Sort.Truth, hasNoRuns ? design : withRuns))];
        var hasRuns = sentence.Topic is Topic.Array or Topic.Point || conditions.Any(each => each.Mentions("N"));
        var body = new SortCheck(sentence.Source, sentence.Topic);
        return sentence with
        {
            Conditions = conditions,
            ImageOrder = sentence.ImageOrder is { } d ? heading.Check(d, Sort.Number, design) : null,
            Formula = body.Check(sentence.Formula, Sort.Truth, hasRuns ? withRuns : design),
        };
    }

    private Syntax Check(Syntax node, Sort wanted, Names names, int height = 0)
    {
        Require(node, height <= StatementLimits.Height, $"operations go over {StatementLimits.Height} deep, the limit");
        Require(node, ++nodes <= StatementLimits.Nodes, $"this has over {StatementLimits.Nodes} operations, the limit");
        if (node is (Op.Set, [{ Op: Op.Variable } set]) && names.GetValueOrDefault(set.Name) == Sort.Set)
        {
            return set;
        }

        var word = Word.Of(node.Op);
        Require(node, node.Op != Op.Variable || names.ContainsKey(node.Name), Unknown(node.Name));
        var sort = node.Op == Op.Variable ? names[node.Name] : word.Gives;
        Require(node, sort == wanted, $"expected {Describe(wanted)}, but this is {Describe(sort)}");
        Require(node, word.Topics.HasFlag(topic), $"'{word.Spelling}' needs {Needs(word.Topics)}");
        Require(node, node.Op != Op.Exists || names.ContainsKey("N"), "'exists' needs a condition that gives N");
        if (Ambiguity(node) is { } ambiguity)
        {
            throw source.Error(node.Place, $"this can be read in two ways: {ambiguity}; add brackets");
        }

        Syntax Part(Syntax part, Sort sort) => Check(part, sort, names, height + 1);
        return node with
        {
            Parts = node switch
            {
                (_, [var domain, var body]) when word.IsBinder => Bound(node, domain, body, names, height + 1),
                (Op.List or Op.Set, var items) => [.. items.Select(item => Part(item, Sort.Number))],
                (Op.Sets, []) => [],
                (Op.In, [_, { Op: Op.Runs } runs]) => throw source.Error(runs.Place, "expected {…} or a..b"),
                (_, var parts) when parts.Length == word.Takes.Length => [.. parts.Zip(word.Takes, Part)],
                _ => throw source.Error(node.Place, $"expected {Form(word)}"),
            },
        };
    }

    private Syntax[] Bound(Syntax binder, Syntax domain, Syntax body, Names names, int height)
    {
        var isTaken = binder.Name is "k" or "s" or "t" or "N" || names.ContainsKey(binder.Name)
            || (binder.Name.Length > 1 && Word.Function(binder.Name) is not null);
        Require(binder, !isTaken, $"'{binder.Name}' has a meaning already; choose another name");
        var (members, member) = domain.Op == Op.Sets ? (Sort.Sets, Sort.Set) : (Sort.Numbers, Sort.Number);
        return
        [
            Check(domain, members, names, height),
            Check(body, Word.Of(binder.Op).Takes[0], names.Add(binder.Name, member), height),
        ];
    }

    private static string? Ambiguity(Syntax node)
    {
        static bool IsBare(Syntax part, Op op) => part.Op == op && !part.IsBracketed;
        return node switch
        {
            (Op.Plus or Op.Minus, [_, var b]) when IsBare(b, Op.Mod) => "(a + b) mod m, or a + (b mod m)",
            (Op.Plus or Op.Minus or Op.Times or Op.Over, [var a, _]) when IsBare(a, Op.Mod) =>
                $"(a mod m) {Word.Of(node.Op).Spelling} b, or a mod (m {Word.Of(node.Op).Spelling} b)",
            (Op.Power, [_, var b]) when IsBare(b, Op.Factorial) => "(a^b)!, or a^(b!)",
            (Op.Factorial, [var a]) when IsBare(a, Op.Factorial) => "a double factorial, or (a!)!",
            _ => null,
        };
    }

    private static string Unknown(string name) => name switch
    {
        "s" => "the levels are mixed, so there is no s",
        "N" => "N needs \"every array\", \"every point\" or, with no object, a condition that gives it",
        _ when Word.Function(name) is not null => $"expected '(' after '{name}'",
        _ => $"expected k, s, t, N or a bound variable, but found '{name}'",
    };

    private static string Form(Word word) => word.Takes.Length switch
    {
        0 => $"no brackets after '{word.Spelling}'",
        1 => $"one number in brackets after '{word.Spelling}'",
        _ => $"two numbers in brackets after '{word.Spelling}'",
    };

    private static string Describe(Sort sort) => sort switch
    {
        Sort.Number => "a number",
        Sort.Truth => "a formula",
        Sort.Set => "a set of factors",
        Sort.Numbers => "a domain of numbers, such as 1..k or {1, 2}",
        _ => "a domain of sets",
    };

    private string Needs(Topic topics) => topics switch
    {
        _ when topic == Topic.Parameters => "to stand after the colon, since a condition speaks of k, s, t and N alone",
        Topic.Design => "a statement with no \"every\"",
        Topic.Array => "\"every array\"",
        Topic.Array | Topic.Point => "\"every array\" or \"every point\"",
        _ => "\"every sign vector\" or \"every image(d)\"",
    };

    private void Require(Syntax node, bool holds, string cause)
    {
        if (!holds)
        {
            throw source.Error(node.Place, cause);
        }
    }
}
