using Rotable.Models;

namespace Rotable.Tests;

/// <summary>
/// Brute force over the whole state: net stock, every order under way, and the mode, the last demand or the full book, a byte an entry.
/// It uses no inventory position, lead-time demand or range of states.
/// </summary>
internal sealed class InventoryTwin(Inventory inventory, int largestOrder)
{
    private readonly Dictionary<(int, int, long, long), double> before = [], after = [];
    private readonly Dictionary<(int, long), (int, long, double)[]> outcomes = [];
    private readonly List<(long Orders, double Chance)> newOrders = NewOrders(inventory.Demand);

    public double LeastCost => inventory.Demand switch
    {
        MarkovDemand markov => markov.Start.Select((chance, mode) => chance * FromStart(mode)).Sum(),
        AutoregressiveDemand demand => FromStart((long)demand.Last),
        _ => FromStart(Packed(inventory.Demand.Booked)),
    };

    /// <summary>Σ over the decisions s from t on of E[cost(s, demand from t to s + L)].</summary>
    public Func<Func<int, int, double>, double> Expectation(int t, long known)
    {
        Dictionary<(int Demand, long Known), double> law = new() { [(0, known)] = 1 };
        List<(int Decision, int Demand, double Chance)> terms = [];
        for (int period = t; period < inventory.Horizon; period++)
        {
            Dictionary<(int Demand, long Known), double> next = [];
            foreach (((int soFar, long state), double chance) in law)
            {
                foreach ((int demand, long then, double step) in Outcomes(period, state))
                    next[(soFar + demand, then)] = next.GetValueOrDefault((soFar + demand, then)) + (chance * step);
            }

            law = next;
            if (period >= t + inventory.LeadTime) terms.AddRange(law.Select(at => (period - inventory.LeadTime, at.Key.Demand, at.Value)));
        }

        return cost => terms.Sum(term => term.Chance * cost(term.Decision, term.Demand));
    }

    private static long Packed(IEnumerable<double> amounts) => amounts.Select((amount, i) => (long)amount << (8 * i)).Sum();

    // Sums the density over a fine grid, and shares each point between the whole numbers on either side of it.
    private static IEnumerable<(int Demand, long Known, double Chance)> Evolve(AutoregressiveDemand demand, long last)
    {
        const double Fine = 1e-3;
        double forecast = demand.Mean + (demand.Correlation * (last - demand.Mean));
        double sd = demand.Sd * Math.Sqrt(1 - (demand.Correlation * demand.Correlation));
        var chances = new double[64];
        for (int i = (int)((forecast - (7 * sd)) / Fine); i * Fine < forecast + (7 * sd); i++)
        {
            double amount = Math.Max(0, i * Fine), chance = Fine * MathNet.Numerics.Distributions.Normal.PDF(forecast, sd, i * Fine);
            chances[(int)amount] += chance * (1 - (amount % 1));
            chances[(int)amount + 1] += chance * (amount % 1);
        }

        return chances.Index().Where(at => at.Item > 0).Select(at => (at.Index, (long)at.Index, at.Item));
    }

    private static List<(long, double)> NewOrders(PeriodDemand demand)
    {
        List<(long Orders, double Chance)> all = [(0, 1)];
        foreach ((int ahead, double rate) in (demand as AdvanceOrderDemand)?.Rates.Index() ?? [])
        {
            all = [.. from some in all
                      from count in Enumerable.Range(0, rate > 0 ? 12 : 1)
                      let chance = some.Chance * (rate > 0 ? MathNet.Numerics.Distributions.Poisson.PMF(rate, count) : 1)
                      where chance > 1e-9
                      select (some.Orders + ((long)count << (8 * ahead)), chance)];
        }

        return all;
    }

    private double FromStart(long known) => Best(0, (int)inventory.InitialStock, Packed(inventory.OnOrder), known);

    private double Best(int t, int stock, long underWay, long known)
    {
        if (t == inventory.Horizon) return -inventory.SalvageValue * Math.Max(0, stock);
        if (before.TryGetValue((t, stock, underWay, known), out double best)) return best;
        best = double.PositiveInfinity;
        for (long order = 0; order <= (t < inventory.Periods ? inventory.OrderCapacity ?? largestOrder : 0); order++)
        {
            long all = underWay + (order << (8 * inventory.LeadTime));
            double price = order == 0 ? 0 : inventory.FixedCost[t] + (inventory.UnitCost[t] * order);
            best = Math.Min(best, price + Play(t, stock + (int)(all & 255), all >> 8, known));
        }

        return before[(t, stock, underWay, known)] = best;
    }

    private double Play(int t, int stock, long underWay, long known)
    {
        if (after.TryGetValue((t, stock, underWay, known), out double sum)) return sum;
        foreach ((int demand, long next, double chance) in Outcomes(t, known))
        {
            (int left, int decision) = (stock - demand, t - inventory.LeadTime);
            var lacking = inventory.LosesSales ? inventory.LostSaleCost : inventory.BacklogCost;
            double cost = decision < 0 ? 0 : left * (left > 0 ? inventory.HoldingCost[decision] : -lacking[decision]);
            int kept = inventory.LosesSales ? Math.Max(0, left) : left;
            sum += chance * (cost + (inventory.DiscountFactor * Best(t + 1, kept, underWay, next)));
        }

        return after[(t, stock, underWay, known)] = sum;
    }

    private (int Demand, long Known, double Chance)[] Outcomes(int t, long known) =>
        outcomes.GetValueOrDefault((t, known)) ?? (outcomes[(t, known)] = [.. ListOutcomes(t, known)]);

    private IEnumerable<(int Demand, long Known, double Chance)> ListOutcomes(int t, long known)
    {
        if (inventory.Demand is AdvanceOrderDemand)
            return newOrders.Select(some => ((int)((known + some.Orders) & 255), (known + some.Orders) >> 8, some.Chance));
        if (inventory.Demand is AutoregressiveDemand evolving) return Evolve(evolving, known);
        var markov = inventory.Demand as MarkovDemand;
        var law = (DiscreteDistribution)(markov?.Laws[(int)known] ?? ((IndependentDemand)inventory.Demand).In(t));
        return from value in law.Values.Zip(law.Probabilities)
               from move in (markov?.Transitions[(int)known] ?? [1]).Index()
               select ((int)value.First, (long)move.Index, value.Second * move.Item);
    }
}
