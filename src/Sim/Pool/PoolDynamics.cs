using System.Runtime.CompilerServices;
using Rotable.Models;
using SimSharp;

namespace Rotable.Sim;

/// <summary>What happens in a pool once a customer is there: the quote, the booking, the start and the return.</summary>
internal abstract class PoolDynamics : Dynamics
{
    private const int KindBits = 3;

    private readonly IPoolPolicy policy;
    private readonly BookingCalendar? bookings;
    private readonly bool isUncapacitated;

    // The intervals of bookings that will be dropped, and which of those entries are free.
    private readonly List<(long Start, long End)> cancelled = [];
    private readonly Stack<int> spare = new();
    private readonly Profile? shifts;
    private readonly IEnumerator<(int Piece, double End)>? shift;
    private Xoshiro coin;

    // Ticks at which the pool stopped being full, less those at which it filled.
    private long fullTicks;

    // For the units in use by no class: ticks of returns less ticks of starts.
    private double heldTicks;

    /// <summary>An uncapacitated pool serves everybody, and counts as blocked those whom the real one could not have served.</summary>
    protected PoolDynamics(
        Pool pool, IPoolPolicy policy, Simulation clock, double span, ReplicationKey key, bool hasLeads, bool isUncapacitated)
    {
        (this.policy, this.isUncapacitated) = (policy, isUncapacitated);
        Timeline = new Timeline(clock, span, this);
        State = new PoolState(pool.Units, pool.Classes.Length, Timeline);
        Ledgers = [.. pool.Classes.Select((customers, index) => new ClassLedger(customers, index))];
        bookings = hasLeads ? new BookingCalendar() : null;
        coin = key.Stream(Purpose.Policy);
        (shifts, shift) = (pool.Shifts, pool.Shifts?.Pieces.InTurn().GetEnumerator());
        if (shifts is not null) BeginShift();
    }

    // An event's code is a class, a booking to be cancelled or an event to be told, shifted left, plus one of these.
    private enum EventKind
    {
        Return,
        Start,
        Drop,
        Tell,
        Shift,
        Occupy,
        Vacate,
    }

    public Timeline Timeline { get; }

    public PoolState State { get; }

    /// <summary>Whether the policy is at work, so that what is thrown is reported as its error.</summary>
    public bool IsDeciding { get; private set; }

    /// <summary>The time for which units have been in use by no class.</summary>
    public double HeldTime => Timeline.Scale.ToTime(heldTicks + ((double)State.Held * Timeline.Now));

    protected ClassLedger[] Ledgers { get; }

    /// <summary>Null unless somebody listens.</summary>
    protected PoolEvents? Events { get; private set; }

    public static int CodeToTell(int entry) => Code(entry, EventKind.Tell);

    public virtual void Listen(Action<PoolEvent> listener) => (Events ??= new PoolEvents(State, Timeline)).Listeners += listener;

    public sealed override void OnEvent(long now, int code)
    {
        (int subject, var kind) = (code >> KindBits, (EventKind)(code & ((1 << KindBits) - 1)));
        if (kind == EventKind.Return)
        {
            State.BusyByClass[subject]--;
            Ledgers[subject].BusyTicks += now;
            fullTicks += now & Mask(State.Busy-- == State.Units);
        }
        else if (kind == EventKind.Start)
        {
            Start(now, Ledgers[subject]);
        }
        else if (kind == EventKind.Drop)
        {
            bookings!.Change(now, cancelled[subject].Start, cancelled[subject].End, -1);
            spare.Push(subject);
        }
        else if (kind == EventKind.Tell)
        {
            Events!.Tell(subject);
        }
        else if (kind == EventKind.Shift)
        {
            BeginShift();
        }
        else
        {
            ChangeHeld(now, kind == EventKind.Occupy ? 1 : -1);
        }
    }

    public void SetUnits(int units)
    {
        long soFar = FullTicks();
        State.Units = units;
        fullTicks += soFar - FullTicks();
    }

    public PoolTotals Totals()
    {
        (long now, TimeScale scale) = (Timeline.Now, Timeline.Scale);
        return new PoolTotals(
            scale.ToTime(now), scale.ToTime(now - FullTicks()),
            [.. Ledgers.Select(each => each.Totals(State.BusyWith(each.Index), now, scale))]);
    }

    /// <summary>The totals of all classes that a chart over time needs, without allocating.</summary>
    public (double BusyTime, double Lost, double Arrivals, double Profit) Sums()
    {
        (long now, double busyTime, double lost, double arrivals, double profit) = (Timeline.Now, HeldTime, 0, 0, 0);
        foreach (ClassLedger ledger in Ledgers)
        {
            ClassTotals each = ledger.Totals(State.BusyWith(ledger.Index), now, Timeline.Scale);
            (busyTime, lost, arrivals, profit) =
                (busyTime + each.BusyTime, lost + each.Blocked + each.Rejected, arrivals + each.Arrivals, profit + each.Profit);
        }

        return (busyTime, lost, arrivals, profit);
    }

    /// <summary>What a customer asks for, and how full the pool is over that interval.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected PoolRequest Request(ClassLedger ledger, double lead, double duration, double fee, long start, long end)
    {
        int peak = bookings is null ? State.Busy : bookings.Peak(start, end);
        return new PoolRequest(ledger.Index, lead, duration, peak, peak < State.Units || isUncapacitated) { Fee = fee };
    }

    /// <summary>Shows a request to the policy; false if the customer is turned away.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected bool Offer(ClassLedger ledger, in PoolRequest request, out double price)
    {
        bool full = request.Peak >= State.Units, fits = request.Fits;
        IsDeciding = true;
        Quote quote = policy.Decide(request, State);
        IsDeciding = false;

        price = quote.Price;
        ledger.Arrivals++;
        if (full) ledger.Blocked++;
        if (!fits) return quote.IsRefusal ? false : throw PolicyException.AcceptedWithoutRoom(ledger.Customers);
        if (quote.Chance == 1 || (!quote.IsRefusal && Draw(quote, out price))) return true;
        ledger.Rejected++;
        return false;
    }

    /// <summary>Books a unit that will be used.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Sell(long now, ClassLedger ledger, long start, long end)
    {
        ledger.Sales++;
        bookings?.Change(now, start, end, 1);
        if (start == now) Start(now, ledger);
        else Timeline.Schedule(start, Code(ledger.Index, EventKind.Start));
        Timeline.Schedule(end, Code(ledger.Index, EventKind.Return));
    }

    protected void TellTurnedAway(in PoolRequest request) =>
        Events?.Outcome(request.Fits ? PoolEventKind.Refused : PoolEventKind.Blocked, request, double.NaN);

    /// <summary>Tells of a booking that <see cref="Sell"/> has made.</summary>
    protected void TellSale(long now, in PoolRequest request, double price, long start, long end)
    {
        if (Events is null) return;
        Events.Outcome(PoolEventKind.Sale, request, price);
        if (start > now) Events.Later(PoolEventKind.Start, start);
        Events.Later(PoolEventKind.Return, end);
    }

    /// <summary>Tells of a booking that <see cref="Hold"/> has made.</summary>
    protected void TellHold(in PoolRequest request, double price, PoolEventKind how, long drop)
    {
        Events?.Outcome(PoolEventKind.Sale, request, price);
        Events?.Later(how, drop);
    }

    /// <summary>Books a unit that will be given up, unused, at the tick <paramref name="drop"/>.</summary>
    protected void Hold(long now, long start, long end, long drop)
    {
        if (drop <= now) return;
        bookings!.Change(now, start, end, 1);
        int entry = spare.Count > 0 ? spare.Pop() : cancelled.Count;
        if (entry == cancelled.Count) cancelled.Add(default);
        cancelled[entry] = (start, end);
        Timeline.Schedule(drop, Code(entry, EventKind.Drop));
    }

    /// <summary>Before the run, gives a unit to a use that belongs to no class and earns nothing.</summary>
    protected void Occupy(long start, long end)
    {
        bookings?.Change(0, start, end, 1);
        if (start == 0) ChangeHeld(0, 1);
        else Timeline.Schedule(start, Code(0, EventKind.Occupy));
        Timeline.Schedule(end, Code(0, EventKind.Vacate));
    }

    /// <summary>The tick of a model time that others may be meant to tie with.</summary>
    protected virtual long Tick(double time) => Timeline.Scale.ToTicks(time);

    private static int Code(int subject, EventKind kind) => (subject << KindBits) + (int)kind;

    // All ones if true. A small pool fills and frees too erratically for a branch to be guessed.
    private static long Mask(bool condition) => -(long)Unsafe.BitCast<bool, byte>(condition);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Start(long now, ClassLedger ledger)
    {
        State.BusyByClass[ledger.Index]++;
        ledger.BusyTicks -= now;
        fullTicks -= now & Mask(++State.Busy == State.Units);
    }

    private void ChangeHeld(long now, int units)
    {
        long soFar = FullTicks();
        (State.Busy, State.Held, heldTicks) = (State.Busy + units, State.Held + units, heldTicks - ((double)units * now));
        fullTicks += soFar - FullTicks();
    }

    private void BeginShift()
    {
        shift!.MoveNext();
        SetUnits((int)shifts!.Values[shift.Current.Piece]);
        Timeline.Schedule(Tick(shift.Current.End), Code(0, EventKind.Shift));
    }

    private bool Draw(Quote quote, out double price)
    {
        double u = coin.NextUniform();
        price = u < quote.Chance ? quote.Price : quote.OtherPrice;
        return u < quote.Chance + quote.OtherChance;
    }

    private long FullTicks() => fullTicks + (State.Busy >= State.Units ? Timeline.Now : 0);
}
