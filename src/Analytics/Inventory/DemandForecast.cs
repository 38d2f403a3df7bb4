using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// The laws of the demand that is still unknown at each decision, in steps. A mode is the state of Markov demand; other demand has one.
/// The solvers' position is net of the advance orders due by the time an order arrives (Gallego and Özer, "Integrating
/// Replenishment Decisions with Advance Demand Information"), so only orders due after that need a state of their own.
/// </summary>
internal sealed class DemandForecast
{
    private readonly Func<int, int, StockLaw> drain, growth;
    private readonly Func<int, int, int, StockLaw> cover;
    private readonly long[] mostDemand;

    /// <param name="inventory">The model.</param>
    /// <param name="step">The model's step, or a fraction of it.</param>
    /// <param name="seesBook">False to forecast as a policy that ignores advance orders does.</param>
    /// <param name="cancellation">Stops the work.</param>
    public DemandForecast(Inventory inventory, double step, bool seesBook, CancellationToken cancellation)
    {
        (Inventory, Step) = (inventory, step);
        if (Math.Abs(inventory.InitialStock / step) > 1e14) throw SolverBudget.TooLarge("the initial stock is too many steps to count");
        var budget = new SolverBudget("the forecast of demand", cancellation);
        var markov = inventory.Demand as MarkovDemand;
        Start = markov is null ? [1] : [.. markov.Start];
        Moves = markov is null ? [[1]] : [.. markov.Transitions.Select(row => row.ToArray())];
        if (inventory.Demand is AdvanceOrderDemand advance && seesBook)
        {
            BookRates = [.. advance.Rates.Skip(inventory.LeadTime + 2)];
            KnowsFillRate = advance.Rates.Length <= inventory.LeadTime + 1;
            StockLaw[] covers = AdvanceCovers(advance, budget);
            StockLaw near = StockLaw.Poisson(advance.Rates.Take(inventory.LeadTime + 2).Sum(), step);
            StockLaw all = StockLaw.Poisson(advance.Rates.Sum(), step);
            (drain, growth, cover) = ((_, _) => near, (_, _) => all, (_, _, beyond) => covers[beyond + 1]);
        }
        else if (markov is not null)
        {
            StockLaw[] laws = Tabulate(markov.Laws, budget);
            StockLaw[][] covers = MarkovCovers(laws, budget);
            (drain, growth, cover) = ((_, mode) => laws[mode], (_, mode) => laws[mode], (_, mode, beyond) => covers[beyond + 1][mode]);
        }
        else
        {
            StockLaw[] laws = Tabulate(ByPeriod(), budget);
            StockLaw[][] covers = IndependentCovers(laws, budget);
            (drain, growth, cover) = ((t, _) => laws[t], (t, _) => laws[t], (t, _, beyond) => covers[t][beyond + 1]);
        }

        mostDemand = DemandBound.FromEachPeriod(inventory.Horizon, Moves, growth, budget);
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

    public long InitialStock => (long)Math.Round(Inventory.InitialStock / Step);

    /// <summary>The order capacity; without one, a number above any order.</summary>
    public long Capacity => (long)Math.Min(1e15, Math.Round(Inventory.OrderCapacity / Step ?? 1e15));

    public IEnumerable<(int Period, int Mode)> Decisions =>
        Enumerable.Range(0, Inventory.Periods).SelectMany(period => Enumerable.Range(0, Modes).Select(mode => (period, mode)));

    public static DemandForecast For(Inventory inventory, CancellationToken cancellation) =>
        new(inventory, inventory.Step, true, cancellation);

    /// <summary>The new demand that comes off the position before the next decision.</summary>
    public StockLaw Drain(int period, int mode) => drain(period, mode);

    /// <summary>All new demand of a period, whenever it falls due.</summary>
    public StockLaw Growth(int period, int mode) => growth(period, mode);

    /// <summary>
    /// The unknown demand from now until <paramref name="beyond"/> periods after the period of delivery, from -1 to the book's length.
    /// </summary>
    public StockLaw Cover(int period, int mode, int beyond = 0) => cover(period, mode, beyond);

    /// <summary>All new demand from this period on passes this only with the chance <see cref="DemandBound.Chance"/>.</summary>
    public long MostDemand(int period) => mostDemand[period];

    // Seen without the book, advance orders make independent Poisson demands, which grow until the book is full.
    private Distribution[] ByPeriod()
    {
        IEnumerable<int> periods = Enumerable.Range(0, Inventory.Horizon);
        if (Inventory.Demand is not AdvanceOrderDemand advance) return [.. periods.Select(((IndependentDemand)Inventory.Demand).In)];
        Distribution[] laws = [.. advance.Rates.Select((_, i) => Distribution.Poisson(advance.Rates.Take(i + 1).Sum()))];
        return [.. periods.Select(period => laws[Math.Min(period, laws.Length - 1)])];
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

    private StockLaw[] AdvanceCovers(AdvanceOrderDemand advance, SolverBudget budget)
    {
        // Orders placed from now on, i periods ahead, fall within the next n periods if they are placed in the first n - i.
        double[] means = [.. Enumerable.Range(Inventory.LeadTime, BookRates.Length + 2)
            .Select(periods => advance.Rates.Select((rate, ahead) => rate * Math.Max(0, periods - ahead)).Sum())];
        budget.Hold(means.Sum(mean => 20 * Math.Sqrt(mean) / Step));
        return [.. means.Select(mean => StockLaw.Poisson(mean, Step))];
    }

    private StockLaw[][] MarkovCovers(StockLaw[] laws, SolverBudget budget)
    {
        StockLaw[] shorter = [.. laws.Select(_ => StockLaw.Zero)], longer = laws;
        for (int lead = 0; lead < Inventory.LeadTime; lead++)
        {
            budget.Hold((double)Modes * longer.Max(law => law.Last - longer.Min(other => other.First)));
            budget.Spend(Modes * longer.Sum(law => (double)law.Chances.Length));
            shorter = longer;
            longer = [.. laws.Select((law, mode) => law.Plus(StockLaw.Mixture(Moves[mode], shorter), budget))];
        }

        return [shorter, longer];
    }

    private StockLaw[][] IndependentCovers(StockLaw[] laws, SolverBudget budget)
    {
        var covers = new StockLaw[Inventory.Periods][];
        int lead = Inventory.LeadTime;
        double cells = 0;
        for (int t = 0; t < covers.Length; t++)
        {
            if (t > 0 && laws.AsSpan(t, lead + 1).SequenceEqual(laws.AsSpan(t - 1, lead + 1)))
            {
                covers[t] = covers[t - 1];
                continue;
            }

            StockLaw before = laws[t..(t + lead)].Aggregate(StockLaw.Zero, (sum, law) => law.Plus(sum, budget));
            covers[t] = [before, laws[t + lead].Plus(before, budget)];
            budget.Hold(cells += 2 * covers[t][1].Chances.Length);
        }

        return covers;
    }
}
