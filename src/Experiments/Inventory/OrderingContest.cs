using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>What the policies of one inventory share while they are solved: the forecast, the optimum and the simulator.</summary>
internal sealed class OrderingContest
{
    // An optimum that nobody asked for is computed, for the cost ratios, only if it takes about a second or less.
    private const double CheapWork = 3e9;

    // Cochran, "Sampling Techniques", asks for 25 times the squared skewness. One shortage may be counted in several periods.
    private const int ShortagesNeeded = 50;

    // A few seconds.
    private const int MostPeriodsSimulated = 20_000_000;

    private readonly Lazy<DemandForecast> forecast;
    private readonly Lazy<InformationChain> chain;
    private readonly Lazy<OrderingOptimum> optimum;
    private readonly Dictionary<double, MarginalCosts> marginalCosts = [];
    private readonly InventorySimulator simulator;
    private readonly double? leastCost;

    public OrderingContest(Inventory inventory, StudyContext context, bool listsOptimum)
    {
        (Inventory, Context, simulator) = (inventory, context, new InventorySimulator(inventory));
        forecast = new(() => DemandForecast.For(inventory, context.Cancellation));
        chain = new(() => new InformationChain(Forecast));
        optimum = new(() => OrderingOptimum.Solve(chain.Value, context.Cancellation));
        try
        {
            if (!listsOptimum && OrderingProgram.First(chain.Value).Work > CheapWork)
                context.Notes.Add($"There is no cost_ratio: the optimum is slow to compute. List {OrderingRecipes.Optimal} to get it.");
            else if (Optimum.Cost > Optimum.TruncationError)
                leastCost = Optimum.Cost;
            else
                context.Notes.Add("There is no cost_ratio, because the optimal cost is 0.");
        }
        catch (SolverException error)
        {
            if (!listsOptimum) context.Notes.Add($"There is no cost_ratio, because {error.Message}.");
        }
    }

    public Inventory Inventory { get; }

    public StudyContext Context { get; }

    public DemandForecast Forecast => forecast.Value;

    public OrderingOptimum Optimum => optimum.Value;

    public MarginalCosts MarginalCosts(double beta) =>
        marginalCosts.GetValueOrDefault(beta) ?? (marginalCosts[beta] = new MarginalCosts(Forecast, beta, Context.Cancellation));

    /// <summary>Gives a contender its trial, and all that theory says of it.</summary>
    /// <param name="contender">The contender.</param>
    /// <param name="policy">Its policy.</param>
    /// <param name="evaluate">Finds its exact costs, or throws a <see cref="SolverException"/>; null if there is no way.</param>
    /// <param name="guarantee">A proven bound on its cost ratio.</param>
    /// <param name="draws">Whether the policy may draw random numbers.</param>
    public void Enter(
        Contender contender, IOrderingPolicy policy, Func<CancellationToken, OrderingCosts>? evaluate = null,
        double? guarantee = null, bool draws = true)
    {
        if (evaluate is null) contender.Notes.Add("It has no exact cost: theory does not know this policy.");
        OrderingCosts? exact = null;
        try
        {
            exact = evaluate?.Invoke(Context.Cancellation);
        }
        catch (SolverException error)
        {
            contender.Notes.Add($"It has no exact cost: {error.Message}.");
        }

        // A policy without exact costs is tested against the optimum, and can only seem to beat it by missing the same shortages.
        OrderingCosts? yardstick = exact ?? (leastCost is null ? null : Optimum.Parts);
        bool demandVaries = !Inventory.Demand.IsKnown || Inventory.Grid.RoundsDemand;
        contender.Trial = new OrderingTrial(simulator, policy, leastCost, draws || demandVaries)
        {
            PathsNeeded = yardstick is null || !(draws || demandVaries) ? 0 : PathsNeeded(yardstick, demandVaries),
            MostPaths = Context.Settings.Replications ?? (MostPeriodsSimulated / Inventory.Horizon),
        };

        double? cost = contender.Theory.FirstOrDefault(row => row.Metric == OrderingTrial.Cost)?.Exact ?? exact?.Cost;
        if (cost is null) contender.State(OrderingTrial.Cost, lower: leastCost, upper: guarantee * leastCost);
        else contender.State(OrderingTrial.Cost, exact: cost);
        foreach ((string metric, Func<OrderingCosts, double?> part, _) in OrderingTrial.Parts)
            contender.State(metric, exact: exact is null ? null : part(exact));
        if (leastCost is not null) contender.State(OrderingTrial.CostRatio, exact: cost / leastCost, lower: 1, upper: guarantee);
        else if (guarantee is not null) contender.State(OrderingTrial.CostRatio, lower: 1, upper: guarantee);
        if (exact is { FillRate: null } && !Inventory.Demand.IsKnown && Inventory.Demand is AdvanceOrderDemand)
            contender.Notes.Add("The fill rate has no exact value, because customers order further ahead than the lead time.");
    }

    // Paths that miss a rare, dear shortage give a narrow interval around too low a cost. Where demand varies, its noise hides a
    // ten-thousandth of the cost; where it is known there may be next to no noise.
    private static double PathsNeeded(OrderingCosts exact, bool demandVaries) =>
        exact.RareShortages.Cost > (demandVaries ? 1e-4 : 1e-9) * exact.Cost ? ShortagesNeeded * exact.RareShortages.PathsPerShortage : 0;
}
