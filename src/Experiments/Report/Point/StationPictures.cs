using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>Availability by station: each one by name if they are few, or else a ranking of all and the worst by name.</summary>
internal sealed class StationPictures(Page page, PointResult point, List<PolicyResult> policies)
{
    private const int MostMarks = 36, WorstMarks = 24;

    private readonly ILookup<string, ResultRow> byStation =
        point.Rows.Where(row => row is { Subject: not null, Metric: "availability" or "availability_limit" }).ToLookup(row => row.Subject!);

    public void Write()
    {
        // Worst first, under the first policy that has a value.
        List<string> stations = [.. byStation.Select(rows => rows.Key)
            .OrderBy(station => policies.Select(policy => Row(station, policy, "availability")?.Value).FirstOrDefault(value => value is not null) ?? 2)];
        if (stations.Count * policies.Count <= MostMarks)
        {
            page.Figure("availability-by-station", Named(stations, "Availability by station"), "The chance that a customer finds a vehicle, worst station first.");
            return;
        }

        List<Series> series = [.. policies.Select((policy, style) => new Series(policy.Name, style, Ranked(stations, policy)))];
        var ranking = new LineChart("Stations, from the lowest availability to the highest", "Availability", series) { Title = "Availability by station" };
        page.Figure("availability-by-station", ranking, $"All {Words.Number(stations.Count)} stations, ranked anew for each policy. Where markers would overlap, only some are drawn.");
        List<string> worst = [.. stations.Take(Math.Min(15, WorstMarks / policies.Count))];
        page.Figure("worst-stations", Named(worst, $"The {Words.Number(worst.Count)} stations with the lowest availability"),
            policies.Count > 1 ? "Ranked under the first policy that has a value." : "");
    }

    private ResultRow? Row(string station, PolicyResult policy, string metric) =>
        byStation[station].FirstOrDefault(row => row.Policy == policy.Name && row.Metric == metric);

    private List<Datum> Ranked(List<string> stations, PolicyResult policy)
    {
        List<ResultRow> rows = [.. stations.Select(station => Row(station, policy, "availability")).OfType<ResultRow>().Where(row => row.Value is not null)];
        return [.. rows.OrderBy(row => row.Value).Select((row, i) => Datum.Of(i + 1, row))];
    }

    private IntervalChart Named(List<string> stations, string title)
    {
        Lane Lane(string station) => new(station, [.. policies.Select((policy, style) =>
            new LaneEntry(style, Datum.Of(0, Row(station, policy, "availability")), Row(station, policy, "availability_limit")?.Exact))]);
        return new IntervalChart("Availability", [.. stations.Select(Lane)])
        {
            Title = title,
            SeriesNames = [.. policies.Select(policy => policy.Name)],
            ReferenceMeaning = "limit for a very large fleet",
        };
    }
}
