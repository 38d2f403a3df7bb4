using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;
using static Rotable.Experiments.NetworkMetrics;

namespace Rotable.Experiments;

/// <summary>A network and the policies to compare on it. Without any, it is run with no rebalancing.</summary>
public sealed class NetworkScenario : Scenario
{
    private readonly RouteMap map;

    // Null to run each policy with the fleet that is found for it.
    private readonly int? vehicles;

    /// <summary>A scenario with the network's own fleet.</summary>
    public NetworkScenario(Network network)
        : this(network.Map, network.Vehicles)
    {
    }

    internal NetworkScenario(RouteMap map, int? vehicles) => (this.map, this.vehicles) = (map, vehicles);

    /// <summary>The network; with one vehicle if the file leaves the fleet to <c>size</c>.</summary>
    public Network Network => new(map, vehicles ?? 1);

    /// <summary>What a rider pays for a unit of time on a trip.</summary>
    public double? Fee { get; init => field = value is { } fee ? Require.NonNegative(fee, nameof(Fee)) : null; }

    /// <summary>What is asked about the fleet.</summary>
    public FleetSize? Size { get; init; }

    /// <summary>Metrics of your own.</summary>
    public IReadOnlyList<IMetrics<Network, NetworkEvent>> Metrics { get; init; } = [];

    /// <inheritdoc/>
    public override ModelDescription Description => field ??= Own.AddTo(NetworkMetrics.WithMap(Locations));

    /// <inheritdoc/>
    public override Metric MainMetric => Availability;

    /// <inheritdoc/>
    public override IReadOnlyList<Metric> Highlights =>
        [Stationary.Of(Availability), DockFree.Of(Availability), TurnedAway, Diverted, Moves, Profit, MinVehicles, BestVehicles,
            .. Own.Highlights];

    /// <inheritdoc/>
    public override IReadOnlyList<PolicyEntry> Policies => Entries;

    internal IReadOnlyList<PolicyEntry<RebalancingFactory>> Listed { get; init; } = [];

    internal Replay<LoggedTrip>? Replay { get; init; }

    /// <summary>The stations whose coordinates are known.</summary>
    internal IReadOnlyList<MapLocation> Locations { get; init; } = [];

    /// <summary>The file, for errors found while solving.</summary>
    internal Section? File { get; init; }

    /// <inheritdoc/>
    protected override bool HasLongRun => true;

    private OwnMetrics<Network, NetworkEvent> Own => field ??= new(Network, Metrics);

    private IReadOnlyList<PolicyEntry<RebalancingFactory>> Entries =>
        Listed.Count > 0 ? Listed : [RebalancingTypes.List.Make(RebalancingTypes.None, null)];

    /// <summary>The same scenario with one more policy.</summary>
    /// <param name="make">Makes the policy for the network, and again for each fleet that is tried.</param>
    /// <param name="name">Its name in the results; if null, that of its class in lower case with hyphens.</param>
    public NetworkScenario With<TPolicy>(Func<Network, TPolicy> make, string? name = null)
        where TPolicy : IRebalancingPolicy => With(PolicyEntry.Of(typeof(TPolicy), name, new RebalancingFactory(network => make(network))));

    /// <summary>The same scenario with one more built-in policy, by the type that a file would give and with no parameters.</summary>
    /// <exception cref="InputException">There is no such type, or it needs parameters.</exception>
    public NetworkScenario WithType(string type, string? name = null) => With(RebalancingTypes.List.Make(type, null, name));

    /// <inheritdoc/>
    public override string? WhyNotRun(RunSettings settings) =>
        Size?.UnitCost is not null && Fee is null ? "the most profitable fleet needs a Fee"
        : FromStart.WhyNot(settings, hasReplay: Replay is not null, hasSize: Size is not null)
            ?? base.WhyNotRun(settings)
            ?? Own.WhyNot(NetworkMetrics.Description, isLongRun: Replay is null && !settings.FromStart);

    /// <inheritdoc/>
    public override IEnumerable<string> Describe(RunSettings settings)
    {
        string fleet = vehicles is { } count ? Words.Count(count, "vehicle") : "a fleet to be found";
        double load = At(TripReader.Key, () => new OfferedFlows(map).Rebalanced.Load);
        yield return $"A network of {Words.Count(map.Count, "station")} and {fleet}, with " +
            $"{Words.Count(Entries.Count, "policy", "policies")}. " +
            $"Riders come at a rate of {Words.Number(map.Rate, 4)} and would keep {Words.Number(load, 4)} vehicles busy.";
        if (Replay is { } replay) yield return $"It replays {Words.Count(replay.Entries.Length, "logged trip")}.";
        if (Replay is null && vehicles is { } fleetSize && new NetworkSystem(map, Fee) is var system
            && system.WhyNotSimulated(fleetSize) is null)
        {
            var first = (SteadyStateSimulation)Entries[0].Guard(
                () => system.Simulation(fleetSize, Entries[0].Value, new SolveContext(settings)));
            yield return $"{Entries[0].Name}: {first.Describe(settings, "riders")}";
        }

        foreach (string note in RoutingNotes.For(map, vehicles)) yield return note;
    }

    /// <inheritdoc/>
    public override Solution Solve(SolveContext context)
    {
        var system = new NetworkSystem(map, Fee, Replay);
        Key routing = File?.Has(RoutingReader.Key) == false ? StationList.Keys[0] : RoutingReader.Key;
        NetworkAnalysis analysis = At(routing, () => new NetworkAnalysis(map, context.Cancellation));
        context.Notes.AddRange(RoutingNotes.For(map, vehicles));
        return new Solution(Entries.Select(policy => policy.Guard(() => Solve(policy, system, analysis, context))))
        {
            Conclude = new NetworkConclusion(system, analysis, vehicles, Size, context.TimeUnit).Sentences,

            // Each policy is run with a fleet of its own, so their availabilities say nothing of which is better.
            ComparedBy = vehicles is not null || Entries.Count == 1 ? null : Size!.Target is null ? BestNetProfit : MinVehicles,
        };
    }

    private NetworkScenario With(PolicyEntry<RebalancingFactory> entry) =>
        new(map, vehicles)
        { Fee = Fee, Size = Size, Replay = Replay, Locations = Locations, Metrics = Metrics, Listed = [.. Listed, entry] };

    private T At<T>(Key key, Func<T> work) => Validation.At(File?.Find(key), key.Name, work);

    private SolvedPolicy Solve(PolicyEntry<RebalancingFactory> policy, NetworkSystem system, NetworkAnalysis analysis, SolveContext context)
    {
        var solved = new SolvedPolicy(policy);
        solved.Set(MainMetric);
        bool hasTheory = policy.Value.Make is null;
        if (!hasTheory) solved.Notes.Add("Theory has no exact answer with rebalancing; its results come from simulation alone.");
        int? found = Size is null ? null
            : At(FleetSize.Key, () => new FleetSizing(system, analysis, Size, solved).Answer(policy.Value, context));
        int? fleet = vehicles ?? (found > 0 && found <= map.Capacity ? found : null);
        var described = policy.Value.Make?.Invoke(new Network(map, fleet ?? 1)) as IDescribedRebalancing;
        Network? network = fleet is null ? null : new Network(map, fleet.Value);
        if (described?.Targets is { } targets) TargetTable.Describe(targets, network, solved);
        string setting = described?.Setting ?? "";
        solved.Setting =
            vehicles is null && fleet is { } chosen ? $"{Words.Count(chosen, "vehicle")}, {setting}".TrimEnd(',', ' ') : setting;
        if (hasTheory) new NetworkTheory(system, analysis, solved).State(network);
        if (fleet is null || !context.WillSimulate) return solved;
        if (system.WhyNotSimulated(fleet.Value) is { } why)
        {
            solved.Notes.Add($"It is not simulated: {why}.");
        }
        else
        {
            solved.Simulation =
                system.Simulation(fleet.Value, policy.Value, context, Metrics, NetworkObservation.SeriesFor(system, context));
        }

        if (solved.Simulation is RandomNetworkSimulation { WhySlow: { } slow }
            && context.Settings is { Warmup: null, FromStart: false })
        {
            solved.Notes.Add(slow);
        }

        return solved;
    }
}
