using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;
using static Rotable.Experiments.VentureMetrics;

namespace Rotable.Experiments;

/// <summary>A joint venture and the contracts to compare on it. Without any, it gets those that a file would.</summary>
/// <param name="venture">The venture.</param>
public sealed class VentureScenario(JointVenture venture) : Scenario
{
    private readonly Lazy<Deal> merger = new(() => VentureSolver.Merger(venture));

    /// <summary>The venture.</summary>
    public JointVenture Venture => venture;

    /// <inheritdoc/>
    public override ModelDescription Description => VentureMetrics.Description;

    /// <inheritdoc/>
    public override Metric MainMetric => Profit;

    /// <inheritdoc/>
    public override IReadOnlyList<Metric> Highlights => [Capacity, ProfitRatio];

    /// <inheritdoc/>
    public override IReadOnlyList<PolicyEntry> Policies => Entries;

    internal IReadOnlyList<PolicyEntry<Func<JointVenture, IContract>>> Listed { get; init; } = [];

    private IReadOnlyList<PolicyEntry<Func<JointVenture, IContract>>> Entries => field ??= Listed.Count > 0 ? Listed
        : [.. ContractTypes.Defaults(venture.Resources, venture.Partners.Length).Select(type => ContractTypes.List.Make(type, []))];

    private VentureOutcome Merged => VentureSolver.Evaluate(venture, merger.Value);

    /// <summary>The same scenario with one more contract.</summary>
    /// <param name="contract">The contract.</param>
    /// <param name="name">Its name in the results; if null, that of its class in lower case with hyphens.</param>
    public VentureScenario With(IContract contract, string? name = null) =>
        new(venture) { Listed = [.. Listed, PolicyEntry.Of<Func<JointVenture, IContract>>(contract.GetType(), name, _ => contract)] };

    /// <inheritdoc/>
    public override IEnumerable<string> Describe(RunSettings settings) =>
    [
        $"A venture of {Words.Count(venture.Partners.Length, "partner")} with {(venture.IsPooled ? "pooled" : "complementary")} " +
        $"resources, under {Words.Count(Entries.Count, "contract")}.",
        $"A replication draws demand {Words.Number(DealSimulation.Seasons)} times.",
    ];

    /// <inheritdoc/>
    public override Solution Solve(SolveContext context)
    {
        Deal[] deals = [.. Entries.Select(entry => entry.Guard(() => entry.Value(venture).Settle(venture, context.Cancellation)))];
        if (VentureWords.NegativeDemand(venture) is { } negative) context.Notes.Add(negative);
        if (Merged.Profit <= 0) context.Notes.Add("Not even a merger makes a profit, so there is no profit_ratio.");
        string[] shared = [.. Entries.Where((_, i) => deals[i].Shares is not null).Select(entry => entry.Name)];
        return new Solution(Entries.Zip(deals, (entry, deal) => entry.Guard(() => Solve(entry, deal))))
        {
            Conclude = result => VentureWords.Conclude(Merged, result, shared),
        };
    }

    private SolvedPolicy Solve(PolicyEntry contract, Deal deal)
    {
        VentureOutcome outcome = VentureSolver.Evaluate(venture, deal), merged = Merged;
        var solved = new SolvedPolicy(contract);
        void StateEach(Metric metric, IEnumerable<double> values)
        {
            foreach ((Partner partner, double value) in venture.Partners.Zip(values)) solved.Set(metric, partner.Name, value);
        }

        solved.Set(Profit, exact: outcome.Profit);
        StateEach(Profit, outcome.PartnerProfits);
        solved.Set(Capacity, exact: outcome.Capacity);
        StateEach(Capacity, deal.Investments);
        solved.Set(Share, exact: 1);
        StateEach(Share, deal.Shares?.Values ?? []);
        solved.Set(ProfitRatio);
        if (merged.Profit > 0) solved.Set(ProfitRatio, exact: outcome.Profit / merged.Profit, upper: 1);
        double[] gains = deal.Shares is null ? [] : [.. venture.Partners.Select((_, i) => VentureSolver.DeviationGain(venture, deal, i))];
        StateEach(DeviationGain, gains);
        if (deal.Basis != DealBasis.Breakdown)
            StateEach(BargainingGain, outcome.PartnerProfits.Zip(deal.Disagreement, (profit, fallback) => profit - fallback));

        // The proofs of the bounds take demand to be 0 or more.
        if (deal.Basis == DealBasis.Equilibrium && venture.IsPooled && !venture.DemandMayBeNegative)
            StateBounds(solved, deal, areBest: deal.HasBestShares);

        solved.Setting = VentureWords.Setting(deal);
        solved.Notes.AddRange(VentureWords.Notes(venture, deal, outcome, gains));
        solved.Simulation = new DealSimulation(venture, deal);
        return solved;
    }

    private void StateBounds(SolvedPolicy solved, Deal equilibrium, bool areBest)
    {
        var bounds = new AnarchyBounds(venture, merger.Value, equilibrium);
        solved.Set(Capacity, lower: bounds.LeastCapacity, upper: Merged.Capacity);
        (Metric Metric, double? Value)[] ratios =
        [
            (EqualSharesBound, bounds.ByEqualShares(areBest)),
            (LinearCostBound, bounds.ByLinearCosts),
            (CapacityRatioBound, bounds.ByCapacities),
            (DemandSpreadBound, bounds.BySpread),
        ];
        solved.Set(ProfitRatio, lower: ratios.Max(ratio => ratio.Value));
        foreach ((Metric metric, double? value) in ratios.Append((DemandSpread, bounds.DemandSpread)))
        {
            if (value is not null) solved.Set(metric, exact: value);
        }

        if (!areBest || bounds.BestShareRange() is not var (steeper, low, high)) return;
        solved.Set(Share, venture.Partners[steeper].Name, lower: low, upper: high);
        solved.Set(Share, venture.Partners[1 - steeper].Name, lower: 1 - high, upper: 1 - low);
    }
}
