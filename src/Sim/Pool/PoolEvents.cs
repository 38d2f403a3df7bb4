namespace Rotable.Sim;

/// <summary>Tells listeners what happens to each request. A pool without listeners has none of this.</summary>
internal sealed class PoolEvents(PoolState state, Timeline timeline)
{
    // Events still to come, and the requests of those who wait.
    private readonly Slots<PoolEvent> pending = new();
    private PoolEvent latest;
    private long requests;

    public Action<PoolEvent>? Listeners { get; set; }

    /// <summary>Tells what came of a new request.</summary>
    public void Outcome(PoolEventKind kind, PoolRequest request, double price)
    {
        latest = new PoolEvent(kind, state.Time, ++requests, request, price, state.Busy) { Waiting = state.Waiting };
        Listeners!(latest);
    }

    /// <summary>Arranges to tell of the latest request again. At its tick, this follows the event that changes the state.</summary>
    public void Later(PoolEventKind kind, long tick)
    {
        if (tick <= timeline.Now) Listeners!(latest with { Kind = kind });
        else timeline.Schedule(tick, PoolDynamics.CodeToTell(pending.Add(latest with { Kind = kind })));
    }

    /// <summary>Keeps the latest request while its customer waits.</summary>
    public int Keep() => pending.Add(latest);

    /// <summary>Tells how a wait ended, and makes its request the latest.</summary>
    public void EndWait(int entry, PoolEventKind kind, double waited)
    {
        latest = pending[entry] = pending[entry] with { Kind = kind, Waited = waited };
        Tell(entry);
    }

    public void Tell(int entry)
    {
        pending.Free(entry);
        Listeners!(pending[entry] with { Time = state.Time, Busy = state.Busy, Waiting = state.Waiting });
    }
}
