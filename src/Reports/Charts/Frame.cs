namespace Rotable.Reports;

/// <summary>The plotting area of a chart, and the axes around it.</summary>
internal sealed record Frame(Svg Svg, double Left, double Top, double Right, double Bottom)
{
    private const double LongestTitle = 270;

    /// <summary>The chart's height, with room for the labels below.</summary>
    public double Height => Bottom + 48;

    public double X(ChartAxis axis, double value) => Left + (axis.Position(value) * (Right - Left));

    public double Y(ChartAxis axis, double value) => Bottom - (axis.Position(value) * (Bottom - Top));

    /// <summary>A frame with both axes drawn.</summary>
    public static Frame With(Svg svg, double top, ChartAxis x, ChartAxis y)
    {
        List<Tick> ticks = y.Ticks(8);
        double left = TitleRoom(y.Title) + Lettering.Widest(ticks.Select(tick => tick.Label), 160);
        var frame = new Frame(svg, left, top, Svg.Width - 16, top + 270);
        foreach (Tick tick in ticks)
        {
            double at = frame.Y(y, tick.Value);
            svg.Line(left, at, frame.Right, at, Palette.Rule);
            frame.LeftTick(at, tick.Label);
        }

        svg.Line(left, top, left, frame.Bottom, Palette.Ink);
        frame.LeftTitle(y.Title);
        frame.DrawBottom(x, grid: false);
        return frame;
    }

    public void DrawBottom(ChartAxis axis, bool grid)
    {
        foreach (Tick tick in axis.TicksAlong(Right - Left))
        {
            double at = X(axis, tick.Value);
            if (grid) Svg.Line(at, Top, at, Bottom, Palette.Rule);
            BottomTick(at, tick.Label);
        }

        Svg.Line(Left, Bottom, Right, Bottom, Palette.Ink);
        BottomTitle(axis.Title);
    }

    public void BottomTick(double x, string label, double room = 200)
    {
        Svg.Line(x, Bottom, x, Bottom + 4, Palette.Ink);
        double half = 2 + (Math.Min(Lettering.Width(label), room) / 2);
        Svg.Text(Math.Clamp(x, half, Svg.Width - half), Bottom + 14, label, "middle", room);
    }

    public void LeftTick(double y, string label, double room = 160)
    {
        Svg.Line(Left - 4, y, Left, y, Palette.Ink);
        Svg.Text(Left - 7, y, label, "end", room);
    }

    public void BottomTitle(string title)
    {
        double room = Svg.Width - (2 * Svg.Margin), half = Math.Min(Lettering.Width(title), room) / 2;
        Svg.Text(
            Math.Max(Svg.Margin + half, Math.Min((Left + Right) / 2, Svg.Width - Svg.Margin - half)), Bottom + 35, title, "middle", room);
    }

    /// <summary>The width to leave for a title on the left, and for the ticks beside it.</summary>
    public static double TitleRoom(string title) => 23 + (15 * Lettering.Wrap(title, LongestTitle).Length);

    public void LeftTitle(string title)
    {
        string[] lines = Lettering.Wrap(title, LongestTitle);
        for (int i = 0; i < lines.Length; i++) Svg.Upright(14 + (15 * i), (Top + Bottom) / 2, lines[i], LongestTitle);
    }
}
