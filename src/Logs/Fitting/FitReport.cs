using System.Globalization;
using System.Text.Json.Nodes;

namespace Rotable.Logs;

/// <summary>What a fit found: as figures for a program, and as sentences for a person.</summary>
internal sealed class FitReport
{
    public JsonObject Figures { get; } = [];

    public List<(string Topic, string Text)> Findings { get; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>What the log shows and the model lacks, as phrases. They explain a replay that loses more than the model.</summary>
    public List<string> Unmodelled { get; } = [];

    /// <summary>The warning that a run of the model should repeat, since only a replay answers its questions well.</summary>
    public string? Caution { get; set; }

    /// <summary>Why the log may not show who gave up, or when. A run repeats it, and no backtest lifts it.</summary>
    public string? PatienceDoubt { get; set; }

    /// <summary>Whether the log has no wait for most who gave up, so that the model's queue is not the log's.</summary>
    public bool LacksPatience { get; set; }

    /// <summary>What the log calls each of the model's classes or stations.</summary>
    public IReadOnlyList<string> LoggedNames { get; set; } = [];

    /// <summary>How the model's time relates to the log's; null for an inventory.</summary>
    public ModelTime? Time { get; set; }

    /// <summary>The ticks of waiting that count as good service; null if the log has no waits.</summary>
    public long? WaitTarget { get; set; }

    /// <summary>The figures, with every sentence.</summary>
    public JsonObject Summary()
    {
        Figures["notes"] = List(Findings.Select(finding => (JsonNode?)$"{finding.Topic}: {finding.Text}"));
        Figures["warnings"] = List(Warnings.Select(warning => (JsonNode?)warning));
        return Figures;
    }

    /// <summary>Rounded to twelve digits, which hides the order in which the rows were added up; null if it is not finite.</summary>
    public static JsonNode? Figure(double? value) => value is { } number && double.IsFinite(number) ? Round(number, 12) : null;

    public static double Round(double value, int digits) =>
        double.Parse(value.ToString($"E{digits - 1}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    public static JsonArray List(IEnumerable<JsonNode?> items) => new([.. items]);

    public void Say(string topic, string text) => Findings.Add((topic, text));
}
