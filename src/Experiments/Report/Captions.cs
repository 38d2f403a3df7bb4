using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>How metrics and points are named for a reader.</summary>
internal sealed class Captions(string model, string? timeUnit)
{
    public const string Simulated = "simulated, 95% interval";

    /// <summary>The prefixes of metrics and tables that hold for a simpler system than the one described.</summary>
    public static IReadOnlyList<string> Approximations { get; } = ["stationary_", "dock_free_"];

    public string Model => model;

    /// <summary>What a row's subject is.</summary>
    public string Subject => model switch { "network" => "station", "venture" => "partner", _ => "class" };

    public string PerTime => $"per {timeUnit ?? "unit of time"}";

    /// <summary>A length of model time.</summary>
    public string Time(double length) =>
        Words.Number(length, 3) + (model == "inventory" ? " periods" : timeUnit is null ? "" : $" {timeUnit}s");

    /// <summary>A metric as it reads within a sentence.</summary>
    public static string Plain(string name) => name.Replace('_', ' ');

    public static string Capital(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    public static string Heading(string name) => Capital(Plain(name));

    /// <summary>A metric with its unit, as the title of an axis.</summary>
    public string AxisTitle(string metric) => metric switch
    {
        "profit" or "cost" when model is "venture" or "inventory" => $"Expected {metric}",
        "profit" or "sales" or "throughput" or "objective" or "net_profit" or "best_net_profit" => $"{Heading(metric)} {PerTime}",
        "profit_ratio" => $"Profit as a share of the {(model == "venture" ? "merger's" : "optimum")}",
        "cost_ratio" => "Cost as a multiple of the optimum",
        "blocking" or "rejection" => $"{Heading(metric)} probability",
        "best_units" or "best_vehicles" => $"Most profitable number of {metric[5..]}",
        "lowest_availability" => "Availability of the worst station",
        "min_units" or "min_vehicles" => $"Fewest {metric[4..]} that reach the target",
        _ when IsApproximation(metric) => $"{Heading(metric)} (approximation)",
        _ => Heading(metric),
    };

    /// <summary>Whether a metric stands in for another, whose true value it need not equal.</summary>
    public static bool IsApproximation(string metric) =>
        Approximations.Any(prefix => metric.StartsWith(prefix, StringComparison.Ordinal))
        || metric is "approximate_vehicles" or "corrected_vehicles" or "availability_limit";

    public static bool IsRatio(string metric) => metric is "profit_ratio" or "cost_ratio";

    public static bool IsSize(string metric) => metric is "best_units" or "best_vehicles" or "min_units" or "min_vehicles";

    /// <summary>Beside an exact value a bound only stretches the axis, unless it is a ratio's guarantee.</summary>
    public static bool ShowsBounds(ResultRow? row) => row is not null && (row.Exact is null || IsRatio(row.Metric));

    /// <summary>A parameter's value as a file would give it: commas would run together with those of a list.</summary>
    public static string Value(object value) => value is double number ? Words.Number(number).Replace(",", "") : value.ToString() ?? "";

    /// <summary>"units = 5, rate = 2".</summary>
    public static string Place(IReadOnlyList<KeyValuePair<string, object>> point) =>
        string.Join(", ", point.Select(pair => $"{pair.Key} = {Value(pair.Value)}"));

    /// <summary>Says that a chart or table leaves some out; empty if it does not.</summary>
    public static string FirstOf(int most, long all, string plural) =>
        all > most ? $"The first {Words.Number(most)} of {Words.Number(all)} {plural} are shown. " : "";
}
