using System.Text.Json.Nodes;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>
/// One class of a pool. Its durations, leads and fee are those of the uses that took place, so that the model's load and revenue
/// are the log's even though cancelled bookings differ from the others.
/// </summary>
internal sealed class ClassFit(string name, Log log, TimeUnit unit, LawChoice choice)
{
    private const int LeadBins = 6, DurationBins = 8, LeastForJoint = 500;
    private const double LeastCorrelation = 0.2;

    private readonly Sample served = new(log.Leads is not null);
    private Sample? unserved;
    private int noShows;
    private double feeTime;
    private (Histogram.Bin[] Leads, Histogram.Bin[] Lengths, (int Count, double Lead, double Length)[] Cells)? joint;

    public int Count => Served + (unserved?.Lengths.Count ?? 0);

    public int Served => served.Lengths.Count;

    public int NoShows => noShows;

    /// <summary>The time for which units were used, in the model's unit.</summary>
    public double TimeUsed => served.Lengths.Sum / unit.Ticks;

    /// <summary>What the uses that have a fee earned.</summary>
    public double Revenue { get; private set; }

    /// <summary>The mean fee for a unit of time used; null if no use has one.</summary>
    public double? Fee => feeTime > 0 ? Revenue / feeTime : null;

    public LawFit Duration => field ??= new LawFit(Kept.Lengths, unit, choice);

    private LawFit? Lead => Kept.Leads is { Sum: > 0 } leads ? field ??= new LawFit(leads, unit, choice) : null;

    private Sample Kept => Served > 0 ? served : unserved!;

    public void Add(int record)
    {
        long length = log.Lengths[record], lead = log.Leads?[record] ?? 0;
        if (!log.WasServed(record))
        {
            (unserved ??= new Sample(log.Leads is not null)).Add(lead, length);
            noShows += log.Fates![record] == Fate.NoShow ? 1 : 0;
            return;
        }

        served.Add(lead, length);
        if (log.FeeRate(record, unit) is not (>= 0 and var fee)) return;
        Revenue += fee * length / unit.Ticks;
        feeTime += (double)length / unit.Ticks;
    }

    /// <summary>
    /// After all records are added: whether lead and duration go together, so that they need a second pass for a joint table.
    /// </summary>
    public bool StartJoint()
    {
        if (choice == LawChoice.Parametric || Served < LeastForJoint || !(Math.Abs(served.Correlation) >= LeastCorrelation)) return false;
        joint = (served.Leads!.Merged(LeadBins), served.Lengths.Merged(DurationBins), new (int, double, double)[LeadBins * DurationBins]);
        return true;
    }

    public void AddToJoint(int record)
    {
        static int Bin(Histogram.Bin[] bins, long ticks)
        {
            int bin = 0;
            while (bins[bin].Max < ticks) bin++;
            return bin;
        }

        if (joint is not var (leads, lengths, cells) || !log.WasServed(record)) return;
        long length = log.Lengths[record], lead = log.Leads![record];
        ref var cell = ref cells[(Bin(leads, lead) * DurationBins) + Bin(lengths, length)];
        cell = (cell.Count + 1, cell.Lead + lead, cell.Length + length);
    }

    public string Describe(double span) =>
        $"{name}: {Words.Number(Count / span, 4)} per {unit.Name}, {unit.Count(Kept.Lengths.Mean, 4)}" +
        (Lead is null ? "" : $", booked {unit.Count(Kept.Leads!.Mean, 3)} ahead") +
        (Fee > 0 ? $", fee {Words.Number(Fee.Value, 4)}" : "") +
        (Count > Served ? $", {Words.Percent(1 - ((double)Served / Count))} do not come" : "") +
        (joint is null ? $". Durations: {Duration.Description}." : ". Leads and durations go together (correlation " +
            $"{Words.Number(served.Correlation, 2)}): a joint table.");

    public JsonObject Figures(double span) => new()
    {
        ["name"] = name,
        ["count"] = Count,
        ["served"] = Served,
        ["rate"] = FitReport.Figure(Count / span),
        ["fee"] = FitReport.Figure(Fee),
        ["duration"] = Duration.Figures(),
        ["lead"] = Lead?.Figures(),
        ["joint"] = joint is not null,
    };

    public void Write(YamlText yaml)
    {
        // A no-show is counted among the bookings that were not cancelled before.
        int cancelled = Count - Served - noShows;
        if (cancelled > 0) yaml.Line($"cancellation: {YamlText.Number((double)cancelled / Count)}");
        if (noShows > 0) yaml.Line($"no_show: {YamlText.Number((double)noShows / (Count - cancelled))}");
        if (joint is not var (_, _, cells))
        {
            Duration.Write(yaml, "duration");
            Lead?.Write(yaml, "lead");
            return;
        }

        using YamlText.Block block = yaml.Open("requests:", "the mean lead and duration of each part of the log's stays");
        foreach ((int count, double lead, double length) in cells.Where(cell => cell.Count > 0))
        {
            yaml.Line($"- {{lead: {YamlText.Number(lead / count / unit.Ticks, 4)}, duration: " +
                $"{YamlText.Number(length / count / unit.Ticks)}, weight: {count}}}");
        }
    }

    private sealed class Sample(bool hasLeads)
    {
        private double products;

        public Histogram Lengths { get; } = new();

        public Histogram? Leads { get; } = hasLeads ? new() : null;

        /// <summary>Of lead and duration; NaN unless both vary.</summary>
        public double Correlation => Leads is { Filled.Length: > 1 } && Lengths.Filled.Length > 1
            ? ((products / Leads.Count) - (Leads.Mean * Lengths.Mean)) / (Spread(Leads) * Spread(Lengths))
            : double.NaN;

        public void Add(long lead, long length)
        {
            Lengths.Add(length);
            Leads?.Add(lead);
            products += (double)lead * length;
        }

        private static double Spread(Histogram values)
        {
            double mean = values.Mean;
            return Math.Sqrt(values.Average(value => (value - mean) * (value - mean)));
        }
    }
}
