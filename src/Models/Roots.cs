namespace Rotable.Models;

/// <summary>Bisection to the last bit. MathNet's root finders want a small residual, which a function that jumps never gives.</summary>
internal static class Roots
{
    /// <summary>The smallest x in [low, high] at which a function that never falls is 0 or more; <paramref name="high"/> if none.</summary>
    public static double Bisect(Func<double, double> rising, double low, double high)
    {
        if (rising(low) >= 0) return low;
        for (double middle = (low / 2) + (high / 2); low < middle && middle < high; middle = (low / 2) + (high / 2))
        {
            if (rising(middle) >= 0) high = middle;
            else low = middle;
        }

        return high;
    }
}
