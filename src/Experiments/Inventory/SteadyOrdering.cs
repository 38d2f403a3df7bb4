using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>Simulates an ordering policy in the long run. Its unit of time, and its one arrival, is the period.</summary>
/// <param name="plain">The policy's measures and paths.</param>
/// <param name="own">A user's metrics.</param>
/// <param name="settlingTime">The policy's own, which counts if it is longer than the inventory's.</param>
/// <param name="orders">Its exact orders a period, if they are known.</param>
internal sealed class SteadyOrdering(
    OrderingSimulation plain, OwnMetrics<Inventory, InventoryEvent> own, double settlingTime, double? orders) : SteadyStateSimulation
{
    private const double LongestSettling = 1e7;

    public override IReadOnlyList<Measure> Measures { get; } = [.. plain.Measures, .. own.Measures];

    // Policies that order about as often as is economic share the inventory's time, and so are paired.
    public override double SettlingTime =>
        Math.Min(LongestSettling, Math.Ceiling(Math.Max(plain.Inventory.Scale.SettlingTime, settlingTime)));

    public override double ArrivalRate => 1;

    public override double LeastArrivals => 10_000;

    public override IReadOnlyList<double> Cycles => field ??= plain.IsRandom ? [] : [.. KnownCycles().Select(periods => (double)periods)];

    public override bool HasUnknownDraws => plain.HasUnknownDraws;

    public override IEnumerable<RareEvent> RareEvents => plain.RareEvents;

    public override IRun Start(ReplicationKey key, double span, EventTrace? trace)
    {
        if (span > InventorySimulator.LongestRun)
            throw new SolverException($"a replication would need over {Words.Number(InventorySimulator.LongestRun)} periods");
        var replication = new Replication(key, span);
        var run = new LongRun(plain, plain.Start(replication, own.Start(replication), trace));
        return own.IsEmpty ? run : own.After(run, plain.Measures.Count, replication);
    }

    // Where nothing is drawn, only whole cycles give the long run's means: of the orders, of a shortage that returns, and of the demand.
    private IEnumerable<int> KnownCycles()
    {
        bool HoldsWholeOrders(int periods) => Math.Abs(Math.IEEERemainder(periods * (orders ?? 0), 1)) < 1e-8;
        yield return Enumerable.Range(1, 10_000).FirstOrDefault(HoldsWholeOrders, 1);
        if (plain.Inventory.LosesSales) yield return plain.Inventory.LeadTime + 1;
        if (plain.Inventory.Demand is not MarkovDemand markov) yield break;
        List<int> met = [];
        int state = 0;
        for (; !met.Contains(state); state = markov.Transitions[state].IndexOf(1)) met.Add(state);
        yield return met.Count - met.IndexOf(state);
    }

    private sealed class LongRun(OrderingSimulation plain, InventoryDynamics dynamics) : IRun
    {
        public void RunUntil(double time) => dynamics.RunUntil(time);

        public void Read(Span<Ratio> totals) => plain.Read(dynamics.Totals, totals, per: dynamics.Period);
    }
}
