namespace Rotable.Analytics;

/// <summary>A period's demand together with the mode that follows it, for stocks up to a top.</summary>
/// <param name="Next">The next mode.</param>
/// <param name="Least">The least demand that can go with it.</param>
/// <param name="Most">The most.</param>
/// <param name="Exactly">By amount, the chance of that mode and that demand.</param>
/// <param name="AtLeast">The chance of that mode and at least that demand.</param>
internal sealed record PeriodOutcome(int Next, long Least, long Most, double[] Exactly, double[] AtLeast);

/// <summary>Tabulates the outcomes of each period's demand. Periods with one law share their tables.</summary>
internal sealed class PeriodOutcomes(DemandForecast forecast, int top, SolverBudget budget)
{
    private readonly (StockLaw? Drain, PeriodOutcome[] Outcomes, StockLaw Demand)[] latest =
        new (StockLaw?, PeriodOutcome[], StockLaw)[forecast.Modes];

    /// <summary>The outcomes, and the law of demand over all of them.</summary>
    public (PeriodOutcome[] Outcomes, StockLaw Demand) In(int period, int mode)
    {
        StockLaw drain = forecast.Drain(period, mode);
        if (latest[mode].Drain != drain)
        {
            double[] moves = forecast.Moves[mode];
            budget.Hold(2.0 * forecast.Modes * moves.Count(chance => chance > 0) * top);
            StockLaw[] laws = [.. moves.Select((_, next) => drain.Shifted(forecast.Taken(next)))];
            PeriodOutcome[] outcomes = [.. moves.Index().Where(move => move.Item > 0).Select(move => Tabulate(laws[move.Index], move))];
            latest[mode] = (drain, outcomes, StockLaw.Mixture(moves, laws));
        }

        return (latest[mode].Outcomes, latest[mode].Demand);
    }

    private PeriodOutcome Tabulate(StockLaw law, (int Next, double Chance) move)
    {
        double[] exactly = new double[top + 1], atLeast = new double[top + 2];
        for (long amount = law.First; amount <= law.Last; amount++)
        {
            double chance = move.Chance * law.Chances[amount - law.First];
            if (amount <= top) exactly[amount] = chance;
            else atLeast[top + 1] += chance;
        }

        for (int amount = top; amount >= 0; amount--) atLeast[amount] = atLeast[amount + 1] + exactly[amount];
        return new PeriodOutcome(move.Next, law.First, law.Last, exactly, atLeast);
    }
}
