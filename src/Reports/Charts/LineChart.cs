using System.Text;

namespace Rotable.Reports;

/// <summary>Curves: lines for exact values, hollow markers with intervals for simulated ones, dotted lines for bounds.</summary>
internal sealed class LineChart(string xTitle, string yTitle, IReadOnlyList<Series> series) : Drawing
{
    private const string Dotted = "1.5 2.5";
    private const int MostMarkers = 40;

    public bool LogX { get; init; }

    /// <summary>The ratio of largest to smallest value from which the vertical scale is logarithmic.</summary>
    public double LogYFrom { get; init; } = double.PositiveInfinity;

    /// <summary>Draws each value as a level step, for what changes by whole units.</summary>
    public bool Steps { get; init; }

    /// <summary>Whether a step begins at its place, and not half way from the last.</summary>
    public bool HoldsUntilNext { get; init; }

    public bool FromZero { get; init; }

    /// <summary>Whether the horizontal values are days since 1970.</summary>
    public bool XIsDate { get; init; }

    /// <summary>What a band is, if not the range of what the line is a mean of.</summary>
    public string? BandMeaning { get; init; }

    /// <summary>Leaves the markers unjoined, around a line at zero.</summary>
    public bool IsScatter { get; init; }

    /// <summary>Places to ring, each a series of its own style.</summary>
    public IReadOnlyList<Series> Rings { get; init; } = [];

    public string RingMeaning { get; init; } = "";

    public override string? Draw()
    {
        Extent xs = new(), ys = new();
        foreach (Datum datum in series.SelectMany(each => each.Data))
        {
            xs.Add(datum.X);
            datum.AddTo(ys);
        }

        if (xs.IsEmpty || ys.IsEmpty) return null;
        if (FromZero || IsScatter) ys.Add(0);
        var svg = new Svg();
        ChartAxis x = new(xTitle, xs, LogX, padding: 0.03) { IsDate = XIsDate }, y = new(yTitle, ys, ys.Spans(LogYFrom));
        var plot = new Plot(Frame.With(svg, DrawKey(svg), x, y), x, y) { StepReach = HoldsUntilNext ? 1 : 0.5 };
        foreach (Series each in series) DrawBand(plot, each);
        if (IsScatter) svg.Line(plot.Frame.Left, plot.Y(0), plot.Frame.Right, plot.Y(0), Palette.Ink);
        foreach (Series each in IsScatter ? [] : series) DrawLines(plot, each);
        foreach (Series each in series) DrawMarkers(plot, each);
        foreach (Series each in Rings)
        {
            foreach (Datum place in each.Data.Where(place => Extent.Fits(place.Line)))
                Ring(svg, plot.X(place.X), plot.Y(place.Line!.Value), each.Style);
        }

        return svg.Close(Title, plot.Frame.Height);
    }

    private static void Ring(Svg svg, double x, double y, int style) =>
        svg.Stroke($"M{Svg.At(x - 8)} {Svg.At(y)}a8 8 0 1 0 16 0a8 8 0 1 0 -16 0", Palette.Colour(style), 1.5);

    private static bool HasEstimates(Series each) => each.Data.Any(datum => datum.Estimate is not null);

    private bool HasDots(Series each) => !Steps && each.Data.Count <= MostMarkers && !HasEstimates(each);

    private double DrawKey(Svg svg)
    {
        var legend = new Legend(svg);
        void Entry(string label, int style, double width, string? dash)
        {
            (double x, double y) = legend.Add(label);
            svg.Line(x, y, x + Legend.Swatch, y, Palette.Colour(style), width, dash);
        }

        foreach (Series each in series.Where(each => each.Name.Length > 0))
        {
            (double x, double y) = legend.Add(each.Name);
            (bool hollow, bool hairline) = (HasEstimates(each), HasEstimates(each) && each.Data.All(datum => datum.Line is null));
            string? dash = hairline ? null : Palette.Dash(each.Style);
            if (!IsScatter) svg.Line(x, y, x + Legend.Swatch, y, Palette.Colour(each.Style), hairline ? 0.5 : 1.8, dash);
            if (hollow || HasDots(each)) svg.Marker(x + (Legend.Swatch / 2), y, each.Style, hollow, hollow ? 3.5 : 2.2);
        }

        legend.Break();
        List<Datum> data = [.. series.SelectMany(each => each.Data)];
        bool simulated = series.Any(HasEstimates), bounded = data.Any(datum => (datum.Lower ?? datum.Upper) is not null);
        bool banded = data.Any(datum => datum.Least < datum.Most);
        if ((simulated || bounded || banded) && data.Any(datum => datum.Line is not null)) Entry(LineMeaning, Palette.Neutral, 1.8, null);
        if (banded) legend.AddBand(BandMeaning);
        if (bounded) Entry("proven bound", Palette.Neutral, 1.2, Dotted);
        if (simulated)
        {
            bool intervals = data.Any(datum => datum.HalfWidth is not null);
            (double x, double y) = legend.Add(intervals ? Captions.Simulated : "simulated");
            if (intervals) Whisker(svg, x + 18, y - 7, y + 7, Palette.Neutral);
            svg.Marker(x + 18, y, Palette.Neutral, hollow: true, 3);
        }

        if (Rings.Count > 0)
        {
            (double x, double y) = legend.Add(RingMeaning);
            Ring(svg, x + 18, y, Palette.Neutral);
        }

        return legend.Bottom;
    }

    private void DrawBand(Plot plot, Series each)
    {
        List<Datum> data = [.. each.Data.Where(datum => Extent.Fits(datum.Least) && Extent.Fits(datum.Most))];
        if (!data.Any(datum => datum.Least < datum.Most)) return;
        var path = new StringBuilder();
        foreach (Datum datum in data) path.Append(path.Length == 0 ? 'M' : 'L').Append(plot.At(datum.X, datum.Most!.Value));
        data.Reverse();
        foreach (Datum datum in data) path.Append('L').Append(plot.At(datum.X, datum.Least!.Value));

        // Bands often coincide, and must stay pale when they do.
        plot.Frame.Svg.Tint(path.ToString(), Palette.Colour(each.Style), Math.Clamp(26 / series.Count, 5, 16));
    }

    private void DrawLines(Plot plot, Series each)
    {
        (Svg svg, string colour) = (plot.Frame.Svg, Palette.Colour(each.Style));
        svg.Stroke(plot.Path(each.Data, datum => datum.Lower, Steps), colour, 1.2, Dotted);
        svg.Stroke(plot.Path(each.Data, datum => datum.Upper, Steps), colour, 1.2, Dotted);

        // A hairline leads the eye along simulated values without passing for an exact curve.
        if (each.Data.Any(datum => datum is { Line: null, Estimate: not null }))
            svg.Stroke(plot.Path(each.Data, datum => datum.Line ?? datum.Estimate, Steps), colour, 0.5);
        svg.Stroke(plot.Path(each.Data, datum => datum.Line, Steps), colour, 1.8, Palette.Dash(each.Style));
    }

    private void DrawMarkers(Plot plot, Series each)
    {
        bool dots = HasDots(each);
        double last = double.NegativeInfinity, radius = each.Data.Count > MostMarkers ? 2 : 3.5;
        foreach (Datum datum in each.Data)
        {
            double x = plot.X(datum.X);
            if (dots && Extent.Fits(datum.Line)) plot.Frame.Svg.Marker(x, plot.Y(datum.Line.Value), each.Style, hollow: false, 2.2);
            if (!Extent.Fits(datum.Estimate) || (!IsScatter && each.Data.Count > MostMarkers && x - last < 6)) continue;
            (double estimate, last) = (datum.Estimate.Value, x);
            if (datum.HalfWidth is > 0 and var half)
                Whisker(plot.Frame.Svg, x, plot.Y(estimate - half), plot.Y(estimate + half), each.Style, radius - 1);
            plot.Frame.Svg.Marker(x, plot.Y(estimate), each.Style, hollow: true, radius);
        }
    }

    private static void Whisker(Svg svg, double x, double from, double to, int style, double cap = 2.5)
    {
        string left = Svg.At(x - cap), across = Svg.At(2 * cap);
        string low = Svg.At(from), high = Svg.At(to);
        svg.Stroke($"M{Svg.At(x)} {low}V{high}M{left} {low}h{across}M{left} {high}h{across}", Palette.Colour(style), 1);
    }
}
