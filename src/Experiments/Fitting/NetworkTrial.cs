using Rotable.Logs;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>The vehicles are shared out again each midnight, since no fleet is left to drift for weeks.</summary>
internal sealed class NetworkTrial : LossTrial
{
    private readonly RouteMap map;
    private readonly Replay<LoggedTrip> replay;

    public NetworkTrial(Fit fit, Log log, ModelTime covered, long from)
        : base(fit, log, covered, from)
    {
        map = ((NetworkScenario)Scenario).Network.Map;
        replay = new LogReplay(Customers, fit.Report.LoggedNames, Unit).Trips();
    }

    public override string Noun => "vehicle";

    public override double Work => Random.To * map.Rate;

    public override Losses Replayed(int size) => Run(size, replay, DatesOf(replay) with { To = replay.End }, default);

    protected override Losses Simulated(int size, ReplicationKey key) => Run(size, null, Random, key);

    private Losses Run(int size, Replay<LoggedTrip>? riders, Dates dates, ReplicationKey key)
    {
        var nightly = new PeriodicRebalancing((double)TimeSpan.TicksPerDay / Unit.Ticks);
        var simulator =
            new NetworkSimulator(new NetworkSetup(new Network(map, (int)Math.Min(size, map.Capacity)), nightly, riders), dates.To, key);
        Losses losses = default;
        simulator.Listen(happened =>
        {
            if (happened.Kind <= NetworkEventKind.Lost && happened.Time >= dates.From)
                losses = losses.Plus(happened.Kind == NetworkEventKind.Lost);
        });
        simulator.RunUntil(dates.To);
        return losses;
    }
}
