namespace Rotable.Reports;

/// <summary>One line of an <see cref="IntervalChart"/>: a label and a value for each series that has one.</summary>
internal sealed record Lane(string Label, IReadOnlyList<LaneEntry> Entries);

/// <summary>What is known of a value, drawn in a series' style, perhaps beside a value that is neither exact nor a bound.</summary>
internal sealed record LaneEntry(int Style, Datum Datum, double? Reference = null);

/// <summary>Labelled values along one scale: a bar for the exact value, a hollow marker and its interval for the simulated one.</summary>
internal sealed class IntervalChart(string axisTitle, IReadOnlyList<Lane> lanes) : Drawing
{
    private const double MostLabel = 250, Pitch = 15;

    /// <summary>The series' names by style, if the lanes' labels do not say whose the marks are.</summary>
    public IReadOnlyList<string> SeriesNames { get; init; } = [];

    /// <summary>Draws a line at zero.</summary>
    public bool MarksZero { get; init; }

    /// <summary>What the entries' reference values are.</summary>
    public string ReferenceMeaning { get; init; } = "";

    public override string? Draw()
    {
        List<LaneEntry> entries = [.. lanes.SelectMany(lane => lane.Entries)];
        var extent = new Extent();
        foreach (LaneEntry entry in entries) entry.Datum.AddTo(extent);
        foreach (LaneEntry entry in entries) extent.Add(entry.Reference);
        if (extent.IsEmpty) return null;
        if (MarksZero) extent.Add(0);

        var svg = new Svg();
        var axis = new ChartAxis(axisTitle, extent);
        double top = DrawKey(svg, entries), room = Lettering.Widest(lanes.Select(lane => lane.Label), MostLabel);
        double gap = lanes.Count > 12 ? 4 : 13, height = (entries.Count * Pitch) + (lanes.Count * gap);
        var frame = new Frame(svg, room + 20, top, Svg.Width - 16, top + height);
        frame.DrawBottom(axis, grid: true);
        if (MarksZero) svg.Line(frame.X(axis, 0), top, frame.X(axis, 0), frame.Bottom, Palette.Ink);
        foreach (Lane lane in lanes)
        {
            double bottom = top + gap + (lane.Entries.Count * Pitch), y = top + ((gap + Pitch) / 2);
            svg.Text(frame.Left - 10, (top + bottom) / 2, lane.Label, "end", MostLabel);
            if (SeriesNames.Count > 1) svg.Line(frame.Left, top, frame.Right, top, Palette.Rule);
            else svg.Line(frame.Left, y, frame.Right, y, Palette.Rule, dash: "1 3");
            for (int i = 0; i < lane.Entries.Count; i++) DrawEntry(frame, axis, y + (i * Pitch), lane.Entries[i]);
            top = bottom;
        }

        return svg.Close(Title, frame.Height);
    }

    private static void DrawEntry(Frame frame, ChartAxis axis, double y, LaneEntry entry)
    {
        (Svg svg, Datum datum, string colour) = (frame.Svg, entry.Datum, Palette.Colour(entry.Style));
        if (datum.Least < datum.Most)
            svg.Tint(Svg.Corners(frame.X(axis, datum.Least.Value), y - 5, frame.X(axis, datum.Most.Value), y + 5), colour);
        if (Extent.Fits(datum.Lower)) Bracket(svg, frame.X(axis, datum.Lower.Value), y, 4, colour);
        if (Extent.Fits(datum.Upper)) Bracket(svg, frame.X(axis, datum.Upper.Value), y, -4, colour);
        if (Extent.Fits(entry.Reference)) Cross(svg, frame.X(axis, entry.Reference.Value), y, colour);
        if (Extent.Fits(datum.Estimate))
        {
            double estimate = datum.Estimate.Value, half = datum.HalfWidth ?? 0;
            svg.Line(frame.X(axis, estimate - half), y, frame.X(axis, estimate + half), y, colour, 1.8);
            svg.Marker(frame.X(axis, estimate), y, entry.Style, hollow: true, 4);
        }

        if (!Extent.Fits(datum.Line)) return;
        double x = frame.X(axis, datum.Line.Value);
        svg.Line(x, y - 7, x, y + 7, colour, 2);
        if (datum.Estimate is null) svg.Marker(x, y, entry.Style, hollow: false, 3);
    }

    private double DrawKey(Svg svg, List<LaneEntry> entries)
    {
        var legend = new Legend(svg);
        for (int style = 0; style < SeriesNames.Count && SeriesNames.Count > 1; style++)
        {
            (double x, double y) = legend.Add(SeriesNames[style]);
            svg.Marker(x + 20, y, style, hollow: false, 4);
        }

        legend.Break();
        List<Datum> data = [.. entries.Select(entry => entry.Datum)];
        if (data.Any(datum => datum.Line is not null))
        {
            (double x, double y) = legend.Add(LineMeaning);
            svg.Line(x + 22, y - 7, x + 22, y + 7, Palette.Grey, 2);
        }

        if (data.Any(datum => datum.Least < datum.Most)) legend.AddBand();
        if (data.Any(datum => datum.Estimate is not null))
        {
            (double x, double y) = legend.Add(Captions.Simulated);
            svg.Line(x, y, x + Legend.Swatch, y, Palette.Grey, 1.8);
            svg.Marker(x + (Legend.Swatch / 2), y, Palette.Neutral, hollow: true, 4);
        }

        if (data.Any(datum => (datum.Lower ?? datum.Upper) is not null))
        {
            (double x, double y) = legend.Add("proven bounds");
            Bracket(svg, x + 8, y, 4, Palette.Grey);
            Bracket(svg, x + Legend.Swatch, y, -4, Palette.Grey);
        }

        if (entries.Any(entry => entry.Reference is not null))
        {
            (double x, double y) = legend.Add(ReferenceMeaning);
            Cross(svg, x + 22, y, Palette.Grey);
        }

        return legend.Bottom;
    }

    private static void Bracket(Svg svg, double x, double y, double reach, string colour) =>
        svg.Stroke($"M{Svg.At(x + reach)} {Svg.At(y - 6)}H{Svg.At(x)}v12H{Svg.At(x + reach)}", colour, 1.3);

    private static void Cross(Svg svg, double x, double y, string colour) =>
        svg.Stroke($"M{Svg.At(x - 3.5)} {Svg.At(y - 3.5)}l7 7m0 -7l-7 7", colour, 1.3);
}
