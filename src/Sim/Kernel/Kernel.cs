using System.Runtime.CompilerServices;
using SimSharp;

namespace Rotable.Sim;

/// <summary>
/// A Sim# simulation that keeps one model's events in flat calendars beside Sim#'s own queue. Processes, timeouts and
/// resources run on the same clock, and <c>NowD</c> and <c>TimeoutD</c> are in model time for spans from 0.001 to 1e15.
/// At equal times Sim# events come first, then returns and other model events, then arrivals; each kind in the order scheduled.
/// <c>ProcessedEvents</c> counts Sim# events only: a run has more model events than an <c>int</c> holds.
/// </summary>
public sealed class Kernel : Simulation
{
    private Dynamics? model;
    private long tick;

    // Model events run without a look at Sim#'s queue until this tick; scheduling a Sim# event pulls it in.
    private long pauseTick;

    /// <summary>Starts a clock at model time 0.</summary>
    /// <param name="span">The longest model time that the run will reach; it sets the clock's resolution.</param>
    /// <param name="key">Seeds Sim#'s own random stream, which only users' processes draw from.</param>
    public Kernel(double span, ReplicationKey key = default)
        : this(new TimeScale(span), key.Stream(Purpose.Processes), new EventCalendar())
    {
    }

    internal Kernel(TimeScale scale, Xoshiro stream, EventCalendar events)
        : base(DateTime.MinValue, (int)stream.NextBits(), TimeSpan.FromTicks(Math.Max(1, scale.ToTicks(1)))) =>
        (Scale, Events) = (scale, events);

    /// <inheritdoc/>
    public override DateTime Now { get => new(tick); protected set => tick = value.Ticks; }

    internal TimeScale Scale { get; }

    internal EventCalendar Events { get; }

    internal ArrivalQueue Arrivals { get; } = new();

    private long NextModelTick => Math.Min(Events.NextTick, Arrivals.NextTick);

    private long NextProcessTick => ScheduleQ.Count > 0 ? base.Peek().Ticks : long.MaxValue;

    private bool IsIdle => ScheduleQ.Count == 0 && NextModelTick == long.MaxValue;

    /// <inheritdoc/>
    public override DateTime Peek() => new(Math.Min(NextModelTick, base.Peek().Ticks));

    /// <inheritdoc/>
    public override double PeekD() => IsIdle ? double.MaxValue : Scale.ToTime(Peek().Ticks);

    /// <inheritdoc/>
    public override void Step()
    {
        if (NextProcessTick <= NextModelTick) base.Step();
        else StepModel(long.MaxValue);
    }

    /// <inheritdoc/>
    public override object? Run(Event? stopEvent = null)
    {
        if (stopEvent is { IsProcessed: true }) return stopEvent.Value;
        _stop = new CancellationTokenSource();
        stopEvent?.AddCallback(_ => StopAsync());
        OnRunStarted();
        while (!IsIdle && !_stop.IsCancellationRequested) Step();
        OnRunFinished();
        return stopEvent is null || _stop.IsCancellationRequested
            ? stopEvent?.Value
            : throw new InvalidOperationException("No events are left, and the event to stop at has not happened.");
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
        (model, tick) = (null, 0);
    }

    internal void Attach(Dynamics dynamics) =>
        model = model is null && tick == 0 ? dynamics : throw new InvalidOperationException("A kernel runs one model, from time 0.");

    /// <summary>Handles every event before <paramref name="end"/> and moves the clock there.</summary>
    internal void RunUntil(long end)
    {
        while (true)
        {
            pauseTick = Math.Min(end, NextProcessTick);
            while (StepModel(pauseTick))
            {
            }

            if (NextProcessTick >= end) break;
            base.Step();
        }

        tick = Math.Max(tick, end);
    }

    /// <inheritdoc/>
    protected override EventQueueNode DoSchedule(DateTime date, Event @event, int priority = 0)
    {
        pauseTick = Math.Min(pauseTick, date.Ticks);
        return base.DoSchedule(date, @event, priority);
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
