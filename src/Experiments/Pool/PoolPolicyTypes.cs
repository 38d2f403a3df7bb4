using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>The pool's policies as a file names them. A new one is a class in Rotable.Policies and an entry here.</summary>
internal static class PoolPolicyTypes
{
    private static readonly Form<double> Amount = Form.Number(Allowed.NonNegative);
    private static readonly Form<int> Uses = Form.WholeNumber(0, Pool.MostUnits);
    private static readonly Form<double> Price = Form.Number(Allowed.NonNegative, ("refuse", double.PositiveInfinity));

    private static readonly Key<double>
        Budget = new(
            "budget", Form.Number(Allowed.NonNegative, ("best", double.PositiveInfinity)), "`best` searches up to three times the units")
        {
            Omitted = "the units",
        },
        Epsilon = new("epsilon", Form.Number(ClassSelection.Slack), "the share of the units left as slack") { Default = 0 },
        Discount = new("discount", Amount, "a continuous rate at which profit is discounted") { Default = 0 };

    private static readonly Key<Boundary> BoundaryKey =
        new("boundary", Form.Choice<Boundary>(), "or `share`") { Default = Boundary.Reserve };

    private static readonly Key
        Prices = new("prices", PerClass.FormOf(Price).Called("a price for each class"), "one for each class"),
        PriceRows = new("prices", PerClass.FormOf(Form.ListOf(Price)).Called("the prices with 0, 1, 2 and so on units busy"),
            "for each class, its price with 0, 1, 2, ... units busy. The last holds from there on"),
        Tariffs = new("prices", PerClass.FormOf(Form.ListOf(Price)).Called("the price in each piece of the cycle"),
            "for each class, its price in each piece of the cycle"),
        Menus = new("prices", PerClass.FormOf(Form.ListOf(Amount)).Called("the prices that may be quoted"), "for each class, a list"),
        Start = new("start", PerClass.FormOf(Uses), "with a `discount`, each class's uses under way at time 0") { Omitted = "none" };

    public static PolicyList<PoolDraft, PoolPolicyFactory> List { get; } = new(
        "the optimal policy and its usual rivals, or cheaper ones past 50,000 states",
        new("optimal-dynamic", "The best price for each class by state and time. No leads", [], (map, pool) =>
            Checked(map, pool, OptimalDynamic.Fitting, new((at, with) => new OptimalDynamic(at, with.Cancellation), UsesChain: true))),
        new("best-static", "The best single price for each class. No leads, or one lead for all", [], (map, pool) =>
            Checked(map, pool, BestStatic.Fitting, new((at, with) => new BestStatic(at, with.Cancellation)))),
        new("best-schedule", "The best price for each class in each piece of the cycle. No leads, or one lead for all", [], (map, pool) =>
            Checked(map, pool, BestSchedule.Fitting, new((at, with) => new BestSchedule(at, with.Cancellation), UsesChain: true))),
        new("constructed-static", "The price at which each class buys at its mean rate under `optimal-dynamic`, given a free unit", [],
            (map, pool) =>
                Checked(map, pool, ConstructedStatic.Fitting,
                    new((at, with) => new ConstructedStatic(at, with.Cancellation), UsesChain: true))),
        new("fluid-static", "The most profitable prices that offer at most a budget of load", [Budget], ReadFluidStatic)
        {
            Metrics = Declared.Metrics(typeof(FluidStatic)),
        },
        new("fixed-price", "The given prices", [Prices], ReadFixedPrice),
        new("price-table", "The given prices, by the number of busy units", [PriceRows], ReadPriceTable),
        new("price-schedule", "The given prices, by the piece of the cycle", [Tariffs], ReadPriceSchedule),
        new("price-menu", "Fills the units with allowed prices, drawing between two for at most one class", [Menus, Epsilon],
            ReadPriceMenu),
        new("complete-sharing", "First come, first served", [], (map, pool) => Quick(map, pool, at => new CompleteSharing(at))),
        new("optimal-admission", "The best decision by state and time. No leads", [Discount, Start], ReadOptimalAdmission)
        {
            Metrics = Declared.Metrics(typeof(OptimalAdmission)),
        },
        new("trunk-reservation", "Admits a class while fewer units than its limit are booked or waited for, at the peak of the " +
            "requested interval", [LimitsReader.Key], ReadTrunkReservation),
        new("best-trunk-reservation", "The best limits: by exact values where there are any, and otherwise by simulation", [],
            (map, pool) => Checked(map, pool, TrunkReservation.Fitting, new((at, with) => with.BestLimits(at), UsesChain: true))),
        new("fluid-threshold", "For two classes, a limit from a closed form", [BoundaryKey, Discount, Start], ReadFluidThreshold)
        {
            Metrics = Declared.Metrics(typeof(FluidThreshold)),
        },
        new("bid-price", "Accepts a booking if it pays for the time that it takes, at prices from the demand still to come",
            BidPriceType.Keys, BidPriceType.Read),
        new("class-selection", "Fills the units with the classes' loads in falling order of fee, penalties included, and admits each " +
            "class with its resulting chance. A class with a demand curve gets the fluid price", [Epsilon],
            (map, pool) => map.Read(Epsilon) is var epsilon ? Quick(map, pool, at => new ClassSelection(at, epsilon)) : null)
        {
            Metrics = Declared.Metrics(typeof(ClassSelection)),
        });

    private static PoolPolicyFactory? ReadFluidStatic(Section map, PoolDraft pool)
    {
        double? budget = map.ReadOrNull(Budget);
        return Checked(map, pool, budget is double.PositiveInfinity ? FluidStatic.FittingBest : FluidStatic.Fitting,
            new((at, _) => budget is double.PositiveInfinity ? FluidStatic.WithBestBudget(at) : new FluidStatic(at, budget)));
    }

    private static PoolPolicyFactory? ReadFixedPrice(Section map, PoolDraft pool)
    {
        double[] prices = PerClass.Read(map.Get(Prices), pool.PricedNames, field => field.Read(Price));
        return Quick(map, pool, at => new FixedPrice(at, prices));
    }

    private static PoolPolicyFactory? ReadPriceTable(Section map, PoolDraft pool)
    {
        double[] Row(Field field)
        {
            double[] row = field.Read(Form.List(Price))!;
            string when = pool.Whole is { HasQueue: true } ? "customers can be there when a place" : "units can be busy when one";
            if (row.Length > pool.Places && pool.Places != 0)
                field.Reject($"has {row.Length} prices, but only 0 to {pool.Places - 1} {when} is free");
            return row;
        }

        double[][] prices = PerClass.ReadLists(map.Get(PriceRows), pool.PricedNames, Row);
        return Quick(map, pool, at => new PriceTable(at, prices), usesChain: true);
    }

    private static PoolPolicyFactory? ReadPriceSchedule(Section map, PoolDraft pool)
    {
        double[][] prices = PerClass.ReadLists(map.Get(Tariffs), pool.PricedNames, row => row.Read(Form.List(Price))!);
        return Quick(map, pool, at => new PriceSchedule(at, prices));
    }

    private static PoolPolicyFactory? ReadPriceMenu(Section map, PoolDraft pool)
    {
        double[][] menus = PerClass.ReadLists(map.Get(Menus), pool.PricedNames, menu => menu.Read(Form.List(Amount))!);
        double epsilon = map.Read(Epsilon);
        return Quick(map, pool, at => new PriceMenu(at, menus, epsilon));
    }

    private static PoolPolicyFactory? ReadOptimalAdmission(Section map, PoolDraft pool)
    {
        double discount = map.Read(Discount);
        int[]? start = ReadStart(map, pool);
        return Checked(map, pool, at => StartingUses.Fitting(OptimalAdmission.Fitting(at, discount), start, discount),
            new((at, with) => new OptimalAdmission(at, discount, with.Cancellation) { Start = start }, UsesChain: true));
    }

    private static int[]? ReadStart(Section map, PoolDraft pool) =>
        map.Get(Start) is { } given ? PerClass.Read(given, pool.Names, field => field.Read(Uses), () => 0) : null;

    private static PoolPolicyFactory? ReadTrunkReservation(Section map, PoolDraft pool)
    {
        int[][] limits = LimitsReader.Read(map, pool);
        return Quick(map, pool, at => new TrunkReservation(pool.Whole!, limits).Resized(at), usesChain: true);
    }

    private static PoolPolicyFactory? ReadFluidThreshold(Section map, PoolDraft pool)
    {
        (Boundary boundary, double discount) = (map.Read(BoundaryKey), map.Read(Discount));
        int[]? start = ReadStart(map, pool);
        return Checked(map, pool, at => StartingUses.Fitting(FluidThreshold.Fitting(at), start, discount),
            new((at, _) => new FluidThreshold(at, boundary, discount) { Start = start?.Sum() ?? 0 }, UsesChain: true));
    }

    // A policy that is quick to make is checked by making it.
    private static PoolPolicyFactory? Quick(Section map, PoolDraft pool, Func<Pool, IPoolPolicy> make, bool usesChain = false) =>
        Checked(map, pool, at => pool.IsReplay ? make(at) : Stable(make(at)), new((at, _) => make(at), usesChain));

    private static IPoolPolicy Stable(IPoolPolicy policy) =>
        policy is PoolPolicy { Pool.HasQueue: true, Load.WhyUnstable: { } why } ? throw new SolverException(why) : policy;

    private static PoolPolicyFactory? Checked(Section map, PoolDraft pool, Func<Pool, object> check, PoolPolicyFactory factory) =>
        map.Build(() => pool.Whole is { } whole && check(whole) is not null ? factory : null);
}
