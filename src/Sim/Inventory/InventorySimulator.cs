using Microsoft.Extensions.ObjectPool;
using Rotable.Models;
using SimSharp;

namespace Rotable.Sim;

/// <summary>Simulates sample paths of an inventory. Under one key every policy meets the same demand. Threads may share it.</summary>
/// <param name="inventory">The model.</param>
public sealed class InventorySimulator(Inventory inventory)
{
    /// <summary>The most periods in one run of the long run.</summary>
    internal const int LongestRun = 2_000_000_000;

    private readonly DefaultObjectPool<InventoryDynamics> idle = new(new Reuse(inventory));

    /// <summary>The periods and the lead time.</summary>
    internal int Horizon => inventory.IsSteady
        ? throw new InvalidOperationException($"The long run has no last period; call {nameof(RunFor)}.")
        : inventory.Horizon;

    /// <summary>Runs one path on a kernel that is reused, so that nothing is allocated.</summary>
    /// <exception cref="PolicyException">The policy threw, or ordered a negative amount or more than the capacity.</exception>
    public InventoryPath Run(IOrderingPolicy policy, ReplicationKey key)
    {
        InventoryDynamics dynamics = idle.Get();
        InventoryPath path = dynamics.Start(policy, key).RunUntil(Horizon);
        idle.Return(dynamics);
        return path;
    }

    /// <summary>
    /// Runs the same path on a simulation of your own, beside its processes. Its default step is one period, and a
    /// <see cref="Kernel"/> that was given a span must span the periods and the lead time.
    /// </summary>
    /// <exception cref="PolicyException">The policy threw, or ordered a negative amount or more than the capacity.</exception>
    public InventoryPath Run(IOrderingPolicy policy, ReplicationKey key, Simulation simulation) =>
        new InventoryDynamics(inventory, simulation, Horizon).Start(policy, key).RunUntil(Horizon);

    /// <summary>Runs the same path, and tells a listener what happens.</summary>
    /// <inheritdoc cref="Run(IOrderingPolicy, ReplicationKey)" path="/exception"/>
    public InventoryPath Run(IOrderingPolicy policy, Replication replication, Action<InventoryEvent>? listener) =>
        Start(policy, replication, listener).RunUntil(Horizon);

    /// <summary>Runs the first periods of a path, which is how to run the long run. That starts with no stock.</summary>
    /// <inheritdoc cref="Run(IOrderingPolicy, ReplicationKey)" path="/exception"/>
    public InventoryPath RunFor(IOrderingPolicy policy, ReplicationKey key, int periods) =>
        Start(policy, key, Require.Between(periods, 1, LongestRun)).RunUntil(periods);

    /// <summary>Starts a path that will not pass the time <paramref name="span"/>.</summary>
    internal InventoryDynamics Start(IOrderingPolicy policy, ReplicationKey key, double span) =>
        new InventoryDynamics(inventory, new Kernel(span), span).Start(policy, key);

    internal InventoryDynamics Start(IOrderingPolicy policy, Replication replication, Action<InventoryEvent>? listener) =>
        new InventoryDynamics(inventory, replication.Kernel, inventory.IsSteady ? replication.Span : Horizon)
            .Start(policy, replication.Key, listener);

    private sealed class Reuse(Inventory inventory) : PooledObjectPolicy<InventoryDynamics>
    {
        public override InventoryDynamics Create() => new(inventory, new Kernel(inventory.Horizon), inventory.Horizon);

        public override bool Return(InventoryDynamics obj)
        {
            obj.Rewind();
            return true;
        }
    }
}
