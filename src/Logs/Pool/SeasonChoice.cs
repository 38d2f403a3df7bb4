using Rotable.Models;

namespace Rotable.Logs;

/// <summary>The cycle that durations or fees follow most, by an analysis of variance of their logarithms within the classes.</summary>
/// <param name="Cycle">Its pieces are the shortest seasons.</param>
/// <param name="Explained">The largest share of a variance that it explains.</param>
/// <param name="What">"durations", "fees" or both.</param>
internal sealed record SeasonChoice(Cycle Cycle, double Explained, string What)
{
    private const long Hour = TimeSpan.TicksPerHour, Day = TimeSpan.TicksPerDay;

    // Hours and weekdays make a model harder to read and to solve, so they must explain more than the time of year.
    private const double LeastForYear = 0.02, LeastForHours = 0.1, LeastGain = 0.03;
    private const int EnoughUses = 100_000;

    /// <summary>Null if they follow none.</summary>
    /// <param name="log">The uses.</param>
    /// <param name="groups">Their classes.</param>
    /// <param name="arrivals">The rate's cycle, which the seasons must fit.</param>
    /// <param name="perBatch">How many uses count as one observation.</param>
    public static SeasonChoice? Find(Log log, PoolClasses groups, Arrivals arrivals, double perBatch)
    {
        // In a huge log a sample tells as much. It is drawn by the times, so that it does not depend on the order of the rows.
        ulong share = ulong.MaxValue / (ulong)Math.Max(1, log.Count / EnoughUses);
        List<int> records = [];
        for (int i = 0; i < log.Count; i++)
        {
            if (log.WasServed(i) && LogReplay.Mix(LogReplay.Mix(0, log.Starts[i]), log.Lengths[i]) <= share) records.Add(i);
        }

        SeasonChoice? best = null;
        foreach (Cycle cycle in Candidates(arrivals).Where(cycle => log.Count >= 20 * cycle.Pieces))
        {
            double Share(Func<int, double> value) => ShareExplained(log, records, groups, cycle, perBatch, value);
            (string What, double Share)[] found =
            [
                ("durations", Share(record => log.Lengths[record])),
                ("fees", log.Fees is null ? 0 : Share(record => log.FeeRate(record, arrivals.Unit))),
            ];
            found = Array.FindAll(found, each => each.Share >= (cycle.IsSeason ? LeastForYear : LeastForHours));
            if (found.Length > 0 && !(found.Max(each => each.Share) < best?.Explained + LeastGain))
                best = new SeasonChoice(cycle, found.Max(each => each.Share), Words.List(found.Select(each => each.What)));
        }

        return best;
    }

    private static IEnumerable<Cycle> Candidates(Arrivals arrivals)
    {
        Calendar calendar = arrivals.Calendar;
        if (arrivals.Cycle.IsSeason || (arrivals.HasLongUses && calendar.Span >= 350 * Day)) yield return arrivals.Seasons;
        if (arrivals.Cycle.IsSeason) yield break;
        bool hasWeeks = calendar.Span >= 13.9 * Day;
        if (calendar.Daily is not null) yield return new Cycle("hour-of-day", 12, 2 * Hour, 0);
        if (hasWeeks) yield return new Cycle("day-of-week", 7, Day, 0);
        if (hasWeeks && calendar.Daily is not null) yield return new Cycle("hour-of-week", 42, 4 * Hour, 0);
    }

    // Beyond what chance explains; 0 unless the F test finds it.
    private static double ShareExplained(
        Log log, List<int> records, PoolClasses groups, Cycle cycle, double perBatch, Func<int, double> value)
    {
        var cells = new (double Count, double Sum)[groups.Names.Count * cycle.Pieces];
        double squares = 0;
        foreach (int i in records)
        {
            if (value(i) is not (> 0 and var positive)) continue;
            double y = Math.Log(positive);
            ref var cell = ref cells[(groups.Of(i) * cycle.Pieces) + cycle.PieceAt(log.WallStart(i))];
            (cell, squares) = ((cell.Count + 1, cell.Sum + y), squares + (y * y));
        }

        (double Count, double Sum)[] classes = [.. cells.Chunk(cycle.Pieces).Select(own => (own.Sum(c => c.Count), own.Sum(c => c.Sum)))];
        double Residual((double Count, double Sum)[] parts) =>
            squares - parts.Sum(part => part.Count > 0 ? part.Sum * part.Sum / part.Count : 0);
        (double total, double within) = (Residual(classes), Math.Max(0, Residual(cells)));
        int filled = cells.Count(cell => cell.Count > 0), above = filled - classes.Count(each => each.Count > 0);
        int below = (int)(cells.Sum(cell => cell.Count) / perBatch) - filled;

        // Equal values leave only rounding errors to explain.
        if (total < 1e-9 * squares || Chances.OfF((total - within) / above / (within / below), above, below) >= Chances.Level) return 0;
        return 1 - (within / below / (total / (above + below)));
    }
}
