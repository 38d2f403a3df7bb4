using BenchmarkDotNet.Attributes;
using Rotable.Experiments;

namespace Rotable.Benchmarks;

/// <summary>
/// The time to estimate blocking to 10% on one thread, with the pilots. The rival counts losses in a plain run of the same pool, which
/// can be done at 1e-6; at 1e-10 it would take 10,000 times as long.
/// </summary>
[WarmupCount(1), IterationCount(1), InvocationCount(1)]
[System.Diagnostics.CodeAnalysis.SuppressMessage("Performance", "CA1822", Justification = "BenchmarkDotNet needs instance methods.")]
public class RareBlocking
{
    private const string Exponential = "{type: exponential, mean: 1}";

    // 1e-6 by Erlang's formula. Losses come in bursts, so 10% takes about 1,500 of them.
    private const string OneInAMillion = "units: 100, classes: [{rate: 60.7, fee: 1, duration: " + Exponential + "}]";

    private static readonly Dictionary<string, string> Pools = new()
    {
        ["1e-6, 100 units"] = Shared(OneInAMillion),
        ["1e-10, 3 units"] = Shared(3, "0.00085", Exponential),
        ["1e-10, 100 units"] = Shared(100, "49.5", Exponential),
        ["1e-10, 10,000 units"] = Shared(10_000, "9420", Exponential),
        ["1e-10, 1,000 units, constant"] = Shared(1000, "819", "1"),
        ["1e-10, 100 units, lognormal"] = Shared(100, "49.5", "{type: lognormal, mean: 1, sd: 3}"),
        ["1e-10, 100 units, a profile"] = Shared(100, "{rates: [20, 55, 30], lengths: [8, 3, 13]}", Exponential),
        ["1e-10, 1,000 units, a limit"] = Limited(Exponential),
        ["1e-10, 1,000 units, a limit, gamma"] = Limited("{type: gamma, mean: 1, sd: 0.7}"),
    };

    public static IEnumerable<string> Names => Pools.Keys;

    [Benchmark]
    [ArgumentsSource(nameof(Names))]
    public void Estimated(string pool) => Check(Pools[pool], "metric: blocking, precision: 0.1, max_seconds: 600");

    [Benchmark(Baseline = true)]
    [Arguments("1e-6, 100 units")]
    public void Counted(string pool) => Check(Pools[pool], "replications: 50, horizon: 600000");

    private static string Shared(string pool) => $"{pool}, policies: [complete-sharing]";

    private static string Shared(int units, string rate, string law) =>
        Shared($"units: {units}, classes: [{{rate: {rate}, fee: 1, duration: {law}}}]");

    private static string Limited(string law) => "units: 1000, policies: [{type: trunk-reservation, limits: [1000, 970]}], " +
        $"classes: [{{rate: 500, fee: 1, duration: {law}}}, {{rate: 600, fee: 1, duration: {law}}}]";

    private static void Check(string pool, string run)
    {
        PointResult point = Experiment.Parse($"{{model: pool, {pool}, run: {{{run}}}}}").Run(new() { Threads = 1 }).Points.Single();
        ResultRow row = point[point.Policies[0].Name, "blocking"];
        if (!(row.HalfWidth < 0.13 * row.Estimate && Math.Abs((row.Estimate - row.Exact)!.Value) < 2 * row.HalfWidth))
            throw new InvalidOperationException($"{row} is not within about 10% of the exact value.");
    }
}
