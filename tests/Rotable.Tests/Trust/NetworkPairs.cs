using System.Text.Json.Nodes;
using Rotable.Models;

namespace Rotable.Tests;

public class NetworkPairs : FeaturePairs
{
    private protected override IReadOnlyList<(string, Action<JsonObject, Random>)> Features { get; } =
    [
        ("docks", (file, random) => file["stations"]![0]!["docks"] = random.Next(2, 5)),
        ("a profile", (file, _) => file["stations"]![1]!["rate"] = Json($"{{'rates': [4, 0.5], 'lengths': [2, 3]}}")),
        ("trips by route", (file, _) => file["trip"] = Json($"[[1, 0.5, 2], [0.5, 1, 1], [2, 1, 0.25]]")),
        ("a weak link", (file, _) => file["routing"] = Json($"[[0.5, 0.45, 0.05], [0.5, 0.45, 0.05], [0.04, 0.04, 0.92]]")),
        ("separate parts", (file, _) => file["routing"] = Json($"[[0.5, 0.5, 0], [0.5, 0.5, 0], [0, 0, 1]]")),
        ("a fee", (file, random) => file["fee"] = Between(random, 1, 5)),
        ("a van", (file, _) => file["policies"]!.AsArray().Add(
            Json($"{{'type': 'periodic-rebalancing', 'name': 'van', 'period': 2.5, 'max_moves': 2, 'cost_per_move': 0.3}}"))),
        ("best targets", (file, _) => file["policies"]!.AsArray().Insert(1,
            Json($"{{'type': 'periodic-rebalancing', 'name': 'best', 'period': 2.5, 'targets': 'best'}}"))),
        ("an attraction", (file, _) => file["stations"]![2]!["attraction"] = Json($"{{'rates': [3, 0.5], 'lengths': [2, 3]}}")),
        ("a place and an id", (file, _) =>
        {
            JsonNode station = file["stations"]![0]!;
            (station["latitude"], station["longitude"], station["id"]) = (55.9, -3.2, "first");
        }),
        ("a size", (file, _) => file["size"] = Json($"{{'availability': 0.4, 'scope': 'overall', 'refinements': 2}}")),
        ("a best size", (file, _) =>
        {
            file["size"] ??= new JsonObject();
            file["size"]!["unit_cost"] = 1;
            if (file["fee"] is null) file["size"]!["fee"] = 3;
        }),
    ];

    private protected override IReadOnlyList<Twin> Twins { get; } =
    [
        new("an idle van against none", (_, file) =>
        {
            file["policies"]![0] = Json($"{{'type': 'periodic-rebalancing', 'name': 'no-rebalancing', 'period': 5, 'max_moves': 0}}");
            return true;
        })
        {
            // A search may end at a neighbouring fleet.
            Factor = metric => metric.Name.StartsWith("best_", StringComparison.Ordinal) ? null : 1,
        },
        new("a flat profile against a constant", (_, file) =>
        {
            JsonNode rate = file["stations"]![0]!["rate"]!;
            file["stations"]![0]!["rate"] = Json($"{{'rates': [{rate}, {rate}], 'lengths': [1, 2.5]}}");
            return true;
        }),
        new("ample docks against no limit", (_, file) =>
        {
            file["stations"]![2]!["docks"] = 500;
            return file["size"] is null;
        }),
        new("minutes for hours", (_, file) =>
        {
            foreach (JsonNode? station in file["stations"]!.AsArray())
            {
                Scale(station, "rate", 1 / 60.0);
                foreach (string profile in (string[])["rate", "attraction"]) Scale(station![profile], "lengths", 60);
            }

            foreach (JsonNode? owner in new[] { file, file["size"] }) Scale(owner, "fee", 1 / 60.0);
            Scale(file["size"], "unit_cost", 1 / 60.0);
            Scale(file, "trip", 60);
            foreach (JsonNode? policy in file["policies"]!.AsArray()) Scale(policy, "period", 60);
            Scale(file["run"], "horizon", 60);
            return true;
        })
        {
            Factor = metric => metric.Unit == MetricUnit.PerTime ? 1 / 60.0 : 1,
        },
    ];

    private protected override JsonObject Plain(Random random) => Json($$"""
        {'model': 'network', 'vehicles': {{random.Next(5, 10)}}, 'trip': {'type': 'exponential', 'mean': 1}, 'policies': ['no-rebalancing'],
         'run': {'replications': 12, 'horizon': 200}, 'routing': [[0.2, 0.5, 0.3], [0.4, 0.2, 0.4], [0.3, 0.3, 0.4]], 'stations': [
         {'name': 'a', 'rate': {{Between(random, 1, 3)}} }, {'name': 'b', 'rate': {{Between(random, 1, 3)}} }, {'name': 'c', 'rate': 2}]}
        """).AsObject();
}
