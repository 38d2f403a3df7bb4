using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// The laws of the demand that is still unknown at each decision, in steps. A mode is the state of Markov or autoregressive
/// demand; other demand has one. The solvers' position is net of the advance orders due by the time an order arrives (Gallego and Özer,
/// "Integrating Replenishment Decisions with Advance Demand Information"), so only orders due after that need a state of their own.
/// </summary>
internal sealed class DemandForecast
{
    private readonly Func<int, int, StockLaw> drain, growth;
    private readonly Func<int, int, int, StockLaw> cover;
    private readonly long[] mostDemand;
    private readonly AutoregressiveChain? evolving;

    /// <param name="inventory">The model.</param>
    /// <param name="step">The model's step, or a fraction of it.</param>
    /// <param name="seesBook">False to forecast as a policy that ignores advance orders does.</param>
    /// <param name="cancellation">Stops the work.</param>
    public DemandForecast(Inventory inventory, double step, bool seesBook, CancellationToken cancellation)
    {
        (Inventory, Step, Known) = (inventory, step, new KnownOrders(inventory, step, seesBook ? inventory.Demand.Booked : []));
        var budget = new SolverBudget("the forecast of demand", cancellation);
        var markov = inventory.Demand as MarkovDemand;
        evolving = inventory.Demand is AutoregressiveDemand demand ? new AutoregressiveChain(demand, inventory.Step) : null;
        Start = evolving?.Start ?? markov?.Start.ToArray() ?? [1];
        Moves = evolving?.Moves ?? markov?.Transitions.Select(row => row.ToArray()).ToArray() ?? [[1]];
        if (inventory.Demand is AdvanceOrderDemand advance && seesBook)
        {
            BookRates = [.. advance.Rates.Skip(inventory.LeadTime + 2)];
            KnowsFillRate = advance.Rates.Length <= inventory.LeadTime + 1;
            StockLaw[] covers = LeadTimeDemand.OfAdvanceOrders(advance, inventory.LeadTime, BookRates.Length, step, budget);
            StockLaw near = StockLaw.Poisson(advance.Rates.Take(inventory.LeadTime + 2).Sum(), step);
            StockLaw all = StockLaw.Poisson(advance.Rates.Sum(), step);
            (drain, growth, cover) = ((_, _) => near, (_, _) => all, (_, _, beyond) => covers[beyond + 1]);
        }
        else if (markov is not null || evolving is not null)
        {
            StockLaw[] laws = markov is null ? [.. Start.Select(_ => StockLaw.Zero)] : Tabulate(markov.Laws, budget);
            StockLaw[][] covers = LeadTimeDemand.OfChain(laws, Moves, Taken, inventory.LeadTime, budget);
            (drain, growth, cover) = ((_, mode) => laws[mode], (_, mode) => laws[mode], (_, mode, beyond) => covers[beyond + 1][mode]);
        }
        else
        {
            StockLaw[] laws = Tabulate(ByPeriod(), budget);
            foreach ((int t, double booked) in inventory.Demand.Booked.Take(laws.Length).Index())
                laws[t] = laws[t].Shifted((long)Math.Round(booked / step));
            StockLaw[][] covers = LeadTimeDemand.OfIndependent(laws, inventory.LeadTime, budget);
            (drain, growth, cover) = ((t, _) => laws[t], (t, _) => laws[t], (t, _, beyond) => covers[t][beyond + 1]);
        }

        mostDemand = DemandBound.FromEachPeriod(inventory.Horizon, Moves, growth, Taken, budget);
        MostCover = Decisions.Max(at => Cover(at.Period, at.Mode).Last);
    }

    public Inventory Inventory { get; }

    public double Step { get; }

    public double[] Start { get; }

    public double[][] Moves { get; }

    public int Modes => Start.Length;

    /// <summary>The rates of the orders that are placed two or more periods before a delivery could meet them, nearest first.</summary>
    public double[] BookRates { get; } = [];

    /// <summary>False if the position hides how much of the known demand falls in the period of delivery.</summary>
    public bool KnowsFillRate { get; } = true;

    public long MostCover { get; }

    /// <summary>The most that comes off the position between two decisions, apart from the random part of the book.</summary>
    public long MostDrain => Decisions.Max(at => Drain(at.Period, at.Mode).Last) + Taken(Modes - 1) + Known.MostBooked;

    public KnownOrders Known { get; }

    /// <summary>The chance of the tails that a period's laws leave out.</summary>
    public double Lost => Decisions.Max(at => Cover(at.Period, at.Mode).Lost + Drain(at.Period, at.Mode).Lost)
        + (evolving is null ? 0 : AutoregressiveChain.Lost);

    /// <summary>The order capacity; without one, a number above any order.</summary>
    public long Capacity => (long)Math.Min(1e15, Math.Round(Inventory.OrderCapacity / Step ?? 1e15));

    public IEnumerable<(int Period, int Mode)> Decisions =>
        Enumerable.Range(0, Inventory.Periods).SelectMany(period => Enumerable.Range(0, Modes).Select(mode => (period, mode)));

    public static DemandForecast For(Inventory inventory, CancellationToken cancellation) =>
        new(inventory, inventory.Step, true, cancellation);

    /// <summary>The mode of a demand state as the simulator shows it; a state beyond the modes gets the nearest.</summary>
    public int ModeOf(int state) => evolving is null ? state : (int)Math.Clamp(state - evolving.Lowest, 0, Modes - 1);

    /// <summary>
    /// Autoregressive demand is its own next state: this much comes off the position on a move to a mode, and its drain and growth are 0.
    /// </summary>
    public long Taken(int nextMode) => evolving is null ? 0 : (evolving.Lowest + nextMode) * (long)Math.Round(Inventory.Step / Step);

    /// <summary>The new demand that comes off the position before the next decision.</summary>
    public StockLaw Drain(int period, int mode) => drain(period, mode);

    /// <summary>All new demand of a period, whenever it falls due.</summary>
    public StockLaw Growth(int period, int mode) => growth(period, mode);

    /// <summary>
    /// The unknown demand from now until <paramref name="beyond"/> periods after the period of delivery, from -1 to the book's length.
    /// </summary>
    public StockLaw Cover(int period, int mode, int beyond = 0) => cover(period, mode, beyond);

    /// <summary>What will yet come off a decision's position passes this only with the chance <see cref="DemandBound.Chance"/>.</summary>
    public long MostDemand(int period) => mostDemand[period] + Known.BookedLater(period);

    // Seen without the book, advance orders make independent Poisson demands, which grow until the book is full.
    private Distribution[] ByPeriod()
    {
        IEnumerable<int> periods = Enumerable.Range(0, Inventory.Horizon);
        if (Inventory.Demand is not AdvanceOrderDemand advance) return [.. periods.Select(((IndependentDemand)Inventory.Demand).In)];
        Distribution[] laws = [.. advance.Rates.Select((_, i) => Distribution.Poisson(advance.Rates.Take(i + 1).Sum()))];
        return [.. periods.Select(period => Inventory.IsSteady ? laws[^1] : laws[Math.Min(period, laws.Length - 1)])];
    }

    private StockLaw[] Tabulate(IReadOnlyList<Distribution> laws, SolverBudget budget)
    {
        Dictionary<Distribution, StockLaw> made = [];
        double cells = 0;
        foreach (Distribution law in laws.Distinct())
        {
            StockLaw table = StockLaw.From(law, Inventory.Grid.RoundsDemand ? Inventory.Step : Step);
            if (Inventory.Grid.RoundsDemand && Step != Inventory.Step)
            {
                IEnumerable<double> rounded = table.Chances.Select((_, i) => (table.First + i) * Inventory.Step);
                table = StockLaw.From(Distribution.Discrete(rounded, table.Chances), Step);
            }

            made[law] = table;
            budget.Hold(cells += table.Chances.Length);
            budget.Spend(200.0 * table.Chances.Length);
        }

        return [.. laws.Select(law => made[law])];
    }
}
