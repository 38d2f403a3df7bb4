namespace Rotable.Sim;

/// <summary>What can happen at a station.</summary>
public enum NetworkEventKind
{
    /// <summary>A rider took a vehicle.</summary>
    Departure,

    /// <summary>A rider found none.</summary>
    Lost,

    /// <summary>A rider parked.</summary>
    Return,

    /// <summary>A rider found the station full, and rides on.</summary>
    Diverted,

    /// <summary>Rebalancing took vehicles away.</summary>
    Pickup,

    /// <summary>Rebalancing brought vehicles.</summary>
    Dropoff,
}

/// <summary>Something that happened in a network.</summary>
/// <param name="Kind">What happened.</param>
/// <param name="Time">The model time.</param>
/// <param name="Id">The rider's number, from 1; 0 for rebalancing, and for a trip that began before anybody listened.</param>
/// <param name="Station">The station's index.</param>
/// <param name="Vehicles">How many vehicles it concerns.</param>
/// <param name="Parked">The vehicles at the station afterwards.</param>
/// <param name="Travelling">The vehicles on trips afterwards.</param>
public readonly record struct NetworkEvent(
    NetworkEventKind Kind, double Time, long Id, int Station, int Vehicles, int Parked, int Travelling);
