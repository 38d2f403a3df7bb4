using Rotable.Models;
using Rotable.Sim;
using static Rotable.Experiments.InventoryMetrics;

namespace Rotable.Experiments;

/// <summary>Simulates an ordering policy, one sample path a replication.</summary>
/// <param name="inventory">The inventory.</param>
/// <param name="simulator">Its simulator.</param>
/// <param name="policy">The policy.</param>
/// <param name="leastCost">The optimal cost, if it is known and above 0.</param>
/// <param name="isRandom">Whether paths can differ.</param>
internal sealed class OrderingSimulation(
    Inventory inventory, InventorySimulator simulator, IOrderingPolicy policy, double? leastCost, bool isRandom)
    : TerminatingSimulation
{
    private readonly OrderingPart[] parts = OrderingPart.Of(inventory);

    public override IReadOnlyList<Measure> Measures => field ??=
    [
        new(Cost),
        .. parts.Select(part => new Measure(part.Metric) { IsConstant = part.IsFree }),
        .. leastCost is null ? [] : (Measure[])[new(CostRatio)],
    ];

    public Inventory Inventory => inventory;

    /// <summary>Makes a policy that learns anew; null if all paths share the one.</summary>
    public Func<IOrderingPolicy>? NewPolicy { get; init; }

    /// <summary>The paths that it takes to meet the rare shortages that matter to the cost; 0 if none are known.</summary>
    public double PathsNeeded { get; init; }

    /// <summary>The most paths that may be spent on that.</summary>
    public int MostPaths { get; init; }

    public override bool IsRandom => isRandom;

    public override bool HasUnknownDraws => policy is not Policies.ISolvedOrdering && inventory.Demand.IsKnown;

    /// <summary>A dear order, a dear shortage, and a demand far beyond the usual.</summary>
    public override IEnumerable<RareEvent> RareEvents
    {
        get
        {
            (double order, double shortage) = (inventory.FixedCost.Max(), inventory.ShortageCost.Max());
            double perUnit = Math.Max(shortage, Math.Max(inventory.HoldingCost.Max(), inventory.UnitCost.Max()));
            IEnumerable<KeyValuePair<Distribution, int>> laws = inventory.Demand.Laws.CountBy(law => law);
            double spread = Math.Max(inventory.Step, laws.Max(law => Math.Sqrt(law.Key.Variance)));
            double periods = inventory.IsSteady ? 1 : inventory.Horizon;
            double drawsOfEach = inventory.Demand is AdvanceOrderDemand ? periods : periods / inventory.Demand.Laws.Length;
            Metric lacking = inventory.LosesSales ? LostSaleCost : BacklogCost;
            RareEvent[] On(Metric metric, double weight) =>
            [
                RareEvent.Counted(new(metric), new(Orders), weight * order),
                RareEvent.Counted(new(metric), new(FillRate), weight * shortage, burst: spread),
                .. laws.Select(law => RareEvent.InTail(new(metric), law.Key, weight * perUnit, drawsOfEach * law.Value)),
            ];
            return
            [
                .. On(Cost, 1), .. On(CostRatio, 1 / leastCost ?? 0),
                .. laws.Select(law => RareEvent.InTail(new(lacking), law.Key, shortage, drawsOfEach * law.Value)),
                .. laws.Select(
                    law => RareEvent.InTail(new(FillRate), law.Key, 1, law.Value / inventory.Demand.Laws.Sum(each => each.Mean))),
            ];
        }
    }

    public override int FirstRound => PathsNeeded <= MostPaths ? Math.Max(base.FirstRound, (int)PathsNeeded) : base.FirstRound;

    public override string? WhyUntestable => PathsNeeded <= MostPaths ? null
        : $"Part of the cost comes from shortages so rare that it takes about {Words.Rough(PathsNeeded)} replications to meet " +
            "enough of them. With fewer the simulated cost is likely to be too low, so the estimates are inconclusive.";

    public override void Run(ReplicationKey key, Span<Ratio> totals, EventTrace? trace) => Read(
        trace is null ? simulator.Run(NewPolicy?.Invoke() ?? policy, key)
            : Run(new Replication(key, simulator.Horizon), null, trace), totals);

    /// <summary>Runs a path with listeners.</summary>
    public InventoryPath Run(Replication replication, Action<InventoryEvent>? listener, EventTrace? trace) =>
        Start(replication, listener, trace).RunUntil(simulator.Horizon);

    public InventoryDynamics Start(Replication replication, Action<InventoryEvent>? listener, EventTrace? trace)
    {
        if (trace is not null)
        {
            listener += happened => trace.Add(happened.Period, Learning.Name(happened.Kind), happened.Period + 1, null,
            [
                ("amount", happened.Amount), ("net_stock", happened.NetStock), ("position", happened.Position),
                .. inventory.LosesSales ? [("lost", happened.Lost)] : Array.Empty<(string, double)>(),
            ]);
        }

        return simulator.Start(NewPolicy?.Invoke() ?? policy, replication, listener);
    }

    /// <param name="path">The totals.</param>
    /// <param name="totals">Where to write one ratio a measure.</param>
    /// <param name="per">What amounts are divided by: one path, or the periods of a long run.</param>
    public void Read(in InventoryPath path, Span<Ratio> totals, double per = 1)
    {
        totals[0] = new Ratio(path.Cost, per);
        for (int i = 0; i < parts.Length; i++)
            totals[i + 1] = new Ratio(parts[i].Seen(path), ReferenceEquals(parts[i].Metric, FillRate) ? path.Demand : per);
        if (leastCost is { } least) totals[parts.Length + 1] = new Ratio(path.Cost / least, per);
    }
}
