using Rotable.Analytics;
using Rotable.Experiments;
using Rotable.Models;

namespace Rotable.Cli;

/// <summary>Prints results for a person: a table of the policies or of the points, the notes, and the conclusion.</summary>
internal sealed class ResultsView(Terminal terminal)
{
    private const int MostDisagreements = 12;

    public void Show(ExperimentResults results, string? folder)
    {
        terminal.Tell(results.TimeUnit is null ? results.Name : $"{results.Name} (time in {results.TimeUnit}s)", Tone.Bold);
        bool varies = results.SweptPaths.Count > 0 || results.Instances > 0;
        if (varies) ShowSweep(results);
        else if (results.Points.FirstOrDefault() is { } point) ShowPoint(point);

        if (results.Agreement is { } agreement)
        {
            terminal.Tell(agreement, results.Disagreements > 0 ? Tone.Bad
                : results.Points.Any(point => point.Rows.Any(row => row.Confirms)) ? Tone.Good
                : Tone.Plain);
        }
        if (results.ExpectationsChecked is > 0 and var checks)
            terminal.Tell($"Expectations: {Words.Number(checks - results.FailedExpectations.Count)} of {Words.Number(checks)} hold.");
        if (results.ReusedPoints > 0)
        {
            string which = varies
                ? $"{Words.Number(results.ReusedPoints)} of {Words.Count(results.PointCount, "point")}"
                : "This result";
            terminal.Tell($"{which} came from the journal; --fresh computes again.");
        }

        if (folder is null && results.Complete) return;
        terminal.Tell(folder is null ? "These results are incomplete."
            : results.Shard is not { } shard ? $"{(results.Complete ? "Results" : "Incomplete results")} are in {folder}"
            : results.MissingPoints > 0 ? $"Shard {shard.Number} of {shard.Count} is not finished."
            : $"Shard {shard.Number} of {shard.Count} is in {folder}; 'rotable merge' joins the shards and gives the final verdicts.");
        terminal.Say();
    }

    private void ShowPoint(PointResult point)
    {
        ShowPolicies(point);
        foreach (string note in point.Notes) terminal.Tell($"Note: {note}");
        IEnumerable<string[]> notes = point.Policies.SelectMany(policy => policy.Notes, (policy, note) => new[] { note, policy.Name });
        foreach (IGrouping<string, string[]> same in notes.GroupBy(pair => pair[0]))
            terminal.Tell($"Note on {Words.List(same.Select(pair => pair[1]))}: {same.Key}");
        foreach (ResultRow row in point.Rows.Where(row => row.Verdict == Verdict.Disagrees).Take(MostDisagreements))
            ShowDisagreement(point, row);
        terminal.Say();
        foreach (string sentence in point.Conclusion) terminal.Tell(sentence);
    }

    private void ShowSweep(ExperimentResults results)
    {
        var digest = new SweepDigest(results, MostDisagreements);
        if (digest.Shown.Count > 0) SweepTable.Write(terminal, results, digest);

        foreach ((string note, SweepDigest.Remark remark) in digest.Notes)
        {
            string place = remark.Points > 1 ? Words.Count(remark.Points, "point") : remark.First.Label;
            terminal.Tell($"Note{(remark.Policies.Count > 0 ? $" on {Words.List(remark.Policies)}" : "")} at {place}: {note}");
        }

        if (digest.HasMoreNotes) terminal.Tell("More notes are in results.json.");
        foreach ((PointResult point, ResultRow row) in digest.Disagreements) ShowDisagreement(point, row);
        terminal.Say();
        foreach (string sentence in results.Shard is null ? digest.Answer.Sentences : []) terminal.Tell(sentence);
        if (digest.Conclusion is { } conclusion) terminal.Tell(conclusion);
        string Share(int count) => $"{Words.Number(count)} of {Words.Count(results.PointCount, "point")}";
        if (digest.CutShort > 0) terminal.Tell($"The simulation was stopped early at {Share(digest.CutShort)}.", Tone.Caution);
        if (results.MissingPoints > 0) terminal.Tell($"The run did not reach {Share(results.MissingPoints)}.", Tone.Caution);
        if (results.FailedPoints > 0) terminal.Tell($"{Share(results.FailedPoints)} failed.", Tone.Bad);
    }

    private void ShowDisagreement(PointResult point, ResultRow row)
    {
        string place = point.Point.Count == 0 ? "" : $" at {point.Label}";
        string numbers = $"theory {Figures.Theory(row)}, simulated {Figures.Estimate(row)}";
        terminal.Tell($"Disagrees{place}: {Words.Of(row.Metric, row.Subject)} under {row.Policy}: {numbers}", Tone.Bad);
    }

    private void ShowPolicies(PointResult point)
    {
        ResultRow Row(PolicyResult policy, string metric) => point.Row(policy.Name, metric) ?? new ResultRow(policy.Name, metric, null);
        ResultRow Main(PolicyResult policy) => Row(policy, point.MainMetric);

        string theory = point.Policies.Any(policy => Main(policy).Exact is not null) ? "exact" : "bound on";
        TextTable.Write(terminal, point.Policies,
        [
            new("policy", false, policy => policy.Name),
            new("rule", false, policy => policy.Setting),
            new($"{theory} {point.MainMetric.Replace('_', ' ')}", true, policy => Figures.Theory(Main(policy))),
            new($"simulated {point.MainMetric.Replace('_', ' ')}", true, policy => Figures.Estimate(Main(policy))),
            new("verdict", false, policy => Main(policy).Verdict?.Name() ?? ""),
            .. point.Highlights.Select(
                metric => new Column<PolicyResult>(metric.Replace('_', ' '), true, policy => Figures.Brief(Row(policy, metric)))),
        ]);
    }
}
