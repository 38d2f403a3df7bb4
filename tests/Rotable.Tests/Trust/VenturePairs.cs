using System.Text.Json.Nodes;

namespace Rotable.Tests;

public class VenturePairs : FeaturePairs
{
    private protected override IReadOnlyList<(string, Action<JsonObject, Random>)> Features { get; } =
    [
        ("complementary resources", (file, _) => file["resources"] = "complementary"),
        ("a power cost", (file, _) => file["partners"]![0]!["cost"] = Json($"{{'type': 'power', 'coefficient': 0.1, 'exponent': 1.7}}")),
        ("a fixed cost", (file, random) => file["partners"]![1]!["cost"]!["fixed"] = Between(random, 5, 30)),
        ("like partners", (file, _) => file["partners"]![1]!["count"] = 2),
        ("discrete demand", (file, _) => file["demand"] = Json($"{{'type': 'discrete', 'values': [5, 20, 60], 'weights': [1, 2, 1]}}")),
        ("negative demand", (file, _) => file["demand"] = Json($"{{'type': 'untruncated-normal', 'mean': 30, 'sd': 20}}")),
        ("a disagreement point", (file, _) => file["policies"]![3] = Json($"{{'type': 'bargaining', 'disagreement': 'equilibrium'}}")),
    ];

    private protected override IReadOnlyList<Twin> Twins { get; } =
    [
        new("cents for euros", (_, file) =>
        {
            Scale(file, "price", 100);
            foreach (JsonNode? partner in file["partners"]!.AsArray())
            {
                foreach (string term in new[] { "quadratic", "coefficient", "linear", "fixed" }) Scale(partner!["cost"], term, 100);
            }

            return true;
        })
        {
            Factor = metric => metric.Name == "profit" ? 100 : 1,
        },
        new("the partners in reverse", (_, file) =>
        {
            file["partners"] = new JsonArray([.. file["partners"]!.AsArray().Reverse().Select(partner => partner!.DeepClone())]);
            return true;
        }),
    ];

    private protected override string[] Optimal => ["merger"];

    private protected override JsonObject Plain(Random random) => Json($$"""
        {'model': 'venture', 'resources': 'pooled', 'price': {{Between(random, 10, 20)}}, 'demand': {'type': 'gamma', 'mean': 30, 'sd': 12},
         'run': {'replications': 40}, 'policies': ['merger', 'equal-shares', 'total-cost-shares', 'bargaining'], 'partners': [
         {'name': 'a', 'cost': {'quadratic': {{Between(random, 0.05, 0.2)}}, 'linear': 1} }, {'name': 'b', 'cost': {'quadratic': 0.1} }]}
        """).AsObject();
}
