using Rotable.Models;

namespace Rotable.Reports;

/// <summary>The first points of a sweep, one a line. A sample has its summaries here, not its instances.</summary>
internal sealed class PointTable(Overview overview, List<Parameter> swept, bool isSample)
{
    /// <summary>How to read what <see cref="Text"/> writes.</summary>
    public const string Key = "A value is exact unless it has a half-width after ±, or a ~.";

    private const int MostLines = 240, MostShownOpen = 24;

    private readonly List<Line> lines = [];
    private long count;

    private IEnumerable<int> Drawn => Enumerable.Range(0, Math.Min(overview.Policies.Count, Palette.Count));

    public void Add(PointResult point, ResultRow?[,] rows, IReadOnlyList<string> leaders)
    {
        if ((isSample && point.Statistic is null) || count++ >= MostLines) return;
        List<string> place = [.. swept.Select(parameter => parameter.At(point) is { } value ? Captions.Value(value) : "")];
        lines.Add(new Line(place, point.Statistic ?? "", rows, overview.Names(leaders), point.Failure ?? ""));
    }

    public void Write(Page page)
    {
        if (lines.Count == 0) return;
        page.Aside(Captions.FirstOf(MostLines, count, "lines") + Captions.FirstOf(Palette.Count, overview.Policies.Count, "policies")
            + Key);
        foreach (int metric in Enumerable.Range(0, overview.Metrics.Count).Where(overview.IsHeadline))
        {
            if (metric > 0 && lines.TrueForAll(line => Drawn.All(policy => Text(line.Rows[metric, policy]).Length == 0))) continue;
            string summary = $"{Captions.Heading(overview.Metrics[metric])}: {Words.Count(lines.Count, "line")}";
            page.Folded(summary, open: metric == 0 && lines.Count <= MostShownOpen, fill: () => page.Table(lines,
            [
                .. swept.Select((parameter, i) => new PageColumn<Line>(parameter.Path, line => line.Place[i], parameter.IsNumeric)),
                new("Over the sample", line => line.Statistic),
                .. Drawn.Select(i => new PageColumn<Line>(overview.Policies[i], line => Text(line.Rows[metric, i]), true)),
                new("Best", line => metric == 0 ? line.Best : ""),
                new("Failed", line => line.Failure) { Tone = _ => "bad" },
            ]));
        }
    }

    public static string Text(ResultRow? row) => row switch
    {
        null => "",
        { Exact: null, Estimate: not null } => row.HalfWidth is null ? Figures.Brief(row) : Figures.Estimate(row),
        _ => Figures.Theory(row),
    };

    private sealed record Line(List<string> Place, string Statistic, ResultRow?[,] Rows, string Best, string Failure);
}
