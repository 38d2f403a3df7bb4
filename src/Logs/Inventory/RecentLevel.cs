using MathNet.Numerics.Statistics;

namespace Rotable.Logs;

/// <summary>
/// Finds how much of a history still tells of the demand to come. Stock levels are set from the last 12, 24, 48... periods before the
/// last quarter, and from all of them, and tried on that quarter. The longest that is not clearly dearer than the cheapest is chosen.
/// </summary>
internal static class RecentLevel
{
    /// <summary>The share of periods that a stock level is to cover. It is the best when a shortage costs nine times a unit left.</summary>
    public const double Service = 0.9;

    private const int Shortest = 12;
    private const double StandardErrors = 3;

    /// <summary>The number of latest periods to fit; null for all.</summary>
    public static int? Choose(DemandHistory history, int[] periods)
    {
        int cut = periods.Length - (periods.Length / 4);
        if (cut < 1.5 * Shortest) return null;
        List<int> windows = [cut];
        for (int window = Shortest; 1.5 * window <= cut; window *= 2) windows.Insert(1, window);

        double[][] earlier =
            [.. history.Series.Select((_, item) => history.Of(item, periods[..cut]).Select(seen => seen.Quantity).ToArray())];
        double[][] costs = [.. windows.Select(window => Costs(history, earlier, window, periods[cut..]))];
        double[] least = costs.MinBy(each => each.Sum())!;
        int chosen = Array.FindIndex(costs, each => !IsAboveZero([.. each.Zip(least, (cost, best) => cost - best)]));
        return chosen == 0 ? null : windows[chosen];
    }

    /// <summary>Whether the mean of some differences is above 0 by more than chance.</summary>
    public static bool IsAboveZero(double[] differences) =>
        differences.Average() > (StandardErrors * differences.StandardDeviation() / Math.Sqrt(differences.Length)) + 1e-9;

    // The newsvendor's cost in each later period, over all items.
    private static double[] Costs(DemandHistory history, double[][] earlier, int window, int[] later)
    {
        var costs = new double[later.Length];
        foreach ((double[] seen, double[] series) in earlier.Zip(history.Series).Where(item => item.First.Length > 0))
        {
            double level = seen.TakeLast(window).QuantileCustom(Service, QuantileDefinition.EmpiricalInvCDF);
            foreach ((int i, int period) in later.Index().Where(each => !double.IsNaN(series[each.Item])))
                costs[i] += Math.Max(Service * (series[period] - level), (1 - Service) * (level - series[period]));
        }

        return costs;
    }
}
