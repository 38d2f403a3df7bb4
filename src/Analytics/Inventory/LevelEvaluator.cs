namespace Rotable.Analytics;

/// <summary>The exact costs of (s, S) rules, each by the quickest method that the inventory allows. They share one budget.</summary>
internal sealed class LevelEvaluator
{
    // A fill rate this close to its target meets it.
    private const double FillSlack = 1e-12;

    private readonly InformationChain chain;
    private readonly SolverBudget budget;

    /// <param name="inventory">The model.</param>
    /// <param name="step">The step of the levels: the model's, or a fraction of it.</param>
    /// <param name="cancellation">Stops the work.</param>
    public LevelEvaluator(Models.Inventory inventory, double step, CancellationToken cancellation)
    {
        Forecast = new DemandForecast(inventory, step, seesBook: false, cancellation);
        (chain, budget) = (new InformationChain(Forecast), SolverBudget.For(inventory, "the exact evaluation", cancellation));
        Cycles = ReorderCycles.Suit(chain) ? new ReorderCycles(Forecast, budget) : null;
    }

    public DemandForecast Forecast { get; }

    /// <summary>Null unless they suit the inventory.</summary>
    public ReorderCycles? Cycles { get; }

    public double WorkSoFar => budget.Spent;

    /// <summary>Whether a fill rate reaches a target, to rounding. No demand met on time reaches none above 0.</summary>
    public static bool Meets(double fillRate, double target) => fillRate >= target - Math.Min(FillSlack, 1e-6 * target);

    /// <exception cref="Models.SolverException">The budget is spent.</exception>
    public OrderingCosts Evaluate(LevelRule rule)
    {
        (long reorderAt, long orderUpTo) = rule.Levels(0);
        reorderAt = Math.Min(reorderAt, orderUpTo - 1);
        if (Cycles is not null && (reorderAt >= 0 || !Forecast.Inventory.LosesSales)) return Cycles.Evaluate(reorderAt, orderUpTo);
        if (Forecast.Inventory is not { LosesSales: true, LeadTime: > 0 }) return new OrderingEvaluator(chain, budget).Evaluate(rule);
        var space = new PipelineSpace(Forecast, Math.Max(rule.Highest, Forecast.Known.Position), budget);
        return new LostSalesEvaluator(space, budget).Evaluate((t, _, row, stock) => rule.Order(t, space.Position(t, row, stock)));
    }
}
