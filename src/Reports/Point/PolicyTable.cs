namespace Rotable.Reports;

/// <summary>A policy's table, to be drawn in the policy's style with its first column across.</summary>
internal sealed record PolicyTable(string Policy, int Style, ResultTable Table)
{
    public static List<PolicyTable> Find(List<PolicyResult> policies, string name) =>
    [
        .. policies.SelectMany((policy, style) => policy.Tables.Where(table => table.Name == name && table.Columns.Count > 1)
            .Select(table => new PolicyTable(policy.Name, style, table))),
    ];

    /// <summary>Searches from the end, since a class may be called what the first column is.</summary>
    public int Column(string heading) => Table.Columns.ToList().LastIndexOf(heading);

    public Series Curve(int column) => new(Policy, Style,
        [.. Table.Rows.Where(row => row.Count > column && row[0] is not null)
            .Select(row => new Datum(row[0]!.Value) { Line = row[column] })]);
}
