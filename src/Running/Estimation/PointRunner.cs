using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Running;

/// <summary>Solves and simulates one point. Its verdicts are provisional until <see cref="Verdicts"/> has seen the whole run.</summary>
internal static class PointRunner
{
    /// <exception cref="InputException">A policy cannot be solved, or misbehaved.</exception>
    /// <exception cref="OperationCanceledException">Cancelled while solving. Cancelled later, the result is marked incomplete.</exception>
    public static PointResult Run(
        PointPlan plan, bool simulate, RunOptions options, CancellationToken cancellation)
    {
        (int threads, IProgress<RunProgress>? progress) = (options.Threads, options.Progress);
        EstimationKind kind = options.Raw ? EstimationKind.ResultWithValues : EstimationKind.Result;
        progress?.Report(new RunProgress("Solving", 0));
        var context = new SolveContext(plan.Settings)
        {
            TimeUnit = plan.TimeUnit,
            Threads = threads,
            Progress = progress,
            WillSimulate = simulate,
            Cancellation = cancellation,
        };
        Solution solution = plan.Scenario.Solve(context);
        IReadOnlyList<SolvedPolicy> policies = solution.Policies;
        foreach (SolvedPolicy policy in policies) CheckDeclared(policy, plan.Scenario, plan.Settings);
        Estimation?[] estimations = [.. policies.Select(policy => simulate && policy.Simulation is { } simulation
            ? policy.Entry.Guard(() =>
                new Estimation(simulation, plan.Settings, threads, kind, plan.Settings.FromStart ? null : policy.TheoryOf))
            : null)];
        Simulate(policies, estimations, new Deadline(plan.Settings.TimeBudget, cancellation), progress);

        Metric main = solution.ComparedBy ?? plan.Scenario.MainMetric;
        var result = new PointResult
        {
            MainMetric = main,
            LowerIsBetter = main.LowerIsBetter,
            Description = plan.Scenario.Description,
            Complete = estimations.All(estimation => estimation is null or { IsFinished: true, IsPrecise: true }),
            Notes = [.. plan.Notes, .. context.Notes, .. plan.Settings.FromStart ? [FromStartNote(plan.Settings)] : Array.Empty<string>()],
            Rows = [.. policies.Zip(estimations, (policy, estimation) => Rows(policy, estimation, plan.Settings)).SelectMany(rows => rows)],
            Policies = [.. policies.Zip(estimations, (policy, estimation) =>
                Summarise(policy, estimation, plan.Settings, options.Trace, cancellation))],
        };
        result = result with
        {
            Highlights = [.. plan.Scenario.Highlights.Prepend(plan.Scenario.MainMetric).Select(metric => metric.Name)
                .Append(plan.Settings.Metric ?? main.Name).Distinct()
                .Where(name => name != main.Name && result.Rows.Any(row => row.Metric == name))],
            Comparisons = Ranking.Compare(result, solution.ComparedBy is null ? estimations : null),
        };
        return result with
        {
            Conclusion = [.. solution.Conclude(result), .. AskedMetric.Conclude(result, plan.Settings), .. Ranking.Conclude(result)],
        };
    }

    private static string FromStartNote(RunSettings settings) =>
        $"Simulated values are for the time from 0 to {Words.Number(settings.Horizon!.Value)}. Theory is for the long run, so its " +
        $"metrics are named {ModelDescription.LongRun}... and are not compared with them.";

    // A metric that is not declared would be missing from the glossary and the reference.
    private static void CheckDeclared(SolvedPolicy policy, Scenario scenario, RunSettings settings) => policy.Entry.Guard(() =>
    {
        IReadOnlyList<Measure>? measures = policy.Simulation?.Measures;
        IEnumerable<string> used = policy.Theory.Select(row => row.Metric).Concat(measures?.Select(each => each.Metric.Name) ?? []);
        if (used.Distinct().FirstOrDefault(name => scenario.Description.Find(name) is null) is { } unknown)
            throw new SolverException($"has the metric {Words.Quote(unknown)}, which the model's description does not declare");
        if (measures is not null && (measures is not [{ Subject: null } first, ..] || first.Metric.Name != scenario.MainMetric.Name))
            throw new SolverException($"its simulation must measure the total {scenario.MainMetric} first, as that is the main metric");
        if (measures?.CountBy(each => (each.Metric.Name, each.Subject)).FirstOrDefault(each => each.Value > 1).Key.Name is { } twice)
            throw new SolverException($"measures {Words.Quote(twice)} twice; give each tally a metric or a subject of its own");
        if (policy.Simulation is { } simulation) AskedMetric.Check(simulation, settings);
        return policy;
    });

    // Each policy gets an equal share of the time left; a second pass hands out what the quick ones did not need.
    private static void Simulate(
        IReadOnlyList<SolvedPolicy> policies, Estimation?[] estimations, Deadline deadline, IProgress<RunProgress>? progress)
    {
        for (int pass = 0; pass < 2; pass++)
        {
            int[] open = [.. Enumerable.Range(0, estimations.Length).Where(i => estimations[i] is { IsFinished: false })];
            foreach ((int turn, int i) in open.Index())
            {
                void Report() =>
                    progress?.Report(
                        new RunProgress($"Simulating {policies[i].Entry.Name}", estimations.Average(each => each?.Progress ?? 1)));
                Report();
                policies[i].Entry.Guard(() =>
                {
                    estimations[i]!.Run(deadline.Share(open.Length - turn), Report);
                    return estimations[i];
                });
            }
        }
    }

    private static IEnumerable<ResultRow> Rows(SolvedPolicy policy, Estimation? estimation, RunSettings settings)
    {
        IEnumerable<ResultRow> theory = settings.FromStart
            ? policy.Theory.Where(row => (row.Value ?? row.Lower ?? row.Upper) is not null)
                .Select(row => row with { Metric = ModelDescription.LongRun.Name + row.Metric })
            : policy.Theory;
        var rows = new OrderedDictionary<(string, string?), ResultRow>(theory.Select(
            row => KeyValuePair.Create((row.Metric, row.Subject), row)));
        foreach ((int i, Measure measure) in (estimation?.Simulation.Measures ?? []).Index())
        {
            ResultRow row = rows.GetValueOrDefault((measure.Metric, measure.Subject))
                ?? new ResultRow(policy.Entry.Name, measure.Metric, measure.Subject);
            rows[(measure.Metric, measure.Subject)] = policy.Entry.Guard(() => WithEstimate(row, estimation!, i));
        }

        return rows.Values.Select(row =>
            row.Exact is { } exact && AgreementTest.Contradicts(exact, row.Lower, row.Upper)
                ? row with { Verdict = Verdict.Disagrees }
                : row);
    }

    private static ResultRow WithEstimate(ResultRow row, Estimation estimation, int measure)
    {
        (RatioTally tally, bool isShare) = (estimation.Tallies[measure], estimation.Simulation.Measures[measure].IsShare);
        bool estimated = tally.HasEstimate && double.IsFinite(tally.Mean) && double.IsFinite(tally.Interval.HalfWidth);
        row = row with { Replications = estimation.Count, Estimate = estimated ? tally.Mean + 0.0 : null };
        if (!estimated || estimation.Doubts.ConcernAll) return row with { Verdict = Verdict.Inconclusive };

        bool isRandom = estimation.Simulation.IsRandom;
        Evidence? evidence = row.Exact is { } exact ? AgreementTest.AgainstExact(tally, exact, isShare, isRandom)
            : (row.Lower ?? row.Upper) is not null ? AgreementTest.AgainstBounds(tally, row.Lower, row.Upper, isShare, isRandom)
            : null;

        // A share that never leaves 0 or 1 can still be too far from theory, which needs no interval to tell.
        return estimation.Doubts.RarityOf(measure) is null && evidence?.Verdict != Verdict.Inconclusive
            ? row with { HalfWidth = tally.Interval.HalfWidth, Verdict = evidence?.Verdict, PValue = evidence?.PValue }
            : row with { Verdict = Verdict.Inconclusive, PValue = evidence is { Verdict: Verdict.Inconclusive, PValue: var p } ? p : null };
    }

    private static PolicyResult Summarise(
        SolvedPolicy policy, Estimation? estimation, RunSettings settings, int tracedEvents, CancellationToken cancellation)
    {
        IReadOnlyList<TracedEvent>? trace =
            tracedEvents > 0 ? policy.Entry.Guard(() => estimation?.Trace(tracedEvents, cancellation)) : null;
        List<string> notes = [.. policy.Notes, .. estimation is null ? []
            : EstimationNotes.For(estimation, settings, cancellation.IsCancellationRequested)];
        if (trace is [])
            notes.Add("Its trace is empty, since it recorded no event. A model of processes records them with Replication.Trace.");

        Window? window = estimation?.Simulation is SteadyStateSimulation ? estimation.Window : null;
        return new PolicyResult(policy.Entry.Name, policy.Entry.Type)
        {
            Setting = policy.Setting,
            Tables = [.. policy.Tables, .. estimation is { Doubts.ConcernAll: false } ? estimation.Estimates.Tables : []],
            Notes = notes,
            Warmup = window?.Warmup,
            Horizon = window?.Horizon,
            Trace = trace ?? [],
            Replications = estimation?.Estimates.Values ?? [],
        };
    }
}
