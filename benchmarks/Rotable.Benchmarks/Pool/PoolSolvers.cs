using BenchmarkDotNet.Attributes;
using Rotable.Analytics;

namespace Rotable.Benchmarks;

/// <summary>
/// The optimal policy by Rotable's solver and by plain value iteration to the same six digits, on chains small enough for both.
/// </summary>
[WarmupCount(1), IterationCount(2), InvocationCount(1)]
public class PoolSolvers
{
    private double optimum;

    [Params("1 class, 1,000 units", "2 classes, 100 units", "3 classes, 20 units", "2 classes, 10 units, rates 1e3 apart")]
    public string Instance { get; set; } = "";

    [GlobalSetup]
    public void Setup() => optimum = PolicyIteration();

    [Benchmark(Baseline = true)]
    public void ValueIteration()
    {
        double gain = PlainValueIteration.Gain(PoolInstances.Named(Instance), tolerance: 1e-6);
        if (Math.Abs(gain / optimum - 1) > 1e-6)
            throw new InvalidOperationException($"Value iteration gives {gain}, policy iteration {optimum}.");
    }

    [Benchmark]
    public double PolicyIteration() => OptimalControl.Of(PoolInstances.Named(Instance)).Performance.Profit;
}
