using System.Runtime.CompilerServices;
using Microsoft.Extensions.ObjectPool;
using Rotable.Models;
using SimSharp;

namespace Rotable.Sim;

/// <summary>
/// A model's view of the clock. On a <see cref="Kernel"/> it uses the flat calendars, on any other simulation Sim# events.
/// </summary>
internal sealed class Timeline
{
    private readonly Dynamics dynamics;
    private readonly Kernel? kernel;
    private readonly EventCalendar? events;
    private readonly ArrivalQueue? arrivals;
    private readonly ObjectPool<StockEvent>? stockEvents;
    private readonly long origin;

    /// <param name="simulation">The clock to run on.</param>
    /// <param name="span">The longest model time that the run will reach. A kernel has its own.</param>
    /// <param name="dynamics">The model.</param>
    public Timeline(Simulation simulation, double span, Dynamics dynamics)
    {
        Simulation = simulation;
        this.dynamics = dynamics;
        origin = simulation.Now.Ticks;
        kernel = simulation as Kernel;
        kernel?.Attach(dynamics);
        (events, arrivals) = (kernel?.Events, kernel?.Arrivals);
        Scale = kernel?.Scale ?? new TimeScale(span);
        stockEvents = kernel is null ? new DefaultObjectPool<StockEvent>(new StockEventFactory(this)) : null;
    }

    public Simulation Simulation { get; }

    public TimeScale Scale { get; }

    public long Now => Simulation.Now.Ticks - origin;

    /// <summary>Schedules a return or any other event that is not an arrival.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Schedule(long tick, int code)
    {
        if (events is not null) events.Add(tick, code);
        else ScheduleStock(tick, code, isArrival: false);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ScheduleArrival(long tick, int source)
    {
        if (arrivals is not null) arrivals.Add(tick, source);
        else ScheduleStock(tick, source, isArrival: true);
    }

    /// <summary>Handles every event before the model time <paramref name="time"/> and moves the clock there.</summary>
    public void RunUntil(double time)
    {
        long end = Scale.ToTicks(Require.Within(time, new Allowed(0, Scale.Span * (1 + 1e-9))));
        if (kernel is not null) kernel.RunUntil(end);
        else if (end > Now) Simulation.Run(new DateTime(origin + end));
    }

    private void ScheduleStock(long tick, int code, bool isArrival)
    {
        StockEvent entry = stockEvents!.Get();
        (entry.Code, entry.IsArrival) = (code, isArrival);

        // The last two priorities give the kernel's order at equal times.
        Simulation.Schedule(TimeSpan.FromTicks(tick - Now), entry, isArrival ? int.MaxValue : int.MaxValue - 1);
    }

    private sealed class StockEvent(Timeline owner) : Event(owner.Simulation)
    {
        public int Code { get; set; }

        public bool IsArrival { get; set; }

        public override void Process()
        {
            if (IsArrival) owner.dynamics.OnArrival(owner.Now, Code);
            else owner.dynamics.OnEvent(owner.Now, Code);
            owner.stockEvents!.Return(this);
        }
    }

    private sealed class StockEventFactory(Timeline owner) : PooledObjectPolicy<StockEvent>
    {
        public override StockEvent Create() => new(owner);

        public override bool Return(StockEvent obj) => true;
    }
}
