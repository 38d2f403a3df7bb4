using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;
using static Rotable.Experiments.InventoryMetrics;

namespace Rotable.Experiments;

/// <summary>What the policies of one inventory share while they are solved: the forecast, the optimum and the simulator.</summary>
internal sealed class InventoryEvaluator
{
    // An optimum that nobody asked for is computed, for the cost ratios, only if it takes about a second or less.
    private const double CheapWork = 3e9;

    // Cochran, "Sampling Techniques", asks for 25 times the squared skewness. One shortage may be counted in several periods.
    private const int ShortagesNeeded = 50;

    // A few seconds.
    private const int MostPeriodsSimulated = 20_000_000;

    private readonly Lazy<DemandForecast> forecast;
    private readonly Lazy<OrderingSolver> solver;
    private readonly Lazy<OrderingOptimum> optimum;
    private readonly Dictionary<double, MarginalCosts> marginalCosts = [];
    private readonly InventorySimulator simulator;
    private readonly double? leastCost;

    public InventoryEvaluator(Inventory inventory, SolveContext context, bool listsOptimum)
    {
        (Inventory, Context, simulator) = (inventory, context, new InventorySimulator(inventory));
        forecast = new(() => DemandForecast.For(inventory, context.Cancellation));
        solver = new(() => OrderingSolver.For(Forecast));
        optimum = new(() => solver.Value.Solve(context.Cancellation));

        // With a target in place of a shortage cost, the cheapest policy is one that nobody wants.
        if (inventory.TargetFillRate is not null && inventory.ShortageCost.Max() == 0) return;
        string remedy = inventory.TargetFillRate is null ? $" List {OrderingTypes.Optimal} to get it." : "";
        try
        {
            if (!listsOptimum && solver.Value.Work > CheapWork)
                context.Notes.Add($"There is no cost_ratio: the optimum is slow to compute.{remedy}");
            else if ((solver.Value.Doubt ?? Optimum.Doubt) is { } doubt)
                context.Notes.Add($"There is no cost_ratio, because {(listsOptimum ? "no policy is proven optimal" : doubt)}.");
            else if (Optimum.Cost > Optimum.TruncationError)
                leastCost = Optimum.Cost;
            else
                context.Notes.Add($"There is no cost_ratio, because the optimal cost is {NotPositive(Optimum)}.");
        }
        catch (SolverException error)
        {
            if (!listsOptimum) context.Notes.Add($"There is no cost_ratio, because {error.Message}.");
        }
    }

    public Inventory Inventory { get; }

    public SolveContext Context { get; }

    public DemandForecast Forecast => forecast.Value;

    public OrderingOptimum Optimum => optimum.Value;

    public MarginalCosts MarginalCosts(double beta) =>
        marginalCosts.GetValueOrDefault(beta) ?? (marginalCosts[beta] = new MarginalCosts(Forecast, beta, Context.Cancellation));

    /// <summary>Gives a policy its simulation, and all that theory says of it.</summary>
    public void Solve(
        SolvedPolicy solved, IOrderingPolicy policy, Func<IOrderingPolicy> makeAnother, OwnMetrics<Inventory, InventoryEvent> own)
    {
        var known = policy as ISolvedOrdering;
        (double? guarantee, bool draws, solved.Setting) = (known?.Guarantee, known?.Draws ?? true, known?.Setting ?? "");
        if (known is null) solved.Notes.Add("It has no exact cost: theory does not know this policy.");
        OrderingCosts? exact = null;
        try
        {
            exact = known?.Evaluate(Context.Cancellation);
        }
        catch (SolverException error)
        {
            solved.Notes.Add($"It has no exact cost: {error.Message}.");
        }

        // A policy without exact costs is tested against the optimum, and can only seem to beat it by missing the same shortages.
        OrderingCosts? reference = exact ?? (leastCost is null ? null : Optimum.Parts);
        bool demandVaries = !Inventory.Demand.IsKnown || Inventory.Grid.RoundsDemand;
        var simulation = new OrderingSimulation(Inventory, simulator, policy, leastCost, draws || demandVaries)
        {
            NewPolicy = Learning.Anew<Inventory, InventoryEvent, IOrderingPolicy>(policy, makeAnother),
            PathsNeeded = reference is null || !(draws || demandVaries) ? 0 : PathsNeeded(reference, demandVaries),
            MostPaths = Context.Settings.Replications ?? (MostPeriodsSimulated / Inventory.Horizon),
        };
        solved.Simulation = Inventory.IsSteady ? new SteadyOrdering(simulation, own, known?.SettlingTime ?? 0, exact?.Orders)
            : own.IsEmpty ? simulation
            : new ObservedOrdering(simulation, own, Inventory.Horizon);

        double? cost = known?.Optimum?.Cost ?? exact?.Cost;
        if (cost is null) solved.Set(Cost, lower: leastCost, upper: guarantee * leastCost);
        else solved.Set(Cost, exact: cost);
        foreach (OrderingPart part in OrderingPart.Of(Inventory)) solved.Set(part.Metric, exact: exact is null ? null : part.Exact(exact));
        if (leastCost is not null) solved.Set(CostRatio, exact: cost / leastCost, lower: 1, upper: guarantee);
        else if (guarantee is not null) solved.Set(CostRatio, lower: 1, upper: guarantee);
        if (exact is { FillRate: null } && !Inventory.Demand.IsKnown && Inventory.Demand is AdvanceOrderDemand)
            solved.Notes.Add("The fill rate has no exact value, because customers order further ahead than the lead time.");
        if (known?.Optimum is { } followed) OrderLevels.Describe(followed, solved);
    }

    private static string NotPositive(OrderingOptimum optimum) =>
        optimum.Cost < -optimum.TruncationError ? "below 0" : Math.Abs(optimum.Cost) < 1e-9 ? "0" : "within its truncation error of 0";

    // Paths that miss a rare, dear shortage give a narrow interval around too low a cost. Where demand varies, its noise hides a
    // ten-thousandth of the cost; where it is known there may be next to no noise.
    private static double PathsNeeded(OrderingCosts exact, bool demandVaries) =>
        exact.RareShortages.Cost > (demandVaries ? 1e-4 : 1e-9) * (exact.Cost + exact.Salvage)
            ? ShortagesNeeded * exact.RareShortages.PathsPerShortage
            : 0;
}
