using System.Runtime.CompilerServices;
using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>A policy as a table: what it quotes to a class in a state in which its request fits.</summary>
internal delegate Quote QuoteTable(int state, int customerClass);

/// <summary>
/// A pool as a Markov chain, taking every duration as exponential. One instance evaluates many policies in turn: a small chain by
/// elimination, and a larger one by multigrid, with elimination in reserve.
/// </summary>
internal sealed class PoolChain(Pool pool, CancellationToken cancellation, bool groupsClasses = true)
{
    private readonly UseGroups groups = UseGroups.Of(pool, groupsClasses);
    private Elimination? elimination;

    public Pool Pool => pool;

    public CancellationToken Cancellation => cancellation;

    public StateSpace Space { get; } = new(pool, groupsClasses);

    /// <summary>Whether elimination is tried first.</summary>
    public bool IsBestEliminated { get; init; } = ChainSize.IsBestEliminated(UseGroups.Of(pool, groupsClasses));

    /// <summary>Whether it has been needed.</summary>
    public bool HasEliminated => elimination is not null;

    public double MostCycles => ChainSize.MostCycles(groups);

    /// <exception cref="SolverException">The chain is too large for it, so multigrid must have failed.</exception>
    public Elimination Elimination => elimination ??= ChainSize.CanBeEliminated(groups) ? new Elimination(Space, cancellation)
        : throw new SolverException($"the iteration on {Words.Count(Space.Count, "state")} did not settle, so there is no exact answer");

    // Without one, the mean of the busy units stands in for it in the check of a law.
    private bool HasObjective => pool.HasMoney || !pool.Objective.IsProfitAlone;

    /// <summary>
    /// Whether the chain's law is the pool's. It is for exponential durations, and for any one law that all classes share:
    /// a birth-death pool is insensitive to it. With needs, only a single class without an upgrade makes such a pool.
    /// </summary>
    public static bool IsExactFor(Pool pool) =>
        pool.HasExponentialDurations || (pool.Classes.Length == 1 && !pool.Layout.HasUpgrades)
        || (!pool.HasNeeds && pool.Classes[0].Duration is { } first && pool.Classes.All(each => each.Duration?.IsSameAs(first) ?? false));

    /// <summary>A policy's performance, with a bracket on its objective.</summary>
    /// <param name="quotes">The policy, which must stay as it is until the performance's bracket has been asked for.</param>
    /// <param name="prove">Gives what settled values show of its objective; null to solve for the policy's own.</param>
    public PoolPerformance Evaluate(QuoteTable quotes, Func<StateSums?>? prove = null)
    {
        Func<bool, StateSums?> sumsOf = prove is null || !HasObjective ? isEliminated => Prove(quotes, isEliminated) : _ => prove();
        if (!IsBestEliminated && sumsOf(false) is { } sums && IteratedLaw(quotes) is { } law)
        {
            PoolPerformance iterated = Summarise(quotes, law, () => HasObjective ? sums.Proven : null);
            if (Confirms(sums, iterated)) return iterated;
        }

        return Summarise(quotes, Elimination.StationaryLaw(Sales(quotes)), () => HasObjective ? sumsOf(true)?.Proven : null);
    }

    /// <summary>The same without a bracket, for a search among many policies.</summary>
    public PoolPerformance Estimate(QuoteTable quotes) => Summarise(quotes, StationaryLaw(quotes), null);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private PoolPerformance Summarise(QuoteTable quotes, double[] law, Func<Bracket?>? prove)
    {
        ClassSums[] sums = [.. pool.Layout.Options.Select(options => new ClassSums(options.Length))];
        (double free, double full, FlowMemo[] flows) = (0, 0, FlowMemo.For(pool));
        for (int state = 0; state < law.Length; state++)
        {
            if (law[state] == 0) continue;
            if (Space.Busy(state) == pool.Units) full += law[state];
            else free += law[state];
            for (int j = 0; j < sums.Length; j++)
            {
                int option = Space.OptionFor(state, j);
                sums[j].Add(law[state], option, option < 0 ? default : flows[j].Of(quotes(state, j)));
            }
        }

        return new PoolPerformance(pool, full == 0 ? 1 : free, sums) { Prove = prove };
    }

    public double[] StationaryLaw(QuoteTable quotes) =>
        (IsBestEliminated ? null : IteratedLaw(quotes)) ?? Elimination.StationaryLaw(Sales(quotes));

    /// <summary>The rates of sales, by group and state.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[][] Sales(QuoteTable quotes)
    {
        double[][] sales = [.. Enumerable.Range(0, Space.Groups).Select(_ => new double[Space.Count])];
        FlowMemo[] flows = FlowMemo.For(pool);
        for (int state = 0; state < Space.Count; state++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int j = 0; j < flows.Length; j++)
            {
                if (Space.OptionFor(state, j) is >= 0 and int option)
                    sales[Space.GroupFor(j, option)][state] += flows[j].Of(quotes(state, j)).Sales;
            }
        }

        return sales;
    }

    /// <summary>The rates of reward, by state.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Rewards(QuoteTable quotes, ClassValue[] classes, double onAvailability)
    {
        (var rewards, FlowMemo[] flows) = (new double[Space.Count], [.. classes.Select(each => new FlowMemo(each.Customers))]);
        for (int state = 0; state < rewards.Length; state++)
        {
            cancellation.ThrowIfCancellationRequested();
            rewards[state] = Space.Busy(state) < pool.Units ? onAvailability : 0;
            for (int j = 0; j < classes.Length; j++)
                rewards[state] += Space.OptionFor(state, j) >= 0 ? classes[j].Net(flows[j].Of(quotes(state, j))) : -classes[j].Penalties;
        }

        return rewards;
    }

    private double[]? IteratedLaw(QuoteTable quotes)
    {
        FixedSales policy = Reached(quotes, withRewards: false);
        RowOrder.FreeMemory(Space.Count);
        double[]? law = LawSolver.Solve(this, policy);
        RowOrder.FreeMemory(Space.Count);
        return law is null ? null : policy.Order.Scatter(law);
    }

    // A chain that hardly ever passes between two regions seems to be in balance with any shares of time in them. Its values lie far
    // apart, though, so its bracket stays wider than dear penalties can explain. And the law's objective must be that of the values.
    private bool Confirms(StateSums sums, PoolPerformance iterated)
    {
        double lost =
            pool.Classes.Zip(iterated.Classes, (each, its) => each.Penalty * each.Rate.Mean * (its.Blocking + its.Rejection)).Sum();
        double gain = HasObjective ? iterated.Objective : iterated.Utilization * pool.Units;
        double scale = Math.Abs(gain) + (pool.Objective.OnProfit * (lost + iterated.Classes.Sum(each => Math.Abs(each.Profit))));
        return Math.Abs(gain - sums.Gain) <= 3e-10 * scale
            && sums.Proven.Width <= (5e-10 * scale) + (1e-9 * pool.Objective.OnProfit * ProfitBound.Penalties(pool));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private StateSums? Prove(QuoteTable quotes, bool isEliminated)
    {
        double[]? values = isEliminated ? Rewards(quotes) : null;
        if (values is not null) Elimination.ToRelativeValues(Sales(quotes), values);
        return new ValueSolver(this, Reached(quotes, withRewards: true), discount: 0, values).Solve(startsSolved: isEliminated);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private FixedSales Reached(QuoteTable quotes, bool withRewards)
    {
        RowOrder.FreeMemory(Space.Count);
        return new FixedSales(Space, Sales(quotes), withRewards ? Rewards(quotes) : []);
    }

    private double[] Rewards(QuoteTable quotes) =>
        !HasObjective ? [.. Enumerable.Range(0, Space.Count).Select(state => (double)Space.Busy(state))]
        : Rewards(quotes, [.. pool.Classes.Select(customers => new ClassValue(customers, pool.Objective))], pool.Objective.Availability);
}
