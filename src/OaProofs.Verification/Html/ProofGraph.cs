namespace OaProofs.Verification.Html;

/// <summary>What some claims rest on, as an SVG picture in which each box leads to its claim.</summary>
internal sealed class ProofGraph
{
    // The labels are in a fixed-width font, so their sizes are known.
    private const double LetterWidth = 7.3, Padding = 18, BoxHeight = 38;

    // A narrower picture is not worth a turn on its side.
    private const double WideEnough = 620;

    private readonly ClaimResult[] own, boxes;
    private readonly Arrow[] arrows;

    /// <param name="own">The claims whose premises are drawn.</param>
    /// <param name="all">Every claim of the run, by its id.</param>
    public ProofGraph(IEnumerable<ClaimResult> own, IReadOnlyDictionary<string, ClaimResult> all)
    {
        this.own = [.. own];
        Arrow[] every = [.. this.own.SelectMany(result => ArrowsTo(result, all))];

        // An arrow that a longer way repeats adds nothing but clutter.
        IEnumerable<ClaimResult> Next(ClaimResult from) =>
            every.Where(arrow => arrow.From == from && arrow.Style == Same).Select(arrow => arrow.To);
        bool IsRepeated(Arrow arrow) => arrow.Style == Same
            && Next(arrow.From).Any(next => next != arrow.To && Orbit.Of(next, Next).Contains(arrow.To));
        arrows = Array.FindAll(every, arrow => !IsRepeated(arrow));
        boxes = [.. arrows.Select(arrow => arrow.From).Except(this.own), .. this.own];
    }

    /// <summary>The style of an arrow whose premise the prover found proved for each case that uses it.</summary>
    public static string Same => "same";

    /// <summary>Whether no reasoning in prose stands between a claim's statement and what a machine checked.</summary>
    public static bool IsWhollyChecked(ClaimResult result) => result.Verdict == Verdict.Proved
        && (result.Evidence.Contains(Evidence.Kernel) || (result.Claim is StatedClaim && result.Reductions is []));

    /// <param name="title">For a reader who cannot see it.</param>
    /// <param name="standsAlone">Whether it is a file of its own, with a style sheet and with no links.</param>
    public Markup Draw(string title, bool standsAlone = false)
    {
        var sizes = boxes.Select(box => (Width(box), BoxHeight));
        var pairs = arrows.Select(arrow => (Array.IndexOf(boxes, arrow.From), Array.IndexOf(boxes, arrow.To)));
        var layout = new GraphLayout(sizes, pairs, isAcross: false);
        if (layout.Width > WideEnough && new GraphLayout(sizes, pairs, isAcross: true) is var across)
        {
            layout = across.Width < layout.Width ? across : layout;
        }

        Markup Line(Arrow arrow, int i) => $"""
            <g class="arrow {arrow.Style}"><path d="{layout.Shaft(i)}"/><polygon points="{layout.Head(i)}"/></g>
            """;
        Markup Linked(ClaimResult box, int i) => !standsAlone
            ? $"<a href=\"#{box.Claim.Id}\">{Box(box, layout.Centre(i))}</a>"
            : Box(box, layout.Centre(i));
        Markup ownStyle = $"{ReportPage.Style}<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>";
        var (width, height) = (layout.Width, layout.Height);
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" class="graph" viewBox="0 0 {width} {height}" width="{width}"
            height="{height}" style="--width: {width}px"><title>{title}</title>{(standsAlone ? ownStyle : Markup.None)}
            {arrows.Select(Line)}
            {boxes.Select(Linked)}
            </svg>
            """;
    }

    private static IEnumerable<Arrow> ArrowsTo(ClaimResult result, IReadOnlyDictionary<string, ClaimResult> all)
    {
        var elsewhere = result.PremisesAtOtherCases.Select(premise => premise.Id).ToHashSet();
        var unconfirmed = result.Verdict == Verdict.Undecided ? result.Claim.Premises : [];
        string Style(string id) => unconfirmed.Contains(id) ? "open" : elsewhere.Contains(id) ? "elsewhere" : Same;
        var premises = result.RestsOn.Union(unconfirmed).Where(all.ContainsKey);
        return premises.Select(id => new Arrow(all[id], result, Style(id)));
    }

    private static string Caption(ClaimResult result) =>
        $"{Badge.Of(result).Sign} {Badge.Of(result).Word}{(result.Reductions is [] ? "" : " ¶")}";

    private static double Width(ClaimResult box) =>
        Math.Round(Math.Max(box.Claim.Id.Length, Caption(box).Length) * LetterWidth + Padding);

    private Markup Box(ClaimResult box, (double X, double Y) centre)
    {
        var (x, y) = centre;
        var marks = $"{(own.Contains(box) ? "" : " foreign")}{(IsWhollyChecked(box) ? " whole" : "")}";
        return $"""
            <g class="node {Badge.Of(box).Style}{marks}"><rect x="{x - Width(box) / 2}" y="{y - BoxHeight / 2}"
            width="{Width(box)}" height="{BoxHeight}" rx="5"/><text x="{x}" y="{y - 3}">{box.Claim.Id}</text><text
            x="{x}" y="{y + 12}" class="caption">{Caption(box)}</text></g>
            """;
    }

    private sealed record Arrow(ClaimResult From, ClaimResult To, string Style);
}
