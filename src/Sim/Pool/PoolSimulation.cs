using Rotable.Models;
using SimSharp;

namespace Rotable.Sim;

/// <summary>One replication of a pool under a policy, starting empty at time 0.</summary>
public sealed class PoolSimulation
{
    private readonly PoolDynamics dynamics;

    /// <summary>Simulates random customers.</summary>
    /// <param name="pool">The pool.</param>
    /// <param name="policy">Its policy.</param>
    /// <param name="span">The longest time that the run will reach.</param>
    /// <param name="key">Which customers come.</param>
    /// <param name="clock">
    /// Any Sim# simulation to run on; a new <see cref="Kernel"/> if left out. The sample path is the same on all.
    /// </param>
    public PoolSimulation(Pool pool, IPoolPolicy policy, double span, ReplicationKey key = default, Simulation? clock = null)
        : this(new RandomCustomers(pool, Fresh(policy), clock ?? new Kernel(span, key), span, key, isUncapacitated: false))
    {
    }

    private PoolSimulation(PoolDynamics dynamics) => this.dynamics = dynamics;

    /// <summary>The Sim# simulation, on which to start processes of your own.</summary>
    public Simulation Clock => dynamics.Timeline.Simulation;

    /// <summary>The pool as it is now.</summary>
    public PoolState State => dynamics.State;

    /// <summary>The units in service. A process may change them; customers who already hold a booking keep it.</summary>
    public int Units
    {
        get => State.Units;
        set => dynamics.SetUnits(Require.Between(value, 0, Pool.MostUnits, nameof(Units)));
    }

    /// <summary>What has happened since time 0.</summary>
    public PoolTotals Totals => dynamics.Totals();

    /// <summary>Simulates a log's own customers; run it until the log's end.</summary>
    internal static PoolSimulation Replaying(Pool pool, IPoolPolicy policy, Replay<LoggedRequest> log, ReplicationKey key = default) =>
        new(new ReplayedCustomers(pool, Fresh(policy), log, new Kernel(log.End, key), log.End, key));

    /// <summary>Handles every event before <paramref name="time"/> and moves the clock there.</summary>
    /// <exception cref="PolicyException">The policy threw, or accepted a request that does not fit.</exception>
    public void RunUntil(double time)
    {
        try
        {
            dynamics.Timeline.RunUntil(time);
        }
        catch (Exception error) when (dynamics.IsDeciding)
        {
            throw PolicyException.Threw(error);
        }
    }

    /// <inheritdoc cref="RandomCustomers.Stagger"/>
    internal void Stagger() => ((RandomCustomers)dynamics).Stagger();

    /// <summary>The same pool with no limit on units. Its "blocked" are those who find the real number of units booked.</summary>
    internal static PoolSimulation Uncapacitated(Pool pool, IPoolPolicy policy, ReplicationKey key, Kernel clock) =>
        new(new RandomCustomers(pool, Fresh(policy), clock, clock.Scale.Span, key, isUncapacitated: true));

    private static IPoolPolicy Fresh(IPoolPolicy policy)
    {
        try
        {
            return policy.ForReplication();
        }
        catch (Exception error)
        {
            throw PolicyException.Threw(error);
        }
    }
}
