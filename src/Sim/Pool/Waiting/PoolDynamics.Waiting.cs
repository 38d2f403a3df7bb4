using System.Runtime.CompilerServices;

namespace Rotable.Sim;

/// <summary>Is told what became of a customer who arrived at some tick.</summary>
internal delegate void CustomerOutcome(long arrived, bool isServed, bool isInTime);

// The queue: joining it, starting from it and giving up.
internal abstract partial class PoolDynamics
{
    private const int RoundingTicks = 64;

    private readonly WaitingLine? line;
    private readonly long targetTicks;

    // With needs, the lanes whose first cannot start.
    private readonly bool[] passedOver;
    private CustomerOutcome? outcomes;

    /// <summary>By how many ticks a wait may be off through rounding.</summary>
    protected virtual long TickSlack => 0;

    public void CountOutcomes(CustomerOutcome count)
    {
        outcomes += count;
        FollowEachCustomer();
    }

    /// <summary>Has everybody who still waits give up.</summary>
    public void EmptyQueue()
    {
        while (State.Waiting > 0) EndWait(Timeline.Now, line!.First(), option: -1, until: Timeline.Now);
    }

    /// <summary>Puts a customer in the queue. Of <paramref name="waiter"/> it needs the length, the takings and the deadline.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Join(long now, in PoolRequest request, double price, Waiter waiter)
    {
        (waiter.Class, waiter.Arrived, waiter.Told) = (request.Class, now, -1);
        WaitLedger waits = Ledgers[request.Class].Waits!;
        if (State.WaitingByClass[request.Class] == 0) waits.LastEmpty = now;
        waits.Join(now);
        int slot = line!.Join(waiter);
        resources?.WaitFor(request.Class, waiter.OwnUnits, 1);
        if (Events is not null)
        {
            Events.Outcome(PoolEventKind.Queued, request, price);
            line[slot].Told = Events.Keep();
        }

        // A tick late, so that a unit that comes back just as patience ends is still taken.
        if (waiter.Deadline <= now) EndWait(now, slot, option: -1, until: now);
        else if (waiter.Deadline < TimeScale.Never) Timeline.Schedule(waiter.Deadline + 1, Code(slot, EventKind.Leave));
    }

    // The event is not withdrawn when its customer starts, so the slot may by now be free or another's.
    private void Leave(long now, int slot)
    {
        if (line![slot].Deadline != now - 1) return;
        EndWait(now, slot, option: -1, until: now - 1);
        if (resources is not null && State.Waiting > 0) ServeWaiting(now);
    }

    private void ServeWaiting(long now)
    {
        // A unit that comes back as its shift ends, to within rounding, belongs to the next shift, whose start serves the queue.
        if (shiftEnd - now <= RoundingTicks + TickSlack) return;
        if (resources is null)
        {
            while (State.Waiting > 0 && State.Busy < State.Units) EndWait(now, line!.First(), option: 0, until: now);
            return;
        }

        // Nobody takes a resource that somebody ahead waits for, or a large request could wait for ever behind small ones.
        Array.Clear(passedOver);
        Array.Clear(resources.Claimed);
        for (int slot = line!.First(passedOver); slot >= 0; slot = line.First(passedOver))
        {
            int j = line[slot].Class, option = resources.FirstFree(j, line[slot].OwnUnits, now, now);
            if (option >= 0)
            {
                EndWait(now, slot, option, until: now);
                continue;
            }

            passedOver[line.LaneOf(j)] = true;
            resources.Claim(j);
        }
    }

    private void ClaimForThoseAhead(int priority)
    {
        Array.Clear(resources!.Claimed);
        for (int lane = 0; lane < line!.Lanes && State.Waiting > 0; lane++)
        {
            if (line.ClassAhead(lane, priority) is >= 0 and int j) resources.Claim(j);
        }
    }

    // An option of -1 gives up.
    private void EndWait(long now, int slot, int option, long until)
    {
        Waiter waiter = line!.Remove(slot);
        ClassLedger ledger = Ledgers[waiter.Class];
        long waited = until - waiter.Arrived, end = now + waiter.Length;
        bool isServed = option >= 0, isInTime = isServed && (waited <= targetTicks || waited <= targetTicks + TickSlack);
        ledger.Waits!.End(now, waited, isServed, isInTime, Timeline.Scale);
        resources?.WaitFor(waiter.Class, waiter.OwnUnits, -1);
        if (isServed)
        {
            ledger.Takings += waiter.Takings;
            ledger.Surplus += waiter.Surplus;
            if (resources is null) SellOne(now, ledger, now, end);
            else SellUnits(now, new Holding(waiter.Class, option, resources.UnitsOf(waiter.Class, option, waiter.OwnUnits), now, end));
        }

        outcomes?.Invoke(waiter.Arrived, isServed, isInTime);
        if (waiter.Told < 0) return;
        Events!.EndWait(waiter.Told, isServed ? PoolEventKind.Sale : PoolEventKind.Abandonment, Timeline.Scale.ToTime(waited));
        if (isServed) Events.Later(PoolEventKind.Return, end);
    }
}
