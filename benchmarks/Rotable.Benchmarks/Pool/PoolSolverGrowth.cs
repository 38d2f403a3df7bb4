using BenchmarkDotNet.Attributes;
using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;

namespace Rotable.Benchmarks;

/// <summary>
/// Chains on which value iteration would take from minutes to weeks, so it is timed for 100 sweeps. It needs at least one for each jump of
/// the longest mean duration, times about 20 for nine digits. Each answer must lie between a static policy's profit and the fluid bound.
/// </summary>
[WarmupCount(0), IterationCount(1), InvocationCount(1)]
public class PoolSolverGrowth
{
    private PlainValueIteration? baseline;

    [Params(
        "1 class, 1,000,000 units", "2 classes, 450 units, fees", "2 classes, 4,500 units, fees", "3 classes, 88 units, rates 1e6 apart",
        "3 classes, 350 units, fees", "3 classes, 350 units, rising", "4 classes, 100 units, fees")]
    public string Instance { get; set; } = "";

    [GlobalSetup(Target = nameof(HundredSweeps))]
    public void Setup() => baseline = new PlainValueIteration(PoolInstances.Named(Instance));

    [GlobalCleanup]
    public void Cleanup() => baseline = null;

    [Benchmark(Baseline = true)]
    public double HundredSweeps() => baseline!.Run(tolerance: 0, mostSweeps: 100).Gain;

    [Benchmark]
    public void Solver()
    {
        Pool pool = PoolInstances.Named(Instance);
        double profit = PoolSolvers.Solve(pool, threads: 1);
        double floor = new ClassSelection(pool).Evaluate()!.Profit, bound = ProfitBound.ByClass(pool, pool.Units);
        if (profit < floor || profit > bound) throw new InvalidOperationException($"{profit} is not between {floor} and {bound}.");
    }
}
