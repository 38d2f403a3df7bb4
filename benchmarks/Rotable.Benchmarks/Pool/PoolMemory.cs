using BenchmarkDotNet.Attributes;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;

namespace Rotable.Benchmarks;

/// <summary>All that one replication of 200 units allocates, at one horizon and at ten times that.</summary>
[WarmupCount(0), IterationCount(1), InvocationCount(1)]
public class PoolMemory
{
    [Params("walk in", "book ahead", "wait")]
    public string Customers { get; set; } = "";

    [Benchmark(Baseline = true)]
    public double OneHorizon() => Simulate(2_000);

    [Benchmark]
    public double TenTimesAsLong() => Simulate(20_000);

    private double Simulate(double horizon)
    {
        var customers = CustomerClass.WithFee("all", 200, Distribution.Exponential(1), fee: 1);
        (customers, double exact) = Customers switch
        {
            "book ahead" => (customers.Booking(lead: 2), 0.9456),
            "wait" => (customers with { Patience = Distribution.Exponential(1) }, 0.9718),
            _ => (customers, 0.9456),
        };
        var pool = new Pool(200, [customers]);
        var simulation = new PoolSimulation(pool, new CompleteSharing(pool), horizon);
        simulation.RunUntil(horizon);
        double served = simulation.Totals.Classes[0].Sales / simulation.Totals.Classes[0].Arrivals;
        return Math.Abs(served - exact) < 0.01 ? served : throw new InvalidOperationException($"{served} were served, not {exact}.");
    }
}
