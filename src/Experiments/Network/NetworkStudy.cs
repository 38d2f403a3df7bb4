using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>A network with its policies.</summary>
/// <param name="scenario">The network.</param>
/// <param name="vehicles">The fleet; null to run each policy with the fleet that <paramref name="size"/> finds for it.</param>
/// <param name="size">What is asked about the fleet.</param>
/// <param name="policies">The policies.</param>
/// <param name="root">The file, for faults found while solving.</param>
/// <param name="timeUnit">The unit of model time.</param>
internal sealed class NetworkStudy(
    NetworkScenario scenario,
    int? vehicles,
    FleetQuestion? size,
    IReadOnlyList<Listed<RebalancingRecipe>> policies,
    Section root,
    string? timeUnit) : Study
{
    private NetworkConclusion? conclusion;

    public override string MainMetric => "availability";

    public override IReadOnlyList<string> Highlights { get; } =
        ["stationary_availability", "dock_free_availability", "turned_away", "diverted", "moves", "profit",
            "min_vehicles", "best_vehicles"];

    public override IReadOnlyList<string> PolicyNames => [.. policies.Select(policy => policy.Name)];

    private RouteMap Map => scenario.Map;

    public override IEnumerable<string> Describe()
    {
        string fleet = vehicles is { } count ? Words.Count(count, "vehicle") : "a fleet to be found";
        double load = PolicyFaults.Blame(root.Optional("trip")!, () => new OfferedFlows(Map).Rebalanced.Load);
        yield return $"A network of {Words.Count(Map.Count, "station")} and {fleet}, with " +
            $"{Words.Count(policies.Count, "policy", "policies")}. " +
            $"Riders come at a rate of {Words.Number(Map.Rate, 4)} and would keep {Words.Number(load, 4)} vehicles busy.";
        if (scenario.Replay is { } replay) yield return $"It replays {Words.Count(replay.Entries.Length, "logged trip")}.";
        foreach (string note in RoutingNotes.For(Map, vehicles)) yield return note;
    }

    public override IReadOnlyList<Contender> Solve(StudyContext context)
    {
        Field routing = root.Optional("routing") ?? root.Optional("stations")!;
        NetworkAnalysis analysis = PolicyFaults.Blame(routing, () => new NetworkAnalysis(Map, context.Cancellation));
        context.Notes.AddRange(RoutingNotes.For(Map, vehicles));
        conclusion = new NetworkConclusion(scenario, analysis, vehicles, size, timeUnit);
        return [.. policies.Select(policy => policy.Blame(() => Solve(policy, analysis, context)))];
    }

    public override IEnumerable<string> Conclude(PointResult result) => conclusion?.Sentences(result) ?? [];

    private Contender Solve(Listed<RebalancingRecipe> policy, NetworkAnalysis analysis, StudyContext context)
    {
        var contender = Contender.For(policy);
        contender.State(MainMetric);
        var theory = new NetworkTheory(scenario, analysis, contender);
        bool hasTheory = policy.Recipe.Policy is null;
        if (!hasTheory) contender.Notes.Add("Theory has no exact answer with rebalancing; its results come from simulation alone.");

        int? found = size is null ? null : PolicyFaults.Blame(root.Optional("size")!, () =>
            new FleetSizing(scenario, analysis, size, contender).Answer(policy.Recipe, context));
        int? fleet = vehicles ?? (found > 0 && found <= Map.Capacity ? found : null);
        contender.Setting = vehicles is null && fleet is { } chosen
            ? $"{Words.Count(chosen, "vehicle")}, {policy.Recipe.Setting}".TrimEnd(',', ' ')
            : policy.Recipe.Setting;
        if (hasTheory) theory.State(fleet is null ? null : new Network(Map, fleet.Value));
        if (fleet is null || !context.WillSimulate) return contender;

        if (scenario.WhyNotSimulated(fleet.Value) is { } why) contender.Notes.Add($"It is not simulated: {why}.");
        else contender.Trial = scenario.Trial(fleet.Value, policy.Recipe);
        if (contender.Trial is NetworkTrial { WhySlow: { } slow } && context.Settings.Warmup is null) contender.Notes.Add(slow);
        return contender;
    }
}
