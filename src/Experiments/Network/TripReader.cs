using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>Reads <c>trip</c>: one law for all, or a matrix of them with empty cells where nobody rides.</summary>
internal static class TripReader
{
    /// <summary>One of the two is set, unless there is a fault.</summary>
    public static (Distribution? Common, Distribution?[][]? ByPair) Read(Section root, StationList? stations, double[][]? routing)
    {
        Field? field = root.Required("trip", $"the time that a trip takes: {DistributionReader.What}, or a matrix of them");
        if (field is not { IsList: true }) return (field?.Law(), null);

        IReadOnlyList<Field> lines = field.Items();
        if (stations is not null && lines.Count > 0 && lines.Count != stations.Count)
            field.Reject(RouteMap.HeightFault(lines.Count, stations.Count));
        return (null, [.. lines.Select((line, from) => Row(line, from, stations, routing))]);
    }

    private static Distribution?[] Row(Field line, int from, StationList? stations, double[][]? routing)
    {
        IReadOnlyList<Field> cells = line.Items();
        if (stations is not null && cells.Count > 0 && cells.Count != stations.Count)
        {
            line.Reject($"{stations.Row(from)} {RouteMap.LengthFault(cells.Count, stations.Count)}");
        }
        else if (routing is not null && from < stations?.Count && stations.HasRiders(from))
        {
            string[] missing = [.. stations.Names.Take(cells.Count).Where((_, to) => IsEmpty(cells[to]) && routing[from][to] > 0)];
            if (missing.Length > 0) line.Reject($"{stations.Row(from)} has no time to {Words.List(missing, most: 8)}, where its riders go");
        }

        return [.. cells.Select(cell => IsEmpty(cell) ? null : cell.Law())];
    }

    private static bool IsEmpty(Field cell) => cell.Node is ScalarNode { Text: null };
}
