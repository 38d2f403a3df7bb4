using Rotable.Analytics;

namespace Rotable.Experiments;

/// <summary>Solves and simulates one point. Its verdicts are provisional until <see cref="Verdicts"/> has seen the whole run.</summary>
internal static class PointRunner
{
    /// <exception cref="InputException">A policy cannot be solved, or misbehaved.</exception>
    /// <exception cref="OperationCanceledException">Cancelled while solving. Cancelled later, the result is marked incomplete.</exception>
    public static PointResult Run(
        PointPlan plan, bool simulate, int threads, IProgress<RunProgress>? progress, CancellationToken cancellation)
    {
        progress?.Report(new RunProgress("Solving", 0));
        var context = new StudyContext(plan.Settings, threads, simulate, cancellation);
        IReadOnlyList<Contender> contenders = plan.Study.Solve(context);
        Estimation?[] estimations =
            [.. contenders.Select(policy => simulate && policy.Trial is { } trial ? new Estimation(trial, plan.Settings, threads) : null)];
        Simulate(contenders, estimations, new Deadline(plan.Settings.MaxSeconds, cancellation), progress);

        var result = new PointResult
        {
            MainMetric = plan.Study.MainMetric,
            LowerIsBetter = plan.Study.LowerIsBetter,
            Highlights = plan.Study.Highlights,
            Complete = estimations.All(estimation => estimation is null or { IsFinished: true, IsPrecise: true }),
            Notes = [.. plan.Notes, .. context.Notes],
            Rows = [.. contenders.Zip(estimations, Rows).SelectMany(rows => rows)],
            Policies = [.. contenders.Zip(estimations, (policy, estimation) =>
                Summarise(policy, estimation, plan.Settings, cancellation.IsCancellationRequested))],
        };
        result = result with { Comparisons = Ranking.Compare(result, estimations) };
        return result with { Conclusion = [.. plan.Study.Conclude(result), .. Ranking.Conclude(result)] };
    }

    // Each policy gets an equal share of the time left; a second pass hands out what the quick ones did not need.
    private static void Simulate(
        IReadOnlyList<Contender> contenders, Estimation?[] estimations, Deadline deadline, IProgress<RunProgress>? progress)
    {
        for (int pass = 0; pass < 2; pass++)
        {
            int[] open = [.. Enumerable.Range(0, estimations.Length).Where(i => estimations[i] is { IsFinished: false })];
            foreach ((int turn, int i) in open.Index())
            {
                void Report() =>
                    progress?.Report(new RunProgress($"Simulating {contenders[i].Name}", estimations.Average(each => each?.Progress ?? 1)));
                Report();
                PolicyFaults.Blame(contenders[i].Field, () =>
                {
                    estimations[i]!.Run(deadline.Share(open.Length - turn), Report);
                    return estimations[i];
                });
            }
        }
    }

    private static IEnumerable<ResultRow> Rows(Contender policy, Estimation? estimation)
    {
        var rows = new OrderedDictionary<(string, string?), ResultRow>(policy.Theory.Select(
            row => KeyValuePair.Create((row.Metric, row.Subject), row)));
        foreach ((int i, Measure measure) in (estimation?.Trial.Measures ?? []).Index())
        {
            ResultRow row = rows.GetValueOrDefault((measure.Metric, measure.Subject))
                ?? new ResultRow(policy.Name, measure.Metric, measure.Subject);
            rows[(measure.Metric, measure.Subject)] = WithEstimate(row, estimation!, estimation!.Tallies[i], measure.IsShare);
        }

        return rows.Values.Select(row =>
            row.Exact is { } exact && AgreementTest.Contradicts(exact, row.Lower, row.Upper)
                ? row with { Verdict = Verdict.Disagrees }
                : row);
    }

    private static ResultRow WithEstimate(ResultRow row, Estimation estimation, RatioTally tally, bool isShare)
    {
        bool estimated = tally.HasEstimate && double.IsFinite(tally.Mean) && double.IsFinite(tally.Interval.HalfWidth);
        row = row with { Replications = tally.Count };
        if (estimated) row = row with { Estimate = tally.Mean + 0.0, HalfWidth = tally.Interval.HalfWidth };
        if (row is { Exact: null, Lower: null, Upper: null }) return row;
        if (!estimated || estimation.Trial.WhyUntestable is not null) return row with { Verdict = Verdict.Inconclusive };
        Evidence evidence = row.Exact is { } exact
            ? AgreementTest.AgainstExact(tally, exact, isShare, estimation.Trial.IsRandom)
            : AgreementTest.AgainstBounds(tally, row.Lower, row.Upper, isShare, estimation.Trial.IsRandom);
        return row with { Verdict = evidence.Verdict, PValue = evidence.PValue };
    }

    private static PolicyResult Summarise(
        Contender policy, Estimation? estimation, RunSettings settings, bool interrupted) => new(policy.Name, policy.Type)
        {
            Setting = policy.Setting,
            Tables = policy.Tables,
            Notes = [.. policy.Notes, .. estimation is null ? [] : EstimationNotes.For(estimation, settings, interrupted)],
            Warmup = estimation?.Window?.Warmup,
            Horizon = estimation?.Window?.Horizon,
        };
}
