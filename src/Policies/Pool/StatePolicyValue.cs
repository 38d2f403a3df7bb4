using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Policies;

/// <summary>The exact value of a policy of your own.</summary>
public static class StatePolicyValue
{
    /// <summary>Asks the policy in every state and solves the chain.</summary>
    /// <exception cref="SolverException">The pool has no such chain, or too large a one.</exception>
    /// <exception cref="PolicyException">The policy threw.</exception>
    public static PoolPerformance Evaluate(Pool pool, IStatePolicy policy, CancellationToken cancellation = default)
    {
        if (WhyNotExact(pool, policy) is { } why) throw new SolverException($"there is no exact value, because {why}");
        if (policy is PoolPolicy builtIn && builtIn.Can(PoolAbilities.FollowsTheClock))
            throw new SolverException("the policy's quotes depend on the time as well as the state; its own Evaluate gives its value");

        if (pool.IsSteady)
        {
            var steady = new PoolChain(pool.Steady(), cancellation, groupsClasses: false);
            var asked = new ChainQuestions(pool, steady.Space, policy);
            return steady.Evaluate((index, j) => asked.Ask(index, j, pool.Units));
        }

        var chain = new PeriodicChain(PeriodicPool.Of(pool)!, cancellation, groupsClasses: false);
        var questions = new ChainQuestions(pool, chain.Space, policy);
        return chain.Evaluate((piece, index, j) => questions.Ask(index, j, chain.Pool.UnitsIn(piece)));
    }

    internal static string? WhyNotExact(Pool pool, IPoolPolicy policy) => PoolPolicy.WhyNoTheory(pool) ?? (
        pool.HasLeads ? "the pool has leads"
        : pool.HasQueue ? "a policy of your own may look at who waits"
        : !pool.IsSteady ? PoolPolicy.WhyNotPeriodic(pool, MostGenerous(pool, policy), groupsClasses: false)
        : !pool.HasExponentialDurations && (pool.Classes.Length > 1 || pool.Layout.HasUpgrades)
            ? "the classes' durations are not all exponential"
        : StateSpace.WhyTooLarge(pool, groupsClasses: false));

    internal static Quote[] MostGenerous(Pool pool, IPoolPolicy policy) =>
        [.. pool.Classes.Select((_, j) => Quote.At(Math.Max(0, policy.LowestPrice(j))))];
}
