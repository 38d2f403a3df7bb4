namespace Rotable.Analytics;

/// <summary>Maximises a function that may have kinks, plateaus and several peaks, none of which MathNet's line searches accept.</summary>
internal static class GridPeak
{
    private static readonly double Golden = (Math.Sqrt(5) - 1) / 2;

    /// <summary>Scans a grid, and climbs each of its peaks by golden section.</summary>
    public static double Find(Func<double, double> value, double low, double high, int steps)
    {
        double At(int step) => low + ((high - low) * Math.Clamp(step, 0, steps) / steps);
        double[] grid = [.. Enumerable.Range(0, steps + 1).Select(step => value(At(step)))];
        int top = Array.IndexOf(grid, grid.Max());
        bool Tops(int step, int other) => other < 0 || other > steps || grid[step] - grid[other] > 1e-12 * Math.Abs(grid[top]);

        return Enumerable.Range(0, steps + 1)
            .Where(step => step == top || (Tops(step, step - 1) && Tops(step, step + 1)))
            .Select(step => Climb(value, At(step - 1), At(step + 1)))
            .Prepend(At(top))
            .MaxBy(value);
    }

    private static double Climb(Func<double, double> value, double low, double high)
    {
        double left = high - (Golden * (high - low)), right = low + (Golden * (high - low));
        double atLeft = value(left), atRight = value(right);
        for (int step = 0; step < 48; step++)
        {
            if (atLeft >= atRight)
            {
                (high, right, atRight) = (right, left, atLeft);
                atLeft = value(left = high - (Golden * (high - low)));
            }
            else
            {
                (low, left, atLeft) = (left, right, atRight);
                atRight = value(right = low + (Golden * (high - low)));
            }
        }

        return atLeft >= atRight ? left : right;
    }
}
