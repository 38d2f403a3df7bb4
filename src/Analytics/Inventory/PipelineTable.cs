namespace Rotable.Analytics;

/// <summary>An order for every decision, mode, stock and pipeline.</summary>
/// <param name="space">Numbers the states.</param>
/// <param name="orders">By decision, mode and state.</param>
internal sealed class PipelineTable(PipelineSpace space, int[][][] orders)
{
    public PipelineSpace Space => space;

    /// <summary>The states that the policy is likeliest to meet, in order.</summary>
    public IReadOnlyList<PipelineVisit> Visits { get; set; } = [];

    public long Order(int decision, int mode, int row, int stock) => orders[decision][mode][space.Offset(row) + stock];

    /// <summary>The order with a stock and the deliveries of the next periods; none above the top.</summary>
    public long Order(int decision, int mode, long stock, ReadOnlySpan<int> pipeline)
    {
        long position = stock + space.AlsoArriving(decision);
        foreach (int delivery in pipeline) position += delivery;
        return stock >= 0 && position <= space.Top ? Order(decision, mode, space.Row(pipeline), (int)stock) : 0;
    }
}
