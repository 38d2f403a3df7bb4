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
        varies = Varies(first.Zip(second, (one, other) => (one.Total / one.Base, other.Total / other.Base)), count);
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

    // If too few differ from the commonest difference, that is the median of twice as many and one.
    private static bool Varies(IEnumerable<(double One, double Other)> pairs, int count)
    {
        int least = Math.Min(AgreementTest.LeastVariety, count - 1);
        pairs = pairs.Where(pair => double.IsFinite(pair.One - pair.Other));
        double[] some = [.. pairs.Take((2 * least) + 1).Select(pair => pair.One - pair.Other).Order()];
        return pairs.Where(pair => Math.Abs(pair.One - pair.Other - some[some.Length / 2]) > 1e-11 * Math.Abs(pair.One)).Take(least)
            .Count() == least;
    }
}
