using BenchmarkDotNet.Attributes;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;

namespace Rotable.Benchmarks;

/// <summary>All that one replication of 200 units allocates, at one horizon and at ten times that.</summary>
[WarmupCount(0), IterationCount(1), InvocationCount(1)]
public class PoolMemory
{
    [Params(false, true)]
    public bool BooksAhead { get; set; }

    [Benchmark(Baseline = true)]
    public double OneHorizon() => Simulate(2_000);

    [Benchmark]
    public double TenTimesAsLong() => Simulate(20_000);

    private double Simulate(double horizon)
    {
        var customers = CustomerClass.WithFee("all", 200, Distribution.Exponential(1), fee: 1);
        var pool = new Pool(200, [BooksAhead ? customers.Booking(lead: 2) : customers]);
        var simulation = new PoolSimulation(pool, new CompleteSharing(pool), horizon);
        simulation.RunUntil(horizon);
        double served = simulation.Totals.Classes[0].Sales / simulation.Totals.Classes[0].Arrivals;
        return Math.Abs(served - 0.9456) < 0.01
            ? served
            : throw new InvalidOperationException($"{served} were served; Erlang's formula says 0.9456.");
    }
}
