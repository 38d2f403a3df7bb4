using System.Text.Json.Nodes;

namespace Rotable.Tests;

public class InventoryPairs : FeaturePairs
{
    private static readonly string[] Costs = ["fixed_cost", "holding_cost", "backlog_cost", "lost_sale_cost", "unit_cost", "salvage_value"];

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
        ("a starting book", (file, random) =>
        {
            file["demand"] = Json($"{{'type': 'advance-orders', 'rates': [2, 1], 'booked': [{random.Next(1, 6)}, 0, 2, 3]}}");
            file.Remove("demand_step");
        }),
        ("autoregressive demand", (file, _) =>
            (file["demand"], file["demand_step"]) = (Json($"{{'type': 'autoregressive', 'mean': 4, 'sd': 1, 'correlation': 0.6}}"), 1)),
        ("orders under way", (file, random) => file["on_order"] = Json($"[{random.Next(1, 6)}{(file["lead_time"] is null ? "" : ", 3")}]")),
        ("a discount", (file, random) => file["discount_factor"] = Between(random, 0.7, 0.95)),
        ("salvage", (file, random) => file["salvage_value"] = Between(random, 0.3, 0.9)),
        ("lost sales", (file, _) =>
        {
            file["lost_sale_cost"] = (int)file["backlog_cost"]! + 4;
            file.Remove("backlog_cost");
        }),
        ("a target", (file, random) => file["target_fill_rate"] = Between(random, 0.85, 0.98)),
        ("the long run", (file, _) => (file["periods"], file["run"]) = ("steady", Json($"{{'replications': 16, 'horizon': 500}}"))),
    ];

    private protected override IReadOnlyList<Twin> Twins { get; } =
    [
        new("cents for euros", (_, file) =>
        {
            foreach (string cost in Costs) Scale(file, cost, 100);
            return true;
        })
        {
            Factor = metric => metric.Name.EndsWith("cost", StringComparison.Ordinal) || metric.Name == "salvage" ? 100 : 1,
        },
        new("a flat list against a constant", (_, file) =>
        {
            string cost = file.ContainsKey("backlog_cost") ? "backlog_cost" : "lost_sale_cost";
            file[cost] = new JsonArray([.. Enumerable.Range(0, 4).Select(_ => file[cost]!.DeepClone())]);
            return !IsSteady(file);
        }),
        new("like states against one", (_, file) =>
        {
            if ((string?)file["demand"]!["type"] is "markov" or "advance-orders" or "autoregressive") return false;
            string law = file["demand"]!.ToJsonString();
            file["demand"] = Json($"{{'type': 'markov', 'states': [{law}, {law}], 'transitions': [[0.9, 0.1], [0.3, 0.7]]}}");
            return true;
        }),
    ];

    private protected override string[] Optimal => ["optimal-ordering"];

    private protected override JsonObject Plain(Random random) => Json($$"""
        {'model': 'inventory', 'periods': 4, 'fixed_cost': {{random.Next(3, 20)}}, 'holding_cost': 1, 'backlog_cost': {{random.Next(2, 9)}},
         'demand': {'type': 'poisson', 'mean': {{Between(random, 2, 5)}} }, 'run': {'replications': 1000},
         'policies': ['optimal-ordering', 'randomized-balancing', {'type': 'reorder-point', 'reorder_at': 2, 'order_up_to': 8}]}
        """).AsObject();

    private protected override void Finish(JsonObject file)
    {
        JsonArray policies = file["policies"]!.AsArray();
        if (file.ContainsKey("target_fill_rate")) policies[0] = "best-reorder-point";
        if (file.ContainsKey("lost_sale_cost") || (IsSteady(file) && file.ContainsKey("order_capacity"))) policies[1] = "best-base-stock";
    }

    private protected override string? Refusal(JsonObject file)
    {
        bool booksAhead = (string?)file["demand"]!["type"] == "advance-orders", losesSales = file.ContainsKey("lost_sale_cost");
        int stock = (int?)file["initial_stock"] ?? 0;
        if (losesSales && booksAhead) return "does not work with advance-orders demand";
        if (losesSales && stock < 0) return "cannot be negative with lost_sale_cost";
        if (!IsSteady(file)) return null;
        if (file["holding_cost"] is JsonArray) return "is a list by period";
        bool hasStartOrEnd = stock != 0 || file["demand"]!["booked"] is not null
            || file.ContainsKey("on_order") || file.ContainsKey("discount_factor") || file.ContainsKey("salvage_value");
        return hasStartOrEnd ? "does not apply to the long run" : null;
    }

    private static bool IsSteady(JsonObject file) => file["periods"]!.ToString() == "steady";
}
