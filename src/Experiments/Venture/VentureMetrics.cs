using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>The metrics of a joint venture.</summary>
internal static class VentureMetrics
{
    private const MetricRows ByPartner = MetricRows.TotalAndSubjects;

    public static readonly Metric
        Profit = new(
            "profit", "Expected revenue less all costs; the main metric. For a partner, its share of the revenue less its own cost")
        {
            Rows = ByPartner,
            Title = "Expected profit",
        },
        Capacity = new("capacity", "The most demand that can be served. For a partner, its investment") { Rows = ByPartner },
        Share = new("share", "A partner's part of the revenue; in total, 1") { Rows = ByPartner },
        ProfitRatio = new("profit_ratio", "Profit divided by that of a merger: the price of anarchy. Missing if the merger makes no profit")
        {
            Role = MetricRole.RatioToOptimum,
            Title = "Profit as a share of the merger's",
        },
        DeviationGain = new("deviation_gain", "What a partner would gain by changing its investment alone; 0 in an equilibrium")
        {
            Rows = MetricRows.Subjects,
        },
        BargainingGain = new("bargaining_gain", "Under `bargaining`, a partner's profit less that at the disagreement point")
        {
            Rows = MetricRows.Subjects,
        },
        EqualSharesBound = new("equal_shares_bound", "A lower bound on `profit_ratio`: Shi, Proposition 4.4.6 and Theorem 4.4.5"),
        LinearCostBound = new("linear_cost_bound", "A lower bound on `profit_ratio`: Shi, Proposition 4.4.7"),
        CapacityRatioBound = new("capacity_ratio_bound", "A lower bound on `profit_ratio`: Shi, Lemma 4.4.8"),
        DemandSpreadBound = new("demand_spread_bound", "A lower bound on `profit_ratio`: Shi, Theorem 4.4.9"),
        DemandSpread = new("demand_spread", "The θ of that theorem");

    public static ModelDescription Description { get; } = new("venture", Declared.Metrics(typeof(VentureMetrics)))
    {
        Subject = "partner",
        ChartsHeading = "The partners",
        Charts = [new SubjectChart(Profit, Stacked: true), new SubjectChart(Capacity), new SubjectChart(Share, Stacked: true)],
    };
}
