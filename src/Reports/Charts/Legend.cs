namespace Rotable.Reports;

/// <summary>The key above a chart, in as many lines as it needs.</summary>
internal sealed class Legend(Svg svg)
{
    public const double Swatch = 26;

    private const double LineHeight = 19, Start = 16;

    private double x = Start;
    private int lines;

    /// <summary>Where the plotting area may begin.</summary>
    public double Bottom => 14 + (lines * LineHeight);

    /// <summary>Writes a label, and gives the left end and the height of the swatch for the caller to draw.</summary>
    public (double X, double Y) Add(string label)
    {
        const double Room = Svg.Width - (2 * Start) - Swatch;
        double width = Swatch + 6 + Math.Min(Lettering.Width(label), Room);
        if (lines == 0 || (x > Start && x + width > Svg.Width - Svg.Margin)) (x, lines) = (Start, lines + 1);
        (double left, double y) = (x, (lines * LineHeight) - 5);
        svg.Text(left + Swatch + 6, y, label, "start", Room);
        x += width + 18;
        return (left, y);
    }

    public void AddBox(string label, string colour)
    {
        (double left, double y) = Add(label);
        svg.Box(left + 8, y - 6, left + Swatch, y + 6, colour);
    }

    public void AddBand(string? meaning = null)
    {
        (double left, double y) = Add(meaning ?? "minimum to maximum");
        svg.Tint(Svg.Corners(left, y - 6, left + Swatch, y + 6), Palette.Grey);
    }

    /// <summary>Starts a new line, to set what the marks mean apart from whose they are.</summary>
    public void Break() => x = Svg.Width;
}
