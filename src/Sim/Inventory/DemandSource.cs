using Rotable.Models;

namespace Rotable.Sim;

/// <summary>Draws one path's demand, a period at a time, in steps of the stock grid.</summary>
internal abstract class DemandSource(Inventory inventory)
{
    private readonly Variate[] samplers = [.. inventory.Demand.Laws.Select(Variate.For)];
    private readonly double stepsPerUnit = 1 / inventory.Step;
    private readonly bool rounds = inventory.Grid.RoundsDemand;
    private Xoshiro stream;

    public int State { get; private set; }

    public static DemandSource For(Inventory inventory) => inventory.Demand switch
    {
        AdvanceOrderDemand => new Advance(inventory),
        MarkovDemand demand => new Modulated(inventory, demand),
        _ => new Independent(inventory),
    };

    public virtual void Start(ReplicationKey key) => stream = key.Stream(Purpose.Demand);

    /// <summary>The orders in hand for this period and the next ones.</summary>
    public virtual ReadOnlySpan<double> Book(int period) => [];

    /// <summary>Plays out a period and returns what falls due in it.</summary>
    public abstract double Next(int period);

    private double Draw(int law)
    {
        double steps = samplers[law].Next(ref stream) * stepsPerUnit;
        return rounds ? Math.Floor(steps + stream.NextUniform()) : Math.Round(steps);
    }

    private sealed class Independent(Inventory inventory) : DemandSource(inventory)
    {
        public override double Next(int period) => Draw(samplers.Length == 1 ? 0 : period);
    }

    private sealed class Advance(Inventory inventory) : DemandSource(inventory)
    {
        private readonly double[] due = new double[inventory.Horizon + inventory.Demand.Laws.Length];

        public override void Start(ReplicationKey key)
        {
            base.Start(key);
            Array.Clear(due);
        }

        public override ReadOnlySpan<double> Book(int period) => due.AsSpan(period, samplers.Length - 1);

        public override double Next(int period)
        {
            for (int ahead = 0; ahead < samplers.Length; ahead++) due[period + ahead] += Draw(ahead);
            return due[period];
        }
    }

    private sealed class Modulated(Inventory inventory, MarkovDemand demand) : DemandSource(inventory)
    {
        private readonly AliasTable first = new(demand.Start.AsSpan());
        private readonly AliasTable[] moves = [.. demand.Transitions.Select(row => new AliasTable(row.AsSpan()))];

        public override void Start(ReplicationKey key)
        {
            base.Start(key);
            State = first.Next(ref stream);
        }

        public override double Next(int period)
        {
            double amount = Draw(State);
            State = moves[State].Next(ref stream);
            return amount;
        }
    }
}
