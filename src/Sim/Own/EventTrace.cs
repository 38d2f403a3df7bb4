namespace Rotable.Sim;

/// <summary>One line of a trace.</summary>
/// <param name="Time">The model time.</param>
/// <param name="Event">What happened.</param>
/// <param name="Id">To whom: a customer's number, say.</param>
/// <param name="Subject">The class, station or other part; null for none.</param>
/// <param name="Values">The model's own columns.</param>
public sealed record TracedEvent(double Time, string Event, long Id, string? Subject, IReadOnlyList<(string Column, double Value)> Values);

/// <summary>Keeps the first events of a replication.</summary>
/// <param name="most">How many to keep.</param>
public sealed class EventTrace(int most)
{
    private readonly List<TracedEvent> events = [];

    /// <summary>The events, in order.</summary>
    public IReadOnlyList<TracedEvent> Events => events;

    /// <summary>Whether it takes no more.</summary>
    public bool IsFull => events.Count >= most;

    /// <summary>Adds an event, unless it is full.</summary>
    public void Add(double time, string name, long id, string? subject, params ReadOnlySpan<(string Column, double Value)> values)
    {
        if (!IsFull) events.Add(new TracedEvent(time, name, id, subject, values.ToArray()));
    }
}
