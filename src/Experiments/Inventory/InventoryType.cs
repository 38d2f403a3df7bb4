using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>Reads <c>model: inventory</c>.</summary>
internal sealed class InventoryType : ModelType
{
    // What 'steady' and 'none' are read as.
    private const double Word = double.PositiveInfinity;

    private static readonly Form<PerPeriod> Costs = ByPeriod(Inventory.AllowedAmount);

    private static readonly Form<PerPeriod> CostsOrNone =
        Form.OneOf(Form.Number(Inventory.AllowedAmount), Form.ListOf(Form.Number(Inventory.AllowedAmount)), Form.Choice("none"))
            .Called($"{Costs.What}; or in its place a lost_sale_cost or a target_fill_rate")
            .ReadBy(field => field.Is("none") ? null : field.Read(Costs));

    private static readonly Key<int> LeadTime =
        new("lead_time", Form.WholeNumber(0, Inventory.LongestLeadTime), "Whole periods from an order to its delivery") { Default = 0 };

    private static readonly Key<PerPeriod>
        FixedCost = new("fixed_cost", Costs, "The cost of placing an order"),
        HoldingCost = new("holding_cost", Costs, "The cost of a unit in stock at the end of a period"),
        BacklogCost = new("backlog_cost", CostsOrNone,
            "The cost of a unit owed at the end of a period. Required unless there is a `lost_sale_cost` or a `target_fill_rate`")
        {
            Omitted = "`none`",
        },
        LostSaleCost = new("lost_sale_cost", CostsOrNone, "In place of `backlog_cost`: unmet demand is lost, at this cost a unit")
        {
            Omitted = "`none`",
        },
        UnitCost = new("unit_cost", Costs, "The cost of a unit ordered") { Omitted = "0" };

    private static readonly Key<double>
        Periods = new("periods", Form.Number(Allowed.Whole(1, Inventory.MostPeriods), ("steady", Word)),
            "The number of ordering decisions; or the long run, in which costs are a period's"),
        Target = new("target_fill_rate", Form.Number(Allowed.OpenProbability, ("none", Word)),
            "The `fill_rate` that `best-reorder-point` and `best-base-stock` must reach")
        {
            Omitted = "`none`",
        },
        Discount = new("discount_factor", Form.Number(Inventory.AllowedDiscount), "The costs of period t count this to the power t - 1")
        {
            Default = 1,
        },
        Salvage = new("salvage_value", Form.Number(Inventory.AllowedAmount),
            "What a unit left in stock is sold for, one period after the last")
        {
            Default = 0,
        },
        Capacity = new("order_capacity", Form.Number(Inventory.AllowedAmount, ("none", Word)), "The largest order") { Omitted = "`none`" },
        Stock = new("initial_stock", Form.Number(Inventory.AllowedLevel), "The stock at the start; negative for a backlog") { Default = 0 },
        Step = new("demand_step", Form.Number(Inventory.AllowedStep), "The step in which stock is counted") { Omitted = "automatic" };

    private static readonly Key<double[]> OnOrder = new(
        "on_order", Form.List(Form.Number(Inventory.AllowedAmount), least: 0),
        "The deliveries under way at the start that are due in periods 1, 2 and on, up to period `lead_time` + 1")
    {
        Omitted = "none",
    };

    public override ModelDescription Description => InventoryMetrics.Description;

    public override IReadOnlyList<Key> Keys =>
    [
        Periods, LeadTime, FixedCost, HoldingCost, BacklogCost, LostSaleCost, Target, UnitCost, Discount, Salvage, Capacity, Stock, OnOrder,
        PeriodDemandReader.Key, Step, OrderingTypes.List.Key, OwnMetrics.Key,
    ];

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
        InventoryOptions? options = ReadOptions(file);
        Inventory? inventory = options is null ? null : file.Try(() => new Inventory(options));
        foreach (string note in inventory is null ? [] : InventoryNotes.OnReading(inventory, options!)) file.Note(note);
        var policies =
            OrderingTypes.List.Read<Inventory, IOrderingPolicy>(file, inventory, OrderingTypes.Defaults(inventory), OrderingFactory.Of);
        var metrics = OwnMetrics.Read<Inventory, InventoryEvent>(file);
        return inventory is null ? null : new InventoryScenario(inventory) { Listed = policies, Metrics = metrics };
    }

    private static InventoryOptions? ReadOptions(Section file)
    {
        int errors = file.ErrorCount;
        (double length, int leadTime) = (file.Read(Periods), file.Read(LeadTime));
        bool knowsLength = length > 0 && file.ErrorCount == errors;
        int? periods = length < Word ? (int)length : null;
        double? UnlessNone(Key<double> key) => file.ReadOrNull(key) is < Word and var number ? number : null;
        PerPeriod? Cost(Key<PerPeriod> key) => file.Read(key) is { } costs && knowsLength
            ? file.Try(() => costs.Check(key.Name, Inventory.AllowedAmount, periods, leadTime))
            : null;
        if (!file.Has(LostSaleCost) && !file.Has(Target)) file.Require(BacklogCost);
        var options = new InventoryOptions
        {
            Periods = periods,
            LeadTime = leadTime,
            FixedCost = Cost(FixedCost)!,
            HoldingCost = Cost(HoldingCost)!,
            BacklogCost = Cost(BacklogCost),
            LostSaleCost = Cost(LostSaleCost),
            TargetFillRate = UnlessNone(Target),
            UnitCost = Cost(UnitCost),
            DiscountFactor = file.Read(Discount),
            SalvageValue = file.Read(Salvage),
            OrderCapacity = UnlessNone(Capacity),
            InitialStock = file.Read(Stock),
            OnOrder = file.Read(OnOrder) ?? [],
            DemandStep = file.ReadOrNull(Step),
            Demand = file.Read(PeriodDemandReader.Key)!,
        };
        if (options.Demand is IndependentDemand independent && knowsLength) file.Try(() => independent.Check(periods, leadTime));
        bool hasRequiredKeys = knowsLength && options is { Demand: not null, FixedCost: not null, HoldingCost: not null }
            && (file.Has(BacklogCost) || file.Has(LostSaleCost) || file.Has(Target));
        if (file.ErrorCount > errors || !hasRequiredKeys) return null;
        foreach (ModelException conflict in InventoryConflicts.Of(options)) file.Try<Inventory>(() => throw conflict);
        return file.ErrorCount > errors ? null : options;
    }
}
