using Rotable.Analytics;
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
    /// <summary>The metrics between the cost and its ratio: the name, the exact value and one path's value.</summary>
    public static readonly (Metric Metric, Func<OrderingCosts, double?> Exact, Func<InventoryPath, Ratio> Seen)[] Parts =
    [
        (FixedCost, exact => exact.FixedCost, path => new Ratio(path.FixedCost, 1)),
        (HoldingCost, exact => exact.HoldingCost, path => new Ratio(path.HoldingCost, 1)),
        (BacklogCost, exact => exact.BacklogCost, path => new Ratio(path.BacklogCost, 1)),
        (UnitCost, exact => exact.UnitCost, path => new Ratio(path.UnitCost, 1)),
        (Orders, exact => exact.Orders, path => new Ratio(path.Orders, 1)),
        (FillRate, exact => exact.FillRate, path => new Ratio(path.Filled, path.Demand)),
    ];

    public override IReadOnlyList<Measure> Measures { get; } =
    [
        new(Cost),
        .. Parts.Select(
            part => new Measure(part.Metric) { IsConstant = Prices(inventory, part.Metric)?.All(price => price == 0) ?? false }),
        .. leastCost is null ? [] : (Measure[])[new(CostRatio)],
    ];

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
            (double order, double shortage) = (inventory.FixedCost.Max(), inventory.BacklogCost.Max());
            double perUnit = Math.Max(shortage, Math.Max(inventory.HoldingCost.Max(), inventory.UnitCost.Max()));
            IEnumerable<KeyValuePair<Distribution, int>> laws = inventory.Demand.Laws.CountBy(law => law);
            double spread = Math.Max(inventory.Step, laws.Max(law => Math.Sqrt(law.Key.Variance)));
            double drawsOfEach =
                inventory.Demand is AdvanceOrderDemand ? inventory.Horizon : (double)inventory.Horizon / inventory.Demand.Laws.Length;
            RareEvent[] On(Metric metric, double weight) =>
            [
                RareEvent.Counted(new(metric), new(Orders), weight * order),
                RareEvent.Counted(new(metric), new(FillRate), weight * shortage, burst: spread),
                .. laws.Select(law => RareEvent.InTail(new(metric), law.Key, weight * perUnit, drawsOfEach * law.Value)),
            ];
            return
            [
                .. On(Cost, 1), .. On(CostRatio, 1 / leastCost ?? 0),
                .. laws.Select(law => RareEvent.InTail(new(BacklogCost), law.Key, shortage, drawsOfEach * law.Value)),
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
    public InventoryPath Run(Replication replication, Action<InventoryEvent>? listener, EventTrace? trace)
    {
        if (trace is not null)
        {
            listener += happened => trace.Add(happened.Period, Learning.Name(happened.Kind), happened.Period + 1, null,
                ("amount", happened.Amount), ("net_stock", happened.NetStock), ("position", happened.Position));
        }

        return simulator.Run(NewPolicy?.Invoke() ?? policy, replication, listener);
    }

    public void Read(in InventoryPath path, Span<Ratio> totals)
    {
        totals[0] = new Ratio(path.Cost, 1);
        for (int i = 0; i < Parts.Length; i++) totals[i + 1] = Parts[i].Seen(path);
        if (leastCost is { } least) totals[Parts.Length + 1] = new Ratio(path.Cost / least, 1);
    }

    private static System.Collections.Immutable.ImmutableArray<double>? Prices(Inventory inventory, Metric part) =>
        part == FixedCost ? inventory.FixedCost
        : part == HoldingCost ? inventory.HoldingCost
        : part == BacklogCost ? inventory.BacklogCost
        : part == UnitCost ? inventory.UnitCost
        : null;
}
