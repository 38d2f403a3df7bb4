using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;
using static Rotable.Experiments.InventoryMetrics;

namespace Rotable.Experiments;

/// <summary>An inventory and the ordering policies to compare on it. Without any, it gets those that a file would.</summary>
/// <param name="inventory">The inventory.</param>
public sealed class InventoryScenario(Inventory inventory) : Scenario
{
    /// <summary>The inventory.</summary>
    public Inventory Inventory => inventory;

    /// <summary>Metrics of your own.</summary>
    public IReadOnlyList<IMetrics<Inventory, InventoryEvent>> Metrics { get; init; } = [];

    /// <inheritdoc/>
    public override ModelDescription Description => field ??= Own.AddTo(InventoryMetrics.Description);

    /// <inheritdoc/>
    public override Metric MainMetric => Cost;

    /// <inheritdoc/>
    public override IReadOnlyList<Metric> Highlights => [CostRatio, FillRate, .. Own.Highlights];

    /// <inheritdoc/>
    public override IReadOnlyList<PolicyEntry> Policies => Entries;

    internal IReadOnlyList<PolicyEntry<OrderingFactory>> Listed { get; init; } = [];

    private OwnMetrics<Inventory, InventoryEvent> Own => field ??= new(inventory, Metrics);

    private IReadOnlyList<PolicyEntry<OrderingFactory>> Entries =>
        field ??= Listed.Count > 0 ? Listed : [.. OrderingTypes.Defaults.Select(type => OrderingTypes.List.Make(type, inventory))];

    /// <summary>The same scenario with one more policy.</summary>
    /// <param name="make">Makes the policy for the inventory.</param>
    /// <param name="name">Its name in the results; if null, that of its class in lower case with hyphens.</param>
    public InventoryScenario With<TPolicy>(Func<Inventory, TPolicy> make, string? name = null)
        where TPolicy : IOrderingPolicy => With(PolicyEntry.Of(typeof(TPolicy), name, OrderingFactory.Of(at => make(at))));

    /// <summary>The same scenario with one more built-in policy, by the type that a file would give and with no parameters.</summary>
    /// <exception cref="InputException">There is no such type, or it needs parameters.</exception>
    public InventoryScenario WithType(string type, string? name = null) => With(OrderingTypes.List.Make(type, inventory, name));

    /// <inheritdoc/>
    public override string? WhyNotRun(RunSettings settings) => settings is { Horizon: null, Warmup: null }
        ? base.WhyNotRun(settings) ?? Own.WhyNot(InventoryMetrics.Description, isLongRun: false)
        : "'horizon' and 'warmup' do not apply to an inventory: a replication is one pass through its periods";

    /// <inheritdoc/>
    public override IEnumerable<string> Describe(RunSettings settings)
    {
        string demand = inventory.Demand switch
        {
            AdvanceOrderDemand advance => $"orders placed up to {Words.Count(advance.Rates.Length - 1, "period")} ahead",
            MarkovDemand markov => $"Markov demand with {Words.Count(markov.Laws.Length, "state")}",
            _ => inventory.Demand.IsKnown ? "known demand" : "independent demand",
        };
        string size;
        try
        {
            var program = OrderingProgram.First(new InformationChain(DemandForecast.For(inventory, default)));
            program.Admit();
            size = $"The dynamic program starts with {Words.Number(program.States)} states.";
        }
        catch (SolverException error)
        {
            size = $"The optimum is out of reach: {error.Message}.";
        }

        return
        [
            $"An inventory over {Words.Count(inventory.Periods, "period")}, with a lead time of {Words.Number(inventory.LeadTime)} " +
                $"and {demand}; {Words.Count(Entries.Count, "policy", "policies")}.",
            size,
        ];
    }

    /// <inheritdoc/>
    public override Solution Solve(SolveContext context)
    {
        var evaluator = new InventoryEvaluator(inventory, context, Entries.Any(entry => entry.Value.NeedsOptimum));
        List<SolvedPolicy> policies = [];
        HashSet<string> optimal = [];
        foreach (PolicyEntry<OrderingFactory> entry in Entries)
        {
            // A policy that is too large to solve is left out, unless that leaves none.
            bool isOnlyOneLeft = policies.Count == Entries.Count - 1 && policies.TrueForAll(solved => solved.Simulation is null);
            policies.Add(entry.Guard(() =>
            {
                var solved = new SolvedPolicy(entry);
                try
                {
                    IOrderingPolicy policy = entry.Value.Make(evaluator, solved);
                    evaluator.Solve(solved, policy, () => entry.Value.Make(evaluator, solved), Own);
                    if (policy is ISolvedOrdering { Optimum: not null }) optimal.Add(entry.Name);
                }
                catch (SolverException error) when (!isOnlyOneLeft)
                {
                    solved.Setting = "too large to solve";
                    solved.Set(MainMetric);
                    solved.Notes.Add($"It is left out: {error.Message}.");
                }

                return solved;
            }));
        }

        return new Solution(policies) { Conclude = result => Conclude(result, optimal) };
    }

    private InventoryScenario With(PolicyEntry<OrderingFactory> entry) => new(inventory) { Metrics = Metrics, Listed = [.. Listed, entry] };

    private IEnumerable<string> Conclude(PointResult result, HashSet<string> optimalNames)
    {
        PolicyResult? optimal = result.Policies.FirstOrDefault(policy => optimalNames.Contains(policy.Name));
        if (optimal is not null && result.Value(optimal.Name, MainMetric) is { } least)
        {
            string filled = result.Value(optimal.Name, FillRate) is { } rate
                ? $" and {Words.Percent(rate)} of demand met on time"
                : "";
            double orders = result.Value(optimal.Name, Orders) ?? 0;
            yield return $"The least expected cost over {Words.Count(inventory.Periods, "period")} is {Words.Number(least, 5)}, " +
                $"with {Words.Number(orders, 3)} {(Math.Abs(orders - 1) < 5e-4 ? "order" : Orders)} on average{filled}.";
        }

        string[] gaps = [.. result.Policies.Where(policy => !optimalNames.Contains(policy.Name))
            .Select(policy => result.Row(policy.Name, CostRatio))
            .Where(row => row?.TrustedValue is not null)
            .OrderBy(row => row!.Value)
            .Select(row => $"{row!.Policy} {(row.Exact is null ? "about " : "")}{Excess(row.Value!.Value)}")];
        if (gaps.Length > 0) yield return $"Cost above the optimum: {Words.List(gaps, most: 6)}.";
    }

    private static string Excess(double ratio) => Words.Percent(Math.Max(0, Math.Round(ratio - 1, 9)));
}
