using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>
/// Makes a policy for the file's pool, or for that pool at another size. Null if that takes a simulation and none will be run.
/// </summary>
internal delegate IPoolPolicy? PoolRecipe(Pool pool, PoolLab lab);

/// <summary>
/// As much of a pool as could be read, against which its policies are checked even if it is faulty. What is unknown is null.
/// </summary>
internal sealed record PoolDraft(Pool? Whole, int? Units, string[]? Names)
{
    public string[]? PricedNames =>
        Whole is { HasPrices: true }
            ? [.. Whole.Classes.Where(customers => customers.Demand is not null).Select(customers => customers.Name)]
            : null;
}

/// <summary>The pool's policies as a file names them. A new one is a class in Rotable.Policies and an entry here.</summary>
internal static class PoolPolicyTypes
{
    private static readonly Dictionary<string, Func<Section, PoolDraft, PoolRecipe?>> Types = new()
    {
        ["optimal-dynamic"] = (map, pool) =>
            Recipe(map, pool, OptimalDynamic.Fitting, (at, lab) => new OptimalDynamic(at, lab.Cancellation)),
        ["best-static"] = (map, pool) => Recipe(map, pool, BestStatic.Fitting, (at, lab) => new BestStatic(at, lab.Cancellation)),
        ["constructed-static"] = (map, pool) =>
            Recipe(map, pool, OptimalDynamic.Fitting, (at, lab) => new ConstructedStatic(at, lab.Cancellation)),
        ["fluid-static"] = ReadFluidStatic,
        ["fixed-price"] = ReadFixedPrice,
        ["price-table"] = ReadPriceTable,
        ["price-menu"] = ReadPriceMenu,
        ["complete-sharing"] = (map, pool) => Quick(map, pool, at => new CompleteSharing(at)),
        ["optimal-admission"] = ReadOptimalAdmission,
        ["trunk-reservation"] = ReadTrunkReservation,
        ["best-trunk-reservation"] = (map, pool) => Recipe(map, pool, TrunkReservation.Fitting, (at, lab) => lab.BestLimits(at)),
        ["fluid-threshold"] = ReadFluidThreshold,
        ["class-selection"] = (map, pool) => Epsilon(map) is var epsilon ? Quick(map, pool, at => new ClassSelection(at, epsilon)) : null,
    };

    public static IEnumerable<string> Names => Types.Keys;

    public static Dictionary<string, Func<Section, PoolRecipe?>> Readers(PoolDraft pool) =>
        Types.ToDictionary(type => type.Key, type => (Func<Section, PoolRecipe?>)(map => type.Value(map, pool)));

    /// <summary>The policies that answer the usual question about such a pool, and that can be had in seconds.</summary>
    public static IEnumerable<string> Defaults(Pool? pool)
    {
        if (pool is null) return [];
        bool hasOptimum = !pool.HasLeads && StateSpace.WhyTooLarge(pool) is null && StateSpace.SizeOf(pool) <= 50_000;
        if (pool.HasPrices)
        {
            return hasOptimum ? ["optimal-dynamic", "best-static", "constructed-static", "fluid-static"]
                : pool.HasOneLead ? ["best-static", "fluid-static"]
                : ["class-selection"];
        }

        return pool.Classes.Length == 1 ? ["complete-sharing"]
            : !hasOptimum ? ["complete-sharing", "class-selection"]
            : BestTrunkReservation.IsSolvable(pool) ? ["optimal-admission", "best-trunk-reservation", "complete-sharing"]
            : ["optimal-admission", "complete-sharing"];
    }

    private static PoolRecipe? ReadFluidStatic(Section map, PoolDraft pool)
    {
        Field? field = map.Optional("budget");
        if (field is not null && field.Is("best")) return Recipe(map, pool, FluidStatic.Fitting, (at, _) => FluidStatic.WithBestBudget(at));
        double? budget = field?.Number(Allowed.NonNegative, "'best'");
        return Recipe(map, pool, FluidStatic.Fitting, (at, _) => new FluidStatic(at, budget));
    }

    private static PoolRecipe? ReadFixedPrice(Section map, PoolDraft pool)
    {
        double[] prices = PerClass.Read(map.Required("prices", "a price for each class"), pool.PricedNames, Price);
        return Quick(map, pool, at => new FixedPrice(at, prices));
    }

    private static PoolRecipe? ReadPriceTable(Section map, PoolDraft pool)
    {
        double[] Row(Field field)
        {
            double[] row = [.. field.Items().Select(Price)];
            if (row.Length > pool.Units)
                field.Reject($"has {row.Length} prices, but only 0 to {pool.Units - 1} units can be busy when one is free");
            return row;
        }

        double[][] prices =
            PerClass.ReadLists(map.Required("prices", "the prices with 0, 1, 2 and so on units busy"), pool.PricedNames, Row);
        return Quick(map, pool, at => new PriceTable(at, prices));
    }

    private static PoolRecipe? ReadPriceMenu(Section map, PoolDraft pool)
    {
        Field? field = map.Required("prices", "the prices that may be quoted");
        double[][] menus = PerClass.ReadLists(field, pool.PricedNames, menu => menu.Numbers(Allowed.NonNegative));
        double epsilon = Epsilon(map);
        return Quick(map, pool, at => new PriceMenu(at, menus, epsilon));
    }

    private static PoolRecipe? ReadOptimalAdmission(Section map, PoolDraft pool)
    {
        double discount = Discount(map);
        return Recipe(map, pool, OptimalAdmission.Fitting, (at, lab) => new OptimalAdmission(at, discount, lab.Cancellation));
    }

    private static PoolRecipe? ReadTrunkReservation(Section map, PoolDraft pool)
    {
        int units = pool.Units ?? Pool.MostUnits;
        int[] limits =
            PerClass.Read(map.Required("limits", "a limit for each class"), pool.Names, field => field.Integer(0, units), () => units);
        return Quick(map, pool, at => new TrunkReservation(pool.Whole!, limits).Resized(at));
    }

    private static PoolRecipe? ReadFluidThreshold(Section map, PoolDraft pool)
    {
        Boundary boundary = map.ChoiceOrFirst("boundary", "reserve", "share") == "reserve" ? Boundary.Reserve : Boundary.Share;
        double discount = Discount(map);
        return Quick(map, pool, at => new FluidThreshold(at, boundary, discount));
    }

    private static double Price(Field field) =>
        field.Is("refuse") ? double.PositiveInfinity : field.Number(Allowed.NonNegative, "'refuse'");

    private static double Epsilon(Section map) => map.Number("epsilon", ClassSelection.Slack, 0);

    private static double Discount(Section map) => map.Number("discount", Allowed.NonNegative, 0);

    // A policy that is quick to make is checked by making it.
    private static PoolRecipe? Quick(Section map, PoolDraft pool, Func<Pool, IPoolPolicy> make) =>
        Recipe(map, pool, make, (at, _) => make(at));

    private static PoolRecipe? Recipe(Section map, PoolDraft pool, Func<Pool, object> check, PoolRecipe recipe) =>
        map.Build(() => pool.Whole is { } whole && check(whole) is not null ? recipe : null);
}
