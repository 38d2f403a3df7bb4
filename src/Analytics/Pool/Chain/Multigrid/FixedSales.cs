using System.Runtime.CompilerServices;

namespace Rotable.Analytics;

/// <summary>The chain under one policy, on the states that it can reach.</summary>
internal sealed class FixedSales : ISales
{
    private readonly double[] rewards;

    /// <param name="space">The pool's states.</param>
    /// <param name="sales">Their rates of sales, by group.</param>
    /// <param name="rewards">Their rates of reward; none if no values are wanted.</param>
    public FixedSales(StateSpace space, double[][] sales, double[] rewards)
    {
        bool[] isReached = Reach(space, sales, out double[] lastSales);
        Order = new RowOrder(space, RowOrder.BestLine(lastSales), isReached);
        (Rates, this.rewards) = ([.. sales.Select(Order.Gather)], rewards is [] ? [] : Order.Gather(rewards));
        int[] kinds = [.. Enumerable.Range(0, space.GroupOf.Length).DistinctBy(space.NeedsOf)];
        IEnumerable<int> all = Enumerable.Range(0, Order.States.Length);
        Blocked = [.. kinds.Select(j => all.Where(at => space.OptionFor(Order.States[at], j) < 0).ToArray())];
    }

    /// <summary>For each kind of need, the states in which it does not fit.</summary>
    public int[][] Blocked { get; }

    public bool IsFixed => true;

    public RowOrder Order { get; }

    public RowOrder FirstOrder() => Order;

    /// <summary>The rates of sales, by group and state in that order.</summary>
    public double[][] Rates { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double Net, double Size) Earn(int state, bool hasFreeUnit, ReadOnlySpan<double> costs, Span<double> sales)
    {
        double net = rewards[state], size = Math.Abs(net);
        for (int g = 0; g < sales.Length; g++)
        {
            if ((sales[g] = Rates[g][state]) == 0) continue;
            net -= sales[g] * costs[g];
            size += Math.Abs(sales[g] * costs[g]);
        }

        return (net, size);
    }

    // Uses always end, so with a state all those below it are reached.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool[] Reach(StateSpace space, double[][] sales, out double[] lastSales)
    {
        (var isReached, lastSales) = (new bool[space.Count], new double[space.Groups]);
        var open = new Queue<int>([0]);
        isReached[0] = true;
        while (open.TryDequeue(out int state))
        {
            for (int g = 0; g < sales.Length; g++)
            {
                Add(space.Down(state, g));
                if (sales[g][state] == 0) continue;
                int above = space.Up(state, g);
                if (sales[g][above] == 0) lastSales[g] += sales[g][state];
                Add(above);
            }
        }

        return isReached;

        void Add(int state)
        {
            if (state < 0 || isReached[state]) return;
            isReached[state] = true;
            open.Enqueue(state);
        }
    }
}
