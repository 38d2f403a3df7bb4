using System.Runtime.CompilerServices;
using Rotable.Models;
using SimSharp;

namespace Rotable.Sim;

/// <summary>
/// A model's view of the clock. The first model on a <see cref="Kernel"/> at time 0 uses its flat calendars; any other goes through
/// Sim#'s queue, and counts its time from the moment it joins.
/// </summary>
internal sealed class Timeline
{
    private readonly Kernel? kernel;
    private readonly EventCalendar? events;
    private readonly ArrivalQueue? arrivals;
    private readonly IModelClock? queued;

    /// <param name="simulation">The clock to run on. Its default step is one unit of model time.</param>
    /// <param name="span">The longest model time that the run will reach. A kernel may have its own.</param>
    /// <param name="dynamics">The model.</param>
    public Timeline(Simulation simulation, double span, Dynamics dynamics)
    {
        Simulation = simulation;
        kernel = simulation is Kernel own && own.TryAttach(dynamics, span) ? own : null;
        (events, arrivals) = (kernel?.Events, kernel?.Arrivals);
        Scale = kernel?.Scale ?? new TimeScale(span);
        queued = kernel is null ? simulation as IModelClock ?? new QueuedModel(simulation, Scale, dynamics) : null;
    }

    public Simulation Simulation { get; }

    public TimeScale Scale { get; }

    public long Now => kernel is not null ? kernel.Tick : queued!.Now;

    /// <inheritdoc cref="Kernel.IsStopped"/>
    public bool IsStopped => kernel is not null ? kernel.IsStopped : queued!.IsStopped;

    /// <summary>Schedules a return or any other event that is not an arrival.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Schedule(long tick, int code)
    {
        if (events is not null) events.Add(tick, code);
        else queued!.Schedule(tick, code);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ScheduleArrival(long tick, int source)
    {
        if (arrivals is not null) arrivals.Add(tick, source);
        else queued!.ScheduleArrival(tick, source);
    }

    /// <summary>Handles every event before the model time <paramref name="time"/> and moves the clock there, unless stopped.</summary>
    public void RunUntil(double time) => RunUntilTick(Scale.ToTicks(Require.Within(time, new Allowed(0, Scale.Span * (1 + 1e-9)))));

    /// <summary>The same for a tick, which may lie past the span.</summary>
    public void RunUntilTick(long end)
    {
        if (kernel is not null) kernel.RunUntil(end);
        else queued!.RunUntil(end);
    }
}
