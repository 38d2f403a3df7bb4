using System.Collections.Immutable;

namespace Rotable.Models;

/// <summary>
/// One item under periodic review, with a fixed cost an order (Shi, "Provably Near-Optimal Algorithms for Multi-stage Stochastic
/// Optimization Models in Operations Management", chapter 2). An order placed in period t arrives at the start of period
/// t + lead time, and unmet demand waits or is lost. Each decision is charged its order and the stock or shortage of that later period.
/// </summary>
public sealed class Inventory
{
    internal const int MostPeriods = 10_000;
    internal const int LongestLeadTime = 1_000;

    /// <summary>Describes an inventory in which demand waits. <see cref="InventoryOptions"/> explains the parameters.</summary>
    public Inventory(
        int periods, PeriodDemand demand, PerPeriod fixedCost, PerPeriod holdingCost, PerPeriod backlogCost, int leadTime = 0,
        PerPeriod? unitCost = null, double? orderCapacity = null, double initialStock = 0, double? demandStep = null)
        : this(new InventoryOptions
        {
            Periods = periods,
            Demand = demand,
            FixedCost = fixedCost,
            HoldingCost = holdingCost,
            BacklogCost = backlogCost,
            LeadTime = leadTime,
            UnitCost = unitCost,
            OrderCapacity = orderCapacity,
            InitialStock = initialStock,
            DemandStep = demandStep,
        })
    {
    }

    /// <summary>Describes any inventory.</summary>
    /// <exception cref="ModelException">An option is out of range, or does not work with another.</exception>
    public Inventory(InventoryOptions options)
        : this(options, grid: null)
    {
    }

    private Inventory(InventoryOptions options, StockGrid? grid)
    {
        (IsSteady, LosesSales, Demand) = (options.Periods is null, options.LostSaleCost is not null, options.Demand);
        Periods = Require.Between(options.Periods ?? 1, 1, MostPeriods, "periods");
        LeadTime = Require.Between(options.LeadTime, 0, LongestLeadTime, "leadTime");
        (Demand as IndependentDemand)?.Check(options.Periods, LeadTime);
        Require.That(
            Demand.Laws.All(law => law.Mean == 0 || (law.Mean is >= 1e-100 and <= 1e15 && double.IsFinite(law.Variance))),
            "demand",
            "must have a mean of 0, or from 1e-100 to 1e15");
        FixedCost = ByDecision(options.FixedCost, "fixedCost", AllowedAmount);
        UnitCost = ByDecision(options.UnitCost ?? 0, "unitCost", AllowedAmount);
        HoldingCost = ByDecision(options.HoldingCost, "holdingCost", AllowedAmount, atDelivery: true);
        BacklogCost = ByDecision(options.BacklogCost ?? 0, "backlogCost", AllowedAmount, atDelivery: true);
        LostSaleCost = ByDecision(options.LostSaleCost ?? 0, "lostSaleCost", AllowedAmount, atDelivery: true);
        DiscountFactor = Require.Within(options.DiscountFactor, AllowedDiscount, "discountFactor");
        SalvageValue = Require.Within(options.SalvageValue, AllowedAmount, "salvageValue");
        TargetFillRate = options.TargetFillRate is { } target ? Require.Within(target, Allowed.OpenProbability, "targetFillRate") : null;

        double stock = Require.Within(options.InitialStock, AllowedLevel, "initialStock");
        double capacity = Require.Within(options.OrderCapacity ?? 0, AllowedAmount, "orderCapacity");
        foreach (double amount in options.OnOrder) Require.Within(amount, AllowedAmount, "onOrder");
        Require.Within(options.DemandStep ?? 1, AllowedStep, "demandStep");
        Require.That(options.DemandStep is null || Demand is not AdvanceOrderDemand, "demandStep", "does not apply to advance orders");
        if (InventoryConflicts.Of(options).FirstOrDefault() is { } conflict) throw conflict;

        Grid = grid ?? StockGrid.Choose(Demand, Periods, LeadTime, [stock, capacity, .. options.OnOrder], options.DemandStep);
        InitialStock = OnGrid(stock, Math.Round);
        OnOrder = [.. options.OnOrder.Take(LeadTime + 1).Select(amount => OnGrid(amount, Math.Round))];
        OrderCapacity = options.OrderCapacity is null ? null : OnGrid(capacity, Math.Floor);
        InventoryConflicts.CheckSalvage(this);
        InventoryConflicts.CheckCapacity(this);
    }

    /// <summary>Whether it runs without end, with costs given a period.</summary>
    public bool IsSteady { get; }

    /// <summary>Whether demand that cannot be met from stock is lost. Otherwise it waits.</summary>
    public bool LosesSales { get; }

    /// <summary>The number of ordering decisions. In the long run it is 1, since one decision stands for all.</summary>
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

    /// <summary>By decision, the cost of a unit owed at the end of the period in which its order arrives; 0 if sales are lost.</summary>
    public ImmutableArray<double> BacklogCost { get; }

    /// <summary>By decision, the cost of a sale lost in the period in which its order arrives; 0 if demand waits.</summary>
    public ImmutableArray<double> LostSaleCost { get; }

    /// <inheritdoc cref="InventoryOptions.DiscountFactor"/>
    public double DiscountFactor { get; }

    /// <inheritdoc cref="InventoryOptions.SalvageValue"/>
    public double SalvageValue { get; }

    /// <inheritdoc cref="InventoryOptions.TargetFillRate"/>
    public double? TargetFillRate { get; }

    /// <summary>The largest order, rounded down to a multiple of <see cref="Step"/>; null for no limit.</summary>
    public double? OrderCapacity { get; }

    /// <summary>The stock at the start, rounded to a multiple of <see cref="Step"/>.</summary>
    public double InitialStock { get; }

    /// <summary>The deliveries under way at the start, by period of arrival, rounded to multiples of <see cref="Step"/>.</summary>
    public ImmutableArray<double> OnOrder { get; }

    /// <summary>
    /// The step in which stock is counted: 1 for whole-number demand. Demand that falls between two steps, as continuous demand
    /// does, goes to one or the other at random, in such a way that its mean is kept.
    /// </summary>
    public double Step => Grid.Step;

    /// <summary>Its periods, lead time and demand in words.</summary>
    public override string ToString() => $"Inventory {Span}, lead time {Words.Number(LeadTime)}, demand {Demand}";

    internal static Allowed AllowedAmount => new(0, 1e15);

    internal static Allowed AllowedLevel => new(-1e15, 1e15);

    internal static Allowed AllowedStep => new(1e-9, 1e15);

    internal static Allowed AllowedDiscount => new(0, 1, OpenMin: true);

    internal StockGrid Grid { get; }

    /// <summary>The periods up to the last delivery.</summary>
    internal int Horizon => Periods + LeadTime;

    /// <summary>The backlog cost or the lost-sale cost, whichever applies.</summary>
    internal ImmutableArray<double> ShortageCost => LosesSales ? LostSaleCost : BacklogCost;

    internal InventoryScale Scale => new(this);

    internal string Span => IsSteady ? "in the long run" : $"over {Words.Count(Periods, "period")}";

    /// <summary>Checks a number or a list against the periods, and gives one value a decision.</summary>
    internal ImmutableArray<double> ByDecision(PerPeriod values, string name, Allowed allowed, bool atDelivery = false) =>
        values.Check(name, allowed, IsSteady ? null : Periods, LeadTime).ByDecision(Periods, atDelivery);

    /// <summary>Some periods of a long run in which demand waits. Every unit is bought in the end, so the unit cost is left out.</summary>
    internal Inventory FirstPeriods(int periods) => new(
        new InventoryOptions
        {
            Periods = periods,
            Demand = Demand,
            FixedCost = FixedCost[0],
            HoldingCost = HoldingCost[0],
            BacklogCost = BacklogCost[0],
            LeadTime = LeadTime,
        },
        Grid);

    private double OnGrid(double amount, Func<double, double> round) =>
        StockGrid.IsMultiple(amount, Step) ? amount : Grid.Amount(round(amount / Step));
}
