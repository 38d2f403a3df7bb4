using System.Globalization;
using Rotable.Analytics;
using Rotable.Experiments;

namespace Rotable.Calibration;

/// <summary>An experiment with one policy and exact answers, to be run under many seeds with automatic warm-up and stopping.</summary>
public sealed record CalibrationCase(string Name, string Yaml)
{
    public static IReadOnlyList<CalibrationCase> All { get; } =
        [.. typeof(CalibrationCase).Assembly.GetManifestResourceNames().Order(StringComparer.Ordinal).Select(Load)];

    public Coverage Measure(int seeds)
    {
        var outcomes = new Coverage[seeds];
        Parallel.For(0, seeds, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, seed =>
            outcomes[seed] = RunOnce(seed + 1));
        return outcomes.Aggregate((a, b) => a + b);
    }

    private static CalibrationCase Load(string name)
    {
        using var reader = new StreamReader(typeof(CalibrationCase).Assembly.GetManifestResourceStream(name)!);
        return new CalibrationCase(name, reader.ReadToEnd());
    }

    private Coverage RunOnce(int seed)
    {
        // No time budget to speak of, so that a busy machine changes nothing.
        string[] edits = [string.Create(CultureInfo.InvariantCulture, $"run.seed={seed}"), "run.max_seconds=1e6"];
        var options = new LoadOptions { Overrides = edits, Plugins = [typeof(DelayQueue).Assembly] };
        ExperimentResults results = Experiment.Parse(Yaml, Name, options).Run(new RunOptions { Threads = 1 });
        if (!results.Complete) throw new InvalidOperationException($"{Name} was cut short under seed {seed}.");
        PointResult point = results.Points.Single();

        // Rows that cannot vary, such as rejection under complete sharing, would flatter the count.
        ResultRow[] rows = [.. point.Rows.Where(row => row is { Exact: { } exact, HalfWidth: { } width }
            && (width > 1e-9 * Math.Abs(exact) || row.Verdict != Verdict.Agrees))];
        return new Coverage(
            Runs: 1,
            Main: Hits.Of(rows.Where(row => row.Metric == point.MainMetric && row.Subject is null)),
            Blocking: Hits.Of(rows.Where(row => row.Metric == "blocking" && row.Subject is null)),
            AllRows: Hits.Of(rows),
            FalseAlarms: results.Disagreements > 0 ? 1 : 0,
            Inconclusive: point[point.Policies[0].Name, point.MainMetric].HalfWidth is null ? 1 : 0);
    }
}
