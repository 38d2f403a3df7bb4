using BenchmarkDotNet.Attributes;
using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;

namespace Rotable.Benchmarks;

/// <summary>How the solvers' time and memory grow. Each answer must lie between a static policy's profit and the fluid bound.</summary>
[WarmupCount(0), IterationCount(1), InvocationCount(1)]
[System.Diagnostics.CodeAnalysis.SuppressMessage("Performance", "CA1822", Justification = "BenchmarkDotNet needs instance methods.")]
public class PoolSolverGrowth
{
    [Benchmark]
    [Arguments("1 class, 10,000 units")]
    [Arguments("1 class, 100,000 units")]
    [Arguments("2 classes, 95 units, fees")]
    [Arguments("2 classes, 300 units, fees")]
    [Arguments("3 classes, 18 units")]
    [Arguments("3 classes, 40 units")]
    [Arguments("3 classes, 40 units, rates 1e6 apart")]
    [Arguments("1,000 classes, 1,000 units")]
    public void Solve(string instance) => Check(instance);

    /// <summary>Ten times the states of the largest above; these take minutes.</summary>
    [Benchmark]
    [Arguments("2 classes, 950 units, fees")]
    [Arguments("3 classes, 88 units")]
    public void Huge(string instance) => Check(instance);

    private static void Check(string instance)
    {
        Pool pool = PoolInstances.Named(instance);
        double floor = new ClassSelection(pool).Evaluate()!.Profit, bound = ProfitBound.ByClass(pool, pool.Units);
        double profit = pool.Classes.Length > 3 ? new BestStatic(pool).Evaluate()!.Profit : OptimalControl.Of(pool).Performance.Profit;
        if (profit < floor || profit > bound) throw new InvalidOperationException($"{profit} is not between {floor} and {bound}.");
    }
}
