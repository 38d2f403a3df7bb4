using System.Runtime.CompilerServices;
using System.Text.Json;

namespace Rotable.Sim;

/// <summary>An event that has been scheduled, by which it can be cancelled. The default value is no event.</summary>
public readonly record struct ScheduledEvent
{
    internal ScheduledEvent(int slot, long number) => (Slot, Number) = (slot, number);

    internal int Slot { get; }

    internal long Number { get; }
}

/// <summary>
/// A model written as events in model time, on the kernel's own calendar. Nothing is allocated for an event. Events at equal times
/// are handled in the order in which they were scheduled.
/// </summary>
/// <typeparam name="TEvent">An enum of the kinds of event.</typeparam>
public abstract class EventModel<TEvent>
    where TEvent : struct, Enum
{
    private readonly Timeline timeline;
    private readonly double ticksPerUnit, lastTick;
    private readonly bool isTraced;

    // The calendar holds a slot's index. Free slots are chained through their ids.
    private Slot[] slots = new Slot[16];
    private int used, free = -1;
    private long scheduled;

    /// <summary>Puts the model on a replication's clock.</summary>
    protected EventModel(Replication replication)
    {
        (Replication, isTraced) = (replication, replication.IsTracing);
        timeline = new Timeline(replication.Kernel, replication.Span, new Handler(this));
        (ticksPerUnit, lastTick) = (timeline.Scale.TicksPerUnit, 2 * timeline.Scale.TicksPerUnit * replication.Span);
    }

    /// <summary>The replication that it runs in.</summary>
    protected Replication Replication { get; }

    /// <summary>The model time.</summary>
    protected double Now => timeline.Now / ticksPerUnit;

    /// <summary>Schedules an event.</summary>
    /// <param name="delay">The time from now, 0 or more. An infinite one never ends.</param>
    /// <param name="kind">What happens.</param>
    /// <param name="id">To whom: any number, which <see cref="Handle"/> gets back.</param>
    /// <exception cref="ArgumentOutOfRangeException">The delay is negative, or not a number.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected ScheduledEvent Schedule(double delay, TEvent kind, int id = 0)
    {
        double ticks = delay * ticksPerUnit;
        if (!(ticks >= 0 && ticks < lastTick)) return Unscheduled(delay, kind);
        int slot = free >= 0 ? free : Grow();
        ref Slot entry = ref slots[slot];
        free = entry.Id;
        entry = new Slot(++scheduled, kind, id);
        timeline.Schedule(timeline.Now + TimeScale.Round(ticks), slot);
        return new ScheduledEvent(slot, scheduled);
    }

    /// <summary>Cancels an event. One that has happened, or was cancelled before, is left alone.</summary>
    protected void Cancel(ScheduledEvent scheduledEvent)
    {
        if (scheduledEvent.Slot < used && slots[scheduledEvent.Slot].Number == scheduledEvent.Number) slots[scheduledEvent.Slot].Number = 0;
    }

    /// <summary>Ends the replication after the event in hand. It is for a model that has a duration.</summary>
    protected void EndReplication() => Replication.Kernel.StopAsync();

    /// <summary>Handles an event, at <see cref="Now"/>.</summary>
    protected abstract void Handle(TEvent kind, int id);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static ScheduledEvent Unscheduled(double delay, TEvent kind) => delay >= 0
        ? default
        : throw new ArgumentOutOfRangeException(nameof(delay), $"The delay of {kind} must be 0 or more, not {Models.Words.Number(delay)}.");

    private int Grow()
    {
        if (used == slots.Length) Array.Resize(ref slots, 2 * used);
        slots[used].Id = -1;
        return used++;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Trace(TEvent kind, int id)
    {
        if (Replication.IsTracing) Replication.Trace(JsonNamingPolicy.SnakeCaseLower.ConvertName(kind.ToString()), id);
    }

    // Its number is 0 once the event is cancelled or over.
    private record struct Slot(long Number, TEvent Kind, int Id);

    private sealed class Handler(EventModel<TEvent> model) : Dynamics
    {
        public override void OnEvent(long now, int code)
        {
            ref Slot slot = ref model.slots[code];
            (long number, TEvent kind, int id) = slot;
            (slot.Number, slot.Id, model.free) = (0, model.free, code);
            if (number == 0) return;
            model.Handle(kind, id);
            if (model.isTraced) model.Trace(kind, id);
        }

        public override void OnArrival(long now, int source) => OnEvent(now, source);
    }
}
