using Rotable.Models;

namespace Rotable.Logs;

/// <summary>
/// Tells whether dates such as 24/03/04 start with their year. Nearly all of them are dates in another order too, but taking the day
/// for the year scatters a month over decades.
/// </summary>
internal static class YearFirst
{
    private const int EnoughDays = 60, LeastDays = 3, TimesCloser = 4;

    /// <param name="files">A file, then the others of the log, which count only if it has too few days.</param>
    /// <param name="options">For the words of a question.</param>
    /// <exception cref="LogException">They may well, but there are too few to tell.</exception>
    public static bool IsShown(IEnumerable<ColumnChoice> files, LogOptions options)
    {
        List<DateText> days = [];
        bool hasTimes = false;
        foreach (ColumnChoice file in files.TakeWhile(_ => days.Count < LeastDays))
        {
            foreach (DateText date in DateOrders.DatesOf(file).Where(date => date.Order is null).TakeWhile(_ => days.Count < EnoughDays))
            {
                if (date.Third >= 100) return false;
                hasTimes |= date.Time > 0;
                DateText day = date with { Time = 0, Offset = null };
                if (!days.Contains(day)) days.Add(day);
            }
        }

        long[] In(DateOrder order) => [.. days.Select(day => day.In(order)).OfType<long>()];
        long[] own = In(DateOrder.Ymd);
        if (own.Length == 0 || own.Length < 0.9 * days.Count) return false;
        DateOrder[] rivals = [.. ((DateOrder[])[DateOrder.Dmy, DateOrder.Mdy]).Where(order => In(order).Length >= 0.5 * own.Length)];
        if (rivals.Length == 0) return true;

        // Figures for the first or the last day of each month also run together when read so.
        if (!hasTimes && days.TrueForAll(day => day.First is 1 or (>= 28 and <= 31))) return false;
        if (!rivals.Select(In).All(other => TimesCloser * Span(own) < Span(other) && Travel(own) < Travel(other))) return false;
        if (days.Count >= LeastDays) return true;
        DateOrder[] orders = [.. rivals, DateOrder.Ymd];
        throw new LogException($"are the dates {Words.List(orders.Select(DateOrders.Say), "or")}? There are too few days to tell. " +
            $"Say which with {Words.List(orders.Select(order => options.Spell("date_order", LogOptions.Key(order))), "or")}");
    }

    // Without the outermost twentieth at each end, which may be slips.
    private static long Span(long[] days)
    {
        long[] sorted = [.. days.Order()];
        int outer = days.Length / 20;
        return sorted[^(1 + outer)] - sorted[outer];
    }

    // Rows tend to be in order, and a wrong reading jumps to and fro.
    private static double Travel(long[] days) => days.Zip(days.Skip(1)).Sum(pair => (double)Math.Abs(pair.Second - pair.First));
}
