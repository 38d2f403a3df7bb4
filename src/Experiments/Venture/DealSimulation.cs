using Rotable.Models;
using Rotable.Sim;
using static Rotable.Experiments.VentureMetrics;

namespace Rotable.Experiments;

/// <summary>Simulates a deal. One season is a single draw, so a replication averages a block of them.</summary>
internal sealed class DealSimulation(JointVenture venture, Deal deal) : TerminatingSimulation
{
    public const int Seasons = 1000;

    private readonly VentureSimulator simulator = new(venture, deal);

    public override IReadOnlyList<Measure> Measures { get; } =
        [new(Profit), .. deal.Shares is null ? [] : venture.Partners.Select(partner => new Measure(Profit, partner.Name))];

    public override bool IsRandom => simulator.IsRandom;

    /// <summary>A season whose demand is far from the usual.</summary>
    public override IEnumerable<RareEvent> RareEvents => Measures.Select((measure, i) => RareEvent.InTail(
        measure, venture.Demand, venture.Price * (i == 0 ? 1 : deal.Shares![i - 1]) / Seasons, Seasons, simulator.Capacity));

    public override int FirstRound => 800;

    public override void Run(ReplicationKey key, Span<Ratio> totals, EventTrace? trace)
    {
        if (trace is not null) simulator.Trace(key, IsRandom ? Seasons : 1, trace);
        VentureOutcome outcome = simulator.Run(key, IsRandom ? Seasons : 1);
        totals[0] = new Ratio(outcome.Profit, 1);
        for (int i = 0; i < outcome.PartnerProfits.Length; i++) totals[i + 1] = new Ratio(outcome.PartnerProfits[i], 1);
    }
}
