using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>Solves one listed policy and fills in its contender, usually through <see cref="OrderingContest.Enter"/>.</summary>
internal delegate void OrderingRecipe(OrderingContest contest, Contender contender);

/// <summary>The ordering policies that a file may name, and how each is read and solved.</summary>
internal static class OrderingRecipes
{
    public const string Optimal = "optimal-ordering";

    public static IReadOnlyList<string> Defaults { get; } = [Optimal, "randomized-balancing", "tuned-balancing"];

    /// <param name="inventory">The model; null if it is faulty.</param>
    public static Dictionary<string, Func<Section, OrderingRecipe?>> Readers(Inventory? inventory) => new()
    {
        [Optimal] = map => map.Build<OrderingRecipe>(() => SolveOptimal),
        ["randomized-balancing"] = ReadBalancing,
        ["tuned-balancing"] = map => map.Build<OrderingRecipe>(() => Tune),
        ["triple-balancing"] = map => map.Build<OrderingRecipe>(() => SolveTriple),
        ["reorder-point"] = map => ReadReorderPoint(map, inventory),
        ["base-stock"] = map => ReadBaseStock(map, inventory),
    };

    /// <summary>The recipe for any policy, such as a user's own: it is simulated, and compared with the optimum.</summary>
    public static OrderingRecipe Simulating(Func<Inventory, IOrderingPolicy> make) =>
        (contest, contender) => contest.Enter(contender, make(contest.Inventory));

    private static void SolveOptimal(OrderingContest contest, Contender contender)
    {
        Analytics.OrderingOptimum optimum = contest.Optimum;
        contender.State(OrderingTrial.Cost, exact: optimum.Cost);
        contest.Enter(contender, new OptimalOrdering(optimum), _ => optimum.Parts, draws: false);
        OrderLevels.Describe(optimum, contender);
    }

    private static OrderingRecipe? ReadBalancing(Section map)
    {
        double Weight(string key) => map.Number(key, BalancingParameters.AllowedWeight, 1);
        var parameters = new BalancingParameters(Weight("beta"), Weight("gamma"), Weight("eta"), map.Optional("end_rule")?.Flag() ?? false);
        return map.Build<OrderingRecipe>(() => (contest, contender) =>
            EnterBalancing(contest, contender, new RandomizedBalancing(parameters, contest.MarginalCosts(parameters.Beta))));
    }

    private static void Tune(OrderingContest contest, Contender contender)
    {
        StudyContext context = contest.Context;
        RandomizedBalancing policy =
            new BalancingTuner(contest.Forecast, context.Settings.Seed, context.Threads, context.Cancellation).Tune();
        EnterBalancing(contest, contender, policy);
        (double beta, double gamma, double eta, bool endRule) = policy.Parameters;
        contender.Tables.Add(
            new ResultTable("balancing_parameters", ["beta", "gamma", "eta", "end_rule"], [[beta, gamma, eta, endRule ? 1 : 0]]));
    }

    private static void EnterBalancing(OrderingContest contest, Contender contender, RandomizedBalancing policy)
    {
        (double beta, double gamma, double eta, bool endRule) = policy.Parameters;
        contender.Setting =
            $"beta {Words.Number(beta)}, gamma {Words.Number(gamma)}, eta {Words.Number(eta)}{(endRule ? ", end rule" : "")}";
        contest.Enter(contender, policy, policy.Evaluate, policy.Guarantee);
    }

    private static void SolveTriple(OrderingContest contest, Contender contender)
    {
        var policy = new TripleBalancing(contest.MarginalCosts(1));
        contest.Enter(contender, policy, policy.Evaluate, policy.Guarantee, draws: false);
    }

    private static OrderingRecipe? ReadReorderPoint(Section map, Inventory? inventory)
    {
        (PerPeriod? low, PerPeriod? high) = (Level(map, "reorder_at"), Level(map, "order_up_to"));
        return map.Build(
            () => inventory is null ? null : Following(new ReorderPoint(inventory, low!, high!), $"at {Text(low!)}, up to {Text(high!)}"));
    }

    private static OrderingRecipe? ReadBaseStock(Section map, Inventory? inventory)
    {
        PerPeriod? level = Level(map, "level");
        return map.Build(() => inventory is null ? null : Following(ReorderPoint.BaseStock(inventory, level!), $"up to {Text(level!)}"));
    }

    private static PerPeriod? Level(Section map, string key) =>
        map.Required(key, InventoryReader.NumberOrList)?.PerPeriod(Inventory.AllowedLevel);

    private static string Text(PerPeriod level) =>
        level.IsSteady ? Words.Number(level[0]) : $"{Words.Number(level.Values.Min())}..{Words.Number(level.Values.Max())}";

    private static OrderingRecipe Following(ReorderPoint policy, string setting) => (contest, contender) =>
    {
        contender.Setting = setting;
        contest.Enter(contender, policy, policy.Evaluate, draws: false);
    };
}
