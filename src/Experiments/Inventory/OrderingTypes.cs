using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>How a listed policy is made. It may add tables of its own to what is solved.</summary>
/// <param name="Make">Makes the policy.</param>
/// <param name="NeedsOptimum">Whether it needs the dynamic program however long that takes.</param>
internal sealed record OrderingFactory(Func<InventoryEvaluator, SolvedPolicy, IOrderingPolicy> Make, bool NeedsOptimum = false)
{
    public static OrderingFactory Of(Func<Inventory, IOrderingPolicy> make) => new((evaluator, _) => make(evaluator.Inventory));
}

/// <summary>The inventory's policies as a file names them.</summary>
internal static class OrderingTypes
{
    public const string Optimal = "optimal-ordering", BestReorderPoint = "best-reorder-point", BestBaseStock = "best-base-stock";
    private static readonly Form<PerPeriod> Position = InventoryType.ByPeriod(Inventory.AllowedLevel);
    private static readonly Key<double> Beta = Weight("beta"), Gamma = Weight("gamma"), Eta = Weight("eta");
    private static readonly Key<bool> EndRule = new("end_rule", Form.Flag, "") { Default = false };
    private static readonly Key<PerPeriod>
        ReorderAt = new("reorder_at", Position, ""), UpTo = new("order_up_to", Position, ""), Level = new("level", Position, "");

    public static PolicyList<Inventory?, OrderingFactory> List { get; } = new(
        "those that suit the model",
        new(Optimal, "The least expected cost of any policy", [], ReadOptimal),
        new(BestReorderPoint, "The (s, S) rule of least cost, with the same levels in all periods", [], (map, _) =>
            map.Build(() => new OrderingFactory((evaluator, solved) => FindLevels(evaluator, solved, hasLots: true)))),
        new(BestBaseStock, "The base-stock level of least cost, the same in all periods", [], (map, _) =>
            map.Build(() => new OrderingFactory((evaluator, solved) => FindLevels(evaluator, solved, hasLots: false)))),
        new("randomized-balancing", "Balances expected holding, backlog and fixed costs", [Beta, Gamma, Eta, EndRule], ReadBalancing),
        new("tuned-balancing", "The same, with all four parameters found by simulation. The search uses other paths than the results do, " +
            "and also runs under `solve`", [], (map, inventory) => Balancing(map, inventory, Tune)),
        new("triple-balancing", "Orders when the backlog cost since the last order, with that expected of waiting once more, would pass " +
            "the fixed cost", [], (map, inventory) =>
                Balancing(map, inventory, (evaluator, _) => new TripleBalancing(evaluator.MarginalCosts(1)))),
        new("reorder-point", "At or below the position `reorder_at`, orders up to `order_up_to`", [ReorderAt, UpTo], (map, inventory) =>
            (map.Read(ReorderAt), map.Read(UpTo)) is var (low, high) ? Given(map, inventory, at => new ReorderPoint(at, low!, high!))
                : null),
        new("base-stock", "Orders up to `level` in every period", [Level], (map, inventory) =>
            map.Read(Level) is var level ? Given(map, inventory, at => ReorderPoint.BaseStock(at, level!)) : null));

    /// <summary>The policies of a file that lists none.</summary>
    public static IReadOnlyList<string> Defaults(Inventory? inventory) => inventory switch
    {
        { TargetFillRate: not null } => [BestReorderPoint, BestBaseStock],
        { IsSteady: true } or { LosesSales: true } =>
            inventory.FixedCost.Max() > 0 ? [Optimal, BestReorderPoint, BestBaseStock] : [Optimal, BestBaseStock],
        _ => [Optimal, "randomized-balancing", "tuned-balancing"],
    };

    private static Key<double> Weight(string name) => new(name, Form.Number(BalancingParameters.AllowedWeight), "") { Default = 1 };

    private static OrderingFactory? ReadOptimal(Section map, Inventory? inventory)
    {
        if (inventory?.TargetFillRate is not null)
            map.Self.Reject($"{Optimal} weighs costs alone, and cannot aim at target_fill_rate; list {BestReorderPoint}, which does");
        return map.Build(() => new OrderingFactory((evaluator, _) => new OptimalOrdering(evaluator.Optimum), NeedsOptimum: true));
    }

    private static OrderingFactory? ReadBalancing(Section map, Inventory? inventory)
    {
        var parameters = new BalancingParameters(map.Read(Beta), map.Read(Gamma), map.Read(Eta), map.Read(EndRule));
        if (inventory is not null && map.IsValid) map.Try(() => parameters.Check(inventory));
        return Balancing(map, inventory, (evaluator, _) => new RandomizedBalancing(parameters, evaluator.MarginalCosts(parameters.Beta)));
    }

    private static OrderingFactory? Balancing(
        Section map, Inventory? inventory, Func<InventoryEvaluator, SolvedPolicy, IOrderingPolicy> make)
    {
        if (inventory is not null && MarginalCosts.WhyNot(inventory) is { } reason)
            map.Self.Reject($"balancing {reason}; list {BestReorderPoint} instead");
        return map.Build(() => new OrderingFactory(make));
    }

    private static ReorderPoint FindLevels(InventoryEvaluator evaluator, SolvedPolicy solved, bool hasLots)
    {
        (Inventory inventory, SolveContext context) = (evaluator.Inventory, evaluator.Context);
        (ReorderPoint policy, Levels levels, LevelSearchKind kind) =
            new BestLevels(inventory, hasLots, context.Settings.Seed, context.Cancellation).Find();
        OrderLevels.SetRows(solved, inventory, (levels.ReorderAt, levels.OrderUpTo), isEstimate: kind == LevelSearchKind.Simulated);
        if (inventory.Demand is AdvanceOrderDemand { Rates.Length: > 1 } or { StartKey: "booked" })
            solved.Notes.Add("Its levels take no account of customers' orders until they fall due.");
        if (kind == LevelSearchKind.Exact)
            solved.Notes.Add("Found by a search of exact costs, in which no nearby rule of its kind is better.");
        if (kind == LevelSearchKind.Simulated)
            solved.Notes.Add("Found by a simulated search, on other paths than the results; a nearby rule may be slightly better.");
        return policy;
    }

    private static RandomizedBalancing Tune(InventoryEvaluator evaluator, SolvedPolicy solved)
    {
        SolveContext context = evaluator.Context;
        RandomizedBalancing policy =
            new BalancingTuner(evaluator.Forecast, context.Settings.Seed, context.Threads, context.Cancellation).Tune();
        (double beta, double gamma, double eta, bool endRule) = policy.Parameters;
        solved.Tables.Add(
            new ResultTable("balancing_parameters", ["beta", "gamma", "eta", "end_rule"], [[beta, gamma, eta, endRule ? 1 : 0]]));
        return policy;
    }

    // A policy that is quick to make is checked by making it.
    private static OrderingFactory? Given(Section map, Inventory? inventory, Func<Inventory, ReorderPoint> make) =>
        map.Build(() => inventory is not null && make(inventory) is var policy ? OrderingFactory.Of(_ => policy) : null);
}
