using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>Reads <c>trip</c>: one law for all, or a matrix of them with empty cells where nobody rides.</summary>
internal static class TripReader
{
    public static Key Key { get; } = new(
        "trip",
        Form.OneOf(Form.Distribution, Form.ListOf(Form.ListOf(Form.OneOf(Form.Empty, Form.Distribution))))
            .Called($"the time that a trip takes: {Form.Distribution.What}, or a matrix of them"),
        "How long a trip takes: one law, or a matrix with `null` allowed where nobody rides");

    /// <summary>One of the two is set, unless there is an error.</summary>
    public static (Distribution? Common, Distribution?[][]? ByPair) Read(Section root, StationList? stations, double[][]? routing)
    {
        Field? field = root.Get(Key);
        if (field is not { IsList: true }) return (field?.Read(Form.Distribution), null);

        IReadOnlyList<Field> lines = field.Items();
        if (stations is not null && lines.Count > 0 && lines.Count != stations.Count)
            field.Reject(RouteMap.HeightError(lines.Count, stations.Count));
        return (null, [.. lines.Select((line, from) => Row(line, from, stations, routing))]);
    }

    private static Distribution?[] Row(Field line, int from, StationList? stations, double[][]? routing)
    {
        IReadOnlyList<Field> cells = line.Items();
        if (stations is not null && cells.Count > 0 && cells.Count != stations.Count)
        {
            line.Reject($"{stations.Row(from)} {RouteMap.LengthError(cells.Count, stations.Count)}");
        }
        else if (routing is not null && from < stations?.Count && stations.HasRiders(from))
        {
            string[] missing = [.. stations.Names.Take(cells.Count).Where((_, to) => cells[to].IsEmpty && routing[from][to] > 0)];
            if (missing.Length > 0) line.Reject($"{stations.Row(from)} has no time to {Words.List(missing, most: 8)}, where its riders go");
        }

        return [.. cells.Select(cell => cell.IsEmpty ? null : cell.Read(Form.Distribution))];
    }
}
