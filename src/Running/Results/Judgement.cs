using Rotable.Models;

namespace Rotable.Running;

/// <summary>Turns the points of a whole run into its results: settles the verdicts, sums up samples and checks expectations.</summary>
internal static class Judgement
{
    /// <param name="run">The run, with its points as they were computed. They are enumerated twice and never held.</param>
    /// <param name="expectations">What must hold.</param>
    public static ExperimentResults Pass(ExperimentResults run, IReadOnlyList<Expectation> expectations)
    {
        var verdicts = new Verdicts(run.Description);
        foreach (PointResult point in run.Simulated ? run.Points : []) verdicts.Observe(point);

        Check[] checks = [.. expectations.Where(each => run.Simulated || !each.NeedsSimulation).Select(each => new Check(each))];
        int reached = 0, failed = 0;
        bool complete = run.Shard is null;
        foreach (PointResult point in Summarised(run.Points.Select(verdicts.Settle)))
        {
            if (point.Statistic is null) reached++;
            if (point.Failure is not null) failed++;
            complete &= point.Complete;
            foreach (Check check in checks) check.Observe(point);
        }

        // An interrupted run is not checked at the points that it never reached.
        int missing = run.PointCount - reached;
        if (missing > 0) checks = [.. checks.Where(check => check.Matches > 0)];
        return (run with
        {
            Points = Summarised(run.Points.Select(verdicts.Corrected)),
            Complete = complete && missing == 0,
            FailedPoints = failed,
            MissingPoints = missing,
            Agreement = verdicts.Sentence,
            Disagreements = verdicts.Disagreements,
            ExpectationsChecked = checks.Length,
            FailedExpectations = [.. checks.Select(check => check.Failure).OfType<Problem>()],
        }).WithDescribedPoints();

        IEnumerable<PointResult> Summarised(IEnumerable<PointResult> points) =>
            run.Instances > 0 && run.Shard is null ? SampleSummary.Insert(points, run.Instances) : points;
    }

    private sealed class Check(Expectation expectation)
    {
        private Problem? first;
        private int failures;

        public int Matches { get; private set; }

        public Problem? Failure => Matches == 0 ? expectation.Fail("no point with results matches its 'point'")
            : failures <= 1 ? first
            : first! with { Message = $"{first.Message}. It fails at {Words.Number(failures)} of {Words.Count(Matches, "point")}" };

        public void Observe(PointResult point)
        {
            if (!expectation.Point.Matches(point)) return;
            Matches++;
            if ((point.Failure is null ? expectation.Check(point) : expectation.Fail("the point failed")) is not { } problem) return;
            if (failures++ > 0) return;
            first = point.Point.Count == 0 ? problem : problem with { Message = $"at {Coordinates.Text(point.Point)}: {problem.Message}" };
        }
    }
}
