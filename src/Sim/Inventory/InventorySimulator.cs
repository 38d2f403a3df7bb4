using Microsoft.Extensions.ObjectPool;
using Rotable.Models;
using SimSharp;

namespace Rotable.Sim;

/// <summary>Simulates sample paths of an inventory. Under one key every policy meets the same demand. Threads may share it.</summary>
/// <param name="inventory">The model.</param>
public sealed class InventorySimulator(Inventory inventory)
{
    private readonly DefaultObjectPool<InventoryDynamics> idle = new(new Reuse(inventory));

    /// <summary>Runs one path on a kernel that is reused, so that nothing is allocated.</summary>
    /// <exception cref="PolicyException">The policy threw, or ordered a negative amount or more than the capacity.</exception>
    public InventoryPath Run(IOrderingPolicy policy, ReplicationKey key)
    {
        InventoryDynamics dynamics = idle.Get();
        InventoryPath path = dynamics.Run(policy, key);
        idle.Return(dynamics);
        return path;
    }

    /// <summary>
    /// Runs the same path on a simulation of your own, beside its processes. A <see cref="Kernel"/> must be at time 0 and span
    /// the periods and the lead time; its unit of time is the period.
    /// </summary>
    /// <exception cref="PolicyException">The policy threw, or ordered a negative amount or more than the capacity.</exception>
    public InventoryPath Run(IOrderingPolicy policy, ReplicationKey key, Simulation simulation) =>
        new InventoryDynamics(inventory, simulation).Run(policy, key);

    private sealed class Reuse(Inventory inventory) : PooledObjectPolicy<InventoryDynamics>
    {
        public override InventoryDynamics Create() => new(inventory, new Kernel(inventory.Horizon));

        public override bool Return(InventoryDynamics obj)
        {
            obj.Rewind();
            return true;
        }
    }
}
