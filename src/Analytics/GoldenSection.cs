namespace Rotable.Analytics;

/// <summary>Climbs to the one peak of a function that may have kinks and plateaus.</summary>
internal static class GoldenSection
{
    private static readonly double Golden = (Math.Sqrt(5) - 1) / 2;

    /// <summary>The peak between two ends, in either order. Of points that tie, the one nearer <paramref name="from"/> is kept.</summary>
    public static double Climb(Func<double, double> value, double from, double to, int steps)
    {
        double near = to - (Golden * (to - from)), far = from + (Golden * (to - from));
        double atNear = value(near), atFar = value(far);
        for (int step = 0; step < steps; step++)
        {
            if (atNear >= atFar)
            {
                (to, far, atFar) = (far, near, atNear);
                atNear = value(near = to - (Golden * (to - from)));
            }
            else
            {
                (from, near, atNear) = (near, far, atFar);
                atFar = value(far = from + (Golden * (to - from)));
            }
        }

        return atNear >= atFar ? near : far;
    }
}
