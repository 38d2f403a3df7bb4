using Rotable.Models;

namespace Rotable.Sim;

/// <summary>Finds the thresholds of splitting by trial: each round splits as far up as the last ones saw, and so sees further.</summary>
internal sealed class SplittingPilot
{
    private const double RoundWork = 100_000, MostWork = 3e7, LeastWeight = 1e-16, LeastStep = 1e-8;
    private const int FewestCopies = 3, MostIdleRounds = 4;

    private readonly LossModel model;
    private readonly LossWindow window;
    private readonly double leastEvents;

    // By level, over all rounds: the events, and the ground events that they stand for, each times its round's copies at that level.
    private readonly double[] events, scaled, effort;

    private SplittingPilot(LossModel model, LossWindow window)
    {
        (this.model, this.window) = (model, window);
        int count = new SplittingLevels(model).Top + 1;
        (events, scaled, effort) = (new double[count], new double[count], new double[count]);

        // One visit to the upper levels of a large pool has many events.
        leastEvents = 100 + (2 * model.Pool.Units);
    }

    /// <summary>Null if the policy remembers, no thresholds are found with a bounded effort, or rare requests would skip them.</summary>
    public static SplittingSampler? Find(
        LossModel model, LossWindow window, CopiedDurations durations, long seed, CancellationToken cancellation)
    {
        if (model.Remembers) return null;
        DurationProbe? probe = model.Policy is IStatePolicy ? null : new DurationProbe(model.Policy);
        Tier[]? tiers = new SplittingPilot(probe is null ? model : model.With(probe), window).Climb(seed, durations, cancellation);
        if (probe is { LooksAtDurations: true })
        {
            durations = CopiedDurations.Kept;
            tiers = new SplittingPilot(model, window).Climb(seed, durations, cancellation);
        }

        return tiers is null || RareLeaps.SkipTiers(model, tiers) ? null : new SplittingSampler(model, window, tiers, durations);
    }

    private Tier[]? Climb(long seed, CopiedDurations durations, CancellationToken cancellation)
    {
        Tier[] tiers = [Tier.Ground];
        (double work, int highest, int samples) = (0, -1, 0);
        // The last rounds see no further, and make the upper thresholds sure.
        for (int idle = 0; idle < MostIdleRounds;)
        {
            var sampler = new SplittingSampler(model, window, tiers, durations);
            var weighted = new double[events.Length];
            void Count(int level, double weight) => (events[level], weighted[level]) = (events[level] + 1, weighted[level] + weight);
            for (double until = work + RoundWork; work < until;)
                work += 1 + sampler.Sample(ReplicationKey.ForSearch(seed, samples++), Count, (long)(MostWork - work), cancellation).Work;
            cancellation.ThrowIfCancellationRequested();
            if (work >= MostWork) return highest == events.Length - 1 ? tiers : null;
            if (tiers[^1].Weight < LeastWeight) return null;

            Add(weighted, tiers);
            int known = Array.FindLastIndex(AtOrAbove(events), count => count >= leastEvents);
            (idle, highest) = known > highest ? (0, known) : (idle + 1, highest);
            tiers = TiersUpTo(Math.Min(known, events.Length - 2));
        }

        return tiers;
    }

    private static double[] AtOrAbove(double[] values)
    {
        double[] sums = [.. values];
        for (int level = sums.Length - 2; level >= 0; level--) sums[level] += sums[level + 1];
        return sums;
    }

    private void Add(double[] weighted, Tier[] tiers)
    {
        double all = weighted.Sum();
        for (int level = 0, tier = 0; level < events.Length; level++)
        {
            if (tier + 1 < tiers.Length && level >= tiers[tier + 1].Threshold) tier++;
            scaled[level] += weighted[level] / tiers[tier].Weight;
            effort[level] += all / tiers[tier].Weight;
        }
    }

    // With p(k) the share of events at level k or above, paths there are best 1 / sqrt(p(k) p(k + 1)) times as many as on the ground.
    private Tier[] TiersUpTo(int last)
    {
        double[] shares = AtOrAbove([.. scaled.Zip(effort, (count, of) => count / of)]), seen = AtOrAbove(events);
        List<Tier> tiers = [Tier.Ground];
        for (int level = 1; level <= last; level++)
        {
            double step = Math.Max(shares[level + 1] / shares[level], Math.Max(LeastStep, 1 / seen[level]));
            double copies = Math.Round(tiers[^1].Weight / (shares[level] * Math.Sqrt(step)));
            if (copies < FewestCopies || events[level] == 0) continue;
            int gap = tiers.Count > 1 ? level - tiers[^1].Threshold : 0;
            tiers.Add(new Tier(level, level - (gap / 2), (int)Math.Min(copies, 1e6), tiers[^1].Weight / Math.Min(copies, 1e6)));
        }

        return [.. tiers];
    }

    /// <summary>Asks a policy each question again with other durations, to learn whether it looks at them.</summary>
    private sealed class DurationProbe(IPoolPolicy policy) : IPoolPolicy
    {
        private double previous;

        public bool LooksAtDurations { get; private set; }

        public Quote Decide(in PoolRequest request, PoolState state)
        {
            Quote quote = policy.Decide(request, state);
            LooksAtDurations = LooksAtDurations || (previous > 0 && policy.Decide(request with { Duration = previous }, state) != quote);
            previous = request.Duration;
            return quote;
        }
    }
}
