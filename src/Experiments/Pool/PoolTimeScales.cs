using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>A pool's time scales. They do not depend on the policy, so all policies are measured over the same stretches of time.</summary>
internal sealed class PoolTimeScales
{
    // The share of the steady load that may still be missing when the warm-up ends.
    private const double Unsettled = 1e-4;

    // Over fewer busy and quiet periods, the mean of a replication is too skewed.
    private const double LeastPeriods = 100;

    /// <param name="pool">The pool.</param>
    /// <param name="mayStagger">False if the user has fixed the warm-up, and so expects the plain start.</param>
    public PoolTimeScales(Pool pool, bool mayStagger = true)
    {
        Stay[] stays = [.. pool.Classes.Where(each => each.Rate.Mean > 0).SelectMany(each => each.Requests)];
        double longestStay = stays.Select(stay => stay.Duration).Where(law => law.Mean > 0).Distinct().Max(Forgetting);

        // The first bookings found an empty calendar, and crowded out the next ones, so two leads must pass.
        SettlingTime = longestStay + (2 * stays.Select(stay => stay.Lead).Distinct().Max(lead => lead.UpperQuantile(10 * Unsettled)));

        // Stays that are nearly equal, or whole numbers of days, keep the rhythm of the start.
        static bool KeepsTime(Distribution law) => law is DiscreteDistribution || law.Variance < law.Mean * law.Mean / 4;
        Staggers = mayStagger && stays.Any(stay => KeepsTime(stay.Duration));

        // Those who cannot buy say little, so a class with a demand curve counts by its buyers at the fluid price.
        IReadOnlyList<Quote>? fluid =
            pool.HasPrices ? new Frontier(pool.Steady(), pool.Objective).Within(Math.Max(1, pool.Units)).Quotes : null;
        double buyers = pool.Classes.Select((each, j) => each.Demand is null ? each.Rate.Mean : Flow.Of(each, fluid![j]).Sales).Sum();
        double sampled = pool.Classes.Sum(each => Math.Min(each.Rate.Mean, 1 / each.MeanDuration));
        ArrivalRate = Math.Max(buyers, Math.Min(sampled, 1 / pool.Classes.Max(each => each.MeanDuration)));

        Cycles = [.. pool.Cycles.Select(pieces => pieces.Cycle).Distinct()];
        LeastHorizon = LeastPeriods * pool.Variation?.Every ?? 0;
    }

    public double SettlingTime { get; }

    /// <summary>Whether the warm-up should begin by spreading the first returns.</summary>
    public bool Staggers { get; }

    public double ArrivalRate { get; }

    public double LeastHorizon { get; }

    /// <summary>Those of the profiles and seasons.</summary>
    public IReadOnlyList<double> Cycles { get; }

    // From empty, a pool without limit lacks the share E[(D - t)+] / E[D] of its load at time t. A limit adds an echo, hence the floor.
    private static double Forgetting(Distribution duration)
    {
        double time = 8 * duration.Mean;
        while (duration.Excess(time) > Unsettled * duration.Mean) time *= 1.2;
        return time;
    }
}
