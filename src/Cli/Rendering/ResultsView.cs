using Rotable.Analytics;
using Rotable.Experiments;
using Rotable.Models;
using Spectre.Console;

namespace Rotable.Cli;

/// <summary>Prints results for a person: a table of the policies, the notes, and the conclusion.</summary>
internal sealed class ResultsView(Terminal terminal)
{
    private const int MostDisagreements = 12;

    private readonly IAnsiConsole console = Screens.On(terminal.Out, terminal.OutputIsScreen);

    public void Show(ExperimentResults results, string folder)
    {
        Line(results.TimeUnit is null ? results.Name : $"{results.Name} (time in {results.TimeUnit}s)", new Style(decoration: Decoration.Bold));
        foreach (PointResult point in results.Points.Where(point => point.Instance is null || point.Failure is not null).Take(60))
        {
            if (point.Point.Count > 0) Line(Coordinates.Text(point.Point));
            if (point.Failure is null) ShowPoint(point);
            else Line($"Failed: {point.Failure}");
        }

        if (results.Agreement is { } agreement) Line(agreement, new Style(results.Disagreements > 0 ? Color.Red : Color.Green));
        if (results.ExpectationsChecked > 0)
            Line($"Expectations: {Words.Number(results.ExpectationsChecked - results.FailedExpectations.Count)} of {Words.Number(results.ExpectationsChecked)} hold.");
        Line($"{(results.Complete ? "Results" : "Incomplete results")} are in {folder}");
        terminal.Say();
    }

    private void ShowPoint(PointResult point)
    {
        console.Write(PolicyTable(point));
        foreach (string note in point.Notes) Line($"Note: {note}");
        foreach (var same in point.Policies.SelectMany(policy => policy.Notes, (policy, note) => (policy.Name, Note: note)).GroupBy(pair => pair.Note))
            Line($"Note on {Words.List(same.Select(pair => pair.Name))}: {same.Key}");
        foreach (ResultRow row in point.Rows.Where(row => row.Verdict == Verdict.Disagrees).Take(MostDisagreements))
        {
            string subject = row.Subject is null ? "" : $" of {row.Subject}";
            Line($"Disagrees: {row.Metric}{subject} under {row.Policy}: theory {Figures.Theory(row)}, simulated {Figures.Estimate(row)}", new Style(Color.Red));
        }

        terminal.Say();
        foreach (string sentence in point.Conclusion) Line(sentence);
    }

    private static Table PolicyTable(PointResult point)
    {
        ResultRow Row(PolicyResult policy, string metric) => point.Row(policy.Name, metric) ?? new ResultRow(policy.Name, metric, null);
        ResultRow Main(PolicyResult policy) => Row(policy, point.MainMetric);

        List<(string Heading, bool IsNumber, Func<PolicyResult, string> Cell)> columns =
        [
            ("policy", false, policy => policy.Name),
            ("rule", false, policy => policy.Setting),
            ($"{(point.Policies.Any(policy => Main(policy).Exact is not null) ? "exact" : "bound on")} {point.MainMetric}", true, policy => Figures.Theory(Main(policy))),
            ($"simulated {point.MainMetric}", true, policy => Figures.Estimate(Main(policy))),
            ("verdict", false, policy => Main(policy).Verdict is { } verdict ? Verdicts.Name(verdict) : ""),
            .. point.Highlights.Select(metric => (metric.Replace('_', ' '), true, (Func<PolicyResult, string>)(policy => Figures.Brief(Row(policy, metric))))),
        ];
        columns.RemoveAll(column => point.Policies.All(policy => column.Cell(policy).Length == 0));

        Table table = new Table().Border(TableBorder.Rounded);
        foreach ((string heading, bool isNumber, _) in columns) table.AddColumn(new TableColumn(new Text(heading)) { Alignment = isNumber ? Justify.Right : Justify.Left });
        foreach (PolicyResult policy in point.Policies) table.AddRow(columns.Select(column => new Text(Terminal.Safe(column.Cell(policy)))));
        return table;
    }

    // Spectre wraps at the width, which is wanted on a screen only.
    private void Line(string text, Style? style = null)
    {
        if (terminal.OutputIsScreen) console.Write(new Text(Terminal.Safe(text) + "\n", style));
        else terminal.Say(text);
    }
}
