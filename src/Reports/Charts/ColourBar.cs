namespace Rotable.Reports;

/// <summary>The key to a scale of colours, on the right of a frame.</summary>
internal static class ColourBar
{
    private const int Shades = 58, MostTicks = 10;
    private const double MostLabel = 150;

    /// <summary>The width to leave for it.</summary>
    public static double Room(ChartAxis scale) => 48 + Lettering.Widest(scale.Ticks(MostTicks).Select(tick => tick.Label), MostLabel);

    public static void Draw(Frame frame, ChartAxis scale)
    {
        double left = frame.Right + 12, height = (frame.Bottom - frame.Top) / Shades;
        for (int i = 0; i < Shades; i++)
        {
            frame.Svg.Box(
                left, frame.Bottom - ((i + 1) * height), left + 12, frame.Bottom - (i * height), Palette.Shade((i + 0.5) / Shades));
        }

        foreach (Tick tick in scale.Ticks(MostTicks))
        {
            double y = frame.Y(scale, tick.Value);
            frame.Svg.Line(left + 12, y, left + 16, y, Palette.Ink);
            frame.Svg.Text(left + 19, y, tick.Label, "start", MostLabel);
        }

        frame.Svg.Upright(Svg.Width - 14, (frame.Top + frame.Bottom) / 2, scale.Title, frame.Bottom - frame.Top + 20);
    }
}
