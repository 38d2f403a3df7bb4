using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>Names the stations of a routing in which vehicles cannot get from everywhere to everywhere.</summary>
internal static class RoutingNotes
{
    private const int MostParts = 6;

    public static IEnumerable<string> For(RouteMap map, int? vehicles)
    {
        int[] sinks = [.. map.Parts.Select(part => part[0]).Where(i => !map.Stations[i].HasRiders)];
        int[] drained =
            [.. Enumerable.Range(0, map.Count).Where(i => map.Stations[i].HasRiders).Except(map.Parts.SelectMany(part => part))];
        if (sinks.Length > 0)
        {
            yield return $"Riders go to {map.Names(sinks)}, where nobody takes a vehicle, so without " +
                "rebalancing vehicles stay there for good.";
        }

        if (drained.Length > 0)
        {
            yield return $"In the long run vehicles leave {map.Names(drained)} and riders bring none " +
                "back, so without rebalancing nobody finds one there.";
        }

        if (map.Parts.Count == 1 || map.Parts.Count == sinks.Length) yield break;
        int[]? shares = vehicles is { } fleet ? new Network(map, fleet).VehiclesByPart() : null;
        string parts = Words.List(
            map.Parts.Select(
                (part, i) => $"[{map.Names(part, most: 5)}]" + (shares is null ? "" : $" with {Words.Count(shares[i], "vehicle")}")),
            most: MostParts);
        yield return "The routing splits into parts that exchange no vehicles, so results depend on where the fleet is put. " +
            $"Without rebalancing it is shared in proportion to the parts' riders: {parts}.";
    }
}
