using System.Text.Json.Nodes;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>One class of a pool: its requests as a whole, by season, and in batches.</summary>
internal sealed class ClassFit(string name, int needs, Log log, TimeUnit unit, LawChoice choice)
{
    private const int LeadBands = 8, LeastForJoint = 500;
    private const double LeastCorrelation = 0.2;

    public string Name => name;

    /// <summary>The units that a request takes together.</summary>
    public int Needs => needs;

    /// <summary>Null if the log has no waits.</summary>
    public PatienceFit? Patience { get; set; }

    public StayFit Whole { get; } = new(log, unit, choice);

    public SeasonFit? Seasons { get; private set; }

    public BatchFit? Batch { get; set; }

    /// <summary>The mean ticks for which a request holds a unit, if it gets one.</summary>
    public double MeanUse => Whole.MeanLength * (1 - Whole.Dropped);

    /// <summary>After the first pass over the records: gives the class seasons, if it has enough uses for them.</summary>
    public void StartSeasons(Cycle cycle, Arrivals arrivals) =>
        Seasons = SeasonFit.For(Whole, cycle, arrivals, () => new(log, unit, choice));

    /// <summary>After the seasons are filled: whether lead and duration go together, so that they need a pass for joint tables.</summary>
    public bool StartJoint()
    {
        if (choice == LawChoice.Parametric || Whole.Served < LeastForJoint || !(Math.Abs(Whole.Correlation) >= LeastCorrelation))
            return false;
        Whole.StartJoint(LeadBands);
        Seasons?.StartJoint();
        return true;
    }

    public string Describe(double span) =>
        $"{name}: {Words.Number(Whole.Count / span, 4)} per {unit.Name}, {unit.Count(Whole.MeanLength, 4)}" +
        (needs > 1 ? $", {Words.Count(needs, "unit")} each" : "") +
        (Whole.Lead is null ? "" : $", booked {unit.Count(Whole.MeanLead, 3)} ahead") +
        (Whole.Fees.Mean is > 0 and var fee ? $", fee {Words.Number(fee, 4)}" : "") +
        (Whole.Dropped > 0 ? $", {Words.Percent(Whole.Dropped)} do not come" : "") +
        (Batch is null ? "" : $", in batches of {Words.Number(Batch.Mean, 3)} on average") +
        (Whole.IsJoint
            ? $". Leads and durations go together (correlation {Words.Number(Whole.Correlation, 2)}): a joint table."
            : $". Durations: {Whole.Duration.Description}.");

    public JsonObject Figures(double span) => new()
    {
        ["name"] = name,
        ["count"] = Whole.Count,
        ["served"] = Whole.Served,
        ["rate"] = FitReport.Figure(Whole.Count / span),
        ["fee"] = FitReport.Figure(Whole.Fees.Mean),
        ["duration"] = Whole.Duration.Figures(),
        ["lead"] = Whole.Lead?.Figures(),
        ["needs"] = needs,
        ["patience"] = Patience?.Figures(),
        ["joint"] = Whole.IsJoint,
        ["mean_batch"] = FitReport.Figure(Batch?.Mean),
        ["seasons"] = Seasons?.Count,
    };

    /// <param name="yaml">Where to write.</param>
    /// <param name="rateCycle">The cycle of the class's rate.</param>
    public void Write(YamlText yaml, Cycle rateCycle)
    {
        if (needs > 1) yaml.Line($"needs: {YamlText.Number(needs)}", "units taken together");
        Batch?.Write(yaml);
        Whole.WriteDropouts(yaml);
        Whole.WriteStays(yaml, isShort: false);
        Patience?.Write(yaml);
        Seasons?.Write(yaml);
        if (Seasons is null && Whole.Lead is not null && rateCycle.Pieces > 1)
        {
            yaml.Line($"seasons: [{{length: {YamlText.Number((double)rateCycle.Length / unit.Ticks, 15)}}}]",
                "makes the rate go by when uses start, not by when they are booked");
        }
    }
}
