using System.Globalization;

namespace Rotable.Logs;

/// <summary>The seasons of one class. A class with few uses has longer ones, and a season with few takes the class's laws.</summary>
internal sealed class SeasonFit
{
    // The uses that a season should have on average, and that it needs for its own fee, its own laws, and each band of leads.
    private const int Wanted = 40, LeastForFee = 5, LeastForLaws = 12, PerBand = 25, MostBands = 5;

    private readonly StayFit whole;
    private readonly Cycle cycle;
    private readonly TimeUnit unit;
    private readonly int merged;
    private readonly StayFit[] seasons;
    private readonly int[] sources;

    private SeasonFit(StayFit whole, Cycle cycle, Arrivals arrivals, int merged, Func<StayFit> make)
    {
        (this.whole, this.cycle, unit, this.merged) = (whole, cycle, arrivals.Unit, merged);
        seasons = [.. Enumerable.Range(0, (cycle.Pieces + merged - 1) / merged).Select(_ => make())];
        int[] slots = [.. arrivals.Calendar.PiecesOf(cycle).Select(piece => piece / merged)];
        sources = Cycle.NearestSeen(Calendar.SumBy(slots, seasons.Length, arrivals.Exposure), cycle.Step);
    }

    public int Count => seasons.Length;

    /// <summary>Null if the class has too few uses for three seasons.</summary>
    public static SeasonFit? For(StayFit whole, Cycle cycle, Arrivals arrivals, Func<StayFit> make) =>
        whole.Served < 3 * Wanted ? null : new(whole, cycle, arrivals, ((Wanted * cycle.Pieces) + whole.Served - 1) / whole.Served, make);

    /// <summary>The season in which a use starts.</summary>
    public StayFit At(long wall) => seasons[cycle.PieceAt(wall) / merged];

    /// <summary>The mean ticks of a use that starts then, in the model.</summary>
    public double MeanLength(long wall) => (At(wall) is { Served: >= LeastForLaws } own ? own : whole).MeanLength;

    public void StartJoint()
    {
        foreach (StayFit season in seasons.Where(season => season.Served >= 2 * PerBand))
            season.StartJoint(Math.Min(MostBands, season.Served / PerBand));
    }

    public void Write(YamlText yaml)
    {
        using YamlText.Block list = yaml.Open("seasons:", "by when a use starts; what a season leaves out is as above");
        foreach ((int index, int source) in sources.Index())
        {
            StayFit season = seasons[source];
            long from = index * merged * cycle.Step, length = Math.Min(merged * cycle.Step, cycle.Length - from);
            string format = cycle.IsSeason ? "d MMMM" : cycle.Length == TimeUnit.Week.Ticks ? "dddd HH:mm" : "HH:mm";
            string basis = source == index ? Models.Words.Count(season.Served, "use") : "not in the log, so a copy of the nearest";
            using YamlText.Block item = yaml.Open($"- length: {YamlText.Number((double)length / unit.Ticks, 15)}",
                $"from {new DateTime(cycle.Origin + from).ToString(format, CultureInfo.InvariantCulture)}: {basis}");
            if (season.Fees.Count >= LeastForFee && whole.Fees.Revenue > 0) yaml.Line($"fee: {season.FeesBeforeFactors.Inline}");
            if (season.Served < LeastForLaws) continue;
            season.WriteDropouts(yaml, whole);
            season.WriteStays(yaml, isShort: true);
        }
    }
}
