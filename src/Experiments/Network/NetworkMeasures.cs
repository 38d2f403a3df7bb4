using Rotable.Models;
using Rotable.Sim;
using static Rotable.Experiments.NetworkMetrics;

namespace Rotable.Experiments;

/// <summary>What a simulation of a network reports, and how each figure is read off a run.</summary>
internal sealed class NetworkMeasures
{
    private readonly List<Measure> measures = [];
    private readonly List<Func<NetworkSimulator, StationTotals, double, Ratio>> readers = [];

    /// <param name="setup">What is run.</param>
    /// <param name="fee">What a rider pays for a unit of time on a trip; null if profit is not wanted.</param>
    /// <param name="countsLosses">Whether the run has a natural end, so that a count of lost riders means something.</param>
    public NetworkMeasures(NetworkSetup setup, double? fee, bool countsLosses)
    {
        Network network = setup.Network;
        AddPlace(null, hasRiders: true, canFill: network.DocksCanBind, (_, total) => total);
        if (fee is { } price)
            Add(new(Profit), (run, _, time) => new((price * run.TripTime) - (setup.CostPerMove * run.Fleet.Moves), time));
        if (setup.Policy is not null) Add(new(Moves), (run, _, time) => new(run.Fleet.Moves, time));
        if (setup.Policy is not null)
        {
            Add(new(RebalancingCost) { IsConstant = setup.CostPerMove == 0 },
            (run, _, time) => new(setup.CostPerMove * run.Fleet.Moves, time));
        }

        foreach ((int i, Station station) in network.Stations.Index())
            AddPlace(station.Name, station.HasRiders, station.Capacity < network.Vehicles, (run, _) => run.At(i));

        // A dear move, and a very long trip.
        RareEvents =
        [
            .. setup.Policy is null ? [] : new[] { RareEvent.Counted(new(Profit), new(Moves), setup.CostPerMove) },
            .. network.Map.CommonTrip is { } trip ? new[] { RareEvent.InTail(new(Profit), trip, fee ?? 0, network.Map.Rate) } : [],
        ];

        void AddPlace(string? subject, bool hasRiders, bool canFill, Func<NetworkSimulator, StationTotals, StationTotals> place)
        {
            void AddHere(Metric metric, Func<StationTotals, double, Ratio> read, bool isConstant = false) =>
                Add(new Measure(metric, subject) { IsConstant = isConstant }, (run, total, time) => read(place(run, total), time));

            if (hasRiders || countsLosses) AddHere(Availability, (seen, _) => new(seen.Trips, seen.Riders));
            AddHere(Throughput, (seen, time) => new(seen.Trips, time), isConstant: !hasRiders);
            AddHere(Idle, (seen, time) => new(seen.IdleTime, time));
            if (countsLosses) AddHere(TurnedAway, (seen, time) => new(seen.Riders - seen.Trips, time > 0 ? 1 : 0));
            if (setup.Network.Map.HasDocks) AddHere(Diverted, (seen, _) => new(seen.Diverted, seen.Returns), isConstant: !canFill);
        }
    }

    public IReadOnlyList<Measure> All => measures;

    public IReadOnlyList<RareEvent> RareEvents { get; }

    /// <summary>Writes the run's totals so far, with <paramref name="time"/> as the base of those that are rates.</summary>
    public void Read(NetworkSimulator run, double time, Span<Ratio> totals)
    {
        StationTotals total = run.Total;
        for (int i = 0; i < readers.Count; i++) totals[i] = readers[i](run, total, time);
    }

    private void Add(Measure measure, Func<NetworkSimulator, StationTotals, double, Ratio> read)
    {
        measures.Add(measure);
        readers.Add(read);
    }
}
