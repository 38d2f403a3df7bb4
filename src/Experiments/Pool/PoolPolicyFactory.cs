using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>How a listed policy is made.</summary>
/// <param name="Make">
/// Makes it for the pool, or for that pool at another size. Null if that takes a simulation and none will be run.
/// </param>
/// <param name="UsesChain">Whether solving it takes the pool's Markov chain, whose size is then worth telling beforehand.</param>
internal sealed record PoolPolicyFactory(Func<Pool, PoolEvaluator, IPoolPolicy?> Make, bool UsesChain = false)
{
    /// <summary>Adds its rule and tables to the results, for a policy that is no table of quotes.</summary>
    public Action<SolvedPolicy, IPoolPolicy, PoolEvaluator>? Describe { get; init; }

    public static PoolPolicyFactory Of(Func<Pool, IPoolPolicy> make) => new((pool, _) =>
    {
        IPoolPolicy policy = make(pool);
        return Learning.Anew<Pool, PoolEvent, IPoolPolicy>(policy, () => make(pool)) is { } anew ? new LearningPolicy(policy, anew)
            : policy;
    });
}

/// <summary>Stands for a policy that learns, of which each replication gets a new one. It is never a policy of the state alone.</summary>
internal sealed class LearningPolicy(IPoolPolicy example, Func<IPoolPolicy> anew) : IPoolPolicy
{
    public Quote Decide(in PoolRequest request, PoolState state) => example.Decide(request, state);

    public IPoolPolicy ForReplication() => anew().ForReplication();
}

/// <summary>
/// As much of a pool as could be read, against which its policies are checked even if it has errors. What is unknown is null.
/// </summary>
/// <param name="Whole">The pool.</param>
/// <param name="Places">The most units that can be booked or waited for.</param>
/// <param name="Names">Its classes.</param>
internal sealed record PoolDraft(Pool? Whole, int? Places, string[]? Names)
{
    /// <summary>Whether the customers are a log's own, whose queue ends with it.</summary>
    public bool IsReplay { get; init; }
    public string[]? PricedNames =>
        Whole is { HasPrices: true }
            ? [.. Whole.Classes.Where(customers => customers.Demand is not null).Select(customers => customers.Name)]
            : null;

    public static PoolDraft Of(Pool pool) => new(pool, pool.MostPlaces, [.. pool.Classes.Select(customers => customers.Name)]);
}
