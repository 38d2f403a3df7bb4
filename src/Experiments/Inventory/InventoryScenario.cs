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

    private IReadOnlyList<PolicyEntry<OrderingFactory>> Entries => field ??= Listed.Count > 0
        ? Listed
        : [.. OrderingTypes.Defaults(inventory).Select(type => OrderingTypes.List.Make(type, inventory))];

    /// <summary>The same scenario with one more policy.</summary>
    /// <param name="make">Makes the policy for the inventory.</param>
    /// <param name="name">Its name in the results; if null, that of its class in lower case with hyphens.</param>
    public InventoryScenario With<TPolicy>(Func<Inventory, TPolicy> make, string? name = null)
        where TPolicy : IOrderingPolicy => With(PolicyEntry.Of(typeof(TPolicy), name, OrderingFactory.Of(at => make(at))));

    /// <summary>The same scenario with one more built-in policy, by the type that a file would give and with no parameters.</summary>
    /// <exception cref="InputException">There is no such type, or it needs parameters.</exception>
    public InventoryScenario WithType(string type, string? name = null) => With(OrderingTypes.List.Make(type, inventory, name));

    /// <inheritdoc/>
    public override string? WhyNotRun(RunSettings settings) => (inventory.IsSteady, settings) switch
    {
        (false, not { Horizon: null, Warmup: null }) =>
            "'horizon' and 'warmup' do not apply to an inventory with a number of periods: a replication is one pass through them",
        (true, { FromStart: true }) =>
            "'warmup: none' does not work with 'periods: steady'; to count from the start, give a number of periods",
        (true, _) when settings.Horizon < 1 || (settings.Horizon ?? 0) + (settings.Warmup ?? 0) > InventorySimulator.LongestRun / 2 =>
            $"'horizon' must be at least 1 period, and with 'warmup' at most {Words.Number(InventorySimulator.LongestRun / 2)}",
        _ => base.WhyNotRun(settings) ?? Own.WhyNot(InventoryMetrics.Description, isLongRun: inventory.IsSteady),
    };

    /// <inheritdoc/>
    public override IEnumerable<string> Describe(RunSettings settings)
    {
        string demand = inventory.Demand switch
        {
            AdvanceOrderDemand advance => $"orders placed up to {Words.Count(advance.Rates.Length - 1, "period")} ahead",
            MarkovDemand markov => $"Markov demand with {Words.Count(markov.Laws.Length, "state")}",
            AutoregressiveDemand => "autoregressive demand",
            _ => inventory.Demand.IsKnown ? "known demand" : "independent demand",
        };
        yield return $"An inventory {inventory.Span}, with a lead time of {Words.Number(inventory.LeadTime)}" +
            $"{(inventory.LosesSales ? ", lost sales" : "")} and {demand}; {Words.Count(Entries.Count, "policy", "policies")}.";
        if (inventory.TargetFillRate is null) yield return SizeOfOptimum();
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
                    if (policy is ISolvedOrdering { Optimum.Doubt: null }) optimal.Add(entry.Name);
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

        return new Solution(policies) { Conclude = new InventoryConclusion(inventory, optimal).Sentences };
    }

    private InventoryScenario With(PolicyEntry<OrderingFactory> entry) => new(inventory) { Metrics = Metrics, Listed = [.. Listed, entry] };

    private string SizeOfOptimum()
    {
        try
        {
            var solver = OrderingSolver.For(DemandForecast.For(inventory, default));
            solver.Admit();
            if (solver.Doubt is { } doubt) return $"A policy can be found, but not proven optimal: {doubt}.";
            return solver.States > 0
                ? $"The dynamic program starts with {Words.Number(solver.States)} states."
                : "The optimum is an (s, S) rule, which needs no dynamic program.";
        }
        catch (SolverException error)
        {
            return $"The optimum is out of reach: {error.Message}.";
        }
    }
}
