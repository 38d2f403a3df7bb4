using Rotable.Models;

namespace Rotable.Reports;

/// <summary>Makes report.html and the charts from a run's results alone.</summary>
public static class HtmlReport
{
    /// <summary>
    /// Each file's plain name in the results folder, and its text. The points are enumerated a few times, and may be very many.
    /// </summary>
    public static IEnumerable<(string Name, string Text)> For(ExperimentResults results)
    {
        var captions = new Captions(results.Description, results.TimeUnit);
        var overview = new Overview(results, captions);
        List<string> facts = [$"{Captions.Capital(results.Model)} model"];
        if (overview.Policies.Count > 0) facts.Add(Words.Count(overview.Policies.Count, "policy", "policies"));
        if (overview.Parameters.Count > 0) facts.Add(Words.Count(overview.Count, "point"));
        if (results.TimeUnit is { } unit) facts.Add($"time in {unit}s");
        facts.Add(results.Simulated ? "solved and simulated" : "solved without simulation");

        var page = new Page(results.Name, string.Join(" · ", facts));
        if (overview.First is not { } first) Opening.Write(page, results, overview, ["There are no results."]);
        else if (overview.Count == 1) WritePoint(page, results, overview, first, captions);
        else if (overview.Items is { } items) WriteItems(page, results, overview, items, captions);
        else WriteSweep(page, results, overview, captions);
        return page.Files($"Made by Rotable {results.Version}. Every number is in results.csv and results.json.");
    }

    private static void WritePoint(Page page, ExperimentResults results, Overview overview, PointResult point, Captions captions)
    {
        IReadOnlyList<string> conclusion = point.Conclusion.Count > 0 ? point.Conclusion : PolicySection.Values(point);
        Opening.Write(
            page, results, overview, point.Point.Count > 0 ? [.. conclusion, $"This is at {Captions.Place(point.Point)}."] : conclusion);
        page.Section("Policies");
        PolicySection.Write(page, point, captions);
        Opening.WriteNotes(page, overview);
        page.Section("Simulation against theory");
        AgreementSection.Write(page, point, captions);
        page.Section(captions.Model.ChartsHeading);
        Pictures.Write(page, point, captions);
        page.Section("Over time");
        TimePictures.Write(page, point, captions);
        page.Section("All numbers");
        RowsSection.Write(page, point, captions);
        Glossary.Write(page, point, captions);
    }

    private static void WriteSweep(Page page, ExperimentResults results, Overview overview, Captions captions)
    {
        var sweep = new SweepSummary(overview, results);
        Opening.Write(page, results, overview, [.. SweepConclusion.For(sweep)]);
        page.Section("Policies");
        SweepPolicies.Write(page, sweep);
        Opening.WriteNotes(page, overview);
        page.Section("Simulation against theory");
        sweep.Agreement.Write(page, captions);
        page.Section("Across the points");
        new SweepCharts(page, sweep, captions).Write();
        page.Section("One point in detail");
        WriteExample(page, sweep.Example, captions);
        page.Section("Point by point");
        sweep.Table.Write(page);
        Glossary.Write(page, sweep.Example, captions);
    }

    // Items are separate things, so there is nothing to draw across them.
    private static void WriteItems(Page page, ExperimentResults results, Overview overview, ItemTable items, Captions captions)
    {
        var sweep = new SweepSummary(overview, results);
        Opening.Write(page, results, overview, [.. SweepConclusion.For(sweep)]);
        page.Section(items.Title);
        ItemSection.Write(page, items);
        Opening.WriteNotes(page, overview);
        page.Section("Simulation against theory");
        sweep.Agreement.Write(page, captions);
        page.Section("One item in detail");
        WriteExample(page, sweep.Example, captions);
        Glossary.Write(page, sweep.Example, captions);
    }

    private static void WriteExample(Page page, PointResult point, Captions captions)
    {
        page.Paragraph($"At {Captions.Place(point.Point)}:");
        page.List(point.Conclusion);
        PolicySection.WriteTable(page, point);
        Pictures.Write(page, point, captions);
        TimePictures.Write(page, point, captions);
    }
}
