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
    public const string Optimal = "optimal-ordering";
    private static readonly Form<PerPeriod> Levels = InventoryType.ByPeriod(Inventory.AllowedLevel);
    private static readonly Key<double> Beta = Weight("beta"), Gamma = Weight("gamma"), Eta = Weight("eta");
    private static readonly Key<bool> EndRule = new("end_rule", Form.Flag, "") { Default = false };
    private static readonly Key<PerPeriod> ReorderAt = new("reorder_at", Levels, ""), UpTo = new("order_up_to", Levels, ""), Level =
        new("level", Levels, "");

    public static IReadOnlyList<string> Defaults { get; } = [Optimal, "randomized-balancing", "tuned-balancing"];

    public static PolicyList<Inventory?, OrderingFactory> List { get; } = new(
        Words.List(Defaults.Select(type => $"`{type}`")),
        new(Optimal, "The least expected cost, by dynamic programming", [], (map, _) =>
            map.Build(() => new OrderingFactory((evaluator, _) => new OptimalOrdering(evaluator.Optimum), NeedsOptimum: true))),
        new("randomized-balancing", "Balances expected holding, backlog and fixed costs", [Beta, Gamma, Eta, EndRule], ReadBalancing),
        new("tuned-balancing", "The same, with all four parameters found by simulation. The search uses other paths than the results do, " +
            "and also runs under `solve`", [], (map, _) => map.Build(() => new OrderingFactory(Tune))),
        new("triple-balancing", "Orders when the backlog cost since the last order, with that expected of waiting once more, would pass " +
            "the fixed cost", [], (map, _) =>
                map.Build(() => new OrderingFactory((evaluator, _) => new TripleBalancing(evaluator.MarginalCosts(1))))),
        new("reorder-point", "At or below the position `reorder_at`, orders up to `order_up_to`", [ReorderAt, UpTo], (map, inventory) =>
            (map.Read(ReorderAt), map.Read(UpTo)) is var (low, high) ? Given(map, inventory, at => new ReorderPoint(at, low!, high!))
                : null),
        new("base-stock", "Orders up to `level` in every period", [Level], (map, inventory) =>
            map.Read(Level) is var level ? Given(map, inventory, at => ReorderPoint.BaseStock(at, level!)) : null));

    private static Key<double> Weight(string name) => new(name, Form.Number(BalancingParameters.AllowedWeight), "") { Default = 1 };

    private static OrderingFactory? ReadBalancing(Section map, Inventory? inventory)
    {
        var parameters = new BalancingParameters(map.Read(Beta), map.Read(Gamma), map.Read(Eta), map.Read(EndRule));
        return map.Build(() =>
            new OrderingFactory((evaluator, _) => new RandomizedBalancing(parameters, evaluator.MarginalCosts(parameters.Beta))));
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
