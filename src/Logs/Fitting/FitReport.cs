using System.Globalization;
using System.Text.Json.Nodes;

namespace Rotable.Logs;

/// <summary>What a fit found: as figures for a program, and as sentences for a person.</summary>
internal sealed class FitReport
{
    public JsonObject Figures { get; } = [];

    public List<(string Topic, string Text)> Findings { get; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>Rounded to twelve digits, which hides the order in which the rows were added up; null if it is not finite.</summary>
    public static JsonNode? Figure(double? value) => value is { } number && double.IsFinite(number) ? Round(number, 12) : null;

    public static double Round(double value, int digits) =>
        double.Parse(value.ToString($"E{digits - 1}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    public static JsonArray List(IEnumerable<JsonNode?> items) => new([.. items]);

    public void Say(string topic, string text) => Findings.Add((topic, text));
}
