using System.Runtime.CompilerServices;
using SimSharp;

namespace Rotable.Sim;

/// <summary>
/// Runs a model through the queue of any Sim# simulation. Its events stay in calendars of their own, since dates may be too coarse
/// to order them; a Sim# event at the date of the earliest gives it its turn.
/// </summary>
internal sealed class QueuedModel : IModelClock
{
    private readonly Simulation clock;
    private readonly Dynamics dynamics;
    private readonly DateScale dates;
    private readonly EventCalendar events = new();
    private readonly ArrivalQueue arrivals = new();
    private readonly Turn turn;

    // The dates at which the turn is in Sim#'s queue, with the earliest on top.
    private readonly Stack<DateTime> turns = new();
    private long tick;

    public QueuedModel(Simulation clock, TimeScale scale, Dynamics dynamics)
    {
        (this.clock, this.dynamics, dates) = (clock, dynamics, new DateScale(clock, scale));
        turn = new Turn(this);
    }

    public long Now => Math.Max(tick, dates.ToTick(clock.Now));

    /// <inheritdoc cref="Kernel.IsStopped"/>
    public bool IsStopped { get; private set; }

    private long NextTick => Math.Min(events.NextTick, arrivals.NextTick);

    // Not inlined, to keep these out of the handlers that mostly run on a kernel.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Schedule(long at, int code)
    {
        events.Add(at, code);
        QueueTurn();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void ScheduleArrival(long at, int source)
    {
        arrivals.Add(at, source);
        QueueTurn();
    }

    /// <inheritdoc cref="Kernel.RunUntil"/>
    public void RunUntil(long end)
    {
        IsStopped = false;
        if (end <= Now) return;
        var finish = new Finish(this, end);
        TimeSpan delay = dates.ToEndDate(end) - clock.Now;

        // What is due at present comes before the end, even if the two are too close for their dates to differ.
        if (delay > TimeSpan.Zero) clock.Schedule(delay, finish, int.MinValue);
        else clock.Schedule(finish, int.MaxValue - 1);
        try
        {
            clock.Run(finish);
        }
        finally
        {
            finish.IsWithdrawn = true;
        }

        IsStopped = !finish.IsProcessed;
    }

    private void QueueTurn()
    {
        if (NextTick >= TimeScale.Never) return;
        (DateTime date, DateTime now) = (dates.ToDate(NextTick), clock.Now);
        if (date < now) date = now;
        if (date == DateTime.MaxValue || (turns.TryPeek(out DateTime queued) && queued <= date)) return;
        turns.Push(date);

        // The last priority gives the kernel's order at equal times.
        clock.Schedule(date - now, turn, int.MaxValue);
    }

    private void TakeTurn()
    {
        turns.Pop();
        if (NextTick < TimeScale.Never && dates.ToDate(NextTick) <= clock.Now) Step();
        else QueueTurn();
    }

    private void Step()
    {
        bool isArrival = arrivals.NextTick < events.NextTick;
        tick = NextTick;
        int code = isArrival ? arrivals.RemoveFirst() : events.RemoveFirst();

        // First, so that the run can go on after a handler stops it by throwing.
        QueueTurn();
        if (isArrival) dynamics.OnArrival(tick, code);
        else dynamics.OnEvent(tick, code);
    }

    private sealed class Turn(QueuedModel owner) : Event(owner.clock)
    {
        public override void Process() => owner.TakeTurn();
    }

    // Sim#'s own Run(DateTime) leaves its stop in the queue when a run ends early, where it would cut the next run short.
    private sealed class Finish(QueuedModel owner, long end) : Event(owner.clock)
    {
        public bool IsWithdrawn { get; set; }

        public override void Process()
        {
            if (IsWithdrawn) return;

            // These are before the end, but share its date.
            while (owner.NextTick < end) owner.Step();
            owner.tick = end;
            base.Process();
        }
    }
}
