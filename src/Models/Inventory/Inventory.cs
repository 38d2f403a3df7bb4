using System.Collections.Immutable;

namespace Rotable.Models;

/// <summary>
/// One item under periodic review, with a fixed cost an order (Shi, "Provably Near-Optimal Algorithms for Multi-stage Stochastic
/// Optimization Models in Operations Management", chapter 2). An order placed in period t arrives at the start of period
/// t + lead time, and unmet demand waits. Each decision is charged its order and the stock or backlog at the end of that later period.
/// </summary>
public sealed class Inventory
{
    internal const int MostPeriods = 10_000;
    internal const int LongestLeadTime = 1_000;

    /// <summary>Describes an inventory. A list of costs has one entry a decision, or one a period up to the last delivery.</summary>
    /// <param name="periods">The number of ordering decisions.</param>
    /// <param name="demand">The demand.</param>
    /// <param name="fixedCost">The cost of placing an order (K).</param>
    /// <param name="holdingCost">The cost of a unit in stock at the end of a period (h).</param>
    /// <param name="backlogCost">The cost of a unit owed at the end of a period (b).</param>
    /// <param name="leadTime">The periods from an order to its delivery (L).</param>
    /// <param name="unitCost">The cost of a unit ordered (c); by default 0.</param>
    /// <param name="orderCapacity">The largest order (u); null for no limit.</param>
    /// <param name="initialStock">The stock at the start; negative for a backlog.</param>
    /// <param name="demandStep">The step to which demand is rounded; by default one that suits the demand.</param>
    public Inventory(
        int periods, PeriodDemand demand, PerPeriod fixedCost, PerPeriod holdingCost, PerPeriod backlogCost, int leadTime = 0,
        PerPeriod? unitCost = null, double? orderCapacity = null, double initialStock = 0, double? demandStep = null)
    {
        Periods = Require.Between(periods, 1, MostPeriods);
        LeadTime = Require.Between(leadTime, 0, LongestLeadTime);
        Demand = (demand as IndependentDemand)?.Check(periods, leadTime) ?? demand;
        Require.That(
            demand.Laws.All(law => law.Mean == 0 || (law.Mean is >= 1e-100 and <= 1e15 && double.IsFinite(law.Variance))),
            nameof(demand),
            "must have a mean of 0, or from 1e-100 to 1e15");
        FixedCost = Costs(fixedCost, nameof(fixedCost), atDelivery: false);
        UnitCost = Costs(unitCost ?? 0, nameof(unitCost), atDelivery: false);
        HoldingCost = Costs(holdingCost, nameof(holdingCost), atDelivery: true);
        BacklogCost = Costs(backlogCost, nameof(backlogCost), atDelivery: true);

        Require.Within(initialStock, AllowedLevel);
        Require.Within(orderCapacity ?? 0, AllowedAmount, nameof(orderCapacity));
        Require.Within(demandStep ?? 1, AllowedStep, nameof(demandStep));
        Require.That(demandStep is null || demand is not AdvanceOrderDemand, nameof(demandStep), "does not apply to advance orders");
        Grid = StockGrid.Choose(demand, periods, leadTime, [initialStock, orderCapacity ?? 0], demandStep);
        InitialStock = OnGrid(initialStock, Math.Round);
        OrderCapacity = orderCapacity is { } most ? OnGrid(most, Math.Floor) : null;
    }

    /// <summary>The number of ordering decisions.</summary>
    public int Periods { get; }

    /// <summary>The periods from an order to its delivery.</summary>
    public int LeadTime { get; }

    /// <summary>The demand.</summary>
    public PeriodDemand Demand { get; }

    /// <summary>The cost of placing an order, by decision.</summary>
    public ImmutableArray<double> FixedCost { get; }

    /// <summary>The cost of a unit ordered, by decision.</summary>
    public ImmutableArray<double> UnitCost { get; }

    /// <summary>By decision, the cost of a unit in stock at the end of the period in which its order arrives.</summary>
    public ImmutableArray<double> HoldingCost { get; }

    /// <summary>By decision, the cost of a unit owed at the end of the period in which its order arrives.</summary>
    public ImmutableArray<double> BacklogCost { get; }

    /// <summary>The largest order, rounded down to a multiple of <see cref="Step"/>; null for no limit.</summary>
    public double? OrderCapacity { get; }

    /// <summary>The stock at the start, rounded to a multiple of <see cref="Step"/>.</summary>
    public double InitialStock { get; }

    /// <summary>
    /// The step in which stock is counted: 1 for whole-number demand. Demand that falls between two steps, as continuous demand
    /// does, goes to one or the other at random, in such a way that its mean is kept.
    /// </summary>
    public double Step => Grid.Step;

    /// <summary>Its periods, lead time and demand in words.</summary>
    public override string ToString() =>
        $"Inventory over {Words.Count(Periods, "period")}, lead time {Words.Number(LeadTime)}, demand {Demand}";

    internal static Allowed AllowedAmount => new(0, 1e15);

    internal static Allowed AllowedLevel => new(-1e15, 1e15);

    internal static Allowed AllowedStep => new(1e-9, 1e15);

    internal StockGrid Grid { get; }

    /// <summary>The periods up to the last delivery.</summary>
    internal int Horizon => Periods + LeadTime;

    private ImmutableArray<double> Costs(PerPeriod costs, string name, bool atDelivery) =>
        costs.Check(name, AllowedAmount, Periods, LeadTime).ByDecision(Periods, atDelivery);

    private double OnGrid(double amount, Func<double, double> round) =>
        StockGrid.IsMultiple(amount, Step) ? amount : Grid.Amount(round(amount / Step));
}
