namespace Rotable.Reports;

/// <summary>Explains the terms that a report uses.</summary>
internal static class Glossary
{
    public static void Write(Page page, PointResult point, Captions captions)
    {
        page.Folded("What the terms mean", () =>
        {
            page.Term("exact", "Computed from the model's equations, without simulation.");
            page.Term("simulated",
                "A mean over independent replications. After ± comes the half-width of its 95% interval; ~ marks one shown alone.");
            foreach (string metric in point.Rows.Select(row => row.Metric).Distinct())
            {
                if (captions.Find(metric) is not { Meaning: [_, ..] meaning }) continue;
                string caveat = captions.IsApproximation(metric) ? " Its formula is exact, but the system's true value may differ." : "";
                page.Term(metric, $"{meaning.Replace("`", "", StringComparison.Ordinal).TrimEnd('.')}.{caveat}");
            }
        });
    }
}
