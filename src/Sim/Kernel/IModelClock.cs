namespace Rotable.Sim;

/// <summary>Keeps the time and the events of a model that does not run on a kernel's flat calendars. See <see cref="Timeline"/>.</summary>
internal interface IModelClock
{
    long Now { get; }

    bool IsStopped { get; }

    void Schedule(long at, int code);

    void ScheduleArrival(long at, int source);

    void RunUntil(long end);
}
