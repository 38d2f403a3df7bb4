using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>The top of a report: the conclusion, and every reason to doubt it.</summary>
internal static class Opening
{
    public static void Write(Page page, ExperimentResults results, Survey survey, IReadOnlyList<string> conclusion)
    {
        page.Box("conclusion", () =>
        {
            foreach (string sentence in conclusion) page.Paragraph(sentence);
            if (results.Agreement is { } agreement)
                page.Paragraph(agreement, results.Disagreements > 0 ? "bad" : survey.Confirmed ? "good" : null);
            if (results is { ExpectationsChecked: > 0 and var count, FailedExpectations.Count: 0 })
                page.Paragraph(count == 1 ? "The one expectation holds." : $"All {Words.Number(count)} expectations hold.", "good");
        });

        List<string> gaps = Gaps(results, survey);
        if (gaps.Count > 0) Warn(page, "These results are incomplete.", () => gaps.ForEach(gap => page.Paragraph(gap)));
        if (survey.Failures.Total > 0)
        {
            string share = $"{Words.Number(survey.Failures.Total)} of {Words.Count(survey.Count, "point")}";
            Warn(page, $"{share} failed. The summaries and charts leave failed points out.", () =>
                page.List(survey.Failures.Sentences(survey.Count)));
        }

        if (survey.Disagreeing.Count > 0)
            Warn(page, "Simulation and theory disagree on these rows.", () => WriteDisagreements(page, results, survey));
        if (results.FailedExpectations is { Count: > 0 } failed)
        {
            Warn(page, $"{Words.Number(failed.Count)} of {Words.Count(results.ExpectationsChecked, "expectation")} failed.", () =>
                page.List([.. failed.Select(problem => problem.ToString())]));
        }
    }

    public static void WriteNotes(Page page, Survey survey)
    {
        if (survey.Notes.Total == 0) return;
        page.Heading("Notes");
        page.List(survey.Notes.Sentences(survey.Count), int.MaxValue);
    }

    private static List<string> Gaps(ExperimentResults results, Survey survey)
    {
        List<string> gaps = [];
        if (results.MissingPoints > 0)
            gaps.Add($"The run never reached {Words.Number(results.MissingPoints)} of {Words.Count(results.PointCount, "point")}.");
        if (survey.Unfinished > 0)
        {
            string where = survey.Count > 1 ? $" at {Words.Number(survey.Unfinished)} of {Words.Number(survey.Count)} points" : "";
            gaps.Add($"The simulation stopped short of its precision or its replications{where}. The notes say why.");
        }

        if (gaps.Count == 0 && !results.Complete && survey.Failures.Total == 0) gaps.Add("They cover only a part of the experiment.");
        return gaps;
    }

    private static void WriteDisagreements(Page page, ExperimentResults results, Survey survey)
    {
        page.Table(survey.Disagreeing,
        [
            new("Point", each => each.Place),
            new("Policy", each => each.Row.Policy),
            .. PageColumns.OfRow<PlacedRow>(each => each.Row),
        ]);
        if (results.Disagreements > survey.Disagreeing.Count)
            page.Aside(Captions.FirstOf(survey.Disagreeing.Count, results.Disagreements, "rows"));
    }

    private static void Warn(Page page, string headline, Action details) => page.Box("warning", () =>
    {
        page.Paragraph(headline);
        details();
    });
}
