using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>Reads the keys that describe an inventory.</summary>
internal static class InventoryReader
{
    public const string NumberOrList = "a number, or a list with one for each period";

    public static Inventory? Read(Section root)
    {
        int faults = root.Context.Problems.Count;
        int periods = root.Integer("periods", 1, Inventory.MostPeriods);
        int leadTime = root.Integer("lead_time", 0, Inventory.LongestLeadTime, 0);
        bool knowsLength = periods > 0 && root.Context.Problems.Count == faults;

        PerPeriod? Cost(string key, Field? field) => field?.PerPeriod(Inventory.AllowedAmount) is { } costs && knowsLength
            ? root.Try(() => costs.Check(key, Inventory.AllowedAmount, periods, leadTime))
            : null;
        PerPeriod? Required(string key) => Cost(key, root.Required(key, NumberOrList));

        PerPeriod? fixedCost = Required("fixed_cost"), holdingCost = Required("holding_cost"), backlogCost = Required("backlog_cost");
        PerPeriod? unitCost = Cost("unit_cost", root.Optional("unit_cost"));
        double? capacity = root.Optional("order_capacity") is { } most && !most.Is("none")
            ? most.Number(Inventory.AllowedAmount, "'none'")
            : null;
        double stock = root.Number("initial_stock", Inventory.AllowedLevel, 0);
        double? step = root.Optional("demand_step")?.Number(Inventory.AllowedStep);
        PeriodDemand? demand = root.Required("demand", PeriodDemandReader.What) is { } field ? PeriodDemandReader.Read(field) : null;
        if (demand is IndependentDemand independent && knowsLength) root.Try(() => independent.Check(periods, leadTime));
        if (root.Context.Problems.Count > faults || demand is null || fixedCost is null || holdingCost is null || backlogCost is null)
            return null;

        Inventory? inventory =
            root.Try(() => new Inventory(periods, demand, fixedCost, holdingCost, backlogCost, leadTime, unitCost, capacity, stock, step));
        if (inventory is not null) root.Context.Notes.AddRange(Roundings(inventory, stock, capacity));
        return inventory;
    }

    /// <summary>A number or a list of them; null after a fault.</summary>
    public static PerPeriod? PerPeriod(this Field field, Allowed allowed)
    {
        double[] values = field.IsList ? field.Numbers(allowed) : [field.Number(allowed, "a list with one for each period")];
        if (values.Length == 0 || values.Any(double.IsNaN)) return null;
        return field.IsList ? new PerPeriod(values) : new PerPeriod(values[0]);
    }

    private static IEnumerable<string> Roundings(Inventory inventory, double stock, double? capacity)
    {
        string step = Words.Number(inventory.Step), why = $"since stock is counted in steps of {step}";
        if (inventory.Grid.RoundsDemand)
        {
            yield return $"Demand is rounded to multiples of {step} (demand_step), up or down at random so that its mean is kept, " +
                "in solver and simulator alike. Exact values are exact for the rounded demand.";
        }

        if (inventory.InitialStock != stock)
            yield return $"initial_stock is taken as {Words.Number(inventory.InitialStock, 12)}, {why}.";
        if (inventory.OrderCapacity is { } most && most != capacity)
            yield return $"order_capacity is taken as {Words.Number(most, 12)}, {why}.";
    }
}
