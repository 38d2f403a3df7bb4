namespace Rotable.Experiments;

/// <summary>Explains the terms that a report uses.</summary>
internal static class Glossary
{
    public static void Write(Page page, PointResult point, Captions captions)
    {
        page.Folded("What the terms mean", () =>
        {
            page.Term("exact", "Computed from the model's equations, without simulation.");
            page.Term("simulated",
                "A mean over independent replications. After ± comes the half-width of its 95% interval; ~ marks one shown alone.");
            foreach (string metric in point.Rows.Select(row => row.Metric).Distinct())
            {
                if (Meaning(metric, captions) is { } meaning) page.Term(metric, meaning);
            }
        });
    }

    private static string? Meaning(string metric, Captions captions) => (metric, captions.Model) switch
    {
        ("profit", "pool") => $"Revenue {captions.PerTime}, net of costs and penalties.",
        ("sales", _) => $"Customers served {captions.PerTime}.",
        ("blocking", _) => "The share of arrivals that find no unit free for their interval.",
        ("rejection", _) => "The share of arrivals that are refused although a unit is free.",
        ("availability", "pool") => "The share of time with a unit free.",
        ("availability", _) => "The chance that a customer finds a vehicle.",
        ("availability_limit", _) => "What availability tends to as the fleet grows. It is not the availability of this fleet.",
        ("utilization", _) => "The mean share of units in use.",
        ("objective", _) => "The weighted sum of profit, sales and availability that the experiment asks to maximise.",
        ("profit_ratio", "venture") => "Profit divided by that of a merger.",
        ("profit_ratio", _) => "Profit divided by that of the optimal policy. A lower bound is a proven guarantee.",
        ("cost_ratio", _) => "Cost divided by that of the optimal policy. An upper bound is a proven guarantee.",
        ("throughput", _) => $"Trips begun {captions.PerTime}.",
        ("cost", _) => "The expected cost of ordering, holding and backlog over all periods.",
        _ when Captions.IsApproximation(metric) =>
            "An approximation. Its formula is evaluated exactly, but the system's true value may differ.",
        _ => null,
    };
}
