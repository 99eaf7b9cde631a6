using System.Collections.Immutable;
using OaProofs.Arrays.Equivalence;

namespace OaProofs.Arrays.Classification;

/// <summary>
/// Adds a column by canonical augmentation (McKay, "Isomorph-free exhaustive generation"). A child is kept only if
/// the added column is, up to an automorphism, the one that its invariants and canonical labelling put last. Each class
/// thus comes from one class of parents, and only the children of one parent are ever compared. For one thread.
/// </summary>
/// <remarks>
/// The columns come from a <see cref="CandidateChain"/> and a <see cref="ColumnSearch"/>. They say how many copies of
/// each distinct run take each level, so repeated runs are never permuted. <see cref="ColumnScores"/> has the
/// invariants.
/// </remarks>
internal sealed class Extender(
    ArrayFamily family, int parentFactors, SearchSettings settings, CancellationToken cancellation)
{
    private const int MaxAutomorphisms = 4096;

    // With fewer candidates than this, the parent's group costs more to find than it saves.
    private const int MinCandidates = 8;

    private readonly CandidateChain chain = new(family, parentFactors, settings, cancellation);
    private readonly ImmutableArray<int> levels = family.FirstLevels(parentFactors + 1);
    private readonly ColumnScores scores = new(family, parentFactors);
    private readonly ColumnScores parentScores = new(family, parentFactors - 1);
    private readonly DesignGraph graph = new(family.Under, cancellation);

    /// <summary>Adds one array for each class that comes from this parent, whose runs must be in order.</summary>
    public void Extend(FactorialDesign parent, DesignList children)
    {
        var candidates = chain.Of(parent);
        if (candidates.Count == 0)
        {
            return;
        }

        scores.Load(parent);

        // With more than two levels, few candidates can still make very many columns.
        var hasFewColumns = levels[^1] == 2 && candidates.Count <= settings.MaxColumnsBeforeGroup;
        if (hasFewColumns && candidates.Count >= MinCandidates && ChildrenIfUnlike(parent, candidates) is { } unlike)
        {
            unlike.ForEach(children.Add);
        }
        else
        {
            AddOneOfEachClass(parent, candidates, children);
        }
    }

    /// <summary>
    /// The children from all the columns, or null if two have one signature. Otherwise no two are equivalent, which
    /// spares most parents the search for their group.
    /// </summary>
    private List<FactorialDesign>? ChildrenIfUnlike(FactorialDesign parent, CandidateList candidates)
    {
        List<FactorialDesign> children = [];
        HashSet<long> signatures = [];
        var areUnlike = true;
        new ColumnSearch(family, levels[^1], candidates, new OrbitFilter([]), Offer, cancellation).Run();
        return areUnlike ? children : null;

        void Offer(ReadOnlySpan<byte> column)
        {
            if (areUnlike && Child(parent, column) is { } child)
            {
                children.Add(child);
                areUnlike = signatures.Add(scores.Signature);
            }
        }
    }

    private void AddOneOfEachClass(FactorialDesign parent, CandidateList candidates, DesignList children)
    {
        var wanted = Math.Min(candidates.Count, MaxAutomorphisms);
        OrbitFilter filter = new(CellGroup.Products(Generators(parent, candidates), wanted));
        Dictionary<long, FactorialDesign?> unlabelled = [];
        HashSet<FactorialDesign> forms = [];
        new ColumnSearch(family, levels[^1], candidates, filter, Offer, cancellation).Run();

        void Offer(ReadOnlySpan<byte> column)
        {
            if (Child(parent, column) is { } child && IsNew(child))
            {
                children.Add(child);
            }
        }

        // The first child with a signature needs no canonical form until a second one turns up.
        bool IsNew(FactorialDesign child)
        {
            var signature = scores.Signature;
            if (unlabelled.TryAdd(signature, child))
            {
                return true;
            }

            // A tie has had the child labelled already.
            var labelled = scores.IsTied ? graph : Label(child, scores);
            var form = labelled.CanonicalForm();
            if (unlabelled[signature] is { } sibling)
            {
                var siblingScores = scores.With(sibling.Column(parentFactors));
                forms.Add(Label(sibling, siblingScores).CanonicalForm());
                unlabelled[signature] = null;
            }

            return forms.Add(form);
        }
    }

    /// <summary>The parent with a column added, or null if that class comes from another parent.</summary>
    private FactorialDesign? Child(FactorialDesign parent, ReadOnlySpan<byte> column)
    {
        if (!scores.Leads(column))
        {
            return null;
        }

        FactorialDesign child = new(family.Runs, levels, [.. parent.Cells, .. column]);
        return !scores.IsTied || Label(child, scores).IsLabelledLast(parentFactors) ? child : null;
    }

    /// <summary>The parent's automorphisms, unless there is too little to gain from them.</summary>
    private List<int[]> Generators(FactorialDesign parent, CandidateList candidates)
    {
        if (candidates.Count < MinCandidates)
        {
            return [];
        }

        // If the invariants tell all the cells apart, there is likely to be no automorphism that moves one.
        var cellsAllDiffer = parentScores.Of(parent).KindsOfRun == candidates.Cells.Length - 1;
        return cellsAllDiffer && candidates.Count < MaxAutomorphisms
            ? []
            : graph.Load(parent, parentScores.Runs, parentScores.Columns).FindGroup().RunGenerators();
    }

    private DesignGraph Label(FactorialDesign child, ColumnScores invariants) =>
        graph.Load(child, invariants.Runs, invariants.Columns).Label();
}
