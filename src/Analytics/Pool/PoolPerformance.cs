using System.Collections.Immutable;
using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>The exact long-run performance of one class.</summary>
/// <param name="Profit">Per unit of time, net of costs and penalties.</param>
/// <param name="Sales">Customers served per unit of time.</param>
/// <param name="Rejection">The share of requests refused though a unit was free.</param>
/// <param name="Utilization">The mean share of the units that it holds.</param>
/// <param name="MeanPrice">The mean price paid; NaN if nobody buys.</param>
public readonly record struct ClassPerformance(double Profit, double Sales, double Rejection, double Utilization, double MeanPrice)
{
    /// <summary>The share of its requests that find no unit. It differs between classes that come at different times.</summary>
    public double Blocking { get; init; }

    /// <summary>The share that find one, which keeps its digits when it is small.</summary>
    internal double Room { get; init; }

    /// <summary>The share of its sales that get another need than its first; NaN if nobody buys.</summary>
    public double Upgrades { get; init; }

    /// <summary>What its buyers would have paid beyond the price, per unit of time; 0 unless the objective weighs welfare.</summary>
    public double Surplus { get; init; }

    /// <summary>How its customers wait. In a pool without a queue, nobody does.</summary>
    public WaitingPerformance Waiting { get; init; }
}

/// <summary>The exact long-run performance of a pool under a policy.</summary>
public sealed class PoolPerformance
{
    /// <param name="pool">The pool.</param>
    /// <param name="availability">The share of time with a free unit.</param>
    /// <param name="sums">What each class meets and buys, averaged over time.</param>
    /// <param name="waits">How each class waits; null in a pool without a queue.</param>
    internal PoolPerformance(Pool pool, double availability, IReadOnlyList<ClassSums> sums, IReadOnlyList<WaitFlow>? waits = null)
    {
        Availability = Math.Min(1, availability);
        Classes = [.. pool.Classes.Select((customers, j) => OfClass(pool, j, sums[j], waits?[j]))];
        double InUse(int r) => pool.Classes.Select((each, j) =>
            each.MeanDuration * sums[j].ByOption.Zip(pool.Layout.Options[j], (sales, need) => sales * need[r]).Sum()).Sum();
        ResourceUtilization = [.. pool.Resources.Select((resource, r) => InUse(r) / resource.Units)];
        Upgrades = sums.Sum(each => each.ByOption.Skip(1).Sum()) / Sales;
        double OfAll(Func<ClassPerformance, double> share) =>
            pool.Classes.Zip(Classes, (customers, each) => customers.AllRequests * share(each)).Sum()
                / pool.Classes.Sum(customers => customers.AllRequests);
        (Blocking, Room) = sums.All(each => each.Met == sums[0].Met) ? (Classes[0].Blocking, Classes[0].Room)
            : (OfAll(each => each.Blocking), OfAll(each => each.Room));
        Rejection = OfAll(each => each.Rejection);
        Waiting = waits?.Aggregate((a, b) => a + b).Performance ?? WaitingPerformance.None(Room - Rejection);
        Objective = pool.Objective.Of(Profit, Surplus, Sales, Availability);
    }

    /// <summary>By class, in the pool's order.</summary>
    public ImmutableArray<ClassPerformance> Classes { get; }

    /// <summary>Per unit of time, net of costs and penalties.</summary>
    public double Profit => Classes.Sum(each => each.Profit);

    /// <summary>What buyers would have paid beyond the price, per unit of time; 0 unless the objective weighs welfare.</summary>
    public double Surplus => Classes.Sum(each => each.Surplus);

    /// <summary>Customers served per unit of time.</summary>
    public double Sales => Classes.Sum(each => each.Sales);

    /// <summary>The mean share of the units in use.</summary>
    public double Utilization => Classes.Sum(each => each.Utilization);

    /// <summary>The share of time with a free unit.</summary>
    public double Availability { get; }

    /// <summary>The share of requests that find no unit.</summary>
    public double Blocking { get; }

    /// <summary>The share of requests refused though a unit was free.</summary>
    public double Rejection { get; }

    /// <summary>For each named resource, the mean share of its units in use.</summary>
    public ImmutableArray<double> ResourceUtilization { get; }

    /// <summary>The share of sales that get another need than their class's first.</summary>
    public double Upgrades { get; }

    /// <summary>How customers wait. In a pool without a queue, nobody does.</summary>
    public WaitingPerformance Waiting { get; }

    /// <summary>The pool's weighted objective.</summary>
    public double Objective { get; }

    /// <inheritdoc cref="ClassPerformance.Room"/>
    internal double Room { get; }

    /// <summary>Proven limits on <see cref="Objective"/>; null if no chain was solved, or none to three digits were found.</summary>
    internal Bracket? Bracket =>
        field ??= Prove?.Invoke()?.With(Objective) is { } found && found.Width <= 1e-3 * Math.Abs(Objective) ? found : null;

    /// <summary>Finds them apart from it. That may be as much work again, so it waits until they are asked for.</summary>
    internal Func<Bracket?>? Prove { private get; init; }

    /// <summary>Within each piece of the cycle; empty for a steady pool.</summary>
    internal ImmutableArray<PiecePerformance> Pieces { get; init; } = [];

    /// <summary>For a class, or for all, the wait that some share do not exceed; null if theory does not give it.</summary>
    internal Func<int?, double, double>? WaitPercentile { get; init; }

    /// <summary>All classes as one.</summary>
    internal ClassPerformance Total => new(Profit, Sales, Rejection, Utilization, double.NaN)
    {
        Blocking = Blocking,
        Room = Room,
        Upgrades = Upgrades,
        Surplus = Surplus,
        Waiting = Waiting,
    };

    /// <summary>Under quotes that ignore the state, the pool is Erlang's on the load of those who buy.</summary>
    internal static PoolPerformance OfStatic(Pool pool, IReadOnlyList<Quote> quotes)
    {
        Flow[] flows = [.. pool.Classes.Zip(quotes, Flow.Of)];
        double load = pool.Classes.Zip(flows, (customers, flow) => flow.Sales * customers.MeanDuration).Sum();
        (double free, double full) = (ErlangLoss.Availability(pool.Units, load), ErlangLoss.Blocking(pool.Units, load));
        return new PoolPerformance(pool, free, [.. flows.Select(flow => ClassSums.Of(free, full, flow))]);
    }

    private static ClassPerformance OfClass(Pool pool, int j, ClassSums sums, WaitFlow? waits)
    {
        (CustomerClass customers, Flow flow) = (pool.Classes[j], sums.Flow);
        double ofWaiting = waits is { } some ? (customers.LeavingPenalty * some.Abandoned) + (customers.WaitingCost * some.Waited) : 0;
        double units = sums.ByOption.Zip(pool.Layout.Options[j], (sales, need) => sales * need.Sum()).Sum();
        return new ClassPerformance(
            Profit: (flow.Prices * Flow.ChargedUnits(customers)) - (customers.Cost * flow.Sales)
                - (customers.Penalty * customers.Rate.Mean * (sums.Met.Full + flow.Refused)) - ofWaiting,
            flow.Sales,
            Rejection: Math.Min(1, flow.Refused),
            Utilization: units * customers.MeanDuration / pool.Units,
            MeanPrice: flow.Prices / flow.Sales)
        {
            Blocking = Math.Min(1, sums.Met.Full),
            Room = sums.Met.Full == 0 ? 1 : Math.Min(1, sums.Met.Free),
            Upgrades = sums.ByOption.Skip(1).Sum() / flow.Sales,
            Surplus = flow.Surplus * Flow.ChargedUnits(customers),
            Waiting = waits?.Performance ?? WaitingPerformance.None(sums.Met.Free - flow.Refused),
        };
    }
}
