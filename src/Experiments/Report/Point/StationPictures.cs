using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>Availability by station: each one by name if they are few, or else a ranking of all and the worst by name.</summary>
internal sealed class StationPictures
{
    private const int MostMarks = 36, WorstMarks = 24;
    private const string Metric = "availability", Title = "Availability by station";

    private readonly List<PolicyResult> policies;
    private readonly ILookup<string, ResultRow> byStation;
    private readonly string reference;

    public StationPictures(PointResult point, List<PolicyResult> policies)
    {
        this.policies = policies;
        List<ResultRow> rows = [.. point.Rows.Where(row => row.Subject is not null)];
        reference = Captions.Approximations.Select(prefix => prefix + Metric).FirstOrDefault(name => rows.Exists(row => row.Metric == name))
            ?? "availability_limit";
        byStation = rows.Where(row => row.Metric == Metric || row.Metric == reference).ToLookup(row => row.Subject!);
    }

    public void Write(Page page)
    {
        List<string> stations = [.. byStation.Select(rows => rows.Key)
            .OrderBy(station => (First(station, Metric) ?? First(station, reference))?.Value)];
        if (stations.Count * policies.Count <= MostMarks)
        {
            page.Figure(Title, Named(stations, Title), "The chance that a customer finds a vehicle, worst station first.");
            return;
        }

        List<Series> series = [.. policies.Select((policy, style) => new Series(policy.Name, style, Ranked(stations, policy)))];
        page.Figure(
            Title,
            new LineChart("Stations, from the lowest availability to the highest", "Availability", series) { Title = Title },
            $"All {Words.Number(stations.Count)} stations, ranked anew for each policy. Where markers would overlap, only some are drawn.");
        List<string> worst = [.. stations.Take(Math.Min(15, WorstMarks / policies.Count))];
        page.Figure(
            "worst-stations",
            Named(worst, $"The {Words.Number(worst.Count)} stations with the lowest availability"),
            policies.Count > 1 ? "Ranked under the first policy that has a value." : "");
    }

    private ResultRow? First(string station, string metric) =>
        byStation[station].FirstOrDefault(row => row.Metric == metric && row.Value is not null);

    private ResultRow? Row(string station, PolicyResult policy, string metric) =>
        byStation[station].FirstOrDefault(row => row.Policy == policy.Name && row.Metric == metric);

    private List<Datum> Ranked(List<string> stations, PolicyResult policy) =>
    [
        .. stations.Select(station => Row(station, policy, Metric)).Where(row => row?.Value is not null)
            .OrderBy(row => row!.Value).Select((row, i) => Datum.Of(i + 1, row)),
    ];

    private IntervalChart Named(List<string> stations, string title)
    {
        Lane Lane(string station) => new(station, [.. policies.Select((policy, style) =>
            new LaneEntry(style, Datum.Of(0, Row(station, policy, Metric)), Row(station, policy, reference)?.Exact))]);
        return new IntervalChart("Availability", [.. stations.Select(Lane)])
        {
            Title = title,
            SeriesNames = [.. policies.Select(policy => policy.Name)],
            ReferenceMeaning = reference == "availability_limit"
                ? "limit for a very large fleet"
                : $"{Captions.Plain(reference)} (approximation)",
        };
    }
}
