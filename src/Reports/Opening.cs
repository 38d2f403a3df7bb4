using Rotable.Models;

namespace Rotable.Reports;

/// <summary>The top of a report: the conclusion, and every reason to doubt it.</summary>
internal static class Opening
{
    public static void Write(Page page, ExperimentResults results, Overview overview, IReadOnlyList<string> conclusion)
    {
        page.Box("conclusion", () =>
        {
            foreach (string sentence in conclusion) page.Paragraph(sentence);
            if (results.Agreement is { } agreement)
                page.Paragraph(agreement, results.Disagreements > 0 ? "bad" : overview.Confirmed ? "good" : null);
            if (results is { ExpectationsChecked: > 0 and var count, FailedExpectations.Count: 0 })
                page.Paragraph(count == 1 ? "The one expectation holds." : $"All {Words.Number(count)} expectations hold.", "good");
        });

        List<string> gaps = Gaps(results, overview);
        if (gaps.Count > 0) Warn(page, "These results are incomplete.", () => gaps.ForEach(gap => page.Paragraph(gap)));
        if (overview.Failures.Total > 0)
        {
            string share = $"{Words.Number(overview.Failures.Total)} of {Words.Count(overview.Count, "point")}";
            Warn(page, $"{share} failed. The summaries and charts leave failed points out.", () =>
                page.List(overview.Failures.Sentences(overview.Count)));
        }

        if (overview.Disagreeing.Count > 0)
            Warn(page, "Simulation and theory disagree on these rows.", () => WriteDisagreements(page, results, overview));
        if (results.FailedExpectations is { Count: > 0 } failed)
        {
            Warn(page, $"{Words.Number(failed.Count)} of {Words.Count(results.ExpectationsChecked, "expectation")} failed.", () =>
                page.List([.. failed.Select(problem => problem.ToString())]));
        }
    }

    public static void WriteNotes(Page page, Overview overview)
    {
        if (overview.Notes.Total == 0) return;
        page.Heading("Notes");
        page.List(overview.Notes.Sentences(overview.Count), int.MaxValue);
    }

    private static List<string> Gaps(ExperimentResults results, Overview overview)
    {
        List<string> gaps = [];
        if (results.MissingPoints > 0)
            gaps.Add($"The run never reached {Words.Number(results.MissingPoints)} of {Words.Count(results.PointCount, "point")}.");
        if (overview.Unfinished > 0)
        {
            string where = overview.Count > 1 ? $" at {Words.Number(overview.Unfinished)} of {Words.Number(overview.Count)} points" : "";
            gaps.Add($"The simulation stopped short of its precision or its replications{where}. The notes say why.");
        }

        if (gaps.Count == 0 && !results.Complete && overview.Failures.Total == 0) gaps.Add("They cover only a part of the experiment.");
        return gaps;
    }

    private static void WriteDisagreements(Page page, ExperimentResults results, Overview overview)
    {
        page.Table(overview.Disagreeing,
        [
            new("Point", each => each.Place),
            new("Policy", each => each.Row.Policy),
            .. PageColumns.OfRow<PlacedRow>(each => each.Row),
        ]);
        if (results.Disagreements > overview.Disagreeing.Count)
            page.Aside(Captions.FirstOf(overview.Disagreeing.Count, results.Disagreements, "rows"));
    }

    private static void Warn(Page page, string headline, Action details) => page.Box("warning", () =>
    {
        page.Paragraph(headline);
        details();
    });
}
