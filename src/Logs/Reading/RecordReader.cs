using System.Collections.Immutable;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Turns each row of one file into a record of the log, or counts why it cannot be one.</summary>
internal sealed partial class RecordReader(IRows row, string? fileName, ColumnChoice choice, Log log, DateOrders orders)
{
    private readonly RowValues values = new(row, choice, log, orders);
    private readonly int? fromLabel = choice.LabelOf(Role.From);
    private readonly int? toLabel = choice.LabelOf(Role.To);
    private readonly LogKind kind = log.Options.Kind;
    private readonly Period period = log.Options.Period;
    private readonly ImmutableArray<long> noEnds = log.Options.NoEnds;
    private readonly Role endRole = choice[Role.End] is null ? Role.Duration : Role.End;
    private readonly WaitColumn? waits = choice.Waits;
    private readonly Func<IRows, bool, bool> isLost = log.Lost.For(choice.Source);
    private readonly Action<IRows> seeUse = log.Lost.WatchUses(choice.Source);
    private readonly Func<IRows, bool> neverRan = log.Lost.NeverRan(choice.Source);

    // A booking states how long it is for. The length beside any other lost request is the time until it gave up.
    private readonly bool lostStateLengths = log.Leads is not null || choice.StartsAtMidnight();
    private readonly Role groupRole = Array.Find([Role.Class, Role.From, Role.Item], role => choice[role] is not null);

    public RowFilter Filter { get; } = new(choice.Source, log.Options.Where);

    /// <summary>Reads the current row; false if it is blank, and so no row at all.</summary>
    public bool Read()
    {
        if (TryAdd() is not { } reason) return true;
        if (TableSource.IsBlank(row)) return false;
        if (reason is Skip.Filtered or Skip.UnreadableStart && choice.Source.IsHeader(row)) reason = Skip.RepeatedHeader;
        if (!log.Skipped.Add(reason)) return true;
        log.Skipped.Locate(reason, Place(reason switch
        {
            Skip.UnreadableStart => Role.Start,
            Skip.UnreadableEnd => endRole,
            Skip.NoQuantity => Role.Quantity,
            Skip.NoNeeds => Role.Needs,
            _ => null,
        }) + (reason == Skip.NoStartOfUse ? $": nothing under {Words.Quote(UseHeading)}" : ""));
        return true;
    }

    private Skip? TryAdd()
    {
        if (choice.Source.Overflows(row)) return Skip.TooManyCells;
        if (Filter.Rejects(row) is { } rejected) return rejected;
        if (Timing.Of(values, waits) is not { } timing) return values.IsMissing(Role.Start) ? NoStart() : Skip.UnreadableStart;
        if (kind == LogKind.Inventory) return TryAddDemand(timing.Arrival);

        long start = timing.WaitEnd;
        long? length = !timing.HasStarted ? 0
            : endRole == Role.End ? values.Moment(Role.End, timing.Arrival) - start
            : values.Length(Role.Duration);
        bool isOpen = length is { } known ? IsPlaceholder(start, known)
            : values.IsMissing(endRole) || PlaceholderEnds.IsZero(values.Text(endRole));
        if (isOpen) length = null;
        log.Censoring.See(start + Math.Max(0, length ?? 0));
        if (timing.HasStarted && length is { } stated) SeeLength(timing, stated);
        if (IsOutside(timing.Arrival)) return Outside(timing, isOpen ? null : start + (length ?? 0));

        Fate fate = IsLost(timing, length) ? Fate.Unserved : BookingFate();
        bool isKnown = length > 0 && (fate != Fate.Unserved || lostStateLengths);
        if (!isKnown && fate != Fate.Unserved && !(isOpen && fate == Fate.Served)) return WithoutUse(timing, length, isOpen);

        if (kind == LogKind.Network)
        {
            if (fate is Fate.Cancelled or Fate.NoShow) return Skip.Cancelled;
            if (Cells.IsMissing(values.Text(Role.From)) || (isKnown && Cells.IsMissing(values.Text(Role.To)))) return Skip.NoStation;
        }

        if (Copies() is not { } copies) return Skip.NoQuantity;
        if (Needs() is not { } needs) return Skip.NoNeeds;
        if (isOpen && fate == Fate.Served) log.Censoring.AddOpen(start, fileName, row.Line);
        if (isKnown && fate == Fate.Served) seeUse(row);
        AddUses(timing, isKnown ? length!.Value : Log.Unknown, fate, copies, needs);
        return null;
    }

    // A day on which nothing was sold is an observation; a booking of no units is not.
    private Skip? TryAddDemand(long start)
    {
        if (IsOutside(start)) return Skip.OutsidePeriod;
        if (BookingFate() != Fate.Served) return Skip.Cancelled;
        if (Quantity() is not ((0 or (>= 1e-9 and <= 1e12)) and var quantity)) return Skip.NoQuantity;
        AddStart(start, log.Leads is null ? 0 : Lead(start), Group());
        log.Quantities?.Add(quantity);
        return null;
    }

    private bool IsPlaceholder(long start, long length)
    {
        if (!noEnds.IsEmpty) return noEnds.Contains(start + length);
        if (endRole == Role.End) log.FarEnds.See(start, length);
        return false;
    }

    private bool IsOutside(long start) => period.IsBounded && !period.Holds(log.Clock.ToWall(start));

    private Skip Outside(Timing timing, long? end)
    {
        bool reachesIn = log.Clock.ToWall(timing.Arrival) < period.Since && !(end is { } time && log.Clock.ToWall(time) <= period.Since);
        if (reachesIn && timing.HasStarted && !IsLost(timing, end - timing.WaitEnd)) AddEarlier(timing.WaitEnd, end);
        return Skip.OutsidePeriod;
    }

    // An end that is a time without a date falls in 1970, and so before any period.
    private Skip NoStart()
    {
        if (waits is { HoldsMoments: false } && values.Length(Role.Wait) > 0)
        {
            log.Lost.WaitedWithoutStart++;
            return Skip.NoStart;
        }
        if (!values.Has(Role.End) || values.Moment(Role.End, DateTime.UnixEpoch.Ticks) is not { } end) return Skip.NoStart;
        if (choice.LengthCheck?.Written(row) is { } length ? length > 0 && !isLost(row, true) : !neverRan(row)) AddEarlier(null, end);
        return Skip.NoStart;
    }

    private void AddEarlier(long? start, long? end)
    {
        if (BookingFate() != Fate.Served || Needs() is not { } needs) return;
        for (int copy = Copies() ?? 0; copy > 0; copy--) log.Censoring.AddEarlier(start, end, needs);
    }

    private Fate BookingFate() => values.Has(Role.Cancelled) ? values.Fate() : Fate.Served;

    private double? Quantity() => values.Has(Role.Quantity) ? values.Number(Role.Quantity) : 1;

    private int? Copies() => Whole(Quantity(), LogLimits.Quantity);

    private int? Needs() => values.Has(Role.Needs) ? Whole(values.Number(Role.Needs), FitOptions.MostUnits) : 1;

    private static int? Whole(double? number, int most) =>
        number is >= 1 and var units && units <= most && double.IsInteger(units) ? (int)units : null;

    private string Place(Role? role) =>
        Log.Place(fileName, row.Line) + (role is { } shown && values.Text(shown) is [_, ..] text ? $": {Words.Quote(text)}" : "");
}
