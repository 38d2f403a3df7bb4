namespace Rotable.Logs;

/// <summary>Finds the columns of dates and times whose headings have given stems, and joins each date with its time.</summary>
internal sealed class MomentHeadings(ColumnSample sample, LogKind kind)
{
    private readonly Heading[] headings = sample.Headings;

    /// <summary>Those with one of the stems anywhere in their headings: by stem, and for each the plainest heading first.</summary>
    /// <param name="stems">The stems.</param>
    /// <param name="isEnd">Whether a time needs no date.</param>
    public IEnumerable<int[]> With(string[] stems, bool isEnd = false) => Find(stems, isEnd, isOfUse: true,
        (column, stem) => headings[column].Before(stem) is not null || (headings[column].Words.Contains(stem) && IsWritten(column)));

    /// <summary>Those whose headings end in one of the stems, but for words such as "date".</summary>
    public IEnumerable<int[]> EndingIn(string[] stems) =>
        Find(stems, isEnd: false, isOfUse: false, (column, stem) => headings[column].Before(stem) is not null);

    /// <summary>Those whose headings are one of the stems, but for words such as "date". A bare "from" over numbers is no date.</summary>
    public IEnumerable<int[]> Exactly(string[] stems, bool isEnd = false) => Find(stems, isEnd, isOfUse: false,
        (column, stem) => headings[column].Is(stem) && (IsWritten(column) || (headings[column].Key != stem && sample.HasDates(column))));

    /// <summary>Those whose headings say only "date", "time" or the like.</summary>
    public IEnumerable<int[]> Plain() => Find([""], isEnd: false, isOfUse: true, (column, _) => headings[column].IsPlainMoment);

    private bool IsWritten(int column) => sample[column] is Holding.Dates or Holding.Times;

    // Only the start and the end of a use may be the numbers of a trace, or borrow a plain column of times.
    private IEnumerable<int[]> Find(string[] stems, bool isEnd, bool isOfUse, Func<int, string, bool> matches) => stems.SelectMany(stem =>
    {
        // "Sales" is a quantity, though "sales date" is a date.
        int[] named = [.. sample.All.Where(column => matches(column, stem) && !IsQuantity(column))
            .OrderBy(column => headings[column].Key.Length)];
        return Joined(stem, named, isEnd, isOfUse);
    });

    private bool IsQuantity(int column) =>
        kind == LogKind.Inventory && !IsWritten(column) && HeadingWords.Quantities.Contains(headings[column].Key);

    // An inventory counts by the day at most, unless it is told otherwise.
    private int[] Hour(string stem, bool isEnd, bool isOfUse) => kind == LogKind.Inventory || !isOfUse ? []
        : stem.Length == 0 ? HourColumns.OfStart(sample)
        : HourColumns.Find(sample, isEnd ? [stem] : [stem, ""]);

    private bool IsTrace(int column) => sample[column] == Holding.Numbers && sample.MayBeTrace && headings[column].Key != "date"
        && (kind != LogKind.Inventory || headings[column].Unit is not null);

    private IEnumerable<int[]> Joined(string stem, int[] named, bool isEnd, bool isOfUse)
    {
        bool IsDated(int column) => sample.HasDates(column) || sample[column] == Holding.Nothing || (isOfUse && IsTrace(column));

        int[] dates = [.. named.Where(IsDated)], times = [.. named.Except(dates).Where(MayBeTime)];
        foreach (int date in dates)
        {
            // "Start Date" goes with "Start Time", and failing that with "Time".
            IEnumerable<int> partners = times.OrderBy(time => headings[time].Before(stem) != headings[date].Before(stem));
            if (isOfUse && !isEnd && sample[date] != Holding.Nothing) partners = partners.Concat(PlainColumns().Where(IsTimes));
            if (sample.HasTimeOfDay(date)) yield return [date];
            else yield return [date, .. partners.Any() ? partners.Take(1) : Hour(stem, isEnd, isOfUse)];
        }

        foreach (int time in dates.Length == 0 ? times : [])
        {
            if (isEnd) yield return [time];
            else if (DateOfRow() is { } date) yield return [date, time];
        }

        int[]? Part(params string[] words) => sample.Named(words.SelectMany(word => (string[])[stem + word, stem + "date" + word]));
        if ((Part("year"), Part("month"), Part("dayofmonth", "day", "date")) is not ([var year], [var month], [var day])) yield break;
        if (!sample.HasDates(day)) yield return [year, month, day, .. times.Length > 0 ? times.Take(1) : Hour(stem, isEnd, isOfUse)];
    }

    private bool IsTimes(int column) => sample[column] == Holding.Times;

    // Any count may look like a fraction of a day or like 830, so numbers are times only under a heading that says so.
    private bool MayBeTime(int column) =>
        IsTimes(column) || (HeadingWords.Times.Any(headings[column].Key.Contains) && sample.HasTimes(column));

    private IEnumerable<int> PlainColumns() => sample.All.Where(column => headings[column].IsPlainMoment);

    private int? DateOfRow()
    {
        if (PlainColumns().Where(sample.HasDates).ToArray() is [var plain, ..]) return plain;
        return sample.All.Where(column => sample[column] == Holding.Dates).ToArray() is [var only] ? only : null;
    }
}
