using BenchmarkDotNet.Attributes;
using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Benchmarks;

/// <summary>The optimal policy on one thread, by Rotable's solver and by plain value iteration to the same nine digits.</summary>
[WarmupCount(1), IterationCount(2), InvocationCount(1)]
public class PoolSolvers
{
    private double optimum;

    [Params(
        "2 classes, 5 units, fees", "3 classes, 10 units, fees", "2 classes, 10 units, rates 1e3 apart", "1 class, 1,000 units",
        "3 classes, 20 units", "6 classes, 8 units, fees", "2 classes, 100 units, fees", "3 classes, 40 units, rising",
        "3 classes, 88 units", "3 classes, 88 units, fees", "3 classes, 88 units, rising", "4 classes, 37 units, fees",
        "6 classes, 17 units, rising")]
    public string Instance { get; set; } = "";

    // Quick solutions are repeated, so that no timed one runs code that the runtime has yet to optimise.
    [GlobalSetup]
    public void Setup()
    {
        long start = System.Diagnostics.Stopwatch.GetTimestamp();
        while (System.Diagnostics.Stopwatch.GetElapsedTime(start).TotalSeconds < 0.7) optimum = Solver();
    }

    [Benchmark(Baseline = true)]
    public void ValueIteration()
    {
        double gain = new PlainValueIteration(PoolInstances.Named(Instance)).Run(tolerance: 1e-9).Gain;
        if (Math.Abs((gain / optimum) - 1) > 1e-9)
            throw new InvalidOperationException($"Value iteration gives {gain}, the solver {optimum}.");
    }

    [Benchmark]
    public double Solver() => Solve(PoolInstances.Named(Instance), threads: 1);

    /// <summary>Finds the policy, its bracket and all its metrics, and returns its profit.</summary>
    internal static double Solve(Pool pool, int threads)
    {
        using var host = new SolverHost(threads);
        PoolPerformance performance = OptimalControl.Of(pool).Performance;
        return performance.Bracket?.Width <= 1e-9 * performance.Profit ? performance.Profit
            : throw new InvalidOperationException($"The bracket is {performance.Bracket}.");
    }
}
