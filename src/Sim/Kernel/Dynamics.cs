namespace Rotable.Sim;

/// <summary>How a model reacts to its events. An event is a tick and an integer whose meaning is the model's own.</summary>
internal abstract class Dynamics
{
    /// <summary>Handles an event of <see cref="Timeline.Schedule"/>.</summary>
    public abstract void OnEvent(long now, int code);

    /// <summary>Handles an event of <see cref="Timeline.ScheduleArrival"/>; at equal times these come last.</summary>
    public abstract void OnArrival(long now, int source);
}
