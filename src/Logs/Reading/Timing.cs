namespace Rotable.Logs;

/// <summary>When a row's customer asked, and how long they waited.</summary>
/// <param name="Arrival">On the clock's even time. Without waits it is the row's start.</param>
/// <param name="Waited">In ticks, as the row gives it; null if it does not.</param>
/// <param name="HasStarted">False if the row shows that no use began.</param>
internal readonly record struct Timing(long Arrival, long? Waited, bool HasStarted = true)
{
    // A time without a date may be this far on the wrong side of the start, as when two clocks differ, and stay on the same day.
    private const long Slip = TimeSpan.TicksPerHour;

    public long WaitEnd => Arrival + Math.Max(0, Waited ?? 0);

    /// <summary>That of the current row; null if it gives no arrival.</summary>
    public static Timing? Of(RowValues values, WaitColumn? waits)
    {
        long? written = values.Moment(Role.Start);
        if (waits is null) return written is { } plain ? new Timing(plain, 0) : null;
        if (written is not { } start)
            return values.IsMissing(Role.Start) && values.Arrival() is { } arrival ? NeverStarted(values, waits, arrival) : null;
        if (waits is { HoldsMoments: true, StartIsArrival: true } && values.IsMissing(Role.Wait)) return NeverStarted(values, waits, start);

        long? waited = !waits.HoldsMoments ? values.Length(Role.Wait)
            : waits.StartIsArrival ? values.After(Role.Wait, start - Slip) - start
            : start - values.After(Role.Wait, start + Slip - TimeSpan.TicksPerDay);
        long wait = Math.Max(0, waited ?? 0);
        values.UseDelay = waits.StartIsArrival ? wait : 0;
        return new Timing(waits.StartIsArrival ? start : start - wait, waited);
    }

    // The end of such a row is when the customer left.
    private static Timing NeverStarted(RowValues values, WaitColumn waits, long arrival)
    {
        long? waited = waits.HoldsMoments ? null : values.Length(Role.Wait);
        return new Timing(arrival, waited ?? (values.After(Role.End, arrival) - arrival), HasStarted: false);
    }
}
