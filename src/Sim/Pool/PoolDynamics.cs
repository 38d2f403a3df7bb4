using System.Runtime.CompilerServices;
using Rotable.Models;
using SimSharp;

namespace Rotable.Sim;

/// <summary>
/// What happens in a pool once a customer is there: the quote, the booking, the start and the return. The queue and the use of several
/// units are parts that a pool has only if it needs them.
/// </summary>
internal abstract partial class PoolDynamics : Dynamics
{
    private const int KindBits = 4;

    private readonly IPoolPolicy policy;
    private readonly BookingCalendar? bookings;
    private readonly ResourceUse? resources;
    private readonly bool isUncapacitated;
    private readonly int mostUnits;

    // Bookings that will be dropped, and all those of a pool with needs.
    private readonly Slots<Holding> holdings = new();
    private readonly Profile? shifts;
    private readonly IEnumerator<(int Piece, double End)>? shift;
    private Xoshiro coin;
    private long shiftEnd = long.MaxValue;

    // Ticks at which the pool stopped being full, less those at which it filled.
    private long fullTicks;

    // For the units in use by no class: ticks of returns less ticks of starts.
    private double heldTicks;

    protected PoolDynamics(Pool pool, IPoolPolicy policy, Simulation clock, double span, ReplicationKey key, PoolParts parts)
    {
        (this.policy, isUncapacitated, mostUnits) = (policy, parts.IsUncapacitated, pool.Units);
        Timeline = new Timeline(clock, span, this);
        State = new PoolState(pool.Units, pool.Classes.Length, Timeline);
        Ledgers = [.. pool.Classes.Select((each, index) => new ClassLedger(each, index) { Waits = pool.HasQueue ? new() : null })];
        bookings = parts is { HasLeads: true, HasNeeds: false } ? new BookingCalendar() : null;
        resources = parts.HasNeeds ? new ResourceUse(pool.Layout, State, parts.HasLeads) : null;
        line = pool.HasQueue ? new WaitingLine(pool, State, hasLaneByClass: parts.HasNeeds) : null;
        (targetTicks, passedOver) = (Timeline.Scale.ToTicks(pool.WaitTarget ?? 0), new bool[parts.HasNeeds ? line?.Lanes ?? 0 : 0]);
        coin = key.Stream(Purpose.Policy);
        (shifts, shift) = (pool.Shifts, pool.Shifts?.Pieces.InTurn().GetEnumerator());
        if (shifts is not null) BeginShift();
    }

    // An event's code is a class, a holding, a customer who waits or an event to be told, shifted left, plus one of these.
    private enum EventKind
    {
        Return,
        Start,
        Leave,
        ReturnUnits,
        StartUnits,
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

    public ClassLedger[] Ledgers { get; }

    /// <summary>Null unless somebody listens.</summary>
    protected PoolEvents? Events { get; private set; }

    public static int CodeToTell(int entry) => Code(entry, EventKind.Tell);

    public void Listen(Action<PoolEvent> listener)
    {
        (Events ??= new PoolEvents(State, Timeline)).Listeners += listener;
        FollowEachCustomer();
    }

    public sealed override void OnEvent(long now, int code)
    {
        (int subject, var kind) = (code >> KindBits, (EventKind)(code & ((1 << KindBits) - 1)));
        if (kind != EventKind.Return)
        {
            OnOtherEvent(now, subject, kind);
            return;
        }

        State.BusyByClass[subject]--;
        Ledgers[subject].BusyTicks += now;
        fullTicks += now & Mask(State.Busy-- == State.Units);
        if (State.Waiting > 0) ServeWaiting(now);
    }

    public void SetUnits(int units)
    {
        Require.That(State.BusyByResource is not { Length: > 1 }, nameof(units), "cannot be set in a pool of several resources");
        long soFar = FullTicks();
        State.Units = units;
        fullTicks += soFar - FullTicks();
        if (State.Waiting > 0) ServeWaiting(Timeline.Now);
    }

    public PoolTotals Totals()
    {
        (long now, TimeScale scale) = (Timeline.Now, Timeline.Scale);
        return new PoolTotals(
            scale.ToTime(now), scale.ToTime(now - FullTicks()), [.. Ledgers.Select(each => each.Totals(State, now, scale))])
        {
            ResourceBusyTimes = [.. resources?.BusyTimes(now, scale) ?? []],
        };
    }

    /// <summary>The totals of all classes, with the units that no class holds, without allocating.</summary>
    public ClassTotals Sums()
    {
        var sum = default(ClassTotals) with { BusyTime = HeldTime };
        foreach (ClassLedger ledger in Ledgers) sum = sum.Plus(ledger.Totals(State, Timeline.Now, Timeline.Scale));
        return sum;
    }

    /// <summary>Gives up any short cut that tells nobody of a customer.</summary>
    protected virtual void FollowEachCustomer()
    {
    }

    /// <summary>What a customer asks for in a pool without a queue or needs, and how full the pool is over that interval.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected PoolRequest PlainRequest(ClassLedger ledger, double lead, double duration, double fee, long start, long end)
    {
        int peak = bookings is null ? State.Busy : bookings.Peak(start, end);
        return new PoolRequest(ledger.Index, lead, duration, peak, peak < State.Units || isUncapacitated) { Fee = fee };
    }

    /// <summary>Shows a request to the policy; false if the customer is turned away.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected bool Offer(ClassLedger ledger, in PoolRequest request, out double price)
    {
        bool fits = request.Fits, full = isUncapacitated ? request.Peak >= State.Units : !fits;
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

    /// <summary>Books one unit that will be used, in a pool without needs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void SellOne(long now, ClassLedger ledger, long start, long end)
    {
        ledger.Sales++;
        if (bookings is not null)
        {
            bookings.Change(now, start, end, 1);

            // The twin is asked only what is booked, so it needs no starts or returns.
            if (isUncapacitated) return;
        }

        if (start == now) Start(now, ledger);
        else Timeline.Schedule(start, Code(ledger.Index, EventKind.Start));
        Timeline.Schedule(end, Code(ledger.Index, EventKind.Return));
    }

    /// <summary>Books units that will be given up, unused, at the tick <paramref name="drop"/>.</summary>
    protected void Hold(long now, in PoolRequest request, double price, long start, long end, (PoolEventKind How, long Tick) drop)
    {
        if (drop.Tick > now)
        {
            var holding = new Holding(request.Class, request.Option, request.Units, start, end);
            Book(now, holding, 1);
            Timeline.Schedule(drop.Tick, Code(holdings.Add(holding), EventKind.Drop));
        }

        Events?.Outcome(PoolEventKind.Sale, request, price);
        Events?.Later(drop.How, drop.Tick);
    }

    /// <summary>Before the run, gives a unit of the only resource to a use that belongs to no class and earns nothing.</summary>
    protected void Occupy(long start, long end)
    {
        Book(0, new Holding(0, 0, 1, start, end), 1);
        if (start == 0) ChangeHeld(0, 1);
        else Timeline.Schedule(start, Code(0, EventKind.Occupy));
        Timeline.Schedule(end, Code(0, EventKind.Vacate));
    }

    /// <summary>The tick of a model time that others may be meant to tie with.</summary>
    protected virtual long Tick(double time) => Timeline.Scale.ToTicks(time);

    private static int Code(int subject, EventKind kind) => (subject << KindBits) + (int)kind;

    // All ones if true. A small pool fills and frees too erratically for a branch to be guessed.
    private static long Mask(bool condition) => -(long)Unsafe.BitCast<bool, byte>(condition);

    private void OnOtherEvent(long now, int subject, EventKind kind)
    {
        switch (kind)
        {
            case EventKind.Start:
                Start(now, Ledgers[subject]);
                break;
            case EventKind.Leave:
                Leave(now, subject);
                break;
            case EventKind.StartUnits:
                UseUnits(now, holdings[subject], 1);
                break;
            case EventKind.ReturnUnits:
                holdings.Free(subject);
                UseUnits(now, holdings[subject], -1);
                if (State.Waiting > 0) ServeWaiting(now);
                break;
            case EventKind.Drop:
                holdings.Free(subject);
                Book(now, holdings[subject], -1);
                break;
            case EventKind.Tell:
                Events!.Tell(subject);
                break;
            case EventKind.Shift:
                BeginShift();
                break;
            default:
                ChangeHeld(now, kind == EventKind.Occupy ? 1 : -1);
                if (State.Waiting > 0) ServeWaiting(now);
                break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Start(long now, ClassLedger ledger)
    {
        State.BusyByClass[ledger.Index]++;
        ledger.BusyTicks -= now;
        fullTicks -= now & Mask(++State.Busy == State.Units);
    }

    private void Book(long now, in Holding holding, int sign)
    {
        bookings?.Change(now, holding.Start, holding.End, sign);
        resources?.Book(now, holding, sign);
    }

    private void ChangeHeld(long now, int units)
    {
        (State.Held, heldTicks) = (State.Held + units, heldTicks - ((double)units * now));
        resources?.Use(now, new Holding(0, 0, 1, now, now), units);
        ChangeBusy(units);
    }

    private void ChangeBusy(int units)
    {
        long soFar = FullTicks();
        State.Busy += units;
        fullTicks += soFar - FullTicks();
    }

    private void BeginShift()
    {
        shift!.MoveNext();
        shiftEnd = Tick(shift.Current.End);
        SetUnits((int)shifts!.Values[shift.Current.Piece]);
        Timeline.Schedule(shiftEnd, Code(0, EventKind.Shift));
    }

    private bool Draw(Quote quote, out double price)
    {
        double u = coin.NextUniform();
        price = u < quote.Chance ? quote.Price : quote.OtherPrice;
        return u < quote.Chance + quote.OtherChance;
    }

    private long FullTicks() => fullTicks + (State.Busy >= State.Units ? Timeline.Now : 0);
}

/// <summary>The parts that a pool's customers call for. A log's may differ from the model's.</summary>
/// <param name="HasLeads">Whether anybody books ahead.</param>
/// <param name="HasNeeds">Whether there are several resources, or a request takes several units.</param>
/// <param name="IsUncapacitated">Whether everybody is served, and only requests are counted: all, and those that found no unit.</param>
internal readonly record struct PoolParts(bool HasLeads, bool HasNeeds, bool IsUncapacitated = false);
