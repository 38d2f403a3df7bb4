using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// Finds a rule's exact expected costs by carrying the law of the state forward, one period at a time; in the long run, until it
/// settles. The state holds only the position, so sales may be lost only without a lead time.
/// </summary>
internal sealed partial class OrderingEvaluator(InformationChain chain, SolverBudget budget)
{
    // What a call to a rule costs, in multiplications.
    private const double ChoiceWork = 300;

    private readonly DemandForecast forecast = chain.Forecast;
    private readonly Inventory inventory = chain.Forecast.Inventory;
    private ExpectedTotals totals = new(chain.Forecast);

    public OrderingEvaluator(InformationChain chain, CancellationToken cancellation)
        : this(chain, SolverBudget.For(chain.Forecast.Inventory, "the exact evaluation", cancellation))
    {
    }

    /// <summary>The position under which <see cref="ChanceBelowFloor"/> counts.</summary>
    public long Floor { get; init; } = long.MinValue;

    /// <summary>The expected number of decisions made below <see cref="Floor"/>, which bounds the chance of any.</summary>
    public double ChanceBelowFloor { get; private set; }

    public OrderingCosts Evaluate(IOrderRule rule)
    {
        StockMass[] states = Initial(), groups = StockMass.Many(chain.Groups, budget);
        if (inventory.IsSteady) Settle(rule, states, groups);
        for (int t = 0; t < inventory.Periods; t++)
        {
            Decide(t, states, rule, groups, groups);
            if (t + 1 < inventory.Periods) Move(t, groups, states);
        }

        return totals.Costs;
    }

    private StockMass[] Initial()
    {
        StockMass[] states = StockMass.Many(chain.States, budget);
        for (int state = 0; state < states.Length; state++) states[state].Add(forecast.Known.Position, [1], chain.Start[state]);
        return states;
    }

    // Leaves the long-run law in the states, and the totals empty.
    private void Settle(IOrderRule rule, StockMass[] states, StockMass[] groups)
    {
        StockMass[] changes = StockMass.Many(chain.States, budget);
        for (int round = 1; ; round++)
        {
            budget.Spend(LongRunIteration.RoundWork);
            foreach ((StockMass change, StockMass mass) in changes.Zip(states)) change.Add(mass.First, mass.Chances, -1);
            Decide(0, states, rule, groups, groups);
            Move(0, groups, states);
            double distance = 0;
            foreach ((StockMass change, StockMass mass) in changes.Zip(states))
            {
                change.Add(mass.First, mass.Chances, 1);
                distance += change.Norm();
                mass.Add(change.First, change.Chances, LongRunIteration.Damping - 1);
                change.Clear();
            }

            if (LongRunIteration.HasSettled(distance, round)) break;
        }

        (totals, ChanceBelowFloor) = (new ExpectedTotals(forecast), 0);
    }

    // Empties the states into their groups, after the order and less the booked demand that next comes due.
    private void Decide(int t, StockMass[] states, IOrderRule rule, StockMass[] ordered, StockMass[] waited)
    {
        for (int state = 0; state < states.Length; state++)
        {
            StockMass mass = states[state];
            mass.Trim();
            if (mass.Length == 0) continue;

            (int group, int due) = Math.DivRem(state, chain.GroupSize);
            (int mode, int[] book) = (chain.Mode(group), chain.Book(state));
            (StockLaw cover, StockLaw before) = (forecast.Cover(t, mode), forecast.Cover(t, mode, -1));
            long booked = due + forecast.Known.BookedAtDelivery(t + 1);
            budget.Spend(ChoiceWork * (1 + book.Length) * mass.Length);
            for (int i = 0; i < mass.Length; i++)
            {
                (long position, double chance) = (mass.First + i, mass.Chances[i]);
                if (chance < StockMass.Negligible) continue;
                if (position < Floor) ChanceBelowFloor += chance;

                (double ordering, double steps) = rule.Choose(new StockState(t, mode, position, book));
                long whole = (long)steps;
                Take(position, 0, chance * (1 - ordering));
                Take(position, whole, chance * ordering * (1 - (steps - whole)));
                Take(position, whole + 1, chance * ordering * (steps - whole));
            }

            mass.Clear();

            void Take(long position, long amount, double chance)
            {
                if (chance < StockMass.Negligible) return;
                long level = position + amount;
                totals.Order(t, amount, chance);
                totals.Charge(t, level, cover, before, chance);
                (amount > 0 ? ordered : waited)[group].Add(level - booked, chance);
            }
        }
    }

    // Empties the groups into the next period's states.
    private void Move(int t, StockMass[] groups, StockMass[] states)
    {
        var drained = new StockMass(budget, 1);
        foreach ((int group, StockMass mass) in groups.Index().Where(pair => pair.Item.Length > 0))
        {
            StockLaw drain = forecast.Drain(t, chain.Mode(group));
            budget.Spend(((double)drain.Values * mass.Length) + (chain.Moves[group].Length * (mass.Length + drain.Chances.Length + 50.0)));
            for (int i = 0; i < drain.Chances.Length; i++) drained.Add(mass.First - drain.First - i, mass.Chances, drain.Chances[i]);
            drained.Trim();
            foreach ((int state, double chance) in chain.Moves[group])
                states[state].Add(drained.First - forecast.Taken(state), drained.Chances, chance);
            drained.Clear();
            mass.Clear();
        }

        if (!inventory.LosesSales) return;
        foreach (StockMass mass in states) mass.RaiseToZero();
    }
}
