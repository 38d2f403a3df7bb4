using System.Runtime.CompilerServices;
using SimSharp;

namespace Rotable.Sim;

/// <summary>
/// A Sim# simulation that keeps one model's events in flat calendars beside Sim#'s own queue. Processes, timeouts and
/// resources run on the same clock as they do on a <see cref="Simulation"/>, and <c>NowD</c> and <c>TimeoutD</c> are in model time.
/// At equal times Sim# events come first, then returns and other model events, then arrivals; each kind in the order scheduled.
/// <c>ProcessedEvents</c> counts Sim# events only: a run has more model events than an <c>int</c> holds.
/// </summary>
public sealed partial class Kernel : Simulation
{
    private readonly bool hasSpan;
    private DateScale dates;
    private Dynamics? model;
    private long tick;

    // The date last set, and the tick then. Model events move only the tick, and Now catches up when it is read.
    private DateTime date;
    private long dateTick;

    // Model events run without a look at Sim#'s queue until this tick; scheduling a Sim# event or stopping pulls it in.
    private long pauseTick;

    // Stands in for Sim#'s token source, which every run would have to allocate.
    private volatile bool isStopping;

    /// <inheritdoc/>
    public override DateTime Now
    {
        get => tick == dateTick ? date : DateAt(tick);
        protected set => (date, dateTick) = (value, tick);
    }

    /// <summary>The present in model ticks.</summary>
    internal long Tick => tick;

    /// <summary>Whether the last <see cref="RunUntil"/> was stopped short of its end.</summary>
    internal bool IsStopped { get; private set; }

    internal TimeScale Scale => dates.Scale;

    /// <summary>The model ticks in one of Sim#'s, rounded up.</summary>
    internal long TicksPerDateTick => dates.TicksPerDateTick;

    internal EventCalendar Events { get; }

    internal ArrivalQueue Arrivals { get; } = new();

    private long NextModelTick => Math.Min(Events.NextTick, Arrivals.NextTick);

    private long NextProcessTick => ScheduleQ.Count > 0 ? dates.ToTick(base.Peek()) : long.MaxValue;

    private bool IsModelNext => NextModelTick < Math.Min(NextProcessTick, TimeScale.Never);

    private bool IsFree => model is null && tick == 0 && date == StartDate;

    /// <inheritdoc/>
    public override DateTime Peek() => IsModelNext ? DateAt(NextModelTick) : base.Peek();

    /// <inheritdoc/>
    public override double PeekD() => IsModelNext ? Scale.ToTime(NextModelTick) : base.PeekD();

    /// <inheritdoc/>
    public override void Step()
    {
        long next = NextProcessTick;
        if (next <= NextModelTick) StepProcess(next);
        else StepModel(long.MaxValue);
    }

    /// <inheritdoc/>
    public override object? Run(Event? stopEvent = null)
    {
        isStopping = false;
        if (stopEvent is { IsProcessed: true }) return stopEvent.Value;
        stopEvent?.AddCallback(StopSimulation);
        OnRunStarted();
        StopSimulationException? stop = TryAdvance(TimeScale.Never, isEndless: true);
        OnRunFinished();
        if (stop is not null) return stop.Value;
        return stopEvent is null || stopEvent.IsTriggered || isStopping
            ? stopEvent?.Value
            : throw new InvalidOperationException("No scheduled events left but \"until\" event was not triggered.");
    }

    /// <summary>Ends the run after the event in hand, whether that is Sim#'s or the model's. Any thread may call it.</summary>
    public override void StopAsync()
    {
        isStopping = true;
        Interlocked.Exchange(ref pauseTick, long.MinValue);
    }

    /// <summary>Schedules an event after a delay. If the kernel was given a span, an event past the last date never happens.</summary>
    public override void Schedule(TimeSpan delay, Event @event, int priority = 0)
    {
        if (!hasSpan || delay <= DateTime.MaxValue - Now) base.Schedule(delay, @event, priority);
    }

    /// <summary>Forgets the model and every event, and goes back to time 0.</summary>
    public override void Reset(int randomSeed)
    {
        base.Reset(randomSeed);
        Rewind();
    }

    /// <summary>Like <see cref="Reset"/> for a kernel that ran no Sim# process, and allocates nothing.</summary>
    internal void Rewind()
    {
        Events.Clear();
        Arrivals.Clear();
        (model, tick, IsStopped) = (null, 0, false);
        Now = StartDate;
    }

    internal void Attach(Dynamics dynamics) =>
        model = IsFree ? dynamics : throw new InvalidOperationException("A kernel runs one model, from time 0.");

    /// <summary>Attaches a model if there is none and the time is 0. A kernel that was given no span takes the model's.</summary>
    internal bool TryAttach(Dynamics dynamics, double span)
    {
        if (!IsFree) return false;
        if (!hasSpan) dates = new DateScale(this, new TimeScale(span));
        model = dynamics;
        return true;
    }

    /// <summary>
    /// Handles every event before <paramref name="end"/> and moves the clock there, as one Sim# run. A stop leaves the clock at
    /// the event that stopped it, and sets <see cref="IsStopped"/>.
    /// </summary>
    internal void RunUntil(long end)
    {
        (isStopping, IsStopped) = (false, false);
        if (end <= tick) return;
        OnRunStarted();
        IsStopped = TryAdvance(end, isEndless: false) is not null || isStopping;
        if (!IsStopped)
        {
            tick = Math.Max(tick, end);

            // An event that counts as at the end may be dated just before it, and dates must not run backwards.
            if (ScheduleQ.Count > 0 && base.Peek() < Now) Now = base.Peek();
        }

        OnRunFinished();
    }

    /// <summary>Handles events before <paramref name="end"/> one by one, and returns how many. It stops at the most asked for.</summary>
    internal long RunEvents(long end, long most)
    {
        long count = 0;
        (isStopping, IsStopped) = (false, false);
        try
        {
            for (; count < most && !isStopping && Math.Min(NextProcessTick, NextModelTick) < end; count++) Step();
        }
        catch (StopSimulationException)
        {
            isStopping = true;
        }

        IsStopped = isStopping;
        if (count < most && !IsStopped) RunUntil(end);
        return count;
    }

    /// <inheritdoc/>
    protected override EventQueueNode DoSchedule(DateTime date, Event @event, int priority = 0)
    {
        pauseTick = long.MinValue;
        return base.DoSchedule(date, @event, priority);
    }

    private DateTime DateAt(long modelTick) => dates.ToDate(modelTick) is var later && later > date ? later : date;

    // Apart from Advance, so that the handler costs its loop nothing.
    private StopSimulationException? TryAdvance(long end, bool isEndless)
    {
        try
        {
            Advance(end, isEndless);
            return null;
        }
        catch (StopSimulationException stop)
        {
            return stop;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Advance(long end, bool isEndless)
    {
        // Worked out only once a Sim# event needs it: short runs of a model alone come by the million.
        long endDate = isEndless ? long.MaxValue : 0;
        while (!isStopping)
        {
            // What is due at present comes before the end, even if the two are too close for their dates to differ.
            if (endDate == 0 && ScheduleQ.Count > 0) endDate = Math.Max(dates.ToEndDate(end).Ticks, Now.Ticks + 1);
            bool isProcessDue = ScheduleQ.Count > 0 && base.Peek().Ticks < endDate;
            long next = isProcessDue ? Math.Min(end, NextProcessTick) : end;
            if (NextModelTick < next)
            {
                // In this order, a stop from another thread is either seen here or pulls the pause in afterwards.
                Interlocked.Exchange(ref pauseTick, next);
                if (isStopping) return;
                while (StepModel(pauseTick))
                {
                }
            }
            else
            {
                if (!isProcessDue) return;
                StepProcess(next);
            }
        }
    }

    private void StepProcess(long at)
    {
        if (ScheduleQ.Count > 0) tick = Math.Max(tick, at);
        base.Step();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool StepModel(long before)
    {
        long nextEvent = Events.NextTick, nextArrival = Arrivals.NextTick;
        if (nextEvent <= nextArrival)
        {
            if (nextEvent >= before) return false;
            model!.OnEvent(tick = nextEvent, Events.RemoveFirst());
        }
        else
        {
            if (nextArrival >= before) return false;
            model!.OnArrival(tick = nextArrival, Arrivals.RemoveFirst());
        }

        return true;
    }
}
