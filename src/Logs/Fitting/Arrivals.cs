namespace Rotable.Logs;

/// <summary>A log's arrivals: their rate, its trend, and the cycle on which the model's rate repeats.</summary>
internal sealed class Arrivals
{
    // Fees and stays change within a month, so a year has fortnights for its seasons if each has this many arrivals.
    private const int LeastPerFortnight = 150;

    private readonly int count;

    // Each slot's rate over the model's; null without a trend.
    private readonly double[]? weights;

    public Arrivals(Log log, double meanLength, TimeUnit unit, FitOptions options)
    {
        (Unit, SkipsGaps, count) = (unit, options.SkipGaps, log.Count);
        Calendar = new Calendar(log);
        HasLongUses = meanLength >= TimeSpan.TicksPerDay;

        // In most of one year a trend and the seasons look alike. They are taken for seasons if asked, or where uses last for days.
        bool meansSeasons = options.Profile == ProfileChoice.Season
            || (HasLongUses && Calendar.Seasonal.IsYear && Calendar.Span <= 330 * TimeSpan.TicksPerDay);
        Tests = new ArrivalTests(Calendar, mayTrend: log.Options.Kind != LogKind.Inventory && (Calendar.RepeatsYear || !meansSeasons));
        Exposure = options.SkipGaps ? Tests.Recorded : Calendar.Lengths;
        Span = Exposure.Sum() / unit.Ticks;
        Cycle = options.Profile switch
        {
            ProfileChoice.Steady => Calendar.Steady,
            ProfileChoice.Day => Calendar.Daily ?? throw new LogException("--profile day needs times of day, over two days or more"),
            ProfileChoice.Week => Calendar.Weekly ?? throw new LogException("--profile week needs a log of a week or more"),
            ProfileChoice.Season => Seasons,
            _ => Choose(),
        };

        // A network's many stations leave no room for a piece a day.
        if (Cycle.IsSeason && Cycle.Step % TimeUnit.Week.Ticks == 0 && log.Options.Kind == LogKind.Pool && FollowsWeek) Cycle = Cycle.ByDay;

        // Seasons have the gaps in their levels. Otherwise a recent level has those of its own time, and no earlier ones.
        int recent = Tests.Trend?.RecentSlot ?? 0;
        GapShare = Cycle.IsSeason ? 0 : 1 - (Tests.Recorded[recent..].Sum() / Exposure[recent..].Sum());
        weights = Cycle.IsSeason ? Tests.Trend?.Weights
            : Tests.Trend?.Weights.Zip(Tests.Recorded, (weight, ticks) => ticks > 0 ? weight / (1 - GapShare) : 0).ToArray();
        Growth = Exposure.Sum() / AtRecentLevel(Exposure).Sum();
    }

    public Calendar Calendar { get; }

    public ArrivalTests Tests { get; }

    public TimeUnit Unit { get; }

    public bool SkipsGaps { get; }

    /// <summary>Uses that last for days average the hours out, so for them the season matters most.</summary>
    public bool HasLongUses { get; }

    /// <summary>The ticks of each slot over which rates are taken.</summary>
    public double[] Exposure { get; }

    /// <summary>The time over which rates are taken, in the model's unit.</summary>
    public double Span { get; }

    /// <summary>The recent rate, which the model has, over the log's mean; 1 without a trend.</summary>
    public double Growth { get; }

    /// <summary>The share of the model's time that is a gap.</summary>
    public double GapShare { get; }

    public Cycle Cycle { get; }

    /// <summary>The seasons that a model would have.</summary>
    public Cycle Seasons => Calendar.Seasonal is { IsYear: true } year && count >= 2 * year.Pieces * LeastPerFortnight
        ? year with { Pieces = 2 * year.Pieces, Step = year.Step / 2 }
        : Calendar.Seasonal;

    private bool FollowsWeek => Tests.ShortCycle?.Length == TimeUnit.Week.Ticks && Tests.Cyclic is { IsReal: true };

    /// <summary>For some ticks of each slot, the ticks in which as many would come at the recent level.</summary>
    public double[] AtRecentLevel(double[] ticks) =>
        weights is null ? ticks : [.. ticks.Zip(weights, (some, weight) => some * weight)];

    public void ReportPeriod(FitReport report) => new ArrivalReport(this, report).Period();

    private Cycle Choose()
    {
        bool Supports(Cycle? cycle, ArrivalTests.Variation? test) =>
            test is { IsReal: true } && count >= ArrivalTests.LeastPerPiece * cycle?.Pieces;

        Cycle? cyclic = Supports(Tests.ShortCycle, Tests.Cyclic) ? Tests.ShortCycle : null;
        Cycle? seasonal = Supports(Seasons, Tests.Seasonal) && (Tests.Trend is null || Calendar.RepeatsYear) ? Seasons : null;
        return (HasLongUses ? seasonal ?? cyclic : cyclic ?? seasonal) ?? Calendar.Steady;
    }
}
