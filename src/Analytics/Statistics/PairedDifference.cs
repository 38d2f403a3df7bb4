using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>The difference between two policies that met the same customers.</summary>
internal static class PairedDifference
{
    /// <summary>First minus second, over the replications that both have; null if those are fewer than two.</summary>
    public static Interval? Between(IReadOnlyList<Ratio> first, IReadOnlyList<Ratio> second)
    {
        int count = Math.Min(first.Count, second.Count);
        RatioTally a = new(), b = new(), difference = new();
        double baseA = 0, baseB = 0;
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
