using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Policies;

/// <summary>
/// A policy that looks up the optimal quote for the busy units by class, or with a queue for the number present, and under profiles for the
/// time. It is proven optimal for exponential durations and patience.
/// </summary>
public abstract class OptimalPolicy : PoolPolicy
{
    private readonly QueueRule? queue;
    private readonly double[] lowestPrices;

    private protected OptimalPolicy(Pool pool, double discount, CancellationToken cancellation)
        : base(pool)
    {
        if (pool.HasQueue) queue = QueueControl.Of(Steady, cancellation).Rule;
        else if (pool.HasPromises) Control = PromisedControl.Of(Steady, cancellation).Control;
        else Control = OptimalControl.Of(Steady, discount, cancellation);
        TimedControl = CanFollow(pool, PeriodicControl.Evaluations) ? PeriodicControl.Of(pool, discount, cancellation) : null;
        lowestPrices = [.. pool.Classes.Select((_, j) => AllQuotes(j).Min(quote => (double?)quote.LowestPrice) ?? double.PositiveInfinity)];
    }

    /// <summary>The optimum at the mean rates; null with a queue.</summary>
    internal sealed override OptimalControl? Control { get; }

    internal sealed override int SteadyFrom => queue?.SteadyFrom ?? 0;

    internal sealed override PeriodicControl? TimedControl { get; }

    internal override PoolAbilities Abilities => PoolAbilities.UsesOptimum | (
        TimedControl is not null ? PoolAbilities.IsOptimal | PoolAbilities.IsTunedToProfiles | PoolAbilities.FollowsTheClock
        : Pool.IsSteady && !IsPatienceIgnored ? PoolAbilities.IsOptimal
        : PoolAbilities.None);

    internal sealed override string? WhyNoChain => OccupancyPolicy.WhyNoChainFor(Steady);

    internal sealed override string? Note => NoteIfNotTuned(PeriodicControl.Evaluations) ?? base.Note ?? (
        IsPatienceIgnored ? "It is solved as if patience were exponential with the same mean, and proven optimal only for that."
        : TimedControl is { } timed && timed.Shortfall > 1e-3 * Math.Abs(timed.Performance.Objective)
            ? $"Its quotes change {Words.Count(timed.Grid.Count, "time")} a cycle. Changing them at any moment would add at most about " +
                $"{Words.Number(timed.Shortfall, 2)} a unit of time."
            : null);

    internal sealed override bool HasStationaryValue => Pool is { Shifts: null, HasQueue: false };

    private StateSpace Space => Control!.Space;

    private bool IsPatienceIgnored => Pool.HasQueue && QueueTheory.LeavingRate(Pool) is null;

    /// <inheritdoc/>
    public sealed override Quote Decide(in PoolRequest request, PoolState state)
    {
        if (!request.Fits) return Quote.Refuse;
        if (Control is null) return QuoteAt(request.Peak, request.Class);
        StateSpace space = Control.Space;

        // Units that a process has added beyond the pool's own have no state in the table.
        if (state.Busy >= space.Units) return Quote.At(lowestPrices[request.Class]);
        int index = Pool.HasNeeds ? IndexOfUses(state) : space.Groups == 1 ? state.Busy : IndexOf(state);
        return TimedControl is not { } timed ? Control.QuoteFor(index, request.Class)
            : timed.QuoteFor(timed.Grid.Steps.At(state.Time), index, request.Class);
    }

    /// <inheritdoc/>
    public sealed override double LowestPrice(int customerClass) => lowestPrices[customerClass];

    /// <summary>Refuses a pool that the chain does not describe, or that is too large.</summary>
    internal static Pool Solvable(Pool pool, string forLeads, string forSize, string forQueue)
    {
        Require.That(!pool.HasLeads, nameof(pool), $"is solved for customers who start at once, but some book ahead. Use {forLeads}");
        if (pool.HasQueue && QueueControl.WhyNot(pool) is { } queued)
            throw new SolverException($"is solved for a queue of like customers in order of arrival, but {queued}. Use {forQueue}");
        if (StateSpace.WhyTooLarge(pool) is { } why) throw new SolverException($"{why}. Use {forSize}");
        return WhyNotOverCycle(pool) is { } reason
            ? throw new SolverException($"{reason}. {PeriodicPool.Remedy(pool)}, or use {forSize}")
            : pool;
    }

    /// <summary>
    /// Why a pool's profiles rule out an optimal policy. Where only the rates of classes with a fee vary, they never do: release 1.0 ran
    /// those on the optimum at the mean rates, so that stands in, with a note.
    /// </summary>
    internal static string? WhyNotOverCycle(Pool pool)
    {
        bool mayUseMeans =
            pool.Shifts is null && pool.Classes.All(each => each.Fees is null && (each.Demand is null || each.Rate.IsSteady));
        return mayUseMeans ? null : PeriodicPool.WhyUnsolvable(pool, PeriodicControl.Evaluations);
    }

    internal sealed override PoolPerformance Stationary(CancellationToken cancellation) => Control!.Performance;

    internal sealed override Quote QuoteAt(int busy, int customerClass) =>
        queue?.In(0, busy, customerClass) ?? Control!.QuoteFor(Space.EvenMix(busy), customerClass);

    internal sealed override IEnumerable<Quote> QuotesAt(int busy, int customerClass) =>
        queue is not null ? base.QuotesAt(busy, customerClass) : QuotesIn(Space.EvenMix(busy), customerClass);

    internal sealed override IEnumerable<Quote> AllQuotes(int customerClass) => queue is not null ? base.AllQuotes(customerClass)
        : TimedControl is null ? Control!.QuotesOf(customerClass)
        : Enumerable.Range(0, Space.Count).SelectMany(state => QuotesIn(state, customerClass));

    private protected sealed override PoolPerformance Periodic(CancellationToken cancellation) => TimedControl?.Performance
        ?? new PeriodicChain(PeriodicPool.Of(Pool)!, cancellation).Evaluate((_, state, j) => Control!.QuoteFor(state, j));

    private IEnumerable<Quote> QuotesIn(int state, int j) => TimedControl is { } timed
        ? Enumerable.Range(0, timed.Grid.Count).Where(step => timed.IsOpen(step, state)).Select(step => timed.QuoteFor(step, state, j))
        : Space.OptionFor(state, j) >= 0 ? [Control!.QuoteFor(state, j)] : [];

    // A log may hold uses that the model has no state for.
    private int IndexOfUses(PoolState state)
    {
        Span<int> byGroup = stackalloc int[Space.Groups];
        for (int j = 0; j < state.UsesByOption?.Length; j++)
        {
            for (int option = 0; option < state.UsesByOption[j].Length; option++)
                byGroup[Space.GroupFor(j, option)] += state.UsesByOption[j][option];
        }

        return Space.IndexOf(byGroup) is >= 0 and int index && Space.Busy(index) == state.Busy ? index : Space.EvenMix(state.Busy);
    }

    private int IndexOf(PoolState state)
    {
        StateSpace space = Space;
        if (state.Held > 0) return space.EvenMix(state.Busy);
        if (space.Groups == space.GroupOf.Length) return space.IndexOf(state.BusyByClass);
        Span<int> byGroup = stackalloc int[space.Groups];
        for (int j = 0; j < space.GroupOf.Length; j++) byGroup[space.GroupOf[j]] += state.BusyWith(j);
        return space.IndexOf(byGroup);
    }
}
