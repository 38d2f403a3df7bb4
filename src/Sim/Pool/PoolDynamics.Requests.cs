using System.Runtime.CompilerServices;

namespace Rotable.Sim;

// The general way from a request to a sale, which knows of the queue, of needs and of listeners.
internal abstract partial class PoolDynamics
{
    /// <summary>What a customer asks for, and whether there is a unit or a place.</summary>
    /// <param name="ledger">The class.</param>
    /// <param name="asked">The lead, the duration and the fee.</param>
    /// <param name="start">The first tick.</param>
    /// <param name="end">The tick after the last.</param>
    /// <param name="ownUnits">The units of a logged request; 0 for what its class needs.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected PoolRequest Request(
        ClassLedger ledger, (double Lead, double Duration, double Fee) asked, long start, long end, int ownUnits = 0)
    {
        if (resources is not null) return RequestUnits(ledger, asked, start, end, ownUnits);
        if (line is null) return PlainRequest(ledger, asked.Lead, asked.Duration, asked.Fee, start, end);
        bool isFree = State.Busy < State.Units, mustWait = !isFree && line.HasPlaceFor(ledger.Index);
        return new PoolRequest(ledger.Index, 0, asked.Duration, State.Busy + State.Waiting, isFree || mustWait)
        {
            Fee = asked.Fee,
            MustWait = mustWait,
        };
    }

    /// <summary>Counts one who was blocked or refused.</summary>
    /// <param name="now">The tick.</param>
    /// <param name="request">The request.</param>
    /// <param name="wouldBuy">False for one who would have dropped out, or declined even the lowest price.</param>
    protected void TurnAway(long now, in PoolRequest request, bool wouldBuy)
    {
        Events?.Outcome(request.Fits ? PoolEventKind.Refused : PoolEventKind.Blocked, request, double.NaN);
        if (!wouldBuy) return;
        Ledgers[request.Class].Waits?.TurnedAway += 1;
        outcomes?.Invoke(now, isServed: false, isInTime: false);
    }

    /// <summary>Books the units of one who need not wait.</summary>
    /// <param name="now">The tick.</param>
    /// <param name="request">The request.</param>
    /// <param name="price">Its price or fee.</param>
    /// <param name="takings">What is taken now. The class's mean fee accrues with busy time, and is not in it.</param>
    /// <param name="start">The first tick.</param>
    /// <param name="end">The tick after the last.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Sell(long now, in PoolRequest request, double price, double takings, long start, long end)
    {
        ClassLedger ledger = Ledgers[request.Class];
        ledger.Takings += takings;
        ledger.Waits?.AtOnce += 1;
        if (resources is null) SellOne(now, ledger, start, end);
        else SellUnits(now, new Holding(request.Class, request.Option, request.Units, start, end));
        outcomes?.Invoke(now, isServed: true, isInTime: true);
        if (Events is null) return;
        Events.Outcome(PoolEventKind.Sale, request, price);
        if (start > now) Events.Later(PoolEventKind.Start, start);
        Events.Later(PoolEventKind.Return, end);
    }

    private PoolRequest RequestUnits(
        ClassLedger ledger, (double Lead, double Duration, double Fee) asked, long start, long end, int ownUnits)
    {
        int j = ledger.Index;
        if (line is not null) ClaimForThoseAhead(ledger.Customers.Priority);
        int free = resources!.FirstFree(j, ownUnits, start, end), option = Math.Max(0, free);
        // A logged request that is larger than the pool would hold up all behind it for ever.
        bool mustWait = free < 0 && line?.HasPlaceFor(j) == true && ownUnits <= Math.Max(1, mostUnits);
        return new PoolRequest(j, asked.Lead, asked.Duration, resources.Peak(j, option), free >= 0 || mustWait)
        {
            Fee = asked.Fee,
            MustWait = mustWait,
            Option = option,
            Units = resources.UnitsOf(j, option, ownUnits),
        };
    }

    private void SellUnits(long now, in Holding holding)
    {
        Ledgers[holding.Class].Sales++;
        if (holding.Option > 0) Ledgers[holding.Class].Upgrades++;
        resources!.Book(now, holding, 1);
        int slot = holdings.Add(holding);
        if (holding.Start == now) UseUnits(now, holding, 1);
        else Timeline.Schedule(holding.Start, Code(slot, EventKind.StartUnits));
        Timeline.Schedule(holding.End, Code(slot, EventKind.ReturnUnits));
    }

    private void UseUnits(long now, in Holding holding, int sign)
    {
        ClassLedger ledger = Ledgers[holding.Class];
        int units = sign * holding.Units, extra = units - sign;
        State.BusyByClass[holding.Class] += units;
        State.UsesByOption![holding.Class][holding.Option] += sign;
        ledger.BusyTicks -= (double)units * now;
        ledger.Extra = (ledger.Extra.Busy + extra, ledger.Extra.Ticks - ((double)extra * now));
        resources!.Use(now, holding, sign);
        ChangeBusy(units);
    }
}
