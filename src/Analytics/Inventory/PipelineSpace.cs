namespace Rotable.Analytics;

/// <summary>
/// The states of lost sales with a lead time L: the stock on hand after
/// a delivery, and the L - 1 deliveries to come, which together are at most a top. Each such pipeline is a row, in dictionary order,
/// and the row's stocks lie side by side.
/// </summary>
internal sealed class PipelineSpace
{
    public const double MostStates = 5e6;

    private readonly int slots;

    // tuples[k][n] counts the lists of k amounts with a sum of at most n.
    private readonly int[][] tuples;

    // By row: its sum, its first and last delivery, its first state, and the row of its later deliveries followed by none.
    private readonly int[] sums, firsts, lasts, offsets, followers;

    // At the place of a state (row, n): the row that has that row as its follower and n as its first delivery.
    private readonly int[] forerunners;

    public PipelineSpace(DemandForecast forecast, long top, SolverBudget budget)
    {
        (Forecast, slots) = (forecast, forecast.Inventory.LeadTime - 1);
        budget.Hold(forecast.Modes * Count(top, slots + 1), MostStates);
        budget.Spend(20.0 * Count(top, slots) * (slots + 5));
        Top = (int)top;
        tuples = [.. Enumerable.Range(0, slots + 1).Select(k => Enumerable.Range(0, Top + 1).Select(n => (int)Count(n, k)).ToArray())];
        Rows = tuples[slots][Top];
        (sums, firsts, lasts, followers, offsets) = (new int[Rows], new int[Rows], new int[Rows], new int[Rows], new int[Rows + 1]);
        var pipeline = new int[slots + 1];
        for (int row = 0, sum = 0; row < Rows; row++)
        {
            (sums[row], firsts[row], lasts[row]) = (sum, pipeline[0], pipeline[Math.Max(0, slots - 1)]);
            (followers[row], offsets[row + 1]) = (Row(pipeline.AsSpan(1)), offsets[row] + Top - sum + 1);
            if (row + 1 < Rows) sum = Advance(pipeline.AsSpan(0, slots), sum);
        }

        forerunners = new int[States];
        for (int row = 0; row < Rows; row++) forerunners[offsets[followers[row]] + firsts[row]] = row;
    }

    public DemandForecast Forecast { get; }

    public int Top { get; }

    public int Rows { get; }

    public int States => offsets[Rows];

    /// <summary>The state of the first period, after its delivery.</summary>
    public int Start => Offset(Row([.. Enumerable.Range(1, slots).Select(period => (int)Forecast.Known.Delivery(period))]))
        + (int)(Forecast.Known.Stock + Forecast.Known.Delivery(0));

    /// <summary>The number of lists of so many amounts with a sum of at most <paramref name="top"/>.</summary>
    public static double Count(long top, int amounts)
    {
        double count = 1;
        for (int k = 1; k <= amounts; k++) count = count * (top + k) / k;
        return Math.Round(count);
    }

    /// <summary>The row of these deliveries, whose sum is at most the top.</summary>
    public int Row(ReadOnlySpan<int> pipeline)
    {
        int row = 0, room = Top;
        for (int k = 0; k < slots; k++)
        {
            // Those with less in this slot come first.
            row += tuples[slots - k][room] - tuples[slots - k][room - pipeline[k]];
            room -= pipeline[k];
        }

        return row;
    }

    public IEnumerable<int> Pipeline(int row)
    {
        for (int k = 0; k < slots; k++, row = followers[row]) yield return firsts[row];
    }

    /// <summary>The state of a row with no stock.</summary>
    public int Offset(int row) => offsets[row];

    /// <summary>The most stock that goes with a row.</summary>
    public int Room(int row) => Top - sums[row];

    /// <summary>What was under way at the start to arrive together with the order of period t.</summary>
    public int AlsoArriving(int t) => t == 0 ? (int)Forecast.Known.Delivery(slots + 1) : 0;

    public long Position(int t, int row, int stock) => stock + sums[row] + AlsoArriving(t);

    /// <summary>The next period's row and delivery, once a new last delivery is added to a row.</summary>
    public (int Row, int Arriving) After(int row, int added) => slots == 0 ? (0, added) : (followers[row] + added, firsts[row]);

    /// <summary>The inverse of <see cref="After"/>.</summary>
    public (int Row, int Added) Before(int row, int arriving) =>
        slots == 0 ? (0, arriving) : (forerunners[offsets[row - lasts[row]] + arriving], lasts[row]);

    // Moves to the next pipeline in dictionary order, and returns its sum.
    private int Advance(Span<int> pipeline, int sum)
    {
        int place = slots;
        if (sum == Top)
        {
            place = pipeline.LastIndexOfAnyExcept(0);
            (sum, pipeline[place]) = (sum - pipeline[place], 0);
        }

        pipeline[place - 1]++;
        return sum + 1;
    }
}
