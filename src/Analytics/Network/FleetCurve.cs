using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>A circuit's exact long-run state as vehicles are added one at a time.</summary>
internal abstract class FleetCurve(int mostVehicles, CancellationToken cancellation)
{
    public int Vehicles { get; private set; }

    /// <summary>The largest fleet that can be solved in reasonable time.</summary>
    public int MostVehicles => mostVehicles;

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

    private SolverException TooLarge() => new(
        $"the fleet is above {Words.Count(mostVehicles, "vehicle")}, the most that exact analysis takes for this network; " +
        "ask about a smaller fleet or a lower target, or merge stations");
}
