using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>The long run where one (s, S) rule is optimal: no demand, or backlogs and <see cref="ReorderCycles"/>.</summary>
internal sealed class LongRunLevels(InformationChain chain) : OrderingSolver
{
    private readonly DemandForecast forecast = chain.Forecast;
    private readonly Inventory inventory = chain.Forecast.Inventory;

    public override double States => 0;

    public override double Work => 2 * Lot * (ReorderCycles.SumWork + (ReorderCycles.TermWork * Math.Min(Lot, Width)));

    private double Lot => inventory.Scale.Lot / forecast.Step;

    private double Width => forecast.Cover(0, 0).Chances.Length;

    public override void Admit() => SearchBudget(default).Spend(Work);

    public override OrderingOptimum Solve(CancellationToken cancellation)
    {
        if (forecast.MostDemand(0) == 0)
            return new OrderingOptimum(forecast, 0, new ExpectedTotals(forecast).Costs, 0) { Table = OrderTable.OfLevels(chain, -1, 0) };
        Admit();
        var cycles = new ReorderCycles(forecast, SearchBudget(cancellation));
        (long reorderAt, long orderUpTo) = new CycleSearch(cycles).Best();
        OrderingCosts parts = cycles.Evaluate(reorderAt, orderUpTo);
        double cost = cycles.Cost(reorderAt, orderUpTo) + parts.UnitCost;
        return new OrderingOptimum(forecast, cost, parts, CostOfCuts(forecast, 0, orderUpTo - reorderAt))
        {
            Table = OrderTable.OfLevels(chain, reorderAt, orderUpTo),
        };
    }

    private SolverBudget SearchBudget(CancellationToken cancellation) => SolverBudget.For(inventory, "the search for levels", cancellation);
}
