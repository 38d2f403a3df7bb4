using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>What a short plain run finds too rare to count.</summary>
/// <param name="IsRare">By class, whether its blocking is.</param>
/// <param name="IsFullRare">Whether a full pool is.</param>
/// <param name="BlockedShare">The share of all requests that it saw blocked.</param>
internal sealed record PlainPilot(bool[] IsRare, bool IsFullRare, double BlockedShare)
{
    private const double LeastArrivals = 100_000, MostArrivals = 1e7, BurstsToCount = 10;

    /// <summary>How many requests of a class may be lost together: while a pool stays full, up to about the root of its size.</summary>
    public static double Burst(Pool pool, CustomerClass customers) => customers.Together * Math.Sqrt(Math.Max(1, pool.Units));

    public static PlainPilot Run(Pool pool, IPoolPolicy policy, RandomPoolSimulation plain, SolveContext context, bool staggers)
    {
        (double warmup, double horizon) = plain.FirstWindow(context.Settings);
        double cycle = Cycles.CommonOrLongest(plain.Cycles), length = Math.Min(horizon, Math.Max(cycle, MostArrivals / plain.WorkRate));
        (double[] blocked, double[] arrivals) = (new double[pool.Classes.Length], new double[pool.Classes.Length]);
        (double time, double full) = (0, 0);
        for (int index = 0; time * plain.ArrivalRate < LeastArrivals && index < 10_000; index++)
        {
            var simulation = new PoolSimulation(pool, policy, warmup + length, ReplicationKey.ForSearch(~context.Settings.Seed, index));
            if (staggers) simulation.Stagger();
            PoolTotals before = Reach(simulation, warmup), after = Reach(simulation, warmup + length);
            (time, full) = (time + length, full + length - (after.FreeTime - before.FreeTime));
            for (int j = 0; j < blocked.Length; j++)
            {
                blocked[j] += after.Classes[j].Blocked - before.Classes[j].Blocked;
                arrivals[j] += after.Classes[j].Arrivals - before.Classes[j].Arrivals;
            }

            // Losses that are common show at once.
            if (pool.Classes.Index().All(each => blocked[each.Index] >= BurstsToCount * Burst(pool, each.Item)))
                return new PlainPilot(new bool[blocked.Length], IsFullRare: false, blocked.Sum() / arrivals.Sum());
        }

        // A small class of a pool that is often full is seldom seen blocked, and yet its blocking is not rare.
        var constant = new PoolRareEvents(pool, policy);
        bool IsRare(double share, double burst) => share * time * plain.ArrivalRate < BurstsToCount * burst;
        double ShareOf(int j) => pool.IsErlang && arrivals[j] < LeastArrivals / 100 ? full / time : blocked[j] / Math.Max(1, arrivals[j]);
        return new PlainPilot(
            [.. pool.Classes.Select((each, j) => !constant.IsConstant(PoolMetrics.Blocking, j) && IsRare(ShareOf(j), Burst(pool, each)))],
            pool.IsErlang && IsRare(full / time, Math.Sqrt(pool.Units)),
            blocked.Sum() / Math.Max(1, arrivals.Sum()));

        PoolTotals Reach(PoolSimulation simulation, double end)
        {
            for (double now = simulation.State.Time; now < end; context.Cancellation.ThrowIfCancellationRequested())
                simulation.RunUntil(now = Math.Min(end, now + (LeastArrivals / plain.WorkRate)));
            return simulation.Totals;
        }
    }
}
