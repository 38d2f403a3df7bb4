using Rotable.Models;
using Rotable.Policies;

namespace Rotable.Experiments;

/// <summary>The policies that a network's file may list.</summary>
internal static class RebalancingReader
{
    private static readonly Dictionary<string, Func<Section, StationList?, RebalancingRecipe?>> Readers = new()
    {
        ["no-rebalancing"] = (map, _) => map.Build(() => new RebalancingRecipe(null)),
        ["periodic-rebalancing"] = Periodic,
    };

    public static IEnumerable<string> Types => Readers.Keys;

    public static IReadOnlyList<Listed<RebalancingRecipe>> Read(Section root, StationList? stations) => PolicyListReader.Read(
        root,
        root.Context.OwnPolicies.AddTo(
            Readers.ToDictionary(pair => pair.Key, pair => (Func<Section, RebalancingRecipe?>)(map => pair.Value(map, stations))),
            (Func<StationList?, Sim.IRebalancingPolicy> make) => new RebalancingRecipe(make(stations))),
        ["no-rebalancing"]);

    private static RebalancingRecipe? Periodic(Section map, StationList? stations)
    {
        double period = map.Required("period", "the time between rounds of moves")?.Number(Allowed.Positive) ?? double.NaN;
        double offset = map.Number("offset", Allowed.NonNegative, 0), cost = map.Number("cost_per_move", Allowed.NonNegative, 0);
        int? most = map.Optional("max_moves")?.Integer(0, Network.MostVehicles);
        int[]? targets = map.Optional("targets") is { } field && stations is not null ? Targets(field, stations) : null;
        string setting = $"every {Words.Number(period, 4)}" + (most is { } moves ? $", up to {Words.Count(moves, "move")}" : "");
        return map.Build(() =>
            new RebalancingRecipe(
                new PeriodicRebalancing(period, targets, cost, most, offset), setting, Resets: targets is null && most is null));
    }

    // One level for all, a list in the order of the stations, or a map by name.
    private static int[] Targets(Field field, StationList stations)
    {
        if (field.Node is ScalarNode)
            return [.. Enumerable.Repeat(Level(field, stations.Stations.MinBy(station => station?.Docks)), stations.Count)];
        Field?[] levels = field.Node is MapNode byName ? ByName(field, byName, stations) : [.. field.Items()];
        if (levels.Length == stations.Count) return [.. levels.Select((level, i) => Level(level, stations.Stations[i]))];
        if (levels.Length > 0) field.Reject(RouteMap.LengthFault(levels.Length, stations.Count));
        return [];
    }

    private static Field?[] ByName(Field field, MapNode byName, StationList stations)
    {
        var levels = new Field?[stations.Count];
        bool allKnown = true;
        foreach (MapEntry entry in byName.Entries)
        {
            var level = new Field(entry.Value, $"{field.Path}.{entry.Key}", field.Context);
            int station = stations.Find(entry.Key);
            allKnown &= station >= 0;
            if (station >= 0) levels[station] = level;
            else level.Reject(stations.Unknown(entry.Key));
        }

        if (allKnown && levels.Contains(null))
            field.Reject($"has no level for {Words.List(stations.Names.Where((_, i) => levels[i] is null), most: 8)}");
        return levels;
    }

    private static int Level(Field? field, Station? station)
    {
        int level = field?.Integer(0, Network.MostVehicles) ?? 0;
        if (level > station?.Docks)
            field!.Reject($"{station.Name} has {Words.Count(station.Capacity, "dock")}, too few for {Words.Number(level)}");
        return level;
    }
}
