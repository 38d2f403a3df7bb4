using Rotable.Models;
using SimSharp;

namespace Rotable.Sim;

/// <summary>One replication of a pool under a policy, starting empty at time 0.</summary>
public sealed class PoolSimulation
{
    private readonly PoolDynamics dynamics;
    private (double Time, Histogram Waits)? allWaits;

    /// <summary>Simulates random customers.</summary>
    /// <param name="pool">The pool.</param>
    /// <param name="policy">Its policy.</param>
    /// <param name="span">The longest time that the run will reach.</param>
    /// <param name="key">Which customers come.</param>
    /// <param name="clock">
    /// Any Sim# simulation to run on; a new <see cref="Kernel"/> if left out. The sample path is the same on all.
    /// </param>
    public PoolSimulation(Pool pool, IPoolPolicy policy, double span, ReplicationKey key = default, Simulation? clock = null)
        : this(pool, policy, key, own => new RandomCustomers(pool, own, clock ?? new Kernel(span, key), span, key, isUncapacitated: false))
    {
    }

    /// <summary>Simulates random customers as part of a model of your own.</summary>
    public PoolSimulation(Pool pool, IPoolPolicy policy, Replication replication)
        : this(pool, policy, replication.Span, replication.Key, replication.Kernel) =>
        replication.Cycles.AddRange(pool.Cycles.Select(pieces => pieces.Cycle));

    private PoolSimulation(Pool pool, IPoolPolicy policy, ReplicationKey key, Func<IPoolPolicy, PoolDynamics> start)
    {
        policy = Fresh(policy);
        Action<PoolEvent>? learner = Learners.Begin<Pool, PoolEvent>(policy, pool, key);
        dynamics = start(policy);
        if (learner is not null) Listen(learner);
    }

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

    /// <inheritdoc cref="PoolDynamics.Sums"/>
    internal ClassTotals Sums => dynamics.Sums();

    /// <summary>The clock's ticks.</summary>
    internal TimeScale Scale => dynamics.Timeline.Scale;

    /// <inheritdoc cref="PoolDynamics.HeldTime"/>
    internal double HeldTime => dynamics.HeldTime;

    /// <inheritdoc cref="ReplayedCustomers.BlockedByCancelled"/>
    internal long BlockedByCancelled => ((ReplayedCustomers)dynamics).BlockedByCancelled;

    /// <summary>Simulates a log's own customers; run it until the log's end.</summary>
    internal static PoolSimulation Replaying(
        Pool pool, IPoolPolicy policy, Replay<LoggedRequest> log, ReplicationKey key = default, Kernel? clock = null) =>
        new(pool, policy, key, own => new ReplayedCustomers(pool, own, log, clock ?? new Kernel(log.End, key), log.End, key));

    /// <summary>Has a listener told what happens to each request from now on. That changes nothing in the run.</summary>
    public void Listen(Action<PoolEvent> listener) => dynamics.Listen(listener);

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

    /// <summary>Keeps every wait from now on, for <see cref="Waits"/>.</summary>
    internal void KeepWaits()
    {
        foreach (ClassLedger ledger in dynamics.Ledgers) ledger.Waits!.Waits = new Histogram();
    }

    /// <summary>The waits of a class, or of all. Those of all are put together once for each time.</summary>
    internal Histogram Waits(int? customerClass)
    {
        if (dynamics.Ledgers.Length == 1 || customerClass is not null) return dynamics.Ledgers[customerClass ?? 0].Waits!.Observations;
        if (allWaits is not { } known || known.Time != State.Time)
            allWaits = (State.Time, dynamics.Ledgers.Aggregate(new Histogram(), (all, each) => all.Add(each.Waits!.Observations)));
        return allWaits.Value.Waits;
    }

    /// <summary>The last time at which none of a class waited.</summary>
    internal double LastWithoutQueue(int customerClass) =>
        State.WaitingWith(customerClass) == 0 ? State.Time : Scale.ToTime(dynamics.Ledgers[customerClass].Waits!.LastEmpty);

    internal void CountOutcomes(CustomerOutcome count) => dynamics.CountOutcomes(count);

    /// <summary>Runs a replay on until all have left. Whoever still waits after a hundred times its length gives up.</summary>
    internal void RunOut()
    {
        for (int part = 17; part <= 1600 && State.Waiting + State.Busy > 0; part++)
            dynamics.Timeline.RunUntilTick(Scale.ToTicks(Scale.Span * part / 16));
        dynamics.EmptyQueue();
    }

    /// <summary>Counts random customers by lead and stay from now on, in a pool without needs.</summary>
    internal RequestCounts CountRequests(IReadOnlyDictionary<(double Lead, double Stay), int> places) =>
        ((RandomCustomers)dynamics).CountRequests(places);

    /// <inheritdoc cref="RandomCustomers.Stagger"/>
    internal void Stagger() => ((RandomCustomers)dynamics).Stagger();

    /// <summary>The same pool with no limit on units. Its "blocked" are those who find the real number of units booked.</summary>
    internal static PoolSimulation Uncapacitated(Pool pool, IPoolPolicy policy, ReplicationKey key, Kernel clock) =>
        new(pool, policy, key, own => new RandomCustomers(pool, own, clock, clock.Scale.Span, key, isUncapacitated: true));

    /// <summary>The policy for one replication.</summary>
    internal static IPoolPolicy Fresh(IPoolPolicy policy)
    {
        try
        {
            return policy.ForReplication();
        }
        catch (Exception error) when (error is not PolicyException)
        {
            throw PolicyException.Threw(error);
        }
    }
}
