using System.Text.Json.Nodes;
using Rotable.Models;

namespace Rotable.Tests;

public class PoolPairs : FeaturePairs
{
    // The first class is the one that features change. It has a fee until a feature gives it a demand curve.
    private protected override IReadOnlyList<(string, Action<JsonObject, Random>)> Features { get; } =
    [
        ("prices", (file, random) => Price(file, random)),
        ("a price for time, and a cost", (file, random) => (Price(file, random)["charge"], First(file)["cost"]) = ("per-time", 0.5)),
        ("penalties", (file, random) => (First(file)["rate"] is null ? Second(file) : First(file))["penalty"] = Between(random, 1, 9)),
        ("no-shows", (file, random) => First(file)["no_show"] = Between(random, 0.1, 0.6)),
        ("cancellations", (file, random) => First(file)["cancellation"] = Between(random, 0.1, 0.6)),
        ("a profile", (file, _) => Second(file)["rate"] = Json($"{{'rates': [3, 0.5], 'lengths': [2, 3]}}")),
        ("another law", (file, _) => First(file)["duration"] = Json($"{{'type': 'gamma', 'mean': 1, 'sd': 0.5}}")),
        ("one lead", (file, _) => (First(file)["lead"], Second(file)["lead"]) = (2, 2)),
        ("leads", (file, _) => First(file)["lead"] = Json($"{{'type': 'uniform', 'min': 0, 'max': 3}}")),
        ("requests", (file, _) =>
        {
            Second(file).Remove("duration");
            Second(file).Remove("lead");
            Second(file)["requests"] = Json($"[{{'lead': 0, 'duration': 1, 'weight': 2}}, {{'lead': 1, 'duration': 3, 'weight': 1}}]");
        }),
        ("an objective", (file, _) => file["objective"] = Json($"{{'profit': 1, 'sales': 2, 'availability': 5, 'welfare': 1}}")),
        ("a promise", (file, _) => Second(file)["min_served"] = 0.3),
        ("a size", (file, _) => file["size"] = Json($"{{'unit_cost': 1.5, 'served': 0.4, 'availability': 0.6}}")),
        ("fees or a market by the clock", (file, _) =>
        {
            if (First(file)["demand"] is { } demand) demand["times"] = Json($"{{'rates': [0.2, 1.8], 'step': 2.5}}");
            else First(file)["fee"] = Json($"{{'values': [1, 5], 'step': 2.5, 'times': 2}}");
        }),
        ("shifts", (file, _) => file["units"] = Json($"{{'values': [4, 0, 2], 'lengths': [2, 1, 2]}}")),
        ("batches on busy days", (file, _) =>
        {
            First(file)["batch"] = Json($"{{'type': 'discrete', 'values': [1, 3]}}");
            file["variation"] = Json($"{{'factor': {{'type': 'uniform', 'min': 1, 'max': 3}}, 'every': 2.5}}");
        }),
        ("seasons", (file, _) =>
        {
            Second(file)["seasons"] = Json($"[{{'length': 1, 'duration': 0.5, 'fee': 6, 'no_show': 0.2}}, {{'length': 4}}]");
            Second(file)["seasons"]!.AsArray().Add(
                Json($"{{'length': 1, 'requests': [{{'duration': 1, 'fee_factor': 3}}, {{'duration': 0.5, 'weight': 2}}]}}"));
            (file["time_unit"], file["start_date"]) = ("hour", "2024-01-01");
        }),
        ("no units", (file, _) => file["units"] = 0),
        ("patience", (file, _) =>
        {
            foreach (JsonObject each in new[] { First(file), Second(file) })
            {
                (each["patience"], each["duration"]) =
                    (Json($"{{'type': 'exponential', 'mean': 2}}"), First(file)["duration"]!.DeepClone());
            }

            Second(file).Remove(Second(file)["requests"] is null ? "requests" : "duration");
            (First(file)["waiting_cost"], file["waiting_room"], file["wait_target"]) = (1.5, 3, 0.3);
            file["size"]?["service_level"] = 0.5;
        }),
        ("priorities", (file, _) =>
        {
            (First(file)["patience"], Second(file)["patience"]) = (Json($"{{'type': 'gamma', 'mean': 1, 'sd': 0.5}}"), 0.7);
            Second(file)["priority"] = -1;
        }),
        ("needs", (file, _) => Second(file)["needs"] = 2),
        ("resources", (file, _) =>
        {
            if (file["units"] is JsonValue units && file.Remove("units")) file["resources"] = Json($"{{'x': {units}, 'y': 2}}");
            else file["resources"] = Json($"{{'x': 1}}");
            First(file)["needs"] = Json($"[{{'x': 1}}, {{'y': 1}}]");
            Second(file)["needs"] = Json($"{{'y': {Second(file)["needs"] ?? 1}}}");
            file["size"]?["resource"] = "x";
            file["size"]?.AsObject().Remove("availability");
        }),
        ("a plan", (file, _) =>
        {
            Second(file)["rate"] = Json($"{{'rates': [3, 0.5], 'lengths': [2.5, 2.5]}}");
            file["size"] = Json($"{{'served': 0.6, 'per': 2.5}}");
        }),
        ("a metric", (file, _) => file["run"]!["metric"] = "blocking"),
    ];

    private protected override IReadOnlyList<Twin> Twins { get; } =
    [
        new("a class in two halves", (_, file) =>
        {
            Thin(First(file), 0.5);
            file["classes"]!.AsArray().Add(First(file).DeepClone());
            file["classes"]![2]!["name"] = "half";
            if (file["policies"]!.AsArray()[^1] is JsonObject { } given) given["prices"] = Json($"[4, 4]");
            return true;
        })
        {
            // These are given in total for one priced class only, or are sizes of a tie.
            Factor = metric =>
                metric.Name is "price" or "threshold" || metric.Name.StartsWith("plan_", StringComparison.Ordinal) ? null : 1,
        },
        new("no-shows against a smaller market", (noShows, smaller) =>
        {
            if (First(smaller)["lead"] is not null || First(smaller)["penalty"] is not null) return false;
            First(noShows)["no_show"] = 1 - (0.6 * (1 - ((double?)First(noShows)["no_show"] ?? 0)));
            Thin(First(smaller), 0.6);
            return true;
        })
        {
            // Shares of requests count those who would not have come.
            Factor = metric => metric.Unit == MetricUnit.PerTime
                || metric.Name is "utilization" or "availability" or "price" or "best_units" ? 1 : null,
        },
        new("a flat profile against a constant", (_, file) =>
        {
            if (Second(file)["rate"] is not JsonValue rate) return false;
            Second(file)["rate"] = Json($"{{'rates': [{rate}, {rate}], 'lengths': [1, 2.5]}}");
            return true;
        }),
        new("minutes for hours", (_, file) =>
        {
            foreach (JsonNode? each in file["classes"]!.AsArray())
            {
                Thin(each!, 1 / 60.0);
                foreach (JsonNode? profile in new[] { each!["rate"], each["fee"], each["demand"]?["times"] }) Stretch(profile);
                JsonNode?[] parts = [each, .. each["seasons"]?.AsArray() ?? []];
                foreach (JsonNode? part in parts.Concat(parts.SelectMany(part => part!["requests"]?.AsArray() ?? [])))
                {
                    Scale(part, "fee", 1 / 60.0);
                    Scale(part, "waiting_cost", 1 / 60.0);
                    Stretch(part);
                }
            }

            Stretch(file["units"]);
            Stretch(file["variation"]);
            Scale(file, "wait_target", 60);
            Scale(file["size"], "per", 60);
            Scale(file["objective"], "availability", 1 / 60.0);
            Scale(file["size"], "unit_cost", 1 / 60.0);
            Scale(file["run"], "horizon", 60);
            return First(file)["charge"] is null;
        })
        {
            Factor = metric => metric.Unit switch { MetricUnit.PerTime => 1 / 60.0, MetricUnit.Time => 60, _ => 1 },
        },
    ];

    private protected override string[] Optimal => ["optimal-dynamic", "optimal-admission"];

    [Theory]
    [InlineData("optimal-admission", "lead: 1", "book ahead")]
    [InlineData("complete-sharing", "no_show: 0.1", "not taken up")]
    public void A_pair_that_cannot_work_is_refused_by_name(string policy, string feature, string name) => Assert.Contains(name, Run.Refusal(
        $"{{model: pool, units: 2, classes: [{{rate: 1, duration: {{type: exponential, mean: 1}}, {feature}}}], policies: [{policy}]}}",
        policy == "complete-sharing" ? "run.engine=vector" : "run.engine=events"));

    private protected override JsonObject Plain(Random random) => Json($$"""
        {'model': 'pool', 'units': {{random.Next(2, 5)}}, 'run': {'replications': 12, 'horizon': 150}, 'classes': [
         {'name': 'a', 'rate': {{Between(random, 1, 4)}}, 'fee': {{Between(random, 4, 9)}},
          'duration': {'type': 'exponential', 'mean': 1} },
         {'name': 'b', 'rate': {{Between(random, 1, 2)}}, 'fee': {{Between(random, 1, 3)}},
          'duration': {'type': 'exponential', 'mean': 1.5} }]}
        """).AsObject();

    private protected override string? Refusal(JsonObject file)
    {
        (bool hasLeads, bool hasPlan) = (file.ToJsonString().Contains("\"lead\""), file["size"]?["per"] is not null);
        return file["resources"] is not null && file["units"] is not null ? "cannot stand beside 'units'"
            : hasLeads && First(file)["patience"] is not null ? "patience: cannot stand beside a 'lead'"
            : file["units"] is JsonValue units && (int)units == 0 && Second(file)["needs"] is not null ? "more than the pool's 0 units"
            : Second(file)["min_served"] is not null && !hasLeads && WhyNoPromise(file) is { } why ? why
            : hasPlan ? hasLeads ? "'per' beside a 'lead'" : file["resources"] is not null ? "'per' beside several 'resources'" : null
            : file["units"] is not JsonObject ? null
            : file["size"] is not null ? "finds one number of units"
            : hasLeads ? "cannot follow a profile while customers book ahead"
            : null;
    }

    private protected override void Finish(JsonObject file)
    {
        bool hasLeads = file.ToJsonString().Contains("\"lead\""), isPriced = First(file)["demand"] is not null;
        bool hasOneLead =
            !hasLeads || Second(file)["lead"]?.ToJsonString() == First(file)["lead"]?.ToJsonString() && Second(file)["requests"] is null;

        // A search for a size takes long, so one policy does.
        bool waits = First(file)["patience"] is not null, isErlang = !waits && Second(file)["needs"] is null;
        bool hasPriorities = Second(file)["priority"] is not null;
        bool hasProfile = Second(file)["rate"] is JsonObject || file["units"] is JsonObject || file.ToJsonString().Contains("\"step\"");
        bool isOneQueue = !waits
            || (!hasPriorities && Second(file)["needs"] is null && Second(file)["duration"] is not null && Second(file)["seasons"] is null);
        bool solves = !hasLeads && isOneQueue && (isErlang || !hasProfile || Second(file)["rate"] is JsonObject);
        bool searches =
            hasOneLead && !(waits && (Second(file)["needs"] is not null || (hasPriorities && file["waiting_room"] is not null)));
        bool takesBids = hasLeads && !waits && file["objective"] is null && file["units"] is not JsonObject;
        string?[] types = Second(file)["min_served"] is not null && !hasLeads ? [isPriced ? "optimal-dynamic" : "optimal-admission"]
            : file["size"] is not null ? [isPriced ? "fluid-static" : "complete-sharing"] : isPriced
            ? [solves ? "optimal-dynamic" : null, solves && isErlang ? "constructed-static" : null, searches ? "best-static" : null,
                "fluid-static", hasOneLead && isErlang ? "best-schedule" : null]
            : [solves ? "optimal-admission" : null, "complete-sharing", "class-selection", takesBids ? "bid-price" : null];
        file["policies"] = new JsonArray([.. types.OfType<string>().Select(type => (JsonNode)type)]);
        if (isPriced && file["size"] is null) file["policies"]!.AsArray().Add(Json($"{{'type': 'fixed-price', 'prices': [4]}}"));
    }

    private static string? WhyNoPromise(JsonObject file) => First(file)["demand"] is not null ? "'min_served' beside a 'demand' curve"
        : First(file)["patience"] is not null ? "'min_served' beside 'patience'"
        : file["units"] is JsonValue units && (int)units == 0 ? "'min_served' with no units"
        : Second(file)["rate"] is JsonObject || file["units"] is JsonObject || First(file)["fee"] is JsonObject
            ? "'min_served' beside a profile"
        : null;

    private static JsonObject First(JsonObject file) => file["classes"]![0]!.AsObject();

    private static JsonObject Second(JsonObject file) => file["classes"]![1]!.AsObject();

    private static JsonObject Price(JsonObject file, Random random)
    {
        First(file).Remove("rate");
        First(file).Remove("fee");
        First(file)["demand"] = random.Next(3) switch
        {
            0 => Json($"{{'type': 'linear', 'market': 8, 'sensitivity': 1}}"),
            1 => Json($"{{'type': 'exponential', 'market': 8, 'sensitivity': 0.3}}"),
            _ => Json($"{{'type': 'valuation', 'market': 8, 'distribution': {{'type': 'uniform', 'min': 1, 'max': 9}} }}"),
        };
        return First(file);
    }

    private static void Stretch(JsonNode? part)
    {
        foreach (string key in new[] { "duration", "lead", "length", "lengths", "step", "every", "patience" }) Scale(part, key, 60);
    }

    private static void Thin(JsonNode customers, double share)
    {
        Scale(customers, "rate", share);
        Scale(customers["demand"], "market", share);
        if ((string?)customers["demand"]?["type"] == "linear") Scale(customers["demand"], "sensitivity", share);
    }
}
