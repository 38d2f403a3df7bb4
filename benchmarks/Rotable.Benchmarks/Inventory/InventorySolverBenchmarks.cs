using BenchmarkDotNet.Attributes;
using MathNet.Numerics.Distributions;
using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;

namespace Rotable.Benchmarks;

/// <summary>
/// Solving and tuning an instance of Shi's Table A.2, for which the thesis reports 1,840 s and 233 s, and ten times its periods.
/// </summary>
[IterationTime(200)]
public class InventorySolverBenchmarks
{
    private const double FixedCost = 100, BacklogCost = 9;

    private Inventory inventory = null!;
    private double leastCost;

    [Params(12, 120)]
    public int Periods { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        inventory = new Inventory(Periods, PeriodDemand.AdvanceOrders([4, 1, 1]), FixedCost, 1, BacklogCost, leadTime: 2);
        leastCost = Periods == 12 ? 431.8695623 : PlainCost();
    }

    [Benchmark(Baseline = true)]
    public double PlainProgram() => Checked(PlainCost(), 1e-8);

    /// <summary>With its tables of demand, its order table and the forward pass that checks its range.</summary>
    [Benchmark]
    public double OptimalOrdering() => Checked(OrderingOptimum.Solve(inventory).Cost, 1e-8);

    /// <summary>On one thread, with the exact cost of the result.</summary>
    [Benchmark]
    public double TunedBalancing() =>
        Checked(new BalancingTuner(DemandForecast.For(inventory, default), 1, 1, default).Tune().Evaluate().Cost, 0.15);

    // Backward induction that tries every order at every position, on the range that the product chooses.
    // Demand over the lead time has the mean 4 * 3 + 2 + 1, and a period's new orders the mean 6.
    private double PlainCost()
    {
        const int Lowest = -83, Width = 241;
        double[] cover = [.. Enumerable.Range(0, 60).Select(count => Poisson.PMF(15, count))];
        double[] drain = [.. Enumerable.Range(0, 36).Select(count => Poisson.PMF(6, count))];
        double[] values = new double[Width], costs = new double[Width];
        for (int t = 0; t < Periods; t++)
        {
            for (int y = 0; y < Width; y++)
            {
                double cost = 0;
                for (int d = 0; d < cover.Length; d++) cost += cover[d] * Math.Max(Lowest + y - d, BacklogCost * (d - Lowest - y));
                for (int d = 0; d < drain.Length; d++) cost += drain[d] * values[Math.Max(0, y - d)];
                costs[y] = cost;
            }

            for (int x = 0; x < Width; x++)
            {
                double best = costs[x];
                for (int y = x + 1; y < Width; y++) best = Math.Min(best, FixedCost + costs[y]);
                values[x] = best;
            }
        }

        return values[-Lowest];
    }

    private double Checked(double cost, double within) => Math.Abs((cost / leastCost) - 1) <= within
        ? cost
        : throw new InvalidOperationException($"The cost is {cost}; the optimum is {leastCost}.");
}
