namespace Rotable.Sim;

/// <summary>The riders of stations whose demand keeps in step: one Poisson stream, split among them at random.</summary>
internal sealed class PoissonRiders(RouteTables tables, DemandGroup group, TimeScale scale, ReplicationKey key) : RiderSource
{
    private PoissonArrivals arrivals = new(group.Shape, scale, key.Stream(Purpose.Arrivals, group.Key), group.Multiple);
    private Xoshiro origins = key.Stream(Purpose.Demand, group.Key);
    private Xoshiro destinations = key.Stream(Purpose.Routing, group.Key);
    private Xoshiro durations = key.Stream(Purpose.Duration, group.Key);
    private long last;

    protected override void Fill(Span<Rider> riders)
    {
        foreach (ref Rider rider in riders)
        {
            rider.Tick = last = Math.Min(TimeScale.Never, arrivals.Next(last));
            rider.From = group.Stations[group.Origins.Next(ref origins)];
        }

        tables.Destinations.Draw(riders, ref destinations);
        tables.Attracted?.Redraw(riders, scale, ref destinations);
        foreach (ref Rider rider in riders) rider.Duration = scale.ToTicks(tables.Trip(rider.From, rider.To).Next(ref durations));
    }
}
