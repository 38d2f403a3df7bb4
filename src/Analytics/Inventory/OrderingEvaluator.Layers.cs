using Rotable.Models;

namespace Rotable.Analytics;

internal sealed partial class OrderingEvaluator
{
    /// <summary>
    /// Evaluates a rule that also looks at the backlog cost since the last order, by keeping one law for each value of it.
    /// </summary>
    /// <param name="ruleAfter">The rule, given that cost.</param>
    /// <param name="enough">Costs above this are all alike to the rule.</param>
    public OrderingCosts Evaluate(Func<double, IOrderRule> ruleAfter, double enough)
    {
        if (inventory.IsSteady) throw new SolverException("a rule that looks at the backlog cost so far is only simulated in the long run");
        if (inventory.LeadTime > 0 || !forecast.KnowsFillRate)
            throw new SolverException("with a lead time or advance orders, the position does not tell the backlog cost so far");

        Dictionary<double, StockMass[]> layers = new() { [0] = Initial() };
        StockMass[] ordered = StockMass.Many(chain.Groups, budget), waited = StockMass.Many(chain.Groups, budget);
        StockMass[] moved = StockMass.Many(chain.States, budget);
        for (int t = 0; t < inventory.Periods; t++)
        {
            // The next period's booked orders are off the position, but not yet owed.
            long early = forecast.Known.BookedAtDelivery(t + 1);
            Dictionary<double, StockMass[]> next = new() { [0] = StockMass.Many(chain.States, budget) };
            foreach ((double soFar, StockMass[] states) in layers)
            {
                Decide(t, states, ruleAfter(soFar), ordered, waited);
                Move(t, waited, moved);
                foreach ((int state, StockMass mass) in moved.Index())
                {
                    budget.Spend(ChoiceWork * mass.Length);
                    budget.Hold(4.0 * next.Count * chain.States * (mass.Length + 16));
                    for (int i = 0; i < mass.Length; i++)
                    {
                        if (mass.Chances[i] < StockMass.Negligible) continue;
                        double cost = soFar + (inventory.BacklogCost[t] * Math.Max(0, -(mass.First + i + early)) * forecast.Step);
                        cost = cost > enough ? double.PositiveInfinity : Coarse(cost);
                        if (!next.TryGetValue(cost, out StockMass[]? layer)) next[cost] = layer = StockMass.Many(chain.States, budget);
                        layer[state].Add(mass.First + i, mass.Chances[i]);
                    }

                    mass.Clear();
                }
            }

            Move(t, ordered, next[0]);
            layers = next;
        }

        return totals.Costs;
    }

    // Clears the last bits, so that equal sums, added in another order, share a layer.
    private static double Coarse(double cost) => BitConverter.Int64BitsToDouble((BitConverter.DoubleToInt64Bits(cost) + 512) & ~1023L);
}
