using BenchmarkDotNet.Attributes;

namespace Rotable.Benchmarks;

/// <summary>
/// The time of one request that books ahead, beside that of a plain arrival, at a load equal to the units. Each takes the whole run, in
/// which a request is also put to the uncapacitated twin.
/// </summary>
[WarmupCount(1), IterationCount(3), InvocationCount(1)]
public class Reservations
{
    private const int Arrivals = 10_000_000, Requests = 4_000_000;

    private PoolRun plain = null!, nightly = null!, continuous = null!;

    [Params(100, 10_000)]
    public int Units { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        plain = PoolRun.Erlang(Units, Arrivals, "events");
        const string Nights = "lead: {type: discrete, values: [0, 1, 2, 3, 7, 14]}, duration: {type: discrete, values: [1, 2, 3, 4]}";
        nightly = Booking(Nights, Units / 2.5, warmup: 40);
        continuous = Booking("lead: {type: uniform, min: 0, max: 2}, duration: {type: exponential, mean: 1}", Units, warmup: 10);
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Arrivals)]
    public void PlainArrival() => plain.Run();

    /// <summary>Whole nights ahead and of stay, with blocking counted for each pair of the two.</summary>
    [Benchmark(OperationsPerInvoke = Requests)]
    public void Nightly() => nightly.Run();

    [Benchmark(OperationsPerInvoke = Requests)]
    public void Continuous() => continuous.Run();

    private PoolRun Booking(string requests, double rate, double warmup) =>
        PoolRun.OneClass(Units, FormattableString.Invariant($"rate: {rate}, fee: 1, {requests}"), rate, Requests, "events", warmup);
}
