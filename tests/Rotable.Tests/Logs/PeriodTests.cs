using System.Text.Json.Nodes;
using Rotable.Experiments;

namespace Rotable.Tests;

public sealed class PeriodTests : Fitting
{
    // Day d of January has d stays of one night.
    private static readonly string January =
        Lines("start,nights", Enumerable.Range(1, 31).SelectMany(day => Enumerable.Repeat($"2024-01-{day:00},1", day)));

    [Fact]
    public void Since_is_kept_and_until_is_not()
    {
        JsonNode summary = Fit(January, "--since", "2024-01-10", "--until", "2024-01-13");
        Assert.Equal(10 + 11 + 12, (int)summary["rows_used"]!);
        Assert.Equal(496 - 33, (int)summary["skipped"]!["outside_period"]!);
        Assert.Equal(11, Number(summary["rate"]), 1e-9);
        Assert.Empty(summary["warnings"]!.AsArray());
    }

    [Fact]
    public void A_replay_keeps_the_fitted_period_until_it_is_given_another()
    {
        Fit(January, "--since", "2024-01-10", "--until", "2024-01-13", "--units", "10", "--replay");
        double? Lost(params string[] edits) => Experiment.Load(Fitted, new LoadOptions { Overrides = edits }).Run().Points.Single()
            .Row("complete-sharing", "turned_away")!.Estimate;

        Assert.Equal(1 + 2, Lost());
        Assert.Equal(10 + 11, Lost("replay.since=2024-01-20", "replay.until=2024-01-22"));
    }

    [Theory]
    [InlineData("--since must be a date", "--since", "01/02/2024")]
    [InlineData("--until must be a date", "--until", "2024-02-30")]
    [InlineData("--since must be before --until", "--since", "2024-01-05", "--until", "2024-01-05")]
    [InlineData("496 rows starting outside the period", "--since", "2025-01-01")]
    public void A_period_that_is_unclear_or_empty_is_refused(string cause, params string[] flags) => Refuses(cause, January, flags);
}
