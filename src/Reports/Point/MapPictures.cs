using Rotable.Models;

namespace Rotable.Reports;

/// <summary>A metric on a map of the subjects, for each policy and on one scale.</summary>
internal static class MapPictures
{
    private const int MostMaps = 4;

    public static void Write(Page page, MapChart chart, PointResult point, List<PolicyResult> policies, Captions captions)
    {
        var ground = new Ground(chart.Locations);
        List<(string Policy, string Metric, Dictionary<string, ResultRow> Rows)> layers =
            [.. policies.Select(policy => Layer(point, policy.Name, chart.Metric, captions)).Where(layer => layer.Rows.Count > 0)];
        var scale = new Extent();
        foreach (ResultRow row in layers.Take(MostMaps).SelectMany(layer => layer.Rows.Values)) scale.Add(row.Value);
        if (layers.Count > MostMaps) page.Aside(Captions.FirstOf(MostMaps, layers.Count, "maps"));
        foreach ((string policy, string metric, Dictionary<string, ResultRow> rows) in layers.Take(MostMaps))
        {
            MapMark[] marks = [.. ground.Places.Select(place => Mark(place, rows.GetValueOrDefault(place.Location.Subject)))];
            bool highIsBad = captions.Find(metric)?.LowerIsBetter ?? false;
            var map = new PlaceMap(marks, scale, captions.AxisTitle(metric), highIsBad)
            {
                Title = $"Map of {Captions.Plain(metric)}{(point.Policies.Count > 1 ? $" under {policy}" : "")}",
            };
            string[] unplaced = [.. rows.Keys.Except(chart.Locations.Select(location => location.Subject))];
            string?[] sentences =
            [
                $"North is up, and the {captions.Subjects} with the {(highIsBad ? "highest" : "lowest")} values are named.", chart.Caption,
                marks.Any(mark => mark.IsDoubtful) ? "A ring is a value that the simulation cannot vouch for." : null,
                marks.Any(mark => mark.Value is null) ? "A grey ring has no value." : null,
                ground.Strays.Count > 0 ? $"Left off, as far from the rest: {Words.List(ground.Strays, most: 5)}." : null,
                unplaced.Length > 0 ? $"Without coordinates: {Words.List(unplaced, most: 5)}." : null,
            ];
            page.Figure($"map-{policy}", map, string.Join(' ', sentences.OfType<string>()));
        }
    }

    private static MapMark Mark(Ground.Place place, ResultRow? row) =>
        new(place.Location.Subject, place.East, place.North, place.Location.Weight, row?.Value, row is { TrustedValue: null });

    // Where nothing was simulated, theory's approximation is all there is.
    private static (string Policy, string Metric, Dictionary<string, ResultRow> Rows) Layer(
        PointResult point, string policy, string metric, Captions captions)
    {
        ILookup<string, ResultRow> rows =
            point.Rows.Where(row => row.Policy == policy && row is { Subject: not null, Value: not null }).ToLookup(row => row.Metric);
        string shown = captions.Approximations.Select(prefix => prefix + metric).Prepend(metric).FirstOrDefault(rows.Contains, metric);
        return (policy, shown, rows[shown].ToDictionary(row => row.Subject!));
    }
}
