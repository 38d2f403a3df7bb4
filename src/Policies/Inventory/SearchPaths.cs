using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Policies;

/// <summary>Simulates the candidates of a search. All meet the same demand and the same draws, which no result meets.</summary>
internal sealed class SearchPaths(Inventory inventory, long seed)
{
    private const int LongestWarmup = 20_000;

    private readonly InventorySimulator simulator = new(inventory);

    // A path of the long run is measured after this many periods, for four times as many.
    private readonly int warmup = inventory.IsSteady ? Warmup(inventory.Scale.SettlingTime / 4) : 0;

    /// <summary>The periods of a path.</summary>
    public int Length => inventory.IsSteady ? 5 * warmup : inventory.Horizon;

    /// <summary>The total cost of so many paths, and their fill rate.</summary>
    public (double Cost, double? FillRate) Run(IOrderingPolicy policy, int paths)
    {
        double cost = 0, demand = 0, filled = 0;
        for (int path = 0; path < paths; path++)
        {
            (InventoryPath start, InventoryPath end) = Run(policy, ReplicationKey.ForSearch(seed, path));
            cost += end.Cost - start.Cost;
            demand += end.Demand - start.Demand;
            filled += end.Filled - start.Filled;
        }

        return (cost, demand > 0 ? filled / demand : null);
    }

    private static int Warmup(double wanted) => wanted <= LongestWarmup
        ? (int)Math.Max(50, wanted)
        : throw new SolverException(
            $"the long run takes about {Words.Rough(4 * wanted)} periods to settle, too many for a simulated search");

    private (InventoryPath Start, InventoryPath End) Run(IOrderingPolicy policy, ReplicationKey key)
    {
        if (!inventory.IsSteady) return (default, simulator.Run(policy, key));
        InventoryDynamics run = simulator.Start(policy, key, Length);
        return (run.RunUntil(warmup), run.RunUntil(Length));
    }
}
