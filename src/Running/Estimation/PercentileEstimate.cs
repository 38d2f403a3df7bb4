using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Running;

/// <summary>
/// The percentiles of all replications' observations together. An interval is that of the share at or below it, carried over by the
/// pooled distribution (Woodruff's method). Replications are dealt into groups, so memory does not grow with their number.
/// </summary>
internal sealed class PercentileEstimate
{
    private const int MostGroups = 32, LeastInTail = 20;
    private readonly List<Histogram> groups = [];
    private readonly Histogram all = new();
    private int replications;

    public void Add(Histogram observations)
    {
        if (groups.Count < MostGroups) groups.Add(new Histogram());
        groups[replications++ % MostGroups].Add(observations);
        all.Add(observations);
    }

    /// <summary>
    /// A value for each group, such that their mean is the percentile and their interval is its interval. They can then be tested and
    /// paired like any replications. There are none if too few observations lie beyond the percentile.
    /// </summary>
    public IReadOnlyList<Ratio> PseudoValues(double share)
    {
        if (groups.Count < 2 || all.Count * Math.Min(share, 1 - share) < LeastInTail) return [];
        (double estimate, double resolution) = all.Locate(share);

        // Where many observations equal the estimate, the share below it and the share through it vary apart; the wider counts.
        (long Below, long Through)[] counts = [.. groups.Select(group => group.Around(estimate))];
        (double[] errors, double spread) =
            new[] { Errors(counts.Select(each => each.Below)), Errors(counts.Select(each => each.Through)) }.MaxBy(each => each.HalfWidth);
        if (spread == 0) return [.. groups.Select(_ => new Ratio(estimate, 1))];
        double halfWidth = Math.Max(resolution, Math.Max(all.Quantile(share + spread) - estimate, estimate - all.Quantile(share - spread)));
        bool isOpenEnded = share + spread >= 1 || share - spread <= 0;
        return isOpenEnded && halfWidth > 0 ? [] : [.. errors.Select(error => new Ratio(estimate - (error / spread * halfWidth), 1))];
    }

    // Each group's part in the error of a pooled share, as in the delta method.
    private (double[] Errors, double HalfWidth) Errors(IEnumerable<long> counts)
    {
        double pooled = (double)counts.Sum() / all.Count, size = (double)all.Count / groups.Count;
        double[] errors = [.. counts.Zip(groups, (count, group) => (count - (pooled * group.Count)) / size)];
        var tally = new RatioTally();
        foreach (double error in errors) tally.Add(new Ratio(error, 1));
        return (errors, tally.Interval.HalfWidth);
    }
}
