using System.Text;

namespace Rotable.Reports;

/// <summary>Turns values into places within a frame that has two axes.</summary>
internal sealed record Plot(Frame Frame, ChartAxis Across, ChartAxis Up)
{
    /// <summary>Where a step ends, as a share of the way from its own place to the next.</summary>
    public double StepReach { get; init; } = 0.5;

    public double X(double value) => Frame.X(Across, value);

    public double Y(double value) => Frame.Y(Up, value);

    public string At(double x, double y) => $"{Svg.At(X(x))} {Svg.At(Y(y))}";

    /// <summary>A line through the values, broken where one is missing. Points within a pixel of the last are left out.</summary>
    public string Path(IReadOnlyList<Datum> data, Func<Datum, double?> value, bool steps)
    {
        var path = new StringBuilder();
        double lastX = 0, lastY = 0;
        bool Has(int i) => i >= 0 && i < data.Count && Extent.Fits(data[i].X) && Extent.Fits(value(data[i]));
        for (int i = 0; i < data.Count; i++)
        {
            if (!Has(i)) continue;
            double x = X(data[i].X), y = Y(value(data[i])!.Value);
            bool first = !Has(i - 1), last = !Has(i + 1);
            if (!first && !last && Math.Abs(x - lastX) < 1 && Math.Abs(y - lastY) < 1) continue;
            (lastX, lastY) = (x, y);
            if (steps || (first && last))
            {
                // A lone value is a short dash.
                double End(int step) => X(data[step].X) + (StepReach * (X(data[step + 1].X) - X(data[step].X)));
                double from = steps && i > 0 ? End(i - 1) : x - (12 * (1 - StepReach));
                double to = steps && i + 1 < data.Count ? End(i) : x + 6;
                path.Append(first ? $"M{Svg.At(from)} " : "V").Append(Svg.At(y)).Append('H').Append(Svg.At(to));
            }
            else
            {
                path.Append(first ? 'M' : 'L').Append(Svg.At(x)).Append(' ').Append(Svg.At(y));
            }
        }

        return path.ToString();
    }
}
