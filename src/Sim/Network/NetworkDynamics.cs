using Rotable.Models;
using SimSharp;

namespace Rotable.Sim;

/// <summary>
/// The events of a network. An event's code is the station that a trip reaches, that plus the number of stations if the
/// rider was sent on from a full one, or <see cref="Round"/>.
/// </summary>
internal sealed class NetworkDynamics : Dynamics
{
    private const int Round = -1;

    private readonly IRebalancingPolicy? policy;
    private readonly RiderSource[] sources;
    private readonly Detours detours;
    private readonly double period, offset;
    private Xoshiro detourStream;
    private long rounds;

    public NetworkDynamics(NetworkSetup setup, Simulation simulation, double span, ReplicationKey key)
    {
        Network network = setup.Network;
        Timeline = new Timeline(simulation, span, this);
        Fleet = new Fleet(network, this);
        Stations = [.. network.Stations.Zip(setup.Parked, (station, idle) => new StationState { Idle = idle, Docks = station.Capacity })];
        (policy, period, offset) = (setup.PolicyForReplication(), setup.Period, setup.Offset);
        if (Learners.Begin<Network, NetworkEvent>(policy, network, key) is { } learner) Listen(learner);
        (detours, detourStream) = (setup.Tables.Detours, key.Stream(Purpose.Routing, -1));
        foreach ((int destination, double time) in setup.TripsUnderWay(key))
        {
            Timeline.Schedule(Timeline.Scale.ToTicks(time), destination);
            Travelling++;
        }

        if (policy is not null) Timeline.Schedule(Timeline.Scale.ToTicks(offset), Round);
        sources = setup.Sources(Timeline.Scale, key);
        foreach ((int index, RiderSource source) in sources.Index()) Timeline.ScheduleArrival(source.Advance(), index);
    }

    public Timeline Timeline { get; }

    public Fleet Fleet { get; }

    public StationState[] Stations { get; }

    public int Travelling { get; set; }

    /// <summary>Null unless somebody listens.</summary>
    public NetworkEvents? Events { get; private set; }

    /// <summary>The whole length of every trip begun so far, without detours.</summary>
    public double TripTicks { get; private set; }

    public void Listen(Action<NetworkEvent> listener) => (Events ??= new NetworkEvents(this)).Listeners += listener;

    public override void OnArrival(long now, int source)
    {
        RiderSource riders = sources[source];
        ref readonly Rider rider = ref riders.Current;
        ref StationState station = ref Stations[rider.From];
        station.Riders++;
        if (station.Idle > 0)
        {
            station.Trips++;
            station.Add(now, -1);
            Travelling++;
            TripTicks += rider.Duration;
            Timeline.Schedule(now + rider.Duration, rider.To);
            Events?.Rider(rider.From, (rider.To, now + rider.Duration));
        }
        else
        {
            Events?.Rider(rider.From, null);
        }

        Timeline.ScheduleArrival(riders.Advance(), source);
    }

    public override void OnEvent(long now, int code)
    {
        if ((uint)code < (uint)Stations.Length)
        {
            Stations[code].Returns++;
            if (!Park(now, code)) Stations[code].Diverted++;
        }
        else if (code == Round)
        {
            Rebalance();
        }
        else
        {
            Park(now, code - Stations.Length);
        }
    }

    private bool Park(long now, int at)
    {
        ref StationState station = ref Stations[at];
        if (station.IsFull)
        {
            RideOn(now, at);
            return false;
        }

        station.Add(now, 1);
        Travelling--;
        Events?.Arrival(now, at, null);
        return true;
    }

    private void RideOn(long now, int full)
    {
        (int next, double time) = detours.From(full, Stations, ref detourStream);
        Timeline.Schedule(now + Timeline.Scale.ToTicks(time), next + Stations.Length);
        Events?.Arrival(now, full, (next, now + Timeline.Scale.ToTicks(time)));
    }

    private void Rebalance()
    {
        try
        {
            policy!.Rebalance(Fleet);
        }
        catch (Exception error) when (error is not PolicyException)
        {
            throw PolicyException.Threw(error);
        }

        Timeline.Schedule(Timeline.Scale.ToTicks(offset + (++rounds * period)), Round);
    }
}
