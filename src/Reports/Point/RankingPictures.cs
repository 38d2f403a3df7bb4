using Rotable.Models;

namespace Rotable.Reports;

/// <summary>A metric by subject: each one by name if they are few, or else a ranking of all and the lowest by name.</summary>
internal sealed class RankingPictures
{
    private const int MostMarks = 36, WorstMarks = 24;
    private readonly RankingChart chart;
    private readonly Captions captions;
    private readonly List<PolicyResult> policies;
    private readonly ILookup<string, ResultRow> bySubject;
    private readonly string reference;

    public RankingPictures(RankingChart chart, PointResult point, List<PolicyResult> policies, Captions captions)
    {
        (this.chart, this.policies, this.captions) = (chart, policies, captions);
        List<ResultRow> rows = [.. point.Rows.Where(row => row.Subject is not null)];
        reference = captions.Approximations.Select(prefix => prefix + Metric).FirstOrDefault(name => rows.Exists(row => row.Metric == name))
            ?? chart.Reference ?? "";
        bySubject = rows.Where(row => row.Metric == Metric || row.Metric == reference).ToLookup(row => row.Subject!);
    }

    private string Metric => chart.Metric;

    public void Write(Page page)
    {
        string title = $"{Captions.Heading(Metric)} by {captions.Subject}", what = Captions.Plain(Metric), plural = captions.Subjects;
        List<string> subjects = [.. bySubject.Select(rows => rows.Key)
            .OrderBy(subject => (First(subject, Metric) ?? First(subject, reference))?.Value)];
        if (subjects.Count * policies.Count <= MostMarks)
        {
            page.Figure(title, Named(subjects, title), chart.Caption ?? "");
            return;
        }

        List<Series> series = [.. policies.Select((policy, style) => new Series(policy.Name, style, Ranked(subjects, policy)))];
        string across = $"{Captions.Capital(plural)}, from the lowest {what} to the highest";
        page.Figure(
            title,
            new LineChart(across, captions.AxisTitle(Metric), series) { Title = title },
            $"All {Words.Number(subjects.Count)} {plural}, ranked anew for each policy. Where markers would overlap, only some are drawn.");
        bool highIsBad = captions.Find(Metric)?.LowerIsBetter ?? false;
        List<string> worst =
            [.. (highIsBad ? subjects.AsEnumerable().Reverse() : subjects).Take(Math.Min(15, WorstMarks / policies.Count))];
        page.Figure(
            $"worst-{plural}",
            Named(worst, $"The {Words.Number(worst.Count)} {plural} with the {(highIsBad ? "highest" : "lowest")} {what}"),
            policies.Count > 1 ? "Ranked under the first policy that has a value." : "");
    }

    private ResultRow? First(string subject, string metric) =>
        bySubject[subject].FirstOrDefault(row => row.Metric == metric && row.Value is not null);

    private ResultRow? Row(string subject, PolicyResult policy, string metric) =>
        bySubject[subject].FirstOrDefault(row => row.Policy == policy.Name && row.Metric == metric);

    private List<Datum> Ranked(List<string> subjects, PolicyResult policy) =>
    [
        .. subjects.Select(subject => Row(subject, policy, Metric)).Where(row => row?.Value is not null)
            .OrderBy(row => row!.Value).Select((row, i) => captions.Datum(i + 1, row)),
    ];

    private IntervalChart Named(List<string> subjects, string title)
    {
        Lane Lane(string subject) => new(subject, [.. policies.Select((policy, style) =>
            new LaneEntry(style, captions.Datum(0, Row(subject, policy, Metric)), Row(subject, policy, reference)?.Exact))]);
        return new IntervalChart(captions.AxisTitle(Metric), [.. subjects.Select(Lane)])
        {
            Title = title,
            SeriesNames = [.. policies.Select(policy => policy.Name)],
            ReferenceMeaning = reference == chart.Reference
                ? chart.ReferenceMeaning ?? Captions.Plain(reference)
                : $"{Captions.Plain(reference)} (approximation)",
        };
    }
}
