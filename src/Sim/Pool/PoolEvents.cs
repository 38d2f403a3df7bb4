namespace Rotable.Sim;

/// <summary>Tells listeners what happens to each request. A pool without listeners has none of this.</summary>
internal sealed class PoolEvents(PoolState state, Timeline timeline)
{
    // Events still to come, and which of those entries are free.
    private readonly List<PoolEvent> pending = [];
    private readonly Stack<int> spare = new();
    private PoolEvent latest;

    public Action<PoolEvent>? Listeners { get; set; }

    /// <summary>Tells what came of a new request.</summary>
    public void Outcome(PoolEventKind kind, PoolRequest request, double price)
    {
        latest = new PoolEvent(kind, state.Time, latest.Id + 1, request, price, state.Busy);
        Listeners!(latest);
    }

    /// <summary>Arranges to tell of the latest request again. At its tick, this follows the event that changes the state.</summary>
    public void Later(PoolEventKind kind, long tick)
    {
        if (tick <= timeline.Now)
        {
            Listeners!(latest with { Kind = kind });
            return;
        }

        int entry = spare.Count > 0 ? spare.Pop() : pending.Count;
        if (entry == pending.Count) pending.Add(default);
        pending[entry] = latest with { Kind = kind };
        timeline.Schedule(tick, PoolDynamics.CodeToTell(entry));
    }

    public void Tell(int entry)
    {
        spare.Push(entry);
        Listeners!(pending[entry] with { Time = state.Time, Busy = state.Busy });
    }
}
