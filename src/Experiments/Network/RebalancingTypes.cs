using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>How a listed policy is made for a network with a given fleet; null for no rebalancing.</summary>
internal sealed record RebalancingFactory(Func<Network, IRebalancingPolicy>? Make);

/// <summary>The network's policies as a file names them.</summary>
internal static class RebalancingTypes
{
    public const string None = "no-rebalancing";
    private const string Best = "best";
    private static readonly Form<int> Count = Form.WholeNumber(0, Network.MostVehicles);

    private static readonly Key<double>
        Period = new("period", Form.Number(Allowed.Positive).Called("the time between rounds of moves"), "the time between rounds"),
        Offset = new("offset", Form.Number(Allowed.NonNegative), "the time of the first round") { Default = 0 },
        CostPerMove = new("cost_per_move", Form.Number(Allowed.NonNegative), "") { Default = 0 };

    private static readonly Key<int> MaxMoves = new("max_moves", Count, "the most vehicles moved in a round") { Omitted = "no limit" };

    private static readonly Key TargetsKey = new(
        "targets", Form.OneOf(Count, Form.Choice(Best), Form.ListOf(Count), Form.ByName(Count)),
        $"one level for all, a list, a map by station, or `{Best}` for those that lose the fewest riders until the next round")
    {
        Omitted = "by riders",
    };

    public static PolicyList<StationList?, RebalancingFactory> List { get; } = new(
        $"`{None}`",
        new(None, "Only riders move vehicles", [], (map, _) => map.Build(() => new RebalancingFactory(null))),
        new("periodic-rebalancing", "Moves parked vehicles, at once, from stations above their target to those below, and narrows the " +
            "widest gaps first", [Period, Offset, TargetsKey, MaxMoves, CostPerMove], Periodic));

    private static RebalancingFactory? Periodic(Section map, StationList? stations)
    {
        (double period, double offset, double cost, int? most) =
            (map.Read(Period), map.Read(Offset), map.Read(CostPerMove), map.ReadOrNull(MaxMoves));
        Field? field = map.Find(TargetsKey);
        if (field?.Is(Best) == true)
        {
            // The policy is made again for each fleet that is tried, and the levels serve all.
            BestTargets? best = null;
            return map.Build(() => new RebalancingFactory(network =>
                new PeriodicRebalancing(period, null, cost, most, offset) { Best = best ??= new(network.Map, period, offset) }));
        }

        int[]? targets = field is not null && stations is not null ? Targets(field, stations) : null;
        return map.Build(() => new RebalancingFactory(_ => new PeriodicRebalancing(period, targets, cost, most, offset)));
    }

    // One level for all, a list in the order of the stations, or a map by name.
    private static int[] Targets(Field field, StationList stations)
    {
        if (field is { IsList: false, IsMap: false, AsNumber: null })
        {
            field.Expected($"'{Best}', a level for all stations, a list of levels or a map by station");
            return [];
        }

        if (field is { IsList: false, IsMap: false })
            return [.. Enumerable.Repeat(Level(field, stations.Stations.MinBy(station => station?.Docks)), stations.Count)];
        Field?[] levels = field.IsMap ? ByName(field, stations) : [.. field.Items()];
        if (levels.Length == stations.Count) return [.. levels.Select((level, i) => Level(level, stations.Stations[i]))];
        if (levels.Length > 0) field.Reject(RouteMap.LengthError(levels.Length, stations.Count));
        return [];
    }

    private static Field?[] ByName(Field field, StationList stations)
    {
        var levels = new Field?[stations.Count];
        bool allKnown = true;
        foreach ((string name, Field level) in field.AsEntries)
        {
            int station = stations.Find(name);
            allKnown &= station >= 0;
            if (station >= 0) levels[station] = level;
            else level.Reject(stations.Unknown(name));
        }

        if (allKnown && levels.Contains(null))
            field.Reject($"has no level for {Words.List(stations.Names.Where((_, i) => levels[i] is null), most: 8)}");
        return levels;
    }

    private static int Level(Field? field, Station? station)
    {
        int level = field?.Read(Count) ?? 0;
        if (level > station?.Docks)
            field!.Reject($"{station.Name} has {Words.Count(station.Capacity, "dock")}, too few for {Words.Number(level)}");
        return level;
    }
}
