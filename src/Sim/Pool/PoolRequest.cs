namespace Rotable.Sim;

/// <summary>A customer who asks for one unit over [now + lead, now + lead + duration).</summary>
/// <param name="Class">The index of the customer's class.</param>
/// <param name="Lead">From now to the start.</param>
/// <param name="Duration">How long the unit would be held. Of the built-in policies only bid prices look at it.</param>
/// <param name="Peak">The most units already booked at any moment of the interval; without leads, the busy units.</param>
/// <param name="Fits">Whether a unit is free throughout the interval.</param>
public readonly record struct PoolRequest(int Class, double Lead, double Duration, int Peak, bool Fits)
{
    /// <summary>What this customer would pay per unit of time used; 0 in a class with a demand curve.</summary>
    public double Fee { get; init; }
}
