using System.Collections.Immutable;

namespace Rotable.Models;

// What there is room for: the kinds of unit, and the places to wait.
public sealed partial class Pool
{
    /// <summary>The kinds of unit; empty if the pool names none.</summary>
    public ImmutableArray<PoolResource> Resources => settings.Resources;

    /// <summary>The places to wait; null for no limit.</summary>
    public int? WaitingRoom => settings.WaitingRoom;

    /// <summary>The wait that the service level allows; null if there is none.</summary>
    public double? WaitTarget => settings.WaitTarget;

    internal ResourceLayout Layout { get; }

    /// <summary>Each resource's <see cref="Places"/>.</summary>
    internal IEnumerable<int> PlacesByResource => Enumerable.Range(0, Layout.Count).Select(Places);

    /// <summary>The limit that is none in any resource.</summary>
    internal int MostPlaces => PlacesByResource.Max();

    /// <summary>Whether anybody can wait.</summary>
    internal bool HasQueue { get; }

    /// <summary>Whether there are several resources, or a request takes several units.</summary>
    internal bool HasNeeds => !Layout.IsPlain;

    /// <summary>Whether each request takes one of identical units or is lost, as in Erlang's model.</summary>
    internal bool IsErlang => !HasQueue && !HasNeeds;

    /// <summary>What it has that Erlang's model lacks, by its key; null if nothing.</summary>
    internal string? BeyondErlang => HasQueue ? "'patience'" : Layout.Count > 1 ? "'resources'" : HasNeeds ? "'needs'" : null;

    /// <summary>
    /// Whether results speak of waiting. They do if a key is about it, so that a sweep down to no waiting keeps its rows.
    /// </summary>
    internal bool ReportsWaiting => WaitingRoom is not null || WaitTarget is not null || HasQueue;

    /// <summary>A pool with several kinds of unit. Each class says in its <see cref="CustomerClass.Needs"/> which it takes.</summary>
    public static Pool Of(IEnumerable<PoolResource> resources, IEnumerable<CustomerClass> classes, Objective? objective = null) =>
        new(new Settings(Fixed(0), []).With([.. resources]), classes, objective);

    /// <summary>The same pool with so many places to wait; null for no limit.</summary>
    public Pool WithWaitingRoom(int? waitingRoom) =>
        With(settings with { WaitingRoom = waitingRoom is { } places ? Require.Between(places, 0, MostUnits, nameof(waitingRoom)) : null });

    /// <summary>The same pool with a wait that the service level allows, or with none.</summary>
    public Pool WithWaitTarget(double? waitTarget) =>
        With(settings with { WaitTarget = waitTarget is { } wait ? Require.NonNegative(wait, nameof(waitTarget)) : null });

    /// <summary>The same pool with another number of units of one resource.</summary>
    public Pool WithUnits(string resource, int units)
    {
        Require.That(Resources.Any(each => each.Name == resource), nameof(resource), $"{Words.Quote(resource)} is not one of the pool's");
        return With(settings.With([.. Resources.Select(each => each.Name == resource ? each with { Units = units } : each)]));
    }

    /// <summary>The same by the resource's index, which is 0 in a pool that names none.</summary>
    internal Pool WithUnits(int resource, int units) => Layout.Count == 1 ? WithUnits(units) : WithUnits(Resources[resource].Name, units);

    /// <summary>The most units of a resource that can be booked or waited for. A limit on a class that is this high is none.</summary>
    internal int Places(int resource) => !HasQueue ? Layout.Capacities[resource]
        : HasNeeds || WaitingRoom is not { } room ? MostUnits
        : Math.Min(MostUnits, Units + room);
}
