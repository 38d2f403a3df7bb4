namespace Rotable.Sim;

// What the estimators of rare losses need of a pool without leads. After a change of state its accounts of time and money mean nothing.
internal abstract partial class PoolDynamics
{
    /// <summary>The time so far for which no unit was free.</summary>
    protected double FullTime => Timeline.Scale.ToTime(FullTicks());

    /// <summary>The class whose one unit an event returns, in a pool without needs; -1 for any other event.</summary>
    public static int ReturningClass(int code) => KindOf(code) == EventKind.Return ? code >> KindBits : -1;

    /// <summary>Whether a request of a class would find a unit or a place now.</summary>
    protected bool HasRoomFor(int j, long now) => Request(Ledgers[j], (0, 0, 0), now, now + 1).Fits;

    protected void ReturnOne(int j, long now) => OnEvent(now, Code(j, EventKind.Return));

    /// <summary>Takes out the use that an event would have ended, and serves nobody in its place; null if it ends none.</summary>
    protected Holding? TakeUse(int code, long start, long end)
    {
        int subject = code >> KindBits;
        if (KindOf(code) == EventKind.Return)
        {
            SetBusy(subject, State.BusyByClass[subject] - 1);
            return new Holding(subject, 0, 1, start, end);
        }

        if (KindOf(code) != EventKind.ReturnUnits) return null;
        holdings.Free(subject);
        UseUnits(end, holdings[subject], -1);
        return holdings[subject];
    }

    /// <summary>Begins a use again. The clock must stand at its start.</summary>
    protected void PutUse(in Holding use)
    {
        if (resources is null) SellOne(use.Start, Ledgers[use.Class], use.Start, use.End);
        else SellUnits(use.Start, use);
    }

    /// <summary>Sets the units that a class holds, in a pool without needs, and schedules nothing.</summary>
    protected void SetBusy(int j, int units)
    {
        State.Busy += units - State.BusyByClass[j];
        State.BusyByClass[j] = units;
    }

    /// <summary>Takes the first out of the queue.</summary>
    protected Waiter TakeWaiter()
    {
        Waiter waiter = line!.Remove(line.First());
        resources?.WaitFor(waiter.Class, waiter.OwnUnits, -1);
        return waiter;
    }

    protected void PutWaiter(in Waiter waiter)
    {
        int slot = line!.Join(waiter);
        resources?.WaitFor(waiter.Class, waiter.OwnUnits, 1);
        if (waiter.Deadline < TimeScale.Never) Timeline.Schedule(waiter.Deadline + 1, Code(slot, EventKind.Leave));
    }

    private static EventKind KindOf(int code) => (EventKind)(code & ((1 << KindBits) - 1));
}
