using System.Text.Json.Nodes;

namespace Rotable.Tests;

public class InventoryPairs : FeaturePairs
{
    private static readonly string[] Costs = ["fixed_cost", "holding_cost", "backlog_cost", "unit_cost"];

    private protected override IReadOnlyList<(string, Action<JsonObject, Random>)> Features { get; } =
    [
        ("a lead time", (file, random) => file["lead_time"] = random.Next(1, 3)),
        ("a unit cost", (file, random) => file["unit_cost"] = Between(random, 0.5, 2)),
        ("a capacity", (file, random) => file["order_capacity"] = random.Next(9, 14)),
        ("a first stock", (file, random) => file["initial_stock"] = random.Next(-4, 12)),
        ("costs by period", (file, _) => file["holding_cost"] = Json($"[1, 2, 0.5, 1]")),
        ("Markov demand",
            (file, _) => file["demand"] = Json($"{{'type': 'markov', 'states': [1, 6], 'transitions': [[0.7, 0.3], [0.4, 0.6]]}}")),
        ("advance orders", (file, _) => file["demand"] = Json($"{{'type': 'advance-orders', 'rates': [2, 1, 0.5]}}")),
        ("continuous demand", (file, _) => (file["demand"], file["demand_step"]) = (Json($"{{'type': 'gamma', 'mean': 4, 'sd': 2}}"), 0.5)),
    ];

    private protected override IReadOnlyList<Twin> Twins { get; } =
    [
        new("cents for euros", (_, file) =>
        {
            foreach (string cost in Costs) Scale(file, cost, 100);
            return true;
        })
        {
            Factor = metric => metric.Name.EndsWith("cost", StringComparison.Ordinal) ? 100 : 1,
        },
        new("a flat list against a constant", (_, file) =>
        {
            file["backlog_cost"] = new JsonArray([.. Enumerable.Range(0, 4).Select(_ => file["backlog_cost"]!.DeepClone())]);
            return true;
        }),
        new("like states against one", (_, file) =>
        {
            if ((string?)file["demand"]!["type"] is "markov" or "advance-orders") return false;
            string law = file["demand"]!.ToJsonString();
            file["demand"] = Json($"{{'type': 'markov', 'states': [{law}, {law}], 'transitions': [[0.9, 0.1], [0.3, 0.7]]}}");
            return true;
        }),
    ];

    private protected override string[] Optimal => ["optimal-ordering"];

    private protected override JsonObject Plain(Random random) => Json($$"""
        {'model': 'inventory', 'periods': 4, 'fixed_cost': {{random.Next(3, 20)}}, 'holding_cost': 1, 'backlog_cost': {{random.Next(2, 9)}},
         'demand': {'type': 'poisson', 'mean': {{Between(random, 2, 5)}} }, 'run': {'replications': 2000},
         'policies': ['optimal-ordering', 'randomized-balancing', {'type': 'reorder-point', 'reorder_at': 2, 'order_up_to': 8}]}
        """).AsObject();
}
