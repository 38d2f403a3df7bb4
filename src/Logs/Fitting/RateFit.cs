namespace Rotable.Logs;

/// <summary>
/// The rate of each class or station: its mean, times a profile whose mean is 1. One with too few arrivals for a profile of its
/// own shares that of the whole log.
/// </summary>
internal sealed class RateFit
{
    // Noise in a profile looks like variation and adds to the losses, so a profile of one's own takes more than the least.
    private const int LeastForOwnProfile = 4 * ArrivalTests.LeastPerPiece;

    // A piece in which the pool was always full says nothing of how many more came; this caps the guess at tenfold.
    private const double LeastOpenShare = 0.1;

    private readonly Cycle cycle;
    private readonly TimeUnit unit;
    private readonly int[] pieces;
    private readonly Calendar calendar;
    private readonly double[] exposure;
    private readonly double[] open;
    private readonly double[][] counts;
    private bool isSharedWritten;

    /// <param name="arrivals">The calendar and the cycle.</param>
    /// <param name="groups">The number of classes or stations.</param>
    /// <param name="unit">The model's unit of time.</param>
    /// <param name="closed">The ticks of each slot in which an arrival could not have been logged.</param>
    public RateFit(Arrivals arrivals, int groups, TimeUnit unit, double[]? closed = null)
    {
        (cycle, calendar, this.unit) = (arrivals.Cycle, arrivals.Calendar, unit);
        pieces = calendar.PiecesOf(cycle);
        exposure = Calendar.SumBy(pieces, cycle.Pieces, arrivals.Exposure);
        open = closed is null ? exposure
            : [.. Calendar.SumBy(pieces, cycle.Pieces, [.. arrivals.Exposure.Zip(closed, (all, shut) => Math.Max(0, all - shut))])
                .Zip(exposure, (some, all) => Math.Max(some, LeastOpenShare * all))];
        counts = [.. Enumerable.Range(0, groups).Select(_ => new double[cycle.Pieces])];
    }

    /// <summary>What a reader of the file needs to know about its profiles; null if the rates are steady.</summary>
    public string? Legend => cycle.Pieces == 1 ? null
        : $"A rate is its mean, 'times', by a profile of {cycle.Pieces} pieces that repeats from " +
            (cycle.Origin == 0 ? (cycle.Step * cycle.Pieces == TimeUnit.Week.Ticks ? "Monday 00:00." : "midnight.")
                : $"{Clock.Date(cycle.Origin)}.");

    public void Add(int group, long wall) => counts[group][pieces[calendar.SlotAt(wall)]]++;

    /// <summary>Arrivals for each unit of time, with those that could not have been logged.</summary>
    public double Mean(int group) => Rates(counts[group]).Zip(exposure, (rate, ticks) => rate * ticks).Sum() / exposure.Sum();

    public void Write(YamlText yaml, int group, double factor = 1)
    {
        string mean = YamlText.Number(factor * Mean(group));
        if (cycle.Pieces == 1)
        {
            yaml.Line($"rate: {mean}");
            return;
        }

        string step = YamlText.Number((double)cycle.Step / unit.Ticks, 15);
        bool isOwn = counts.Length == 1 || counts[group].Sum() >= LeastForOwnProfile * cycle.Pieces;
        if (!isOwn && isSharedWritten)
        {
            yaml.Line($"rate: {{times: {mean}, step: {step}, rates: *all}}");
            return;
        }

        using YamlText.Block block = yaml.Open("rate:");
        yaml.Line($"times: {mean}");
        yaml.Line($"step: {step}");
        double[] own = isOwn ? counts[group] : [.. Enumerable.Range(0, cycle.Pieces).Select(piece => counts.Sum(one => one[piece]))];
        yaml.List(isOwn ? "rates:" : "rates: &all", Shape(own).Select(part => YamlText.Number(part, 4)),
            perLine: cycle.Pieces > 7 ? 12 : 7);
        isSharedWritten |= !isOwn;
    }

    private double[] Rates(double[] arrivals) => [.. arrivals.Zip(open, (count, ticks) => ticks > 0 ? count * unit.Ticks / ticks : 0)];

    // A piece that the log never covers gets the mean.
    private IEnumerable<double> Shape(double[] arrivals)
    {
        double[] rates = Rates(arrivals);
        double mean = rates.Where((_, piece) => open[piece] > 0).Average();
        return rates.Select((rate, piece) => open[piece] > 0 ? rate / mean : 1);
    }
}
