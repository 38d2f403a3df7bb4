namespace Rotable.Models;

/// <summary>The options of an inventory that are valid alone, but not together.</summary>
internal static class InventoryConflicts
{
    private const string LongRun = "the long run (periods: steady)";

    // With less, a simulation would not meet any demand.
    private const double LeastSteadyMean = 1e-6;

    /// <summary>Each names the option to change.</summary>
    public static IEnumerable<ModelException> Of(InventoryOptions options) =>
        Shortages(options).Concat(options.Periods is { } periods ? Finite(options, periods) : Steady(options))
            .Select(conflict => new ModelException(conflict.Option, conflict.Reason));

    /// <summary>Refuses a salvage value that makes it pay to buy without end.</summary>
    public static void CheckSalvage(Inventory inventory)
    {
        // What a unit that is never used brings in, less its holding cost, in the money of its period of delivery.
        double worth = inventory.SalvageValue, factor = inventory.DiscountFactor;
        for (int t = inventory.Periods - 1; t >= 0 && worth > 0; t--)
        {
            worth = (factor * worth) - inventory.HoldingCost[t];
            Require.That(
                Math.Pow(factor, inventory.LeadTime) * worth <= inventory.UnitCost[t] + (1e-12 * inventory.SalvageValue),
                "salvageValue",
                $"is more than it costs to order a unit in period {Words.Number(t + 1)} and hold it to the end, so every further unit " +
                "would bring a profit; lower it, or give the unit_cost");
        }
    }

    /// <summary>Refuses a capacity under which the backlog would never stop growing.</summary>
    public static void CheckCapacity(Inventory inventory)
    {
        if (inventory is not { IsSteady: true, LosesSales: false, OrderCapacity: { } capacity }) return;
        double mean = inventory.Demand.TypicalMean;
        Require.That(
            mean == 0 || capacity > mean * (1 + 1e-9),
            "orderCapacity",
            $"is {Words.Number(capacity)}, and must be above the mean demand of {Words.Number(mean)}, or in {LongRun} the backlog " +
            "has no bound");
    }

    private static IEnumerable<(string Option, string Reason)> Shortages(InventoryOptions options)
    {
        if (options is { BacklogCost: null, LostSaleCost: null, TargetFillRate: null })
            yield return ("backlogCost", "is missing; give it, a lost_sale_cost or a target_fill_rate");
        if (options.TargetFillRate is > 0.999999999 and < 1)
            yield return ("targetFillRate", "must be at most 0.999999999: closer to 1, rounding would decide whether it is met");
        if (options.LostSaleCost is null) yield break;
        if (options.BacklogCost is not null)
        {
            yield return ("lostSaleCost",
                "cannot be given with backlog_cost, since unmet demand either waits or is lost; remove one, or set it to 'none'");
        }

        if (options.InitialStock < 0)
            yield return ("initialStock", "cannot be negative with lost_sale_cost, since no demand waits");
        if (options.Demand is AdvanceOrderDemand)
        {
            yield return ("lostSaleCost",
                "does not work with advance-orders demand, whose orders are accepted before the stock is known; give backlog_cost");
        }
    }

    private static IEnumerable<(string Option, string Reason)> Finite(InventoryOptions options, int periods)
    {
        if (LastPeriod(options.OnOrder) is var arrives && arrives > options.LeadTime + 1)
        {
            yield return ("onOrder",
                $"has a delivery in period {Words.Number(arrives)}, but with a lead_time of {Words.Number(options.LeadTime)} even an " +
                $"order of period 1 arrives in period {Words.Number(options.LeadTime + 1)}");
        }

        if (LastPeriod(options.Demand.Booked) is var due && due > periods + options.LeadTime)
        {
            yield return ("demand",
                $"has orders booked for period {Words.Number(due)}, but the last period is {Words.Number(periods + options.LeadTime)} " +
                "(periods + lead_time); shorten 'booked', or add periods");
        }
    }

    private static IEnumerable<(string Option, string Reason)> Steady(InventoryOptions options)
    {
        const string HasNoStart =
            $"does not apply to {LongRun}, which does not depend on the start; remove it, or give a number of periods";
        if (options.InitialStock != 0) yield return ("initialStock", HasNoStart);
        if (LastPeriod(options.OnOrder) > 0) yield return ("onOrder", HasNoStart);
        if (options.Demand.StartKey is { } key) yield return ("demand", $"'{key}' {HasNoStart}");
        if (options.DiscountFactor != 1)
        {
            yield return ("discountFactor",
                $"does not apply to {LongRun}, whose cost is a mean over all periods; remove it, or give a number of periods");
        }

        if (options.SalvageValue != 0)
        {
            yield return ("salvageValue",
                $"does not apply to {LongRun}, which has no last period; remove it, or give a number of periods");
        }

        if (options.HoldingCost[0] == 0)
            yield return ("holdingCost", $"must be above 0 in {LongRun}, or more stock is never worse");
        if (options is { BacklogCost: { } backlog, TargetFillRate: null } && backlog[0] == 0)
        {
            yield return ("backlogCost",
                $"must be above 0 in {LongRun}, or it is best never to order; raise it, or give a target_fill_rate");
        }

        if (options.Demand.Memory > MarkovDemand.LongestMemory)
        {
            yield return ("demand",
                $"has states that never or hardly ever lead to each other, so {LongRun} would depend on the start");
        }
        else if (options.Demand.TypicalMean < LeastSteadyMean && options.Demand.Laws.Any(law => law.Mean > 0))
        {
            yield return ("demand", $"must be 0, or have a mean of at least {Words.Number(LeastSteadyMean)} in {LongRun}");
        }
    }

    private static int LastPeriod(IEnumerable<double> amounts) => Array.FindLastIndex([.. amounts], amount => amount > 0) + 1;
}
