using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>Makes report.html and the charts from a run's results alone.</summary>
internal static class ReportFiles
{
    /// <summary>
    /// Each file's plain name in the results folder, and its text. The points are enumerated a few times, and may be very many.
    /// </summary>
    public static IEnumerable<(string Name, string Text)> For(ExperimentResults results)
    {
        var captions = new Captions(results.Model, results.TimeUnit);
        var survey = new Survey(results);
        List<string> facts = [$"{Captions.Capital(results.Model)} model"];
        if (survey.Policies.Count > 0) facts.Add(Words.Count(survey.Policies.Count, "policy", "policies"));
        if (survey.Parameters.Count > 0) facts.Add(Words.Count(survey.Count, "point"));
        if (results.TimeUnit is { } unit) facts.Add($"time in {unit}s");
        facts.Add(results.Simulated ? "solved and simulated" : "solved without simulation");

        var page = new Page(results.Name, string.Join(" · ", facts));
        if (survey.First is not { } first) Opening.Write(page, results, survey, ["There are no results."]);
        else if (survey.Count == 1) WritePoint(page, results, survey, first, captions);
        else WriteSweep(page, results, survey, captions);
        return page.Files($"Made by Rotable {results.Version}. Every number is in results.csv and results.json.");
    }

    private static void WritePoint(Page page, ExperimentResults results, Survey survey, PointResult point, Captions captions)
    {
        IReadOnlyList<string> conclusion = point.Conclusion.Count > 0 ? point.Conclusion : PolicySection.Values(point);
        Opening.Write(
            page, results, survey, point.Point.Count > 0 ? [.. conclusion, $"This is at {Captions.Place(point.Point)}."] : conclusion);
        page.Section("Policies");
        PolicySection.Write(page, point, captions);
        Opening.WriteNotes(page, survey);
        page.Section("Simulation against theory");
        AgreementSection.Write(page, point, captions);
        page.Section(Pictures.Heading(captions));
        Pictures.Write(page, point, captions);
        page.Section("All numbers");
        RowsSection.Write(page, point);
        Glossary.Write(page, point, captions);
    }

    private static void WriteSweep(Page page, ExperimentResults results, Survey survey, Captions captions)
    {
        var digest = new Digest(survey, results);
        Opening.Write(page, results, survey, [.. SweepConclusion.For(digest)]);
        page.Section("Policies");
        SweepPolicies.Write(page, digest);
        Opening.WriteNotes(page, survey);
        page.Section("Simulation against theory");
        digest.Agreement.Write(page, captions);
        page.Section("Across the points");
        new SweepCharts(page, digest, captions).Write();
        page.Section("One point in detail");
        page.Paragraph($"At {Captions.Place(digest.Example.Point)}:");
        page.List(digest.Example.Conclusion);
        PolicySection.WriteTable(page, digest.Example);
        Pictures.Write(page, digest.Example, captions);
        page.Section("Point by point");
        digest.Table.Write(page);
        Glossary.Write(page, digest.Example, captions);
    }
}
