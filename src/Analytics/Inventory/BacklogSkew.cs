namespace Rotable.Analytics;

/// <summary>
/// Sums the second and third moments of each period's backlog cost. If it is a cost x that comes with a small chance p, they are
/// p x² and p x³, and so tell how rare the shortages are that a simulation must meet, and what they cost.
/// </summary>
internal sealed class BacklogSkew
{
    private StockLaw? tabulated;
    private Moments[] table = [];
    private double squares, cubes;

    /// <summary>The squared skewness, 1 / p: the paths from one such shortage to the next.</summary>
    public double PathsPerShortage => squares > 0 ? cubes / squares * (cubes / squares) / squares : 0;

    /// <summary>What they add to the expected cost, p x.</summary>
    public double Cost => cubes > 0 ? squares / cubes * squares : 0;

    /// <summary>Counts a period that, with this chance, pays <paramref name="cost"/> for each step of demand above a level.</summary>
    public void Add(StockLaw demand, long level, double chance, double cost)
    {
        if (level >= demand.Last) return;
        if (demand != tabulated) Tabulate(demand);
        Moments shortage = level >= demand.First ? table[level - demand.First] : table[0].Plus(demand.First - level, chance: 1);
        squares += chance * cost * cost * shortage.Second;
        cubes += chance * cost * cost * cost * shortage.Third;
    }

    private void Tabulate(StockLaw demand)
    {
        (tabulated, table) = (demand, new Moments[demand.Chances.Length]);
        double above = 0;
        for (int i = table.Length - 2; i >= 0; i--) table[i] = table[i + 1].Plus(1, above += demand.Chances[i + 1]);
    }

    // Of the shortage (X - y)+.
    private readonly record struct Moments(double First, double Second, double Third)
    {
        // At a level some steps lower, given the chance that demand reaches this one and that it never falls between the two.
        public Moments Plus(double steps, double chance) => new(
            First + (steps * chance),
            Second + (steps * ((2 * First) + (steps * chance))),
            Third + (steps * ((3 * Second) + (steps * ((3 * First) + (steps * chance))))));
    }
}
