using BenchmarkDotNet.Attributes;
using MathNet.Numerics.Distributions;
using Rotable.Analytics;
using Rotable.Experiments;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;
using SimSharp;

namespace Rotable.Benchmarks;

/// <summary>The time of one period, over a year of weeks with Poisson demand and a lead time of 2.</summary>
[IterationTime(200)]
public class InventoryPathBenchmarks
{
    private const int Periods = 52, LeadTime = 2, Paths = 4000;
    private const double Mean = 6, FixedCost = 100, BacklogCost = 9, ReorderAt = 14, OrderUpTo = 49;

    private static readonly Inventory Model =
        new(Periods, PeriodDemand.Independent(Distribution.Poisson(Mean)), FixedCost, 1, BacklogCost, LeadTime);
    private static readonly ReorderPoint Levels = new(Model, ReorderAt, OrderUpTo);
    private static readonly RandomizedBalancing Balancing = new(Model);

    private readonly double levelsCost = Levels.Evaluate().Cost, balancingCost = Balancing.Evaluate().Cost;
    private readonly InventorySimulator simulator = new(Model);

    /// <summary>The same (s, S) policy as Sim# processes: one for the reviews and one a delivery.</summary>
    [Benchmark(Baseline = true, OperationsPerInvoke = Paths * Periods)]
    public double StockSimSharp()
    {
        var random = new Random(1);
        var tally = new RatioTally();
        for (int path = 0; path < Paths; path++) tally.Add(new Ratio(StockPath(random), 1));
        return Checked(tally, levelsCost);
    }

    [Benchmark(OperationsPerInvoke = Paths * Periods)]
    public double ReorderPoint() => Replicate(Levels, levelsCost);

    [Benchmark(OperationsPerInvoke = Paths * Periods)]
    public double RandomizedBalancing() => Replicate(Balancing, balancingCost);

    private static double StockPath(Random random)
    {
        var simulation = new Simulation();
        double stock = 0, position = 0, cost = 0;
        simulation.Process(Review());
        simulation.Run();
        return cost;

        IEnumerable<Event> Deliver(double amount)
        {
            yield return simulation.TimeoutD(LeadTime - 0.5);
            stock += amount;
        }

        IEnumerable<Event> Review()
        {
            for (int period = 0; period < Periods + LeadTime; period++)
            {
                if (period < Periods && position <= ReorderAt)
                {
                    simulation.Process(Deliver(OrderUpTo - position));
                    (position, cost) = (OrderUpTo, cost + FixedCost);
                }

                int demand = Poisson.Sample(random, Mean);
                (stock, position) = (stock - demand, position - demand);
                if (period >= LeadTime) cost += stock > 0 ? stock : -BacklogCost * stock;
                yield return simulation.TimeoutD(1);
            }
        }
    }

    private static double Checked(RatioTally tally, double exact) => AgreementTest.PValue(tally, exact, isShare: false) > 1e-4
        ? tally.Mean
        : throw new InvalidOperationException($"The simulated cost is {tally.Mean}; the exact cost is {exact}.");

    // Through the simulation and the tallies of a real run.
    private double Replicate(IOrderingPolicy policy, double exact)
    {
        var simulation = new OrderingSimulation(Model, simulator, policy, leastCost: 1, isRandom: true);
        var estimation = new Estimation(simulation, new RunSettings { Replications = Paths }, threads: 1);
        estimation.Run(new Deadline(double.PositiveInfinity, default));
        return Checked(estimation.Tallies[0], exact);
    }
}
