using System.Runtime.InteropServices;

namespace Rotable.Sim;

/// <summary>A customer who asks for a unit, or for several, over [now + lead, now + lead + duration).</summary>
/// <param name="Class">The index of the customer's class.</param>
/// <param name="Lead">From now to the start.</param>
/// <param name="Duration">How long the unit would be held. Of the built-in policies only bid prices look at it.</param>
/// <param name="Peak">
/// The most units already booked at any moment of the interval; without leads, the busy units and those waited for. Of several resources
/// that it would take, the highest.
/// </param>
/// <param name="Fits">Whether it can be accepted: its units are free throughout the interval, or there is a place to wait.</param>
[StructLayout(LayoutKind.Auto)]
public readonly record struct PoolRequest(int Class, double Lead, double Duration, int Peak, bool Fits)
{
    private readonly int moreUnits;
    private readonly byte option;

    /// <summary>What this customer would pay per unit of time used; 0 in a class with a demand curve.</summary>
    public double Fee { get; init; }

    /// <summary>Whether the customer would join the queue.</summary>
    public bool MustWait { get; init; }

    /// <summary>The units that it would take, of all resources.</summary>
    public int Units { get => moreUnits + 1; init => moreUnits = value - 1; }

    /// <summary>Which of its class's needs it would get: above 0 for an upgrade, and 0 if none is free.</summary>
    public int Option { get => option; init => option = checked((byte)value); }
}
