using Rotable.Models;

namespace Rotable.Reports;

/// <summary>The rows of one point, policy by policy.</summary>
internal static class RowsSection
{
    private const int MostRows = 200;

    public static void Write(Page page, PointResult point, Captions captions)
    {
        foreach (PolicyResult policy in point.Policies.Take(Overview.MostPolicies))
        {
            List<ResultRow> all = [.. point.Rows.Where(row => row.Policy == policy.Name)];
            List<ResultRow> shown =
                [.. all.Where(row => row.Subject is null).Concat(all.Where(row => row.Subject is not null)).Take(MostRows)];
            page.Folded($"{policy.Name}{(policy.Type == policy.Name ? "" : $" ({policy.Type})")}: {Words.Count(all.Count, "row")}", () =>
            {
                page.Table(shown, PageColumns.OfRow<ResultRow>(row => row).Select(column => MarkApproximations(column, captions)));
                if (all.Count > MostRows) page.Aside(Captions.FirstOf(MostRows, all.Count, "rows"));
            });
        }

        if (point.Policies.Count > Overview.MostPolicies)
            page.Aside(Captions.FirstOf(Overview.MostPolicies, point.Policies.Count, "policies"));
    }

    private static PageColumn<ResultRow> MarkApproximations(PageColumn<ResultRow> column, Captions captions) => column.Heading == "Exact"
        ? column with { Cell = row => (row.Exact is not null && captions.IsApproximation(row.Metric) ? "≈ " : "") + column.Cell(row) }
        : column;
}
