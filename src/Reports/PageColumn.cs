using Rotable.Analytics;

namespace Rotable.Reports;

/// <summary>A column of a table on the page.</summary>
internal sealed record PageColumn<T>(string Heading, Func<T, string> Cell, bool IsNumber = false)
{
    /// <summary>Colours a cell as good or bad.</summary>
    public Func<T, string?>? Tone { get; init; }

    public string StyleOf(T row) => $"{(IsNumber ? "number" : Cell(row).Length > 26 ? "long" : "short")} {Tone?.Invoke(row)}".TrimEnd();
}

/// <summary>Columns that several tables share.</summary>
internal static class PageColumns
{
    public static PageColumn<T> Verdict<T>(Func<T, ResultRow?> row) =>
        new("Verdict", each => row(each)?.Verdict?.Name() ?? "")
        {
            Tone = each => row(each)?.Verdict switch
            {
                Analytics.Verdict.Disagrees => "bad",
                Analytics.Verdict.Agrees or Analytics.Verdict.WithinBounds => "good",
                _ => null,
            },
        };

    /// <summary>All that a row says, but for its policy.</summary>
    public static PageColumn<T>[] OfRow<T>(Func<T, ResultRow> row) =>
    [
        new("Metric", each => row(each).Metric),
        new("Of", each => row(each).Subject ?? ""),
        new("Exact", each => row(each).Exact is null ? "" : Figures.Theory(row(each)), true),
        new("Proven bounds", each => Figures.Theory(row(each) with { Exact = null }), true),
        new("Simulated", each => Figures.Estimate(row(each)), true),
        Verdict<T>(row),
    ];
}
