namespace Rotable.Analytics;

/// <summary>Maximises a function that may have kinks, plateaus and several peaks, none of which MathNet's line searches accept.</summary>
internal static class GridPeak
{
    /// <summary>Scans a grid, and climbs each of its peaks by golden section.</summary>
    public static double Find(Func<double, double> value, double low, double high, int steps)
    {
        double At(int step) => low + ((high - low) * Math.Clamp(step, 0, steps) / steps);
        double[] grid = [.. Enumerable.Range(0, steps + 1).Select(step => value(At(step)))];
        int top = Array.IndexOf(grid, grid.Max());
        bool Tops(int step, int other) => other < 0 || other > steps || grid[step] - grid[other] > 1e-12 * Math.Abs(grid[top]);

        return Enumerable.Range(0, steps + 1)
            .Where(step => step == top || (Tops(step, step - 1) && Tops(step, step + 1)))
            .Select(step => GoldenSection.Climb(value, At(step - 1), At(step + 1), steps: 48))
            .Prepend(At(top))
            .MaxBy(value);
    }
}
