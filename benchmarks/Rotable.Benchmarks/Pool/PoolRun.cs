using Rotable.Analytics;
using Rotable.Experiments;

namespace Rotable.Benchmarks;

/// <summary>An experiment on the path that <c>rotable run</c> takes, on one thread, sized to a number of arrivals.</summary>
internal sealed class PoolRun(string yaml, double arrivalRate, double arrivals, string engine, double warmup = 10)
{
    public const string Stay = "duration: {type: exponential, mean: 1}";

    private const int Replications = 16;

    private readonly Experiment experiment = Experiment.Parse(FormattableString.Invariant($$"""
        {{yaml}}
        run:
          replications: {{Replications}}
          warmup: {{warmup}}
          horizon: {{(arrivals / Replications / arrivalRate) - warmup}}
          engine: {{engine}}
        """));

    public static PoolRun Erlang(int units, double arrivals, string engine) =>
        OneClass(units, $"rate: {units}, fee: 1, {Stay}", units, arrivals, engine);

    /// <summary>Complete sharing by one class with some keys.</summary>
    public static PoolRun OneClass(int units, string keys, double arrivalRate, double arrivals, string engine, double warmup = 10) => new(
        $$"""
        model: pool
        units: {{units}}
        classes: [{name: all, {{keys}} }]
        policies: [complete-sharing]
        """,
        arrivalRate,
        arrivals,
        engine,
        warmup);

    /// <summary>A run counts only if it agrees with theory.</summary>
    public void Run()
    {
        ExperimentResults results = experiment.Run(new RunOptions { Threads = 1 });
        if (!results.Passed
            || results.Points.Single().Rows.First(row => row.Metric == "profit").Verdict is not (Verdict.Agrees or Verdict.WithinBounds))
        {
            throw new InvalidOperationException(results.Agreement);
        }
    }
}
