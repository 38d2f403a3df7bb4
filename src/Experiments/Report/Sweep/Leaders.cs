using Rotable.Analytics;

namespace Rotable.Experiments;

/// <summary>Who is best at a point, by the rule of <see cref="Ranking"/>.</summary>
internal static class Leaders
{
    /// <summary>The best policy and those not clearly behind it; empty if nothing was compared.</summary>
    public static IReadOnlyList<string> Of(PointResult point)
    {
        if (point.Comparisons is not [{ Policy: var leader }, ..]) return [];
        List<Comparison> rivals = [.. point.Comparisons.Where(pair => pair.Policy == leader)];
        double noise = 1e-9 * Math.Abs(point.Value(leader, point.MainMetric) ?? 0);
        bool IsClear(Comparison pair) => pair switch
        {
            { Exact: { } exact } => Math.Abs(exact) > noise,
            { Estimate: { } estimate, HalfWidth: { } half, Replications: { } count } => (point.LowerIsBetter ? -estimate : estimate) > noise
                && new Interval(estimate, half / Student.Critical95(count - 1), count).PValueOfZero < 0.05 / rivals.Count,
            _ => false,
        };
        return [leader, .. rivals.Where(pair => !IsClear(pair)).Select(pair => pair.Versus)];
    }
}
