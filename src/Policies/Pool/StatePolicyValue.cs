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

        var state = new PoolState(pool.Units, pool.Classes.Length);
        Quote Ask(StateSpace space, int index, int j, int units)
        {
            space.Counts(index).CopyTo(state.BusyByClass);
            (state.Busy, state.Units) = (space.Busy(index), units);
            return state.Ask(policy, j);
        }

        if (pool.IsSteady)
        {
            var steady = new PoolChain(pool.Steady(), cancellation, groupsClasses: false);
            return steady.Evaluate((index, j) => Ask(steady.Space, index, j, pool.Units));
        }

        var chain = new PeriodicChain(PeriodicPool.Of(pool)!, cancellation, groupsClasses: false);
        return chain.Evaluate((piece, index, j) => Ask(chain.Space, index, j, chain.Pool.UnitsIn(piece)));
    }

    internal static string? WhyNotExact(Pool pool, IPoolPolicy policy) => PoolPolicy.WhyNoTheory(pool) ?? (
        pool.HasLeads ? "the pool has leads"
        : !pool.IsSteady ? PoolPolicy.WhyNotPeriodic(pool, MostGenerous(pool, policy), groupsClasses: false)
        : !pool.HasExponentialDurations && pool.Classes.Length > 1 ? "the classes' durations are not all exponential"
        : StateSpace.WhyTooLarge(pool, groupsClasses: false));

    internal static Quote[] MostGenerous(Pool pool, IPoolPolicy policy) =>
        [.. pool.Classes.Select((_, j) => Quote.At(Math.Max(0, policy.LowestPrice(j))))];
}
