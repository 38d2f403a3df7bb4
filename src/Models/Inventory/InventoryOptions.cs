namespace Rotable.Models;

/// <summary>
/// All that describes an <see cref="Inventory"/>. A list of costs has one entry a decision, or one a period up to the last delivery.
/// </summary>
public sealed class InventoryOptions
{
    /// <summary>The number of ordering decisions; null for the long run.</summary>
    public required int? Periods { get; init; }

    /// <summary>The demand.</summary>
    public required PeriodDemand Demand { get; init; }

    /// <summary>The cost of placing an order (K).</summary>
    public required PerPeriod FixedCost { get; init; }

    /// <summary>The cost of a unit in stock at the end of a period (h).</summary>
    public required PerPeriod HoldingCost { get; init; }

    /// <summary>The cost of a unit owed at the end of a period (b).</summary>
    public PerPeriod? BacklogCost { get; init; }

    /// <summary>In place of <see cref="BacklogCost"/>: unmet demand is lost, at this cost a unit (p).</summary>
    public PerPeriod? LostSaleCost { get; init; }

    /// <summary>The cost of a unit ordered (c); by default 0.</summary>
    public PerPeriod? UnitCost { get; init; }

    /// <summary>The periods from an order to its delivery (L).</summary>
    public int LeadTime { get; init; }

    /// <summary>The largest order (u); null for no limit.</summary>
    public double? OrderCapacity { get; init; }

    /// <summary>The stock at the start; negative for a backlog.</summary>
    public double InitialStock { get; init; }

    /// <summary>The deliveries under way at the start, which are due in the first, second and later periods.</summary>
    public IReadOnlyList<double> OnOrder { get; init; } = [];

    /// <summary>What a cost counts beside the same cost a period earlier.</summary>
    public double DiscountFactor { get; init; } = 1;

    /// <summary>What a unit left in stock is sold for, one period after the last.</summary>
    public double SalvageValue { get; init; }

    /// <summary>The fill rate that the best levels must reach. With it, a shortage need have no cost.</summary>
    public double? TargetFillRate { get; init; }

    /// <summary>The step to which demand is rounded; by default one that suits the demand.</summary>
    public double? DemandStep { get; init; }
}
