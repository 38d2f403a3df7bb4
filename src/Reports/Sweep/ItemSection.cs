using Rotable.Models;

namespace Rotable.Reports;

/// <summary>The table of a sweep over items.</summary>
internal static class ItemSection
{
    private const int MostLines = 10_000;

    public static void Write(Page page, ItemTable table)
    {
        if (table.Caption.Length > 0) page.Paragraph(table.Caption);
        page.Aside(Captions.FirstOf(MostLines, table.Count, "lines") +
            $"{ItemTable.FileName} has all {Words.Count(table.Count, "line")}. {PointTable.Key}");
        page.Box("tall", () => page.Table<ItemLine>([.. table.Lines.Take(MostLines)],
        [
            .. table.Paths.Select((path, i) => new PageColumn<ItemLine>(Captions.Capital(path),
                line => Captions.Value(line.Point.Point[i].Value))),
            new("Policy", line => table.HasSeveralPolicies ? line.Policy : ""),
            .. table.Metrics.Select((metric, i) =>
                new PageColumn<ItemLine>(Captions.Heading(metric), line => PointTable.Text(line.Rows[i]), true)),
            new("Failed", line => line.Point.Failure ?? "") { Tone = _ => "bad" },
        ]));
    }
}
