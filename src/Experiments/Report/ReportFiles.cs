namespace Rotable.Experiments;

/// <summary>Makes report.html and the charts from a run's results alone.</summary>
internal static class ReportFiles
{
    /// <summary>Each file's plain name in the results folder, and its text. The points may be enumerated a few times, and may be very many.</summary>
    public static IEnumerable<(string Name, string Text)> For(ExperimentResults results) =>
        [("report.html", $"<!doctype html><title>{System.Net.WebUtility.HtmlEncode(results.Name)}</title>")];
}
