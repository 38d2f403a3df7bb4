using BenchmarkDotNet.Attributes;
using MathNet.Numerics;
using SimSharp;

namespace Rotable.Benchmarks;

/// <summary>The time and memory of one customer of an M/M/c queue with abandonment, at a load equal to the units.</summary>
[WarmupCount(1), IterationCount(3), InvocationCount(1)]
public class WaitingBenchmarks
{
    private const int StockArrivals = 300_000, EventArrivals = 10_000_000, VectorArrivals = 40_000_000;

    private PoolRun events = null!, vector = null!;

    [Params(10, 100, 10_000)]
    public int Units { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        string yaml = $$"""
            model: pool
            units: {{Units}}
            wait_target: 0.1
            classes: [{rate: {{Units}}, fee: 1, {{PoolRun.Stay}}, patience: {type: exponential, mean: 1} }]
            """;
        (events, vector) = (new PoolRun(yaml, Units, EventArrivals, "events"), new PoolRun(yaml, Units, VectorArrivals, "vector"));
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = StockArrivals)]
    public void StockSimSharp()
    {
        var clock = new Simulation(randomSeed: 1, defaultStep: TimeSpan.FromHours(1));
        var pool = new Resource(clock, Units);
        int warmup = 10 * Units, gaveUp = 0;
        clock.Run(clock.Process(Arrivals()));

        // With patience like the duration the number present is Poisson, and the share who give up is its chance of equalling the units.
        double seen = (double)gaveUp / (StockArrivals - warmup);
        double exact = Math.Exp((Units * Math.Log(Units)) - Units - SpecialFunctions.FactorialLn(Units));
        if (Math.Abs(seen - exact) > 5 / Math.Sqrt(StockArrivals)) throw new InvalidOperationException($"{seen} give up, not {exact}.");

        IEnumerable<Event> Arrivals()
        {
            for (int i = 0; i < StockArrivals; i++)
            {
                yield return clock.TimeoutD(clock.RandExponential(1.0 / Units));
                clock.Process(Customer(counts: i >= warmup));
            }
        }

        // As in Sim#'s example of a bank whose customers renege.
        IEnumerable<Event> Customer(bool counts)
        {
            using Request turn = pool.Request();
            yield return turn | clock.TimeoutD(clock.RandExponential(1.0));
            if (turn.IsProcessed) yield return clock.TimeoutD(clock.RandExponential(1.0));
            else if (counts) gaveUp++;
        }
    }

    [Benchmark(OperationsPerInvoke = EventArrivals)]
    public void Events() => events.Run();

    /// <summary>It measures every wait, but keeps no percentiles.</summary>
    [Benchmark(OperationsPerInvoke = VectorArrivals)]
    public void Vector() => vector.Run();
}
