using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// A queue in order of arrival whose rates repeat, with the same units throughout, exponential durations of one mean and one rate of giving
/// up. The number present is a birth-death chain, which is cut where it is all but never found.
/// </summary>
internal sealed class PeriodicQueue
{
    private const double MostWork = 4e9, MostCyclesToForget = 100, Rounds = 50;

    private readonly PeriodicPool cycle;
    private readonly Pool pool;
    private readonly QueueRule rule;
    private readonly double serviceRate, leaving, places, memory, peak;

    public PeriodicQueue(Pool timed, QueueRule rule, double leaving)
    {
        (cycle, this.rule, this.leaving) = (PeriodicPool.Of(timed)!, rule, leaving);
        (pool, serviceRate) = (cycle.Steady, 1 / timed.Classes[0].MeanDuration);
        double[] joining = [.. Pieces.Select(piece => Rate(piece, Math.Max(pool.Units, rule.SteadyFrom)))];
        double clearing = pool.Units * serviceRate, mean = Pieces.Sum(piece => joining[piece] * Length(piece)) / cycle.Pieces.Cycle;
        double reach = Math.Min(leaving > 0 ? PriorityLevels.Reach(joining.Max(), clearing, leaving) : double.PositiveInfinity,
            Backlog(joining, mean, clearing));
        places = Math.Min(pool.WaitingRoom ?? double.PositiveInfinity, Math.Ceiling(Math.Max(0, rule.SteadyFrom - pool.Units) + reach));
        double drift = mean < clearing ? 4 * clearing / Math.Pow(clearing - mean, 2) : double.PositiveInfinity;
        memory = (1 / serviceRate) + Math.Min(Math.Min(1 / leaving, places * places / clearing), drift);
        peak = cycle.EventRates([.. rule.LowestPrices.Select(Quote.At)]).Max() + (places * leaving);
    }

    /// <summary>Whether following it through the cycle takes no more than some seconds.</summary>
    public bool IsWorkable => memory <= MostCyclesToForget * cycle.Pieces.Cycle && pool.Units + places < Pool.MostUnits
        && Rounds * CyclesInRound * (pool.Units + places) * ((peak * cycle.Pieces.Cycle) + (100 * cycle.Pieces.Count)) <= MostWork;

    private IEnumerable<int> Pieces => Enumerable.Range(0, cycle.Pieces.Count);

    private double CyclesInRound => Math.Ceiling(0.2 * memory / cycle.Pieces.Cycle);

    public PoolPerformance Evaluate(CancellationToken cancellation)
    {
        (int units, int top) = (pool.Units, pool.Units + (int)places);
        double[][] spent = Settle(top, cancellation);
        var ahead = new QueuePlaces(units * serviceRate, leaving);
        WaitOutcome[] outcomes = ahead.Outcomes(top - units + 1, pool.WaitTarget ?? 0);
        var totals = new QueueTotals(pool, rule) { Availability = spent.Sum(times => times.Take(units).Sum()) / cycle.Pieces.Cycle };
        double[][] joining = [.. pool.Classes.Select(_ => new double[outcomes.Length])];
        foreach ((int piece, int j) in Pieces.SelectMany(piece => pool.Classes.Select((_, j) => (piece, j))))
        {
            for (int present = 0; present <= top; present++)
            {
                double share = cycle.Factor(piece, j) * spent[piece][present] / cycle.Pieces.Cycle;
                var offered = Flow.Of(cycle.ClassIn(piece, j), rule.In(piece, present, j));
                if (present < units)
                {
                    totals.AddFree(j, share, offered);
                }
                else if (!pool.Classes[j].Waits || present - units == pool.WaitingRoom)
                {
                    totals.AddBlocked(j, share);
                }
                else
                {
                    totals.AddWaiting(j, share, offered, outcomes[present - units]);
                    joining[j][present - units] += share * offered.Sales;
                }
            }
        }

        totals.WaitingLonger = (j, time) => Vectors.Dot(joining[j], ahead.StillWaiting(outcomes.Length, time));
        return totals.Performance();
    }

    private double Length(int piece) => cycle.Pieces.Lengths[piece];

    private double Rate(int piece, int present) => pool.Classes.Select((each, j) =>
        present < pool.Units || each.Waits ? cycle.Factor(piece, j) * Flow.Of(each, rule.In(piece, present, j)).Sales : 0).Sum();

    // Chernoff's bound: for z up to clearing / mean, P(queue > n) ≤ exp((z - 1) B) / z^n, where B is the most that arrivals run ahead.
    private double Backlog(double[] joining, double mean, double clearing)
    {
        if (mean >= clearing) return double.PositiveInfinity;
        (double sum, double lowest, double highest) = (0, 0, 0);
        foreach (int piece in Pieces)
        {
            sum += (joining[piece] - mean) * Length(piece);
            (lowest, highest) = (Math.Min(lowest, sum), Math.Max(highest, sum));
        }

        return Enumerable.Range(0, 12).Select(halvings => Math.ScaleB(Math.Min(10, Math.Log(clearing / mean)), -halvings))
            .Min(logZ => (32 + ((Math.Exp(logZ) - 1) * (highest - lowest))) / logZ);
    }

    // The time spent with each number present during each piece.
    private double[][] Settle(int top, CancellationToken cancellation)
    {
        double[] returns =
            [.. Enumerable.Range(0, top + 1).Select(n =>
                (Math.Min(n, pool.Units) * serviceRate) + (Math.Max(0, n - pool.Units) * leaving))];
        var chain = new Uniformisation(new StateSpace(returns, memory), cancellation);
        int steadyFrom = Math.Min(top, Math.Max(pool.Units, rule.SteadyFrom));
        double[][] rates = [.. Pieces.Select(piece => Enumerable.Range(0, steadyFrom + 1).Select(n => Rate(piece, n)).ToArray())];
        double[][] spent = [.. Pieces.Select(_ => new double[top + 1])];
        void Sweep(double[] chances)
        {
            for (int n = 0; n <= top; n++) chances[n] = Math.Max(0, chances[n]);
            Vectors.Scale(chances, 1 / chances.Sum());
            foreach (int piece in Enumerable.Repeat(Pieces, (int)CyclesInRound).SelectMany(pieces => pieces))
            {
                for (int n = 0; n < top; n++) chain.Sales[0][n] = rates[piece][Math.Min(n, steadyFrom)];
                chain.Prepare(Unknown.Law);
                chain.Forward(chances, Length(piece), spent[piece]);
            }
        }

        return FixedPoint.Solve([1, .. new double[top]], Sweep, 1e-12, patience: 200) <= 1e-10 ? spent
            : throw new SolverException("the periodic steady state did not settle, so there is no exact answer");
    }
}
