using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// One unit with any durations, for customers who all wait for ever: the formula of Pollaczek and Khinchine, and Cobham's for priorities.
/// </summary>
internal static class OneUnitQueue
{
    private const int Steps = 1024;

    public static PoolPerformance Of(Pool steady, QueueRule rule)
    {
        double[] buyers = rule.Buyers(steady, 0);
        double Load(long priority) =>
            steady.Classes.Select((each, j) => each.Priority <= priority ? buyers[j] * each.MeanDuration : 0).Sum();
        double busy = Load(int.MaxValue), leftOver = steady.Classes.Select((each, j) => buyers[j] * MeanSquare(each) / 2).Sum();
        double inTime = steady.WaitTarget is not > 0 || busy == 0 ? 0
            : steady.Classes.DistinctBy(each => each.Priority).Count() > 1 ? double.NaN
            : (Within(steady, buyers, steady.WaitTarget.Value) - (1 - busy)) / busy;

        var totals = new QueueTotals(steady, rule) { Availability = 1 - busy };
        foreach ((int j, CustomerClass customers) in steady.Classes.Index())
        {
            double wait = leftOver / ((1 - Load(customers.Priority - 1L)) * (1 - Load(customers.Priority)));
            var offered = Flow.Of(customers, rule.QuoteAt(0, j));
            totals.AddFree(j, 1 - busy, offered);
            if (busy > 0) totals.AddWaiting(j, busy, offered, new WaitOutcome(1, 0, inTime, wait / busy));
        }

        return totals.Performance();
    }

    /// <summary>E[D²] of a class's duration.</summary>
    public static double MeanSquare(CustomerClass customers) =>
        customers.Requests.Sum(stay => stay.Weight * (stay.Duration.Variance + (stay.Duration.Mean * stay.Duration.Mean)));

    // P(wait ≤ time), by Richardson's extrapolation; NaN unless two of them agree.
    private static double Within(Pool steady, double[] buyers, double time)
    {
        double[] values = [.. new[] { Steps, 2 * Steps, 4 * Steps, 8 * Steps }.Select(steps => OnGrid(steady, buyers, time, steps))];
        double[] better = [.. values.Zip(values.Skip(1), (coarse, fine) => fine + ((fine - coarse) / 3))];
        return better.Max() - better.Min() <= 1e-7 * better[^1] ? better[^1] : double.NaN;
    }

    // The renewal equation F(t) = 1 - ρ + ∫ F(t - x) λ P(D > x) dx, with the mass of each step exact and F taken as straight on it.
    private static double OnGrid(Pool steady, double[] buyers, double time, int steps)
    {
        double Work(double x) =>
            steady.Classes.Select((each, j) => buyers[j] * each.Requests.Sum(stay => stay.Weight * stay.Duration.Excess(x))).Sum();
        double[] left = [.. Enumerable.Range(0, steps + 1).Select(i => Work(time * i / steps))], chances = new double[steps + 1];

        // Reversed, so that each step is one dot product. Entry steps - m weighs F at m steps back.
        double[] weights = [.. Enumerable.Range(0, steps).Select(at => at == 0 ? 0 : (left[steps - at - 1] - left[steps - at + 1]) / 2)];
        chances[0] = 1 - left[0];
        for (int i = 1; i <= steps; i++)
        {
            double earlier = Vectors.Dot(chances.AsSpan(1, i - 1), weights.AsSpan(steps - i + 1));
            chances[i] = ((chances[0] * (1 + ((left[i - 1] - left[i]) / 2))) + earlier) / (1 - ((left[0] - left[1]) / 2));
        }

        return chances[steps];
    }
}
