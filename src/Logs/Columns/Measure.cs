namespace Rotable.Logs;

/// <summary>What a choice of columns gives in each of the first rows, a start or a length, to be weighed against another's.</summary>
/// <param name="Role">The role that the columns would play.</param>
/// <param name="Columns">The columns.</param>
/// <param name="Values">In ticks; null where the row has none.</param>
/// <param name="Grain">The step in which they are written.</param>
/// <param name="Unit">The unit of a column of lengths.</param>
internal sealed record Measure(Role Role, int[] Columns, long?[] Values, long Grain, TimeUnit? Unit = null)
{
    private static readonly TimeUnit[] Units = [TimeUnit.Second, TimeUnit.Minute, TimeUnit.Hour, TimeUnit.Day, TimeUnit.Millisecond];

    /// <summary>The rows that it would let be used.</summary>
    public int Usable { get; } = Values.Count(value => value > 0);

    /// <summary>Whether it is a length whose numbers wait for a unit.</summary>
    public bool LacksUnit => Role == Role.Duration && Unit is null && Usable == 0;

    public int Negative => Values.Count(value => value < 0);

    public long Median => Values.OfType<long>().Where(value => value > 0).Order().ElementAtOrDefault(Usable / 2);

    public static Measure OfStart(ColumnSample sample, int[] columns)
    {
        MomentText start = sample.Reader(columns);
        long?[] values = InBestOrder(order => sample.Each(row => Moment(start, row, order)));
        return new Measure(Role.Start, columns, values, GrainOfMoments(values));
    }

    /// <summary>The time from a start to an end. An end that is only an earlier time is on the next day if it wraps.</summary>
    public static Measure OfEnd(ColumnSample sample, int[] from, int[] columns, bool wraps = true)
    {
        MomentText start = sample.Reader(from), end = sample.Reader(columns, start);
        long? Length(IRows row, DateOrder order)
        {
            if (end.Parse(row) is not null) return Moment(end, row, order) - Moment(start, row, order);
            long? sameDay = end.TimeAlone(row, out _) - start.Parse(row)?.Time;
            return sameDay < 0 && wraps ? sameDay + TimeSpan.TicksPerDay : sameDay;
        }

        long?[] values = InBestOrder(order => sample.Each(row => Length(row, order)));
        long ownGrain = GrainOfMoments(sample.Each(row => end.Parse(row)?.Time ?? end.TimeAlone(row, out _)));
        return new Measure(Role.End, columns, values, Math.Max(OfStart(sample, from).Grain, ownGrain));
    }

    /// <summary>The lengths in some columns, added. Without a unit, only those that are written with one have a value.</summary>
    public static Measure OfLength(ColumnSample sample, int[] columns, TimeUnit? unit)
    {
        long?[] values = sample.Each(row => columns.Select(column => Length(row[column], unit)).Aggregate((sum, part) => sum + part));
        bool areNumbers = sample[columns[0]] == Holding.Numbers;
        long coarsest = areNumbers && unit is not null ? unit.Ticks : TimeSpan.TicksPerMinute;
        return new Measure(Role.Duration, columns, values, Divisor(values, coarsest), unit);
    }

    /// <summary>The lengths in some columns in the unit that makes them agree with these; null if none does.</summary>
    public Measure? InAgreeingUnit(ColumnSample sample, int[] columns) => Units.Select(unit => OfLength(sample, columns, unit))
        .Where(other => other.Usable > 0 && Median < 3 * other.Median && other.Median < 3 * Median).FirstOrDefault(AgreesWith);

    /// <summary>A length in one cell, taking a point for a decimal point.</summary>
    public static long? Length(string cell, TimeUnit? unit) => NumberText.Parse(cell) is { } number
        ? number.Value * unit?.Ticks is >= -LengthCell.Longest and <= LengthCell.Longest and var ticks ? (long)Math.Round(ticks) : null
        : unit is null && LengthCell.NeedsUnit(cell) ? null : LengthCell.Parse(cell, unit);

    /// <summary>The least difference from another that rounding does not explain. Whole days are counted, not rounded.</summary>
    public long Tolerance(Measure other) =>
        Math.Min(Grain, other.Grain) >= TimeSpan.TicksPerDay
            ? TimeSpan.TicksPerDay
            : Math.Max(Grain + other.Grain, 2 * TimeSpan.TicksPerSecond);

    /// <summary>Whether the two are the same thing, as far as the rows that have both can tell.</summary>
    public bool AgreesWith(Measure other)
    {
        long[] differences = [.. Values.Zip(other.Values, (one, two) => one - two).OfType<long>()];
        return differences.Length > 0
            && differences.Count(difference => Math.Abs(difference) < Tolerance(other)) >= 0.8 * differences.Length;
    }

    private static long? Moment(MomentText text, IRows row, DateOrder order) =>
        text.Parse(row) is { } date ? date.In(date.Order ?? order) - (date.Offset ?? 0) : null;

    // Which of day and month comes first is settled only when the whole file is read.
    private static long?[] InBestOrder(Func<DateOrder, long?[]> values) =>
        ((DateOrder[])[DateOrder.Dmy, DateOrder.Mdy, DateOrder.Ymd]).Select(values)
            .MaxBy(all => (all.Count(value => value is not null), all.Count(value => value >= 0), -all.Sum(value => (double?)value)))!;

    private static long GrainOfMoments(long?[] moments) =>
        Divisor(moments, TimeSpan.TicksPerDay) == TimeSpan.TicksPerDay ? TimeSpan.TicksPerDay : Divisor(moments, TimeSpan.TicksPerHour);

    private static long Divisor(long?[] values, long most) =>
        values.OfType<long>().Aggregate(most, (divisor, value) => (long)System.Numerics.BigInteger.GreatestCommonDivisor(divisor, value));
}
