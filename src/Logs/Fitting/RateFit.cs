namespace Rotable.Logs;

/// <summary>
/// The rate of each class or station at the log's recent level: its mean, times a profile whose mean is 1. One with too few arrivals
/// for a profile of its own shares that of the whole log.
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
    private readonly Arrivals arrivals;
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
        (cycle, this.arrivals, this.unit) = (arrivals.Cycle, arrivals, unit);
        pieces = arrivals.Calendar.PiecesOf(cycle);
        exposure = ByPiece(arrivals.Exposure);
        open = closed is null ? exposure : Open(closed);
        counts = [.. Enumerable.Range(0, groups).Select(_ => new double[cycle.Pieces])];
    }

    /// <summary>What a reader of the file needs to know about its profiles; null if the rates are steady.</summary>
    public string? Legend => cycle.Pieces == 1 ? null
        : $"A rate is its mean, 'times', by a profile of {cycle.Pieces} pieces that repeats from " +
            (cycle.Origin != 0 ? $"{Clock.Date(cycle.Origin)}." : cycle.Length == TimeUnit.Week.Ticks ? "Monday 00:00." : "midnight.") +
            (cycle.PerLevel > 1 ? $" Each line of it is the level of {cycle.PerLevel} days, times a factor for the day of the week." : "");

    /// <summary>The arrivals, with those that could not have been logged, over the logged ones.</summary>
    public double OfferedOverLogged => Weighted(Rates(All, open), exposure) / Weighted(Rates(All, exposure), exposure);

    /// <summary>The number of free parameters in the profile of the whole log.</summary>
    public int Parameters => cycle.Levels.Pieces + (cycle.PerLevel > 1 ? 6 : 0);

    // Nothing may be added after this is read.
    private double[] All => field ??= [.. Enumerable.Range(0, cycle.Pieces).Select(piece => counts.Sum(one => one[piece]))];

    private int[] SeenLevels => field ??= Cycle.NearestSeen(
        Calendar.SumBy([.. pieces.Select(piece => piece / cycle.PerLevel)], cycle.Levels.Pieces, arrivals.Exposure), cycle.Levels.Step);

    public void Add(int group, long wall) => counts[group][pieces[arrivals.Calendar.SlotAt(wall)]]++;

    /// <summary>Arrivals for each unit of time, with those that could not have been logged.</summary>
    /// <remarks>A log may cover some seasons more often than others, and the model's year has each once.</remarks>
    public double Mean(int group) => !cycle.IsSeason ? Weighted(Rates(counts[group], open), exposure) / exposure.Sum()
        : IsOwn(group) ? Rates(counts[group], open).Average()
        : counts[group].Sum() * unit.Ticks / Weighted(Shape(All), open);

    /// <summary>The factor by which a group's rate is higher if it could not have been logged in these ticks of each slot.</summary>
    public double RaisedBy(int group, double[] closed) =>
        Weighted(Rates(counts[group], Open(closed)), exposure) / Weighted(Rates(counts[group], open), exposure);

    /// <summary>In proportion to the logged arrivals that the model expects in some ticks of each slot.</summary>
    public double[] Expected(double[] ticks)
    {
        double[] rates = Rates(All, exposure);
        return [.. arrivals.AtRecentLevel(ticks).Select((some, slot) => some * rates[pieces[slot]] / unit.Ticks)];
    }

    public void Write(YamlText yaml, int group, double factor = 1)
    {
        string mean = YamlText.Number(factor * Mean(group));
        if (cycle.Pieces == 1)
        {
            yaml.Line($"rate: {mean}");
            return;
        }

        string step = YamlText.Number((double)cycle.Step / unit.Ticks, 15);
        bool isOwn = IsOwn(group);
        if (!isOwn && isSharedWritten)
        {
            yaml.Line($"rate: {{times: {mean}, step: {step}, rates: *all}}");
            return;
        }

        using YamlText.Block block = yaml.Open("rate:");
        yaml.Line($"times: {mean}");
        yaml.Line($"step: {step}");
        bool isByDay = cycle.PerLevel > 1;
        yaml.List(isOwn ? "rates:" : "rates: &all",
            Shape(isOwn ? counts[group] : All).Select(part => YamlText.Number(part, isByDay ? 3 : 4)),
            perLine: isByDay ? cycle.PerLevel : cycle.IsYear ? 13 : cycle.Pieces > 7 ? 12 : 7);
        isSharedWritten |= !isOwn;
    }

    private static double Weighted(double[] values, double[] weights) => values.Zip(weights, (value, weight) => value * weight).Sum();

    private double[] ByPiece(double[] ticks) => Calendar.SumBy(pieces, cycle.Pieces, arrivals.AtRecentLevel(ticks));

    private double[] Open(double[] closed) => [.. ByPiece([.. arrivals.Exposure.Zip(closed, (all, shut) => Math.Max(0, all - shut))])
        .Zip(exposure, (some, all) => Math.Max(some, LeastOpenShare * all))];

    private bool IsOwn(int group) => counts.Length == 1 || counts[group].Sum() >= LeastForOwnProfile * cycle.Levels.Pieces;

    // A season's rate is a level times a factor for the day of the week, since a single day's count is mostly noise.
    private double[] Rates(double[] seen, double[] ticks)
    {
        double[] Ratios(int[] parts, double[] time) => [.. Calendar.SumBy(parts, parts.Max() + 1, seen)
            .Zip(Calendar.SumBy(parts, parts.Max() + 1, time), (count, sum) => sum > 0 ? count * unit.Ticks / sum : 0)];

        int[] levels = [.. seen.Select((_, piece) => piece / cycle.PerLevel)];
        if (!cycle.IsSeason) return Ratios(levels, ticks);
        int[] weekdays = [.. seen.Select((_, piece) => cycle.PerLevel > 1 ? piece % 7 : 0)];
        double[] factors = Ratios(weekdays, ticks);
        double[] byLevel = Ratios(levels, [.. ticks.Select((some, piece) => some * factors[weekdays[piece]])]);
        return [.. levels.Select((level, piece) => byLevel[SeenLevels[level]] * factors[weekdays[piece]])];
    }

    // An hour or a day that the log never covers gets the mean.
    private double[] Shape(double[] seen)
    {
        bool IsKnown(int piece) => cycle.IsSeason || open[piece] > 0;
        double[] rates = Rates(seen, open);
        double mean = rates.Where((_, piece) => IsKnown(piece)).Average();
        return [.. rates.Select((rate, piece) => IsKnown(piece) && mean > 0 ? rate / mean : 1)];
    }
}
