using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>Settles each contract, and states its rows and bounds beside the merger's.</summary>
internal sealed class VentureStudy(JointVenture venture, IReadOnlyList<Listed<IContract>> contracts) : Study
{
    private readonly Lazy<Deal> merger = new(() => VentureSolver.Merger(venture));

    public override string MainMetric => "profit";

    public override IReadOnlyList<string> Highlights => ["capacity", "profit_ratio"];

    public override IReadOnlyList<string> PolicyNames => [.. contracts.Select(contract => contract.Name)];

    private VentureOutcome Merged => VentureSolver.Evaluate(venture, merger.Value);

    public override IEnumerable<string> Describe() =>
    [
        $"A venture of {Words.Count(venture.Partners.Length, "partner")} with {(venture.IsPooled ? "pooled" : "complementary")} " +
        $"resources, under {Words.Count(contracts.Count, "contract")}.",
        $"A replication draws demand {Words.Number(VentureTrial.Seasons)} times.",
    ];

    public override IReadOnlyList<Contender> Solve(StudyContext context)
    {
        Contender[] contenders = [.. contracts.Select(contract => contract.Blame(() => Solve(contract, context.Cancellation)))];
        if (Merged.Profit <= 0) context.Notes.Add("Not even a merger makes a profit, so there is no profit_ratio.");
        return contenders;
    }

    public override IEnumerable<string> Conclude(PointResult result) => VentureWords.Conclude(Merged, result);

    private Contender Solve(Listed<IContract> contract, CancellationToken cancellation)
    {
        Deal deal = contract.Recipe.Settle(venture, cancellation);
        VentureOutcome outcome = VentureSolver.Evaluate(venture, deal), merged = Merged;
        var contender = Contender.For(contract);
        void StateEach(string metric, IEnumerable<double> values)
        {
            foreach ((Partner partner, double value) in venture.Partners.Zip(values)) contender.State(metric, partner.Name, value);
        }

        contender.State("profit", exact: outcome.Profit);
        StateEach("profit", outcome.PartnerProfits);
        contender.State("capacity", exact: outcome.Capacity);
        StateEach("capacity", deal.Investments);
        contender.State("share", exact: 1);
        StateEach("share", deal.Shares?.Values ?? []);
        contender.State("profit_ratio");
        if (merged.Profit > 0) contender.State("profit_ratio", exact: outcome.Profit / merged.Profit, upper: 1);
        double[] gains = deal.Shares is null ? [] : [.. venture.Partners.Select((_, i) => VentureSolver.DeviationGain(venture, deal, i))];
        StateEach("deviation_gain", gains);
        if (deal.Basis == DealBasis.Equilibrium && venture.IsPooled) StateBounds(contender, deal, areBest: contract.Recipe is BestShares);

        contender.Setting = VentureWords.Setting(deal);
        contender.Notes.AddRange(VentureWords.Notes(venture, deal, outcome, gains));
        contender.Trial = new VentureTrial(venture, deal);
        return contender;
    }

    private void StateBounds(Contender contender, Deal equilibrium, bool areBest)
    {
        var bounds = new AnarchyBounds(venture, merger.Value, equilibrium);
        contender.State("capacity", lower: bounds.LeastCapacity, upper: Merged.Capacity);
        (string Metric, double? Value)[] ratios =
        [
            ("equal_shares_bound", bounds.ByEqualShares(areBest)),
            ("linear_cost_bound", bounds.ByLinearCosts),
            ("capacity_ratio_bound", bounds.ByCapacities),
            ("demand_spread_bound", bounds.BySpread),
        ];
        contender.State("profit_ratio", lower: ratios.Max(ratio => ratio.Value));
        foreach ((string metric, double? value) in ratios.Append(("demand_spread", bounds.DemandSpread)))
        {
            if (value is not null) contender.State(metric, exact: value);
        }

        if (!areBest || bounds.BestShareRange() is not var (steeper, low, high)) return;
        contender.State("share", venture.Partners[steeper].Name, lower: low, upper: high);
        contender.State("share", venture.Partners[1 - steeper].Name, lower: 1 - high, upper: 1 - low);
    }
}
