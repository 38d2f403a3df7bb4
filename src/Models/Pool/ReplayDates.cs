namespace Rotable.Models;

/// <summary>Lines a log up with a pool's profiles and seasons.</summary>
internal static class ReplayDates
{
    private const double DaysInYear = 365.2425;

    /// <summary>The replay with its times moved so that each falls where its date does in the pool's cycle.</summary>
    /// <param name="replay">The log.</param>
    /// <param name="pool">The pool. Without a start date or a cycle, nothing moves.</param>
    /// <param name="daysInUnit">The length of a unit of model time.</param>
    public static Replay<LoggedRequest> LinedUp(this Replay<LoggedRequest> replay, Pool pool, double daysInUnit)
    {
        if (pool.StartDay is not { } zero || pool.IsSteady) return replay;
        double[] cycles = [.. pool.Cycles.Select(pieces => pieces.Cycle * daysInUnit)];
        double longest = cycles.Max();

        // A cycle of about a year is taken for one. It starts again on the same weekday, as near the same date as can be.
        if (Math.Abs(longest - DaysInYear) <= 7)
        {
            double middle = replay.OriginDay + ((replay.Start + replay.End) / 2 * daysInUnit);
            double years = Math.Floor((middle - zero) / DaysInYear);
            zero += 7 * Math.Round(years * DaysInYear / 7);
        }

        double cycle = Cycles.Common(cycles) ?? longest;
        zero += cycle * Math.Floor((replay.OriginDay - zero) / cycle);
        double shift = (replay.OriginDay - zero) / daysInUnit;
        return new Replay<LoggedRequest>(replay.Entries.Select(entry => entry with { Time = Math.Max(0, entry.Time + shift) }))
        {
            OriginDay = zero,
            HeldUntil = [.. replay.HeldUntil.Select(end => end + shift)],
        };
    }
}
