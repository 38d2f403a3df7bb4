using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;
using static Rotable.Experiments.InventoryMetrics;

namespace Rotable.Experiments;

/// <summary>Simulates an ordering policy, one sample path a replication.</summary>
/// <param name="simulator">The inventory's simulator.</param>
/// <param name="policy">The policy.</param>
/// <param name="leastCost">The optimal cost, if it is known and above 0.</param>
/// <param name="isRandom">Whether paths can differ.</param>
internal sealed class OrderingSimulation(InventorySimulator simulator, IOrderingPolicy policy, double? leastCost, bool isRandom)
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
        .. Parts.Select(part => new Measure(part.Metric)),
        .. leastCost is null ? [] : (Measure[])[new(CostRatio)],
    ];

    /// <summary>Makes a policy that learns anew; null if all paths share the one.</summary>
    public Func<IOrderingPolicy>? NewPolicy { get; init; }

    /// <summary>The paths that it takes to meet the rare shortages that matter to the cost; 0 if none are known.</summary>
    public double PathsNeeded { get; init; }

    /// <summary>The most paths that may be spent on that.</summary>
    public int MostPaths { get; init; }

    public override bool IsRandom => isRandom;

    public override int FirstRound => PathsNeeded <= MostPaths ? Math.Max(base.FirstRound, (int)PathsNeeded) : base.FirstRound;

    public override string? WhyUntestable => PathsNeeded <= MostPaths ? null
        : $"Part of the cost comes from shortages so rare that it takes about {Roughly(PathsNeeded)} replications to meet " +
            "enough of them. With fewer the simulated cost is likely to be too low, so the estimates are not tested.";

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

    private static string Roughly(double count)
    {
        double unit = Math.Pow(10, Math.Max(0, Math.Floor(Math.Log10(count)) - 1));
        return Words.Number(unit * Math.Round(count / unit));
    }
}
