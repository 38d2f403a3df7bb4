using Rotable.Models;

namespace Rotable.Reports;

/// <summary>How metrics and points are named for a reader.</summary>
internal sealed class Captions(ModelDescription model, string? timeUnit)
{
    public const string Simulated = "simulated, 95% interval";
    private readonly Dictionary<string, Metric?> metrics = [];

    public ModelDescription Model => model;

    /// <summary>The prefixes of metrics and tables that hold for a simpler system than the one described.</summary>
    public IEnumerable<string> Approximations =>
        model.Metrics.Where(metric => metric is { IsPrefix: true, Role: MetricRole.Approximation }).Select(metric => metric.Name);

    /// <summary>What a row's subject is.</summary>
    public string Subject => model.Subject;

    public string Subjects => Subject + (Subject is [.., 's' or 'x'] or [.., 'c' or 's', 'h'] ? "es" : "s");

    /// <summary>The unit of time as it follows a name; empty if there is none.</summary>
    public string InTime => timeUnit is null ? "" : $" in {timeUnit}s";

    /// <summary>A length of model time.</summary>
    public string Time(double length) => Words.Number(length, 3) + (timeUnit is null ? "" : $" {timeUnit}s");

    /// <summary>A metric as it reads within a sentence.</summary>
    public static string Plain(string name) => name.Replace('_', ' ');

    public static string Capital(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    public static string Heading(string name) => Capital(Plain(name));

    public Metric? Find(string metric) => metrics.TryGetValue(metric, out Metric? known) ? known : metrics[metric] = model.Find(metric);

    /// <summary>What a metric is counted in, as it follows the name; empty if that needs no words.</summary>
    public string Unit(string metric) => Find(metric)?.Unit switch
    {
        MetricUnit.PerTime => $" per {timeUnit ?? "unit of time"}",
        MetricUnit.Time => InTime,
        _ => "",
    };

    /// <summary>A metric with its unit, as the title of an axis.</summary>
    public string AxisTitle(string metric) =>
        Find(metric)?.Title ?? Heading(metric) + Unit(metric) + (IsApproximation(metric) ? " (approximation)" : "");

    /// <summary>Whether a metric stands in for another, whose true value it need not equal.</summary>
    public bool IsApproximation(string metric) => RoleOf(metric) == MetricRole.Approximation;

    public bool IsRatio(string metric) => RoleOf(metric) == MetricRole.RatioToOptimum;

    public bool IsSize(string metric) => RoleOf(metric) is MetricRole.BestSize or MetricRole.LeastSize;

    public MetricRole RoleOf(string metric) => Find(metric)?.Role ?? MetricRole.Plain;

    /// <summary>A row as a place on a chart. Beside an exact value a bound only stretches the axis, unless it is a guarantee.</summary>
    public Datum Datum(double x, ResultRow? row)
    {
        var datum = new Datum(x) { Line = row?.Exact, Estimate = row?.Estimate, HalfWidth = row?.HalfWidth };
        return row is not null && (row.Exact is null || IsRatio(row.Metric)) ? datum with { Lower = row.Lower, Upper = row.Upper } : datum;
    }

    /// <summary>A parameter's value as a file would give it: commas would run together with those of a list.</summary>
    public static string Value(object value) => value is double number ? Words.Number(number).Replace(",", "") : value.ToString() ?? "";

    /// <summary>"units = 5, rate = 2".</summary>
    public static string Place(IReadOnlyList<KeyValuePair<string, object>> point) =>
        string.Join(", ", point.Select(pair => $"{pair.Key} = {Value(pair.Value)}"));

    /// <summary>Says that a chart or table leaves some out; empty if it does not.</summary>
    public static string FirstOf(int most, long all, string plural) =>
        all > most ? $"The first {Words.Number(most)} of {Words.Number(all)} {plural} are shown. " : "";
}
