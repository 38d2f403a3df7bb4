namespace Rotable.Sim;

/// <summary>Tells listeners what happens at the stations. A network without listeners has none of this.</summary>
internal sealed class NetworkEvents(NetworkDynamics dynamics)
{
    // The calendar knows only where a trip ends. This has the riders in the same order.
    private readonly PriorityQueue<(long Id, int Station), (long Tick, long Order)> trips = new();
    private long riders, scheduled;

    public Action<NetworkEvent>? Listeners { get; set; }

    /// <summary>Tells of a new rider, who will reach a station at a tick unless no vehicle was there.</summary>
    public void Rider(int station, (int Station, long Tick)? reaches)
    {
        riders++;
        if (reaches is var (destination, tick)) trips.Enqueue((riders, destination), (tick, scheduled++));
        Tell(reaches is null ? NetworkEventKind.Lost : NetworkEventKind.Departure, riders, station, reaches is null ? 0 : 1);
    }

    /// <summary>Tells of the end of a trip, after which the rider may have to reach another station.</summary>
    public void Arrival(long now, int station, (int Station, long Tick)? reaches)
    {
        long id = trips.TryPeek(out var trip, out var due) && (due.Tick, trip.Station) == (now, station) ? trips.Dequeue().Id : 0;
        if (reaches is var (destination, tick)) trips.Enqueue((id, destination), (tick, scheduled++));
        Tell(reaches is null ? NetworkEventKind.Return : NetworkEventKind.Diverted, id, station, 1);
    }

    public void Tell(NetworkEventKind kind, long id, int station, int vehicles) =>
        Listeners!(new NetworkEvent(
            kind, dynamics.Fleet.Time, id, station, vehicles, dynamics.Stations[station].Idle, dynamics.Travelling));
}
