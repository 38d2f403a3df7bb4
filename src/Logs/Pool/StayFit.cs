namespace Rotable.Logs;

/// <summary>
/// The requests of one class, or of one of its seasons. Durations, leads and fees are those of the uses that took place, so that the
/// model's load and revenue are the log's even though cancelled bookings differ from the others.
/// </summary>
internal sealed class StayFit(Log log, TimeUnit unit, LawChoice choice)
{
    // A table that shares its line with other keys.
    private const int ShortDurations = 14, ShortLeads = 6;

    private readonly Sample served = new(log.Leads is not null);
    private readonly int[] fates = new int[Enum.GetValues<Fate>().Length];
    private double furtherUnitTicks;
    private Sample? others;
    private (long UpTo, Sample Stays)[]? bands;

    public int Count => fates.Sum();

    public int Served => this[Fate.Served];

    /// <summary>The time for which units were used, summed over the units, in the model's unit.</summary>
    public double TimeUsed => (served.Lengths.Sum + furtherUnitTicks) / unit.Ticks;

    public FeeTable Fees => served.Fees;

    /// <summary>The law of the fees that a season's factors for the bands of leads multiply.</summary>
    public FeeTable FeesBeforeFactors
    {
        get
        {
            if (bands is null) return Fees;
            var levelled = new FeeTable();
            foreach ((_, Sample stays) in bands.Where(band => FeeFactor(band.Stays) > 0)) levelled.Add(stays.Fees, 1 / FeeFactor(stays));

            // Those who pay nothing have a factor of 0, and the mean must stay.
            var table = new FeeTable();
            table.Add(levelled, levelled.Mean > 0 ? Fees.Mean!.Value / levelled.Mean.Value : 1);
            return table;
        }
    }

    /// <summary>In ticks.</summary>
    public double MeanLength => Kept.Lengths.Mean;

    public double MeanLead => Kept.Leads?.Mean ?? 0;

    /// <summary>The share of the bookings that come to no use.</summary>
    public double Dropped => Booked == 0 ? 0 : 1 - ((double)Served / Booked);

    /// <summary>Of lead and duration; NaN unless both vary.</summary>
    public double Correlation => served.Correlation;

    public bool IsJoint => bands is not null;

    public LawFit Duration => field ??= new LawFit(Kept.Lengths, unit, choice);

    public LawFit? Lead => Kept.Leads is { Sum: > 0 } leads ? field ??= new LawFit(leads, unit, choice) : null;

    private Sample Kept => Served > 0 ? served : others!;

    // Nothing shows whether a lost request would have been cancelled.
    private int Booked => Count - this[Fate.Unserved];

    public int this[Fate fate] => fates[(int)fate];

    public void Add(int record)
    {
        fates[(int)log.FateOf(record)]++;
        if (log.Needs is not null && log.WasServed(record)) furtherUnitTicks += (log.Needs[record] - 1.0) * log.Lengths[record];
        Add(record, log.WasServed(record) ? served : others ??= new Sample(log.Leads is not null));
    }

    /// <summary>After all records are added: cuts the leads into bands, for a second pass that gives each its own durations.</summary>
    public void StartJoint(int most) => bands = [.. served.Leads!.Merged(most).Select(bin => (bin.Max, new Sample(hasLeads: true)))];

    public void AddToJoint(int record)
    {
        if (bands is null || !log.WasServed(record)) return;
        int band = 0;
        while (bands[band].UpTo < log.Leads![record]) band++;
        Add(record, bands[band].Stays);
    }

    /// <param name="yaml">Where to write.</param>
    /// <param name="whole">The class, if this is a season of it; a share that the class has is then written even if it is 0.</param>
    public void WriteDropouts(YamlText yaml, StayFit? whole = null)
    {
        // A no-show is counted among the bookings that were not cancelled before.
        int cancelled = this[Fate.Cancelled], standing = Booked - cancelled;
        if ((whole ?? this)[Fate.Cancelled] > 0) yaml.Line($"cancellation: {YamlText.Number((double)cancelled / Booked)}");
        if ((whole ?? this)[Fate.NoShow] > 0) yaml.Line($"no_show: {YamlText.Number((double)this[Fate.NoShow] / standing)}");
    }

    /// <param name="yaml">Where to write.</param>
    /// <param name="isShort">Whether each law takes one line and no comment.</param>
    public void WriteStays(YamlText yaml, bool isShort)
    {
        string Short(Histogram lengths, int most) => new LawFit(lengths, unit, choice, most).Inline;
        if (bands is not null)
        {
            using YamlText.Block block = yaml.Open("requests:", isShort ? null : "the durations in each band of leads");
            foreach ((_, Sample stays) in bands)
            {
                string fee = isShort && FeeFactor(stays) is var factor and not 1 ? $", fee_factor: {YamlText.Number(factor, 3)}" : "";
                string duration = Short(stays.Lengths, ShortDurations);
                yaml.Line($"- {{weight: {stays.Lengths.Count}{fee}, lead: {Band(stays.Leads!)}, duration: {duration}}}");
            }
        }
        else if (isShort)
        {
            yaml.Line($"duration: {Short(Kept.Lengths, ShortDurations)}");
            if (Kept.Leads is { } leads) yaml.Line($"lead: {Short(leads, ShortLeads)}");
        }
        else
        {
            Duration.Write(yaml, "duration");
            Lead?.Write(yaml, "lead");
        }
    }

    private void Add(int record, Sample sample)
    {
        sample.Add(log.Leads?[record] ?? 0, log.Lengths[record]);
        if (log.FeeRate(record, unit) is >= 0 and var fee) sample.Fees.Add(fee, (double)log.Lengths[record] / unit.Ticks);
    }

    // Those who book late often pay more, and they are the ones whom a full pool turns away.
    private double FeeFactor(Sample band) => Fees.Mean > 0 && band.Fees.Mean is { } mean ? Math.Round(mean / Fees.Mean.Value, 9) : 1;

    // A uniform law with the band's mean and, as far as it can without going below 0, its spread.
    private string Band(Histogram leads)
    {
        string Time(double ticks) => YamlText.Number(ticks / unit.Ticks, 3);
        double half = Math.Min(leads.Mean, Math.Sqrt(3) * leads.Sd);
        (string min, string max) = (Time(leads.Mean - half), Time(leads.Mean + half));
        return min == max ? min : $"{{type: uniform, min: {min}, max: {max}}}";
    }

    private sealed class Sample(bool hasLeads)
    {
        private double products;

        public FeeTable Fees { get; } = new();

        public Histogram Lengths { get; } = new();

        public Histogram? Leads { get; } = hasLeads ? new() : null;

        public double Correlation => Leads is { Filled.Length: > 1 } && Lengths.Filled.Length > 1
            ? ((products / Leads.Count) - (Leads.Mean * Lengths.Mean)) / (Leads.Sd * Lengths.Sd)
            : double.NaN;

        public void Add(long lead, long length)
        {
            Lengths.Add(length);
            Leads?.Add(lead);
            products += (double)lead * length;
        }
    }
}
