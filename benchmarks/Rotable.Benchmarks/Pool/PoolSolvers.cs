using BenchmarkDotNet.Attributes;
using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;

namespace Rotable.Benchmarks;

/// <summary>
/// The optimal policy by Rotable's solver and by plain value iteration to the same six digits, on chains small enough for both.
/// </summary>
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

/// <summary>How the solvers' time and memory grow. Each answer must lie between a static policy's profit and the fluid bound.</summary>
public class PoolSolverGrowth
{
    [Params(
        "1 class, 10,000 units",
        "1 class, 100,000 units",
        "2 classes, 300 units, fees",
        "2 classes, 950 units, fees",
        "3 classes, 40 units",
        "3 classes, 40 units, rates 1e6 apart",
        "3 classes, 88 units",
        "1,000 classes, 1,000 units")]
    public string Instance { get; set; } = "";

    [Benchmark]
    public void Solve()
    {
        Pool pool = PoolInstances.Named(Instance);
        double floor = new ClassSelection(pool).Evaluate()!.Profit, bound = ProfitBound.ByClass(pool, pool.Units);
        double profit = pool.Classes.Length > 3 ? new BestStatic(pool).Evaluate()!.Profit : OptimalControl.Of(pool).Performance.Profit;
        if (profit < floor || profit > bound) throw new InvalidOperationException($"{profit} is not between {floor} and {bound}.");
    }
}
