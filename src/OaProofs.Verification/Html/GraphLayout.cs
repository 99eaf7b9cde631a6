using Microsoft.Msagl.Core.Geometry;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Core.Routing;
using Microsoft.Msagl.Layout.Layered;

namespace OaProofs.Verification.Html;

/// <summary>Boxes in layers with curves between them, by MSAGL, in the coordinates of SVG.</summary>
internal sealed class GraphLayout
{
    private const double Margin = 6, ArrowLength = 8, ArrowWidth = 3.5;

    private readonly GeometryGraph graph = new();
    private readonly List<Edge> edges = [];
    private readonly Rectangle frame;

    /// <summary>Lays boxes out from top to bottom, or from left to right.</summary>
    /// <param name="sizes">The width and height of each box.</param>
    /// <param name="arrows">Pairs of places in that list.</param>
    /// <param name="isAcross">Whether the layers are columns.</param>
    public GraphLayout(
        IEnumerable<(double Width, double Height)> sizes, IEnumerable<(int From, int To)> arrows, bool isAcross)
    {
        foreach (var (width, height) in sizes)
        {
            graph.Nodes.Add(new(CurveFactory.CreateRectangle(width, height, default)));
        }

        foreach (var (from, to) in arrows)
        {
            var edge = new Edge(graph.Nodes[from], graph.Nodes[to]);
            edge.EdgeGeometry.TargetArrowhead = new() { Length = ArrowLength };
            graph.Edges.Add(edge);
            edges.Add(edge);
        }

        var settings = new SugiyamaLayoutSettings
        {
            NodeSeparation = isAcross ? 8 : 14,
            LayerSeparation = isAcross ? 40 : 30,
            Transformation = PlaneTransformation.Rotation(isAcross ? Math.PI / 2 : 0),
            EdgeRoutingSettings = { EdgeRoutingMode = EdgeRoutingMode.SugiyamaSplines },
        };
        new LayeredLayout(graph, settings).Run();
        var boxes = graph.Nodes.Select(node => node.BoundingBox).Concat(graph.Edges.Select(edge => edge.BoundingBox));
        frame = new(boxes);
    }

    public double Width => Math.Ceiling(frame.Width + 2 * Margin);

    public double Height => Math.Ceiling(frame.Height + 2 * Margin);

    public (double X, double Y) Centre(int box) => At(graph.Nodes[box].Center);

    /// <summary>The path of an arrow's shaft.</summary>
    public Markup Shaft(int arrow)
    {
        var curve = edges[arrow].Curve;
        IEnumerable<ICurve> segments = curve is Curve whole ? whole.Segments : [curve];
        Markup Segment(ICurve segment) => segment is CubicBezierSegment bend
            ? (Markup)$"C{Text(bend.B(1))} {Text(bend.B(2))} {Text(bend.B(3))}"
            : $"L{Text(segment.End)}";
        return $"M{Text(curve.Start)}{Markup.Join(segments.Select(Segment), "")}";
    }

    /// <summary>The corners of its head.</summary>
    public Markup Head(int arrow)
    {
        var edge = edges[arrow];
        var (foot, tip) = (edge.Curve.End, edge.EdgeGeometry.TargetArrowhead.TipPosition);
        var side = (tip - foot).Normalize().Rotate90Ccw() * ArrowWidth;
        return $"{Text(foot + side)} {Text(tip)} {Text(foot - side)}";
    }

    // MSAGL's y goes up, and SVG's goes down.
    private (double X, double Y) At(Point point) =>
        (Math.Round(point.X - frame.Left + Margin), Math.Round(frame.Top - point.Y + Margin));

    private Markup Text(Point point) => $"{At(point).X},{At(point).Y}";
}
