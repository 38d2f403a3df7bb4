namespace Rotable.Analytics;

/// <summary>An order for every period, state and position.</summary>
/// <param name="chain">Numbers the states.</param>
/// <param name="lowest">The first position in each row.</param>
/// <param name="orders">By period and state, the orders up to the last position at which there is one.</param>
internal sealed class OrderTable(InformationChain chain, long lowest, int[][][] orders) : IOrderRule
{
    private readonly long capacity = chain.Forecast.Capacity;

    public InformationChain Chain => chain;

    /// <summary>One pair of levels for every state of the long run.</summary>
    public static OrderTable OfLevels(InformationChain chain, long reorderAt, long orderUpTo) =>
        new(chain, reorderAt, [[.. chain.Start.Select(_ => new[] { (int)(orderUpTo - reorderAt) })]]);

    public OrderChoice Choose(in StockState state)
    {
        int[] row = orders[state.Period][chain.State(state.Mode, state.Book)];
        long index = state.Position - lowest;
        if (index >= row.Length || row.Length == 0) return default;
        return new OrderChoice(1, index >= 0 ? row[index] : Math.Min(capacity, row[0] - index));
    }

    /// <summary>The highest position at which an order is placed (s), and the position after it (S); null if there is none.</summary>
    public (long ReorderAt, long OrderUpTo)? Levels(int period, int state) =>
        orders[period][state] is [.., var last] row ? (lowest + row.Length - 1, lowest + row.Length - 1 + last) : null;

    /// <summary>Whether every lower position also orders up to S, as far as the capacity allows.</summary>
    public bool FollowsLevels(int period, int state)
    {
        int[] row = orders[period][state];
        for (int i = 0; i < row.Length; i++)
        {
            if (row[i] != Math.Min(capacity, row[^1] + (row.Length - 1 - i))) return false;
        }

        return true;
    }
}
