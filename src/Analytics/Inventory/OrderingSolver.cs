using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>A way to find an inventory's optimal policy. Making one is cheap, and tells how large the job is.</summary>
internal abstract class OrderingSolver
{
    /// <summary>A range is wide enough once the policy reaches its end with no more than this chance.</summary>
    public const double Leak = 1e-12;

    /// <summary>The states of the dynamic program; 0 if there is none.</summary>
    public abstract double States { get; }

    /// <summary>Roughly the multiplications needed.</summary>
    public abstract double Work { get; }

    /// <summary>Why a better policy than the one that this finds may exist; null if none can.</summary>
    public string? Doubt { get; protected init; }

    /// <exception cref="SolverException">The states of demand are too many, or there is no optimum.</exception>
    public static OrderingSolver For(DemandForecast forecast)
    {
        Inventory inventory = forecast.Inventory;
        if (inventory is { IsSteady: true, LosesSales: false, BacklogCost: [0] })
            throw new SolverException("without a backlog cost it is cheapest never to order");
        if (inventory.IsSteady && forecast.MostDemand(0) == 0) return new LongRunLevels(new InformationChain(forecast));
        if (inventory is { LosesSales: true, LeadTime: > 0 }) return LostSalesProgram.First(forecast);
        var chain = new InformationChain(forecast);
        return !inventory.IsSteady ? OrderingProgram.First(chain)
            : ReorderCycles.Suit(chain) && !inventory.LosesSales ? new LongRunLevels(chain)
            : LongRunProgram.First(chain);
    }

    /// <exception cref="SolverException">The job is too large.</exception>
    public abstract void Admit();

    /// <exception cref="SolverException">The job is too large.</exception>
    public abstract OrderingOptimum Solve(CancellationToken cancellation);

    /// <summary>What was cut off, at the cost of ordering, holding and lacking every unit in sight in every period.</summary>
    /// <param name="forecast">The demand.</param>
    /// <param name="chance">The chance of a cut other than of the tails of demand.</param>
    /// <param name="width">The positions in range.</param>
    protected static double CostOfCuts(DemandForecast forecast, double chance, double width)
    {
        Inventory inventory = forecast.Inventory;
        double units = (width + forecast.MostDemand(0)) * forecast.Step;
        double perUnit = inventory.UnitCost.Sum() + inventory.HoldingCost.Sum() + inventory.ShortageCost.Sum() + inventory.SalvageValue;
        return (chance + DemandBound.Chance + (inventory.Horizon * forecast.Lost)) * (inventory.FixedCost.Sum() + (units * perUnit));
    }

    /// <summary>Refuses a program of so many states, or of so much work.</summary>
    protected void Admit(Inventory inventory, double mostStates = SolverBudget.MostCells)
    {
        SolverBudget.For(inventory, "the dynamic program", default).Hold(States, mostStates);
        Budget(inventory, default).Spend(Work);
    }

    protected SolverBudget Budget(Inventory inventory, CancellationToken cancellation) =>
        SolverBudget.For(inventory, $"the dynamic program, with {Words.Number(States)} states,", cancellation);
}
