using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Rotable.Logs;

/// <summary>A cycle on which an item's demand may repeat: pieces that are each a run of periods.</summary>
/// <param name="Choice">The value of <c>--profile</c> that asks for it.</param>
/// <param name="Name">What a piece is.</param>
/// <param name="Pieces">The number of pieces.</param>
/// <param name="Run">The periods in a piece.</param>
/// <param name="Cycle">The periods in a cycle. The last piece takes what is left of them.</param>
internal sealed record DemandPattern(ProfileChoice Choice, string Name, int Pieces, int Run, int Cycle)
{
    private const int LeastPerLaw = 4;

    // Seasons that were seen only once are taken for a trend if a straight line explains this much of their differences.
    private const double TrendShare = 0.8;

    /// <summary>The demands seen in each piece.</summary>
    public double[][] Parts { get; private init; } = [];

    /// <summary>The p-value that the pieces are alike.</summary>
    public double Chance { get; private init; }

    public bool IsTrend { get; private init; }

    /// <summary>The cycles that these demands are enough to test.</summary>
    public static IEnumerable<DemandPattern> Of((int Period, double Quantity)[] demands, PeriodScale scale)
    {
        int span = demands[^1].Period + 1, year = Math.Min(span, (int)Math.Round((double)PeriodScale.Year.Ticks / scale.Ticks));
        int seasons = scale.Months > 0 ? year : scale == PeriodScale.Week ? Math.Min(13, year / 2) : Math.Min(12, year / 14);
        DemandPattern?[] candidates =
        [
            scale == PeriodScale.Hour ? new(ProfileChoice.Day, "hour of the day", 24, 1, 24) : null,
            scale == PeriodScale.Day ? new(ProfileChoice.Week, "day of the week", 7, 1, 7) : null,
            scale.Ticks >= TimeUnit.Day.Ticks && seasons > 1 ? new(ProfileChoice.Season, "season", seasons, year / seasons, year) : null,
        ];
        return candidates.Select(pattern => pattern?.Tested(demands)).OfType<DemandPattern>();
    }

    public int PieceOf(int period) => Math.Min(Pieces - 1, period % Cycle / Run);

    /// <summary>
    /// A one-way analysis of variance: do the pieces' means differ by more than the spread within them explains? Null if a piece has
    /// too few demands.
    /// </summary>
    public DemandPattern? Tested((int Period, double Quantity)[] demands)
    {
        ILookup<int, double> lookup = demands.ToLookup(seen => PieceOf(seen.Period), seen => seen.Quantity);
        double[][] parts = [.. Enumerable.Range(0, Pieces).Select(piece => lookup[piece].ToArray())];
        if (parts.Any(part => part.Length < LeastPerLaw)) return null;
        double mean = demands.Average(seen => seen.Quantity), between = parts.Sum(part => part.Length * Math.Pow(part.Average() - mean, 2));
        double within = parts.Sum(part => ArrayStatistics.PopulationVariance(part) * part.Length);
        int freedom = demands.Length - Pieces;
        double chance = between <= 1e-18 * mean * mean ? 1
            : within == 0 ? 0
            : 1 - FisherSnedecor.CDF(Pieces - 1, freedom, between / (Pieces - 1) / (within / freedom));
        double straightness = Correlation.Pearson(parts.Select(part => part.Average()), parts.Select((_, piece) => (double)piece));
        bool isSeenOnce = Choice == ProfileChoice.Season && Pieces > 2 && demands[^1].Period < 1.25 * Cycle;
        return this with { Parts = parts, Chance = chance, IsTrend = isSeenOnce && straightness * straightness > TrendShare };
    }
}
