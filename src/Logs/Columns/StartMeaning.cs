using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Tells from the first rows of a table with waits whether its start is the arrival, or the start of use.</summary>
/// <param name="choice">The columns.</param>
/// <param name="sample">The first rows.</param>
/// <param name="waits">Their waits.</param>
/// <param name="length">Their durations, or their times from start to end.</param>
internal sealed class StartMeaning(ColumnChoice choice, ColumnSample sample, Measure waits, Measure length)
{
    // So many rows would have shown the opposite by chance; none does with a probability of about exp(-7), or 0.1%.
    private const int Telling = 7;

    private static readonly string[] Asking = [.. HeadingWords.Arriving, .. HeadingWords.Split(
        "arrive arrives submit submitted submission request requested queued enqueued joined received offered created opened " +
        "referred referral applied registered")];

    private static readonly string[] Using = HeadingWords.Split(
        "answer answered service ser served serving seated seen talk connect connected connection plugin pickup dispatched");

    private readonly Measure starts = Measure.OfStart(sample, choice[Role.Start]!);

    public Measure Waits => waits;

    /// <summary>The moment that lies a wait from the start. It has no column if it is the end less the duration.</summary>
    public (int? Column, bool IsLater)? OtherEnd => Gaps()
        .SelectMany(_ => (bool[])[true, false], (gap, isLater) => (gap.Column, gap.Times, IsLater: isLater))
        .Where(gap => IsWait(gap.Times, gap.IsLater ? 1 : -1))
        .OrderByDescending(gap => gap.Column is { } column ? sample.Filled(column).Count(cell => !MomentText.IsMidnight(cell)) : 0)
        .Select(gap => ((int?, bool)?)(gap.Column, gap.IsLater)).FirstOrDefault();

    /// <summary>Whether no length is below its own wait, though many are below the waits of other rows.</summary>
    public bool LengthsHoldWaits => Shorter == 0
        && Used.Sum(row => length.Values.Count(other => other > 0 && other < waits.Values[row] - Tolerance)) >= Telling * length.Usable
        && length.Usable > 0;

    private long Tolerance => Math.Max(starts.Grain, Math.Max(waits.Grain, length.Grain));

    // The rows that waited for longer than rounding could hide, and had a use.
    private int[] Used =>
        field ??= [.. Enumerable.Range(0, sample.Rows).Where(row => waits.Values[row] > 2 * Tolerance && length.Values[row] > 0)];

    private int Shorter => Used.Count(row => length.Values[row] < waits.Values[row] - Tolerance);

    /// <summary>Whether the headings say that it is the arrival; null if they say neither, or both.</summary>
    public static bool? OfHeading(ColumnSample sample, int[] start)
    {
        bool Says(string[] words) => start.Any(column => sample.Headings[column].Has(words));
        return Says(Asking) == Says(Using) ? null : Says(Asking);
    }

    /// <summary>The surest evidence, as a clause; null if there is none.</summary>
    public (bool IsArrival, string Reason)? Find()
    {
        if (OtherEnd is var (column, isLater))
        {
            return (isLater, column is { } other
                ? $"{Words.Quote(choice.Heading([other]))} comes {(isLater ? "after" : "before")} it by the wait"
                : "the time from it to the end is the wait plus the duration");
        }

        (int ifArrival, int ifUse) = (Handovers(isArrival: true), Handovers(isArrival: false));
        if (Math.Max(ifArrival, ifUse) >= Telling + (3 * Math.Min(ifArrival, ifUse)))
            return (ifArrival > ifUse, "the waits then end just as other uses do");
        if (length.Role == Role.End && Shorter >= Math.Max(2, 0.05 * Used.Length))
            return (false, "some uses end sooner after it than they waited");
        if (length.Role == Role.End && LengthsHoldWaits) return (true, "the time from it to the end is never less than the wait");
        if (OfHeading(sample, starts.Columns) is { } byHeading) return (byHeading, "its heading says so");
        int[] waited = [.. Enumerable.Range(0, sample.Rows).Where(row => waits.Values[row] > 0)];
        int unused = waited.Count(row => length.Values[row] is null or 0 && starts.Values[row] is not null);
        return unused >= Math.Max(2, 0.05 * waited.Length) ? (true, "those who waited and had no use have one too") : null;
    }

    private IEnumerable<(int? Column, Measure Times)> Gaps()
    {
        bool isTrace = choice.Reader(starts.Columns).Numbers?.Elapsed is not null;
        foreach (int column in sample.All.Except([.. starts.Columns, .. waits.Columns]))
        {
            if (sample[column] == Holding.Times || sample.HasDates(column) || (isTrace && sample[column] == Holding.Numbers))
                yield return (column, Measure.OfEnd(sample, starts.Columns, [column], wraps: false));
        }

        if (choice.LengthCheck?.Other is not { } other) yield break;
        (Measure end, Measure duration) = length.Role == Role.End ? (length, other) : (other, length);
        yield return (null, end with { Values = [.. end.Values.Zip(duration.Values, (whole, part) => whole - part)] });
    }

    private bool IsWait(Measure gap, int sign)
    {
        long tolerance = waits.Tolerance(gap);
        long[] errors = [.. Enumerable.Range(0, sample.Rows).Where(row => waits.Values[row] > 2 * tolerance)
            .Select(row => (sign * gap.Values[row]) - waits.Values[row]).OfType<long>()];
        return errors.Count(error => Math.Abs(error) <= tolerance) >= Math.Max(2, 0.8 * errors.Length);
    }

    // One who waits starts when a unit comes back.
    private int Handovers(bool isArrival)
    {
        long? Start(int row) => starts.Values[row] + (isArrival ? waits.Values[row] ?? 0 : 0);
        long? End(int row) => (length.Role == Role.End ? starts.Values[row] : Start(row)) + length.Values[row];
        bool Follows(int row, int other) => other != row && End(other) - Start(row) is { } gap && Math.Abs(gap) <= Tolerance;
        int[] uses = [.. Enumerable.Range(0, sample.Rows).Where(HadUse)];
        return Used.Count(row => uses.Any(other => Follows(row, other)));

        // One who gave up ends as the wait does.
        bool HadUse(int row) => length.Values[row] > 0 && !(End(row) - Start(row) <= Tolerance);
    }
}
