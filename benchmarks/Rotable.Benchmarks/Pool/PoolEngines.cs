using BenchmarkDotNet.Attributes;
using Rotable.Analytics;

namespace Rotable.Benchmarks;

/// <summary>The time and memory of one arrival, at a load equal to the units.</summary>
[WarmupCount(2), IterationCount(3), InvocationCount(1)]
public class PoolEngines
{
    private const int StockArrivals = 400_000;
    private const int EventArrivals = 10_000_000;
    private const int VectorArrivals = 400_000_000;

    private PoolRun events = null!, vector = null!, twoClassEvents = null!, twoClassVector = null!;
    private PoolRun cycleEvents = null!, cycleVector = null!;

    [Params(10, 100, 10_000)]
    public int Units { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        (events, vector) = (PoolRun.Erlang(Units, EventArrivals, "events"), PoolRun.Erlang(Units, VectorArrivals, "vector"));

        // The warm-up and the horizon are whole cycles, so the run has just the arrivals that it is timed for.
        string cycle = FormattableString.Invariant($"rate: {{rates: [{Units * 0.5}, {Units * 1.5}], step: 1.25}}, fee: 1, {PoolRun.Stay}");
        cycleEvents = PoolRun.OneClass(Units, cycle, Units, EventArrivals, "events");
        cycleVector = PoolRun.OneClass(Units, cycle, Units, VectorArrivals / 4, "vector");

        // Two service rates, so that the optimal policy is a switching curve. At 10,000 units that is out of reach, and a threshold stands
        // in.
        string yaml = FormattableString.Invariant($$"""
            model: pool
            units: {{Units}}
            classes:
              - {name: short, rate: {{Units * 1.2}}, fee: 10, duration: {type: exponential, mean: 0.5} }
              - {name: long, rate: {{Units * 0.6}}, fee: 5, duration: {type: exponential, mean: 1} }
            policies: [{{(Units <= 100 ? "optimal-admission" : "fluid-threshold")}}]
            """);
        (twoClassEvents, twoClassVector) =
            (new PoolRun(yaml, 1.8 * Units, EventArrivals, "events"), new PoolRun(yaml, 1.8 * Units, VectorArrivals / 4, "vector"));
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = StockArrivals)]
    public void StockSimSharp()
    {
        // Losses come in bursts of about √C, hence the width.
        double blocking = StockErlang.Blocking(Units, StockArrivals), exact = ErlangLoss.Blocking(Units, Units);
        if (Math.Abs(blocking - exact) > 5 / Math.Sqrt(StockArrivals))
            throw new InvalidOperationException($"Blocking is {blocking}, not {exact}.");
    }

    [Benchmark(OperationsPerInvoke = EventArrivals)]
    public void Events() => events.Run();

    [Benchmark(OperationsPerInvoke = EventArrivals)]
    public void EventsTwoClasses() => twoClassEvents.Run();

    [Benchmark(OperationsPerInvoke = EventArrivals)]
    public void EventsProfile() => cycleEvents.Run();

    [Benchmark(OperationsPerInvoke = VectorArrivals)]
    public void Vector() => vector.Run();

    [Benchmark(OperationsPerInvoke = VectorArrivals / 4)]
    public void VectorTwoClasses() => twoClassVector.Run();

    [Benchmark(OperationsPerInvoke = VectorArrivals / 4)]
    public void VectorProfile() => cycleVector.Run();
}
