using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>The difference between two policies that met the same customers.</summary>
internal static class PairedDifference
{
    /// <summary>First minus second, over the replications that both have; null if those are fewer than two.</summary>
    /// <param name="first">One policy's replications.</param>
    /// <param name="second">The other's.</param>
    /// <param name="varies">Whether the difference varies in enough replications for its interval to mean anything.</param>
    public static Interval? Between(IReadOnlyList<Ratio> first, IReadOnlyList<Ratio> second, out bool varies)
    {
        int count = Math.Min(first.Count, second.Count);
        RatioTally a = new(), b = new(), difference = new();
        double baseA = 0, baseB = 0;
        // The commonest difference is the median, if nearly all are the same.
        double[] gaps =
            [.. first.Zip(second, (one, other) => (one.Total / one.Base) - (other.Total / other.Base)).Where(double.IsFinite).Order()];
        double rounding =
            1e-11 * first.Take(count).Select(one => Math.Abs(one.Total / one.Base)).Where(double.IsFinite).DefaultIfEmpty().Max();
        varies = gaps.Count(gap => Math.Abs(gap - gaps[gaps.Length / 2]) > rounding) >= Math.Min(AgreementTest.LeastVariety, count - 1);
        for (int i = 0; i < count; i++)
        {
            a.Add(first[i]);
            b.Add(second[i]);
            baseA += first[i].Base / count;
            baseB += second[i].Base / count;
        }

        if (!a.HasEstimate || !b.HasEstimate) return null;

        // Each ratio is linearised as in the delta method, so the pairs' correlation is kept.
        for (int i = 0; i < count; i++)
        {
            double residualA = (first[i].Total - (a.Mean * first[i].Base)) / baseA;
            double residualB = (second[i].Total - (b.Mean * second[i].Base)) / baseB;
            difference.Add(new Ratio(residualA - residualB, 1));
        }

        return difference.Interval with { Mean = a.Mean - b.Mean };
    }
}
