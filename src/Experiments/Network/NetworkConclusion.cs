using Rotable.Analytics;
using Rotable.Models;
using static Rotable.Experiments.NetworkMetrics;

namespace Rotable.Experiments;

/// <summary>Says in plain words what a network's results come to.</summary>
internal sealed class NetworkConclusion(
    NetworkSystem system, NetworkAnalysis analysis, int? vehicles, FleetSize? size, string? timeUnit)
{
    // Past this many policies the table speaks for them.
    private const int MostPolicies = 6;

    private string Per => $"per {timeUnit ?? "unit of time"}";

    private bool LimitsHold => system.LimitsHold;

    public IEnumerable<string> Sentences(PointResult result)
    {
        foreach (PolicyResult policy in result.Policies.Take(MostPolicies))
        {
            string lead = result.Policies.Count > 1 ? $"{policy.Name}: " : "";
            string said = string.Join(
                ' ', new[] { Service(result, policy), Smallest(result, policy.Name), Best(result, policy.Name) }.OfType<string>());
            if (said.Length == 0 && result.Row(policy.Name, Availability)?.Verdict == Verdict.Inconclusive)
                said = "The simulation cannot tell how many riders find a vehicle; the notes say why.";
            if (said.Length > 0) yield return lead + said;
        }

        if (LimitsHold && size?.Target is { } target && analysis.WhyUnreachable(target) is { } why) yield return why;
        else if (LimitsHold && Caps() is { } caps) yield return caps;
        if (Balancing(result) is { } balancing) yield return balancing;
    }

    private string? Service(PointResult result, PolicyResult run)
    {
        string policy = run.Name;
        if (result.Row(policy, Availability) is not { Value: { } overall } total) return null;
        string fleet = vehicles is { } count ? Words.Count(count, "vehicle") : "the fleet found";
        if (total.TrustedValue is null)
        {
            double size = vehicles ?? result.Value(policy, MinVehicles) ?? result.Value(policy, BestVehicles) ?? 1;
            return UnseenLosses.Share(total, 1 - overall, result.Row(policy, Throughput), run, size, "riders") is { } few
                ? $"With {fleet}, {few} find none."
                : null;
        }
        string sentence = result.Value(policy, TurnedAway) is { } lost
            ? $"With {fleet}, {Words.Number(lost)} of {Words.Count(system.Replay!.Entries.Length, "logged rider")} would have found none"
            : $"With {fleet}, {(total.Exact is null ? "about " : "")}{Words.Percent(overall)} of riders find one";
        ResultRow? worst =
            result.Rows.Where(row => row is { Metric: "availability", Subject: not null, TrustedValue: not null } && row.Policy == policy)
            .MinBy(row => row.Value);
        bool standsOut = !system.Map.IsSymmetric && worst?.Value < overall - 0.001 - (worst?.Exact is null ? worst?.HalfWidth : 0);
        if (standsOut) sentence += $"; {Station.LabelOf(worst!.Subject!)} does worst, serving {Words.Percent(worst.Value!.Value)}";
        return result.Row(policy, Diverted)?.TrustedValue is > 0 and var diverted
            ? $"{sentence}. {Words.Percent(diverted)} of trips end at a full station."
            : $"{sentence}.";
    }

    private string? Smallest(PointResult result, string policy) => result.Row(policy, MinVehicles) switch
    {
        { Exact: { } exact } => $"The smallest fleet for {size!.Target} is {Words.Number(exact)}.",
        { Estimate: { } found } => $"The smallest fleet for {size!.Target} is about {Words.Number(found)}, by simulation.",
        { Verdict: Verdict.Inconclusive } => $"The smallest fleet for {size!.Target} cannot be told by simulation.",
        _ => null,
    };

    private string? Best(PointResult result, string policy)
    {
        if (result.Row(policy, BestVehicles) is not { } row) return null;
        if (row.Value is not { } best) return row.Verdict is null ? null : "The most profitable fleet cannot be told by simulation.";
        if (best == 0) return "No fleet earns its cost.";
        return $"The most profitable fleet is {(row.Exact is null ? "about " : "")}{Words.Number(best)}: it serves " +
            $"{Words.Percent(result.Value(policy, BestFleetAvailability)!.Value)} of riders and nets " +
            $"{Words.Number(result.Value(policy, BestNetProfit)!.Value, 4)} {Per}.";
    }

    private string? Caps()
    {
        if (analysis.LowestLimit == 1 || analysis.OverallLimit == 0) return null;
        int[] capped = [.. analysis.Served.Where(i => analysis.Limits[i] < 1).OrderBy(i => analysis.Limits[i])];
        string caps =
            Words.List(capped.Take(3).Select(i => $"{system.Map.Stations[i].Label} above {Words.Percent(analysis.Limits[i])}"), "or");
        return $"Without rebalancing vehicles pile up at {system.Map.Names(analysis.Served.Except(capped), most: 4)}, " +
            $"and no fleet lifts {caps}, nor the whole above {Words.Percent(analysis.OverallLimit)}.";
    }

    private string? Balancing(PointResult result)
    {
        if (analysis.Flows.LeastMoves == 0) return null;
        string flow = Words.Number(analysis.Flows.LeastMoves, 3);
        string least = system.Map.Attractions is null ? "at least" : "about";
        string moves = $"It takes {least} {flow} {(flow == "1" ? "move" : Moves)} {Per} to balance the network";
        ResultRow? row = result.Rows.FirstOrDefault(each => each.Metric.EndsWith(BalancedVehicles, StringComparison.Ordinal));
        return row is { Exact: { } fleet }
            ? $"{moves}; {Words.Count(fleet, "vehicle")} would then give {Words.Percent(size!.Target!.Availability)} at every station" +
                (row.Metric == BalancedVehicles ? "." : ", with steady demand and unlimited docks.")
            : $"{moves}.";
    }
}
