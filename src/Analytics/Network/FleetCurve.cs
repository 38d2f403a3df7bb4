using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>A circuit's exact long-run state as vehicles are added one at a time.</summary>
internal abstract class FleetCurve(int bottlenecks, double load, int mostVehicles, CancellationToken cancellation)
{
    public int Vehicles { get; private set; }

    /// <summary>The largest fleet that can be solved in reasonable time.</summary>
    public int MostVehicles => mostVehicles;

    /// <summary>The mean number of vehicles on trips with an endless fleet.</summary>
    public double Load => load;

    public int Bottlenecks => bottlenecks;

    /// <summary>The availability at the bottleneck stations.</summary>
    public double Availability { get; private protected set; }

    /// <summary>The mean number of vehicles parked at a station of the circuit.</summary>
    public abstract double Idle(int station);

    public FleetCurve GrowTo(int vehicles)
    {
        if (vehicles > mostVehicles) throw TooLarge();
        while (Vehicles < vehicles) Grow();
        return this;
    }

    /// <summary>Grows to the smallest fleet at which the bottlenecks have this availability, which must be below 1.</summary>
    public FleetCurve GrowToAvailability(double target)
    {
        // Stations that are no bottlenecks only add to the fleet needed, so the bound for a balanced network holds.
        if (new FleetFormulas(bottlenecks, load, target).Bounds(0).First().Lower > mostVehicles) throw TooLarge();

        // The slack lets a fleet that meets the target exactly do so in binary too.
        double enough = target - (Circuit.Rounding * Math.Min(target, 1 - target)) - 2e-16;
        do Grow();
        while (Availability < enough);
        return this;
    }

    public void Grow()
    {
        if (Vehicles >= mostVehicles) throw TooLarge();
        if (Vehicles % 4096 == 0) cancellation.ThrowIfCancellationRequested();
        Step(++Vehicles);
    }

    private protected abstract void Step(int vehicles);

    public SolverException TooLarge() => new(
        $"the fleet is above {Words.Count(mostVehicles, "vehicle")}, the most that exact analysis takes for this network; " +
        "ask about a smaller fleet or a lower target, or merge stations");
}
