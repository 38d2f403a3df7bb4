using Rotable.Models;

namespace Rotable.Reports;

/// <summary>A bar of a <see cref="StackedBars"/>, with one value for each part.</summary>
internal sealed record Bar(string Label, IReadOnlyList<double> Values);

/// <summary>Totals split into parts. Negative parts are stacked to the left of zero.</summary>
internal sealed class StackedBars(string axisTitle, IReadOnlyList<string> parts, IReadOnlyList<Bar> bars) : Drawing
{
    private const double MostLabel = 200, Pitch = 34, Thickness = 22;

    public override string? Draw()
    {
        var extent = new Extent();
        extent.Add(0);
        foreach (Bar bar in bars)
        {
            double below = 0, above = 0;
            for (int part = 0; part < parts.Count; part++)
                extent.Add(bar.Values[part] < 0 ? below += bar.Values[part] : above += bar.Values[part]);
        }

        if (!extent.Varies) return null;
        var svg = new Svg();
        var legend = new Legend(svg);
        for (int part = 0; part < parts.Count; part++) legend.AddBox(parts[part], Palette.Colour(part));
        var axis = new ChartAxis(axisTitle, extent, padding: 0);
        double left = 20 + Lettering.Widest(bars.Select(bar => bar.Label), MostLabel);
        var frame = new Frame(svg, left, legend.Bottom, Svg.Width - 20, legend.Bottom + (bars.Count * Pitch));
        frame.DrawBottom(axis, grid: true);
        for (int i = 0; i < bars.Count; i++) DrawBar(frame, axis, frame.Top + ((i + 0.5) * Pitch), bars[i]);
        svg.Line(frame.X(axis, 0), frame.Top, frame.X(axis, 0), frame.Bottom, Palette.Ink);
        return svg.Close(Title, frame.Height);
    }

    private void DrawBar(Frame frame, ChartAxis axis, double y, Bar bar)
    {
        frame.Svg.Text(frame.Left - 10, y, bar.Label, "end", MostLabel);
        double below = 0, above = 0;
        for (int part = 0; part < parts.Count; part++)
        {
            double value = bar.Values[part];
            if (value == 0 || !Extent.Fits(value)) continue;
            double end = value < 0 ? below += value : above += value;
            double left = frame.X(axis, Math.Min(end - value, end)), right = frame.X(axis, Math.Max(end - value, end));
            string colour = Palette.Colour(part), label = Words.Number(value, 3);

            // The white seam keeps the parts apart when printed in grey.
            frame.Svg.Box(left, y - (Thickness / 2), Math.Max(right - 1, left + 0.5), y + (Thickness / 2), colour);
            if (Lettering.Width(label, 12) + 8 < right - left)
                frame.Svg.Text((left + right) / 2, y, label, "middle", colour: Palette.TextOn(colour), size: 12);
        }
    }
}
