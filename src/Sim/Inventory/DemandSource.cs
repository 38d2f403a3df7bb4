using Rotable.Models;

namespace Rotable.Sim;

/// <summary>Draws one path's demand, a period at a time, in steps of the stock grid.</summary>
internal abstract class DemandSource(Inventory inventory)
{
    private readonly Variate[] samplers = [.. inventory.Demand.Laws.Select(Variate.For)];
    private readonly double stepsPerUnit = 1 / inventory.Step;
    private readonly bool rounds = inventory.Grid.RoundsDemand;
    private Xoshiro stream;

    /// <summary>The state of Markov demand, or the last autoregressive demand in steps.</summary>
    public int State { get; private set; }

    public static DemandSource For(Inventory inventory) => inventory.Demand switch
    {
        AdvanceOrderDemand => new Advance(inventory),
        MarkovDemand demand => new Modulated(inventory, demand),
        AutoregressiveDemand demand => new Autoregressive(inventory, demand),
        _ => new Independent(inventory),
    };

    public virtual void Start(ReplicationKey key) => stream = key.Stream(Purpose.Demand);

    /// <summary>The orders placed since the start for this period and the next ones.</summary>
    public virtual ReadOnlySpan<double> Book => [];

    /// <summary>The orders for a period that were in hand at the start.</summary>
    public virtual double BookedAtStart(long period) => 0;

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
        private readonly double[] due = new double[inventory.Demand.Laws.Length];
        private readonly double[] booked = [.. inventory.Demand.Booked.Select(amount => Math.Round(amount / inventory.Step))];

        public override ReadOnlySpan<double> Book => due.AsSpan(0, due.Length - 1);

        public override void Start(ReplicationKey key)
        {
            base.Start(key);
            Array.Clear(due);
        }

        public override double BookedAtStart(long period) => period < booked.Length ? booked[period] : 0;

        public override double Next(int period)
        {
            double now = due[0] + Draw(0) + BookedAtStart(period);
            for (int ahead = 1; ahead < due.Length; ahead++) due[ahead - 1] = due[ahead] + Draw(ahead);
            return now;
        }
    }

    private sealed class Autoregressive(Inventory inventory, AutoregressiveDemand demand) : DemandSource(inventory)
    {
        private readonly double mean = demand.Mean / inventory.Step, errorSd = demand.ErrorSd / inventory.Step;
        private readonly double first = Math.Round(demand.Last / inventory.Step);
        private double last;

        public override void Start(ReplicationKey key)
        {
            base.Start(key);
            (last, State) = (first, (int)first);
        }

        public override double Next(int period)
        {
            double steps = mean + (demand.Correlation * (last - mean)) + (errorSd * stream.NextNormal());
            last = Math.Floor(Math.Max(0, steps) + stream.NextUniform());
            State = (int)last;
            return last;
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
