using Rotable.Models;

namespace Rotable.Sim;

/// <summary>One unbiased estimate of a pool's losses.</summary>
/// <param name="Blocked">By class, the requests that are blocked per unit of time.</param>
/// <param name="Full">The share of the time for which no unit is free, in a pool without a queue or needs.</param>
/// <param name="Work">What it took, in simulated customers.</param>
internal sealed record LossSample(double[] Blocked, double Full, double Work);

/// <summary>A way to estimate losses that a plain run would not see. Samples are independent, on any number of threads.</summary>
internal interface ILossSampler
{
    /// <summary>Its name in a sentence.</summary>
    string Method { get; }

    /// <summary>Draws a sample. One that is cancelled means nothing.</summary>
    LossSample Sample(ReplicationKey key, CancellationToken cancellation);
}

/// <summary>The time over which losses are averaged.</summary>
/// <param name="From">Its start.</param>
/// <param name="To">Its end.</param>
/// <param name="RunUp">How long the pool must run, from empty, before any moment of it; infinite if it must run from time 0.</param>
/// <param name="IsLongRun">False if the question is about a pool that is empty at time 0.</param>
internal sealed record LossWindow(double From, double To, double RunUp, bool IsLongRun)
{
    /// <summary>Whether a run-up begins by spreading the first returns, as <see cref="RandomCustomers.Stagger"/> does.</summary>
    public bool Staggers { get; init; }
}

/// <summary>What the estimators of rare losses know of a pool and its policy. The pool has no leads, seasons or busy days.</summary>
internal sealed record LossModel
{
    /// <param name="pool">The pool.</param>
    /// <param name="policy">Its policy.</param>
    /// <param name="isRare">By class, whether its blocking is to be estimated.</param>
    public LossModel(Pool pool, IPoolPolicy policy, bool[] isRare)
    {
        IPoolPolicy example = PoolSimulation.Fresh(policy);
        Remembers = Learners.Begin<Pool, PoolEvent>(example, pool, default) is not null || !ReferenceEquals(example, policy);
        (Pool, Policy, Pieces) = (pool, policy, PiecesOf(pool)!);
        RareClasses = [.. Enumerable.Range(0, isRare.Length).Where(j => isRare[j])];
        LowestPrices = [.. pool.Classes.Select((_, j) => Math.Max(0, example.LowestPrice(j)))];
        SimulatedShares = [.. pool.Classes.Select((_, j) => RandomCustomers.SimulatedShare(pool, example, j))];
        WillingShares = [.. pool.Classes.Zip(LowestPrices, (each, price) =>
            double.IsInfinity(price) ? 0 : each.ShowShare * (each.Demand is { } curve ? curve.RateAt(price) / curve.Market : 1))];
    }

    public Pool Pool { get; }

    public IPoolPolicy Policy { get; private init; }

    /// <summary>Whether the policy keeps a state of its own, which cannot be copied or skipped over.</summary>
    public bool Remembers { get; }

    /// <summary>The pieces within which no rate and no number of units changes.</summary>
    public Pieces Pieces { get; }

    public int[] RareClasses { get; }

    public double[] LowestPrices { get; }

    /// <inheritdoc cref="RandomCustomers.SimulatedShare"/>
    public double[] SimulatedShares { get; }

    /// <summary>By class, the share who would pay the policy's lowest price and turn up. Only they can take a unit.</summary>
    public double[] WillingShares { get; }

    /// <summary>Null if the profiles have no common cycle.</summary>
    public static Pieces? PiecesOf(Pool pool) => Pieces.Common([.. pool.Cycles]);

    /// <summary>The time at which the piece that holds at some time ends.</summary>
    public static double EndOfPiece(Pieces pieces, int piece, double time) =>
        (Math.Round((time - pieces.MiddleOf(piece)) / pieces.Cycle) * pieces.Cycle) + pieces.StartOf(piece) + pieces.Lengths[piece];

    /// <summary>The same with a policy that answers as this one does.</summary>
    public LossModel With(IPoolPolicy alike) => this with { Policy = alike };

    /// <summary>The simulated arrivals of a class, each perhaps a batch, for each customer of its rate.</summary>
    public double ArrivalShare(int j) => SimulatedShares[j] / (Pool.Classes[j].Batch?.Mean ?? 1);

    /// <summary>The places in which a class may wait.</summary>
    public int PlacesFor(int j) => Pool.HasQueue && Pool.Classes[j].Waits ? Pool.WaitingRoom ?? 0 : 0;
}
