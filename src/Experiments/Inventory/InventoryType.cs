using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>Reads <c>model: inventory</c>.</summary>
internal sealed class InventoryType : ModelType
{
    private static readonly Form<PerPeriod> Costs = ByPeriod(Inventory.AllowedAmount);

    private static readonly Key<int>
        Periods = new("periods", Form.WholeNumber(1, Inventory.MostPeriods), "The number of ordering decisions"),
        LeadTime = new("lead_time", Form.WholeNumber(0, Inventory.LongestLeadTime), "Whole periods from an order to its delivery")
        {
            Default = 0,
        };

    private static readonly Key<PerPeriod>
        FixedCost = new("fixed_cost", Costs, "The cost of placing an order"),
        HoldingCost = new("holding_cost", Costs, "The cost of a unit in stock at the end of a period"),
        BacklogCost = new("backlog_cost", Costs, "The cost of a unit owed at the end of a period"),
        UnitCost = new("unit_cost", Costs, "The cost of a unit ordered. Stock left at the end is worth nothing") { Omitted = "0" };

    private static readonly Key<double>
        Capacity = new("order_capacity", Form.Number(Inventory.AllowedAmount, ("none", double.PositiveInfinity)), "The largest order")
        {
            Omitted = "`none`",
        },
        Stock = new("initial_stock", Form.Number(Inventory.AllowedLevel),
            "The stock at the start; negative for a backlog. Nothing is on order")
        {
            Default = 0,
        },
        Step = new("demand_step", Form.Number(Inventory.AllowedStep), "The step in which stock is counted") { Omitted = "automatic" };

    public override ModelDescription Description => InventoryMetrics.Description;

    public override IReadOnlyList<Key> Keys =>
        [Periods, LeadTime, FixedCost, HoldingCost, BacklogCost, UnitCost, Capacity, Stock, PeriodDemandReader.Key, Step,
            OrderingTypes.List.Key, OwnMetrics.Key];

    /// <summary>A number, or a list of them.</summary>
    public static Form<PerPeriod> ByPeriod(Allowed allowed) => Form.OneOf(Form.Number(allowed), Form.ListOf(Form.Number(allowed)))
        .Called("a number, or a list with one for each period")
        .ReadBy(field =>
        {
            double[] values = field.IsList
                ? field.Read(Form.List(Form.Number(allowed)))!
                : [field.Number(allowed, "a list with one for each period")];
            return values.Length == 0 || values.Any(double.IsNaN) ? null : field.IsList ? new PerPeriod(values) : new PerPeriod(values[0]);
        });

    public override Scenario? Read(Section file)
    {
        Inventory? inventory = ReadInventory(file);
        var policies = OrderingTypes.List.Read<Inventory, IOrderingPolicy>(file, inventory, OrderingTypes.Defaults, OrderingFactory.Of);
        var metrics = OwnMetrics.Read<Inventory, InventoryEvent>(file);
        return inventory is null ? null : new InventoryScenario(inventory) { Listed = policies, Metrics = metrics };
    }

    private static Inventory? ReadInventory(Section file)
    {
        int errors = file.ErrorCount, periods = file.Read(Periods), leadTime = file.Read(LeadTime);
        bool knowsLength = periods > 0 && file.ErrorCount == errors;
        PerPeriod? Cost(Key<PerPeriod> key) => file.Read(key) is { } costs && knowsLength
            ? file.Try(() => costs.Check(key.Name, Inventory.AllowedAmount, periods, leadTime))
            : null;
        PerPeriod? fixedCost = Cost(FixedCost), holdingCost = Cost(HoldingCost), backlogCost = Cost(BacklogCost), unitCost = Cost(UnitCost);
        double? capacity = file.ReadOrNull(Capacity) is < double.PositiveInfinity and var most ? most : null;
        (double stock, double? step, PeriodDemand? demand) = (file.Read(Stock), file.ReadOrNull(Step), file.Read(PeriodDemandReader.Key));
        if (demand is IndependentDemand independent && knowsLength) file.Try(() => independent.Check(periods, leadTime));
        if (file.ErrorCount > errors || demand is null || fixedCost is null || holdingCost is null || backlogCost is null) return null;
        Inventory? inventory =
            file.Try(() => new Inventory(periods, demand, fixedCost, holdingCost, backlogCost, leadTime, unitCost, capacity, stock, step));
        foreach (string note in inventory is null ? [] : Roundings(inventory, stock, capacity)) file.Note(note);
        return inventory;
    }

    private static IEnumerable<string> Roundings(Inventory inventory, double stock, double? capacity)
    {
        string step = Words.Number(inventory.Step), why = $"since stock is counted in steps of {step}";
        if (inventory.Grid.RoundsDemand)
        {
            yield return $"Demand is rounded to multiples of {step} (demand_step), up or down at random so that its mean is kept, " +
                "in solver and simulator alike. Exact values are exact for the rounded demand." +
                (inventory.Demand.Laws.Any(law => law.Mean > 0 && inventory.Step > law.Mean / 2)
                    ? " That step is coarse beside a period's mean demand, so costs may be well above those of the demand as given."
                    : "");
        }

        if (inventory.InitialStock != stock)
            yield return $"initial_stock is taken as {Words.Number(inventory.InitialStock, 12)}, {why}.";
        if (inventory.OrderCapacity is { } most && most != capacity)
            yield return $"order_capacity is taken as {Words.Number(most, 12)}, {why}.";
    }
}
