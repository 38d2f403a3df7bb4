using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>The simulation of an ordering policy with a user's metrics. Each path then needs a clock of its own, which is slower.</summary>
internal sealed class ObservedOrdering(OrderingSimulation plain, OwnMetrics<Inventory, InventoryEvent> own, int horizon)
    : FixedLengthSimulation
{
    public override IReadOnlyList<Measure> Measures { get; } = [.. plain.Measures, .. own.Measures];

    public override double Duration => horizon;

    public override bool IsRandom => plain.IsRandom;

    public override bool HasUnknownDraws => plain.HasUnknownDraws;

    public override IEnumerable<RareEvent> RareEvents => plain.RareEvents;

    public override int FirstRound => plain.FirstRound;

    public override string? WhyUntestable => plain.WhyUntestable;

    public override IRun Start(ReplicationKey key, double span, EventTrace? trace)
    {
        var replication = new Replication(key, span);
        return own.After(new Path(plain, plain.Run(replication, own.Start(replication), trace)), plain.Measures.Count, replication);
    }

    // With no series it is read at its end alone, so it has run by the time it is returned.
    private sealed class Path(OrderingSimulation plain, InventoryPath path) : IRun
    {
        public void RunUntil(double time)
        {
        }

        public void Read(Span<Ratio> totals) => plain.Read(path, totals);
    }
}
