using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Turns each row of one file into a record of the log, or counts why it cannot be one.</summary>
internal sealed class RecordReader(IRows row, string? fileName, ColumnChoice choice, Log log, DateOrders orders)
{
    private readonly RowValues values = new(row, choice, log, orders);
    private readonly int? fromLabel = choice.LabelOf(Role.From);
    private readonly int? toLabel = choice.LabelOf(Role.To);
    private readonly LogKind kind = log.Options.Kind;
    private readonly Period period = log.Options.Period;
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
            Skip.UnreadableEnd => values.Has(Role.End) ? Role.End : Role.Duration,
            Skip.NoQuantity => Role.Quantity,
            _ => null,
        }));
        return true;
    }

    private Skip? TryAdd()
    {
        if (choice.Source.Overflows(row)) return Skip.TooManyCells;
        if (Filter.Rejects(row) is { } rejected) return rejected;
        if (values.Moment(Role.Start) is not { } start) return values.IsMissing(Role.Start) ? Skip.NoStart : Skip.UnreadableStart;
        if (period.IsBounded && !period.Holds(log.Clock.ToWall(start))) return Skip.OutsidePeriod;

        long length = 0;
        if (kind != LogKind.Inventory)
        {
            Role role = values.Has(Role.End) ? Role.End : Role.Duration;
            long? found = role == Role.End ? values.Moment(role, start) - start : values.Length(role);
            if (found is not > 0)
            {
                return found switch
                {
                    null => values.IsMissing(role) ? Skip.NoEnd : Skip.UnreadableEnd,
                    0 => Skip.ZeroLength,
                    _ => Skip.NegativeLength
                };
            }
            length = found.Value;
        }

        Fate fate = values.Has(Role.Cancelled) ? values.Fate() : Fate.Served;
        if (fate != Fate.Served && kind != LogKind.Pool) return Skip.Cancelled;
        if (kind == LogKind.Network && (Cells.IsMissing(values.Text(Role.From)) || Cells.IsMissing(values.Text(Role.To))))
            return Skip.NoStation;

        // A day on which nothing was sold is an observation; a booking of no units is not.
        double quantity = values.Has(Role.Quantity) ? values.Number(Role.Quantity) ?? -1 : 1;
        bool isUsable = kind == LogKind.Inventory
            ? quantity is 0 or (>= 1e-9 and <= 1e12)
            : quantity is >= 1 and <= LogLimits.Quantity && double.IsInteger(quantity);
        if (!isUsable) return Skip.NoQuantity;
        Add(start, length, fate, quantity);
        return null;
    }

    private void Add(long start, long length, Fate fate, double quantity)
    {
        int copies = kind == LogKind.Inventory ? 1 : (int)quantity;
        if (log.Count + copies > LogLimits.Records)
            throw new LogException($"line {row.Line}: more than the limit of {Words.Count(LogLimits.Records, "record")}");
        if (length > log.Longest.Length) log.Longest = (length, fileName, row.Line);
        long lead = log.Leads is null ? 0 : Lead(start);
        double fee = log.Fees is null ? 0 : Fee() / (choice.FeePer?.Ticks == 0 ? copies : 1);
        int group = log.Groups is null ? 0 : log.Names.Add(values.Text(groupRole), row, fromLabel);
        int destination = log.Destinations is null ? 0 : log.Names.Add(values.Text(Role.To), row, toLabel);
        log.Network?.Add(row, choice, start, length, group, destination);
        for (int copy = 0; copy < copies; copy++)
        {
            log.Starts.Add(start);
            if (kind != LogKind.Inventory) log.Lengths.Add(length);
            log.Leads?.Add(lead);
            log.Fees?.Add(fee);
            log.Fates?.Add(fate);
            log.Groups?.Add(group);
            log.Destinations?.Add(destination);
            log.Quantities?.Add(quantity);
        }
    }

    private long Lead(long start)
    {
        Role role = values.Has(Role.Lead) ? Role.Lead : Role.Booked;
        long? lead = role == Role.Lead ? values.Length(role) : start - values.Moment(role);
        if (lead is not >= 0) Note(lead is null ? Mend.NoLead : Mend.NegativeLead, role);
        return Math.Max(0, lead ?? 0);
    }

    private double Fee()
    {
        if (values.Number(Role.Fee) is >= 0 and <= 1e15 and var fee) return fee < 1e-15 ? 0 : fee;
        Note(Mend.NoFee, Role.Fee);
        return double.NaN;
    }

    private void Note(Mend mend, Role role)
    {
        if (log.Mended.Add(mend)) log.Mended.Locate(mend, Place(role));
    }

    private string Place(Role? role) =>
        Log.Place(fileName, row.Line) + (role is { } shown && values.Text(shown) is [_, ..] text ? $": {Words.Quote(text)}" : "");
}
