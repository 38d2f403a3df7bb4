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
}

/// <summary>The exact long-run performance of a pool under a policy.</summary>
public sealed class PoolPerformance
{
    /// <param name="pool">The pool.</param>
    /// <param name="availability">The chance that a unit is free.</param>
    /// <param name="blocking">The chance that none is; given apart so that whichever is small keeps its digits.</param>
    /// <param name="flows">Each class's flow, averaged over time, with none while the pool is full.</param>
    internal PoolPerformance(Pool pool, double availability, double blocking, IReadOnlyList<Flow> flows)
        : this(pool, availability, [.. flows.Select(_ => (availability, blocking))], flows)
    {
    }

    /// <param name="pool">The pool.</param>
    /// <param name="availability">The share of time with a free unit.</param>
    /// <param name="met">The shares of each class's requests that find a unit, and that find none.</param>
    /// <param name="flows">Each class's flow, averaged over time.</param>
    internal PoolPerformance(Pool pool, double availability, IReadOnlyList<(double Free, double Full)> met, IReadOnlyList<Flow> flows)
    {
        Availability = Math.Min(1, availability);
        Classes = [.. pool.Classes.Select((customers, j) => new ClassPerformance(
            Profit: (flows[j].Prices * Flow.ChargedUnits(customers)) - (customers.Cost * flows[j].Sales)
                - (customers.Penalty * customers.Rate.Mean * (met[j].Full + flows[j].Refused)),
            flows[j].Sales,
            Rejection: Math.Min(1, flows[j].Refused),
            Utilization: flows[j].Sales * customers.MeanDuration / pool.Units,
            MeanPrice: flows[j].Prices / flows[j].Sales)
        {
            Blocking = Math.Min(1, met[j].Full),
            Room = Math.Min(1, met[j].Free),
        })];
        double OfAll(Func<ClassPerformance, double> share) =>
            pool.Classes.Zip(Classes, (customers, each) => customers.AllRequests * share(each)).Sum()
                / pool.Classes.Sum(customers => customers.AllRequests);
        (Blocking, Room) = met.All(each => each == met[0]) ? (Classes[0].Blocking, Classes[0].Room)
            : (OfAll(each => each.Blocking), OfAll(each => each.Room));
        Rejection = OfAll(each => each.Rejection);
        Objective = (pool.Objective.Profit * Profit) + (pool.Objective.Sales * Sales) + (pool.Objective.Availability * Availability);
    }

    /// <summary>By class, in the pool's order.</summary>
    public ImmutableArray<ClassPerformance> Classes { get; }

    /// <summary>Per unit of time, net of costs and penalties.</summary>
    public double Profit => Classes.Sum(each => each.Profit);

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

    /// <summary>The pool's weighted objective.</summary>
    public double Objective { get; }

    /// <inheritdoc cref="ClassPerformance.Room"/>
    internal double Room { get; }

    /// <summary>Within each piece of the cycle; empty for a steady pool.</summary>
    internal ImmutableArray<PiecePerformance> Pieces { get; init; } = [];

    /// <summary>All classes as one.</summary>
    internal ClassPerformance Total => new(Profit, Sales, Rejection, Utilization, double.NaN) { Blocking = Blocking, Room = Room };

    /// <summary>Under quotes that ignore the state, the pool is Erlang's on the load of those who buy.</summary>
    internal static PoolPerformance OfStatic(Pool pool, IReadOnlyList<Quote> quotes)
    {
        Flow[] flows = [.. pool.Classes.Zip(quotes, Flow.Of)];
        double load = pool.Classes.Zip(flows, (customers, flow) => flow.Sales * customers.MeanDuration).Sum();
        double availability = ErlangLoss.Availability(pool.Units, load);
        return new PoolPerformance(
            pool, availability, ErlangLoss.Blocking(pool.Units, load), [.. flows.Select(flow => availability * flow)]);
    }
}
