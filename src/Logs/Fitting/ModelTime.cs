namespace Rotable.Logs;

/// <summary>What it takes to run a fitted model over some dates of its log.</summary>
/// <param name="Unit">The model's unit of time.</param>
/// <param name="Cycle">After which all that varies in the model repeats. Its origin is the model's time 0.</param>
/// <param name="LongUse">The ticks that all but a few uses end within.</param>
/// <param name="LongLead">The same for leads.</param>
/// <param name="Begin">When the log's period begins, on the wall clock.</param>
/// <param name="End">When it ends.</param>
internal sealed record ModelTime(TimeUnit Unit, Cycle Cycle, long LongUse, long LongLead, long Begin, long End)
{
    /// <summary>The first model time that stands for a moment, and is late enough for its customers to have booked.</summary>
    public double At(long wall)
    {
        long phase = Cycle.Phase(wall);
        return (phase + (Math.Ceiling(Math.Max(0, (double)(LongLead - phase) / Cycle.Length)) * Cycle.Length)) / Unit.Ticks;
    }
}
