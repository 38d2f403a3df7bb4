using Rotable.Models;

namespace Rotable.Logs;

// The values of a row that is used, with what is made good in them.
internal sealed partial class RecordReader
{
    private void AddUses(Timing timing, long length, Fate fate, int copies, int needs)
    {
        (long start, long wait) = (timing.Arrival, Wait(timing.Waited, fate));
        if (needs > log.Largest.Needs) log.Largest = (needs, Log.Place(fileName, row.Line));
        if (length > log.Longest.Length) log.Longest = (length, fileName, row.Line);
        long lead = log.Leads is null ? 0 : Lead(start);
        double fee = log.Fees is null ? 0 : Fee(fate) / (choice.FeePer?.Ticks == 0 ? copies : 1);
        long? cancelledAfter = fate == Fate.Cancelled ? values.CancelledOn() - (start - lead) : null;
        int group = Group();
        int destination = log.Destinations is null ? 0
            : length == Log.Unknown && Cells.IsMissing(values.Text(Role.To)) ? Log.Unknown
            : log.Names.Add(values.Text(Role.To), row, toLabel);
        if (length != Log.Unknown && fate == Fate.Served) log.Network?.Add(row, choice, start, length, group, destination);
        for (int copy = 0; copy < copies; copy++)
        {
            AddStart(start, lead, group);
            log.Lengths.Add(length);
            log.Waits?.Add(wait);
            log.Needs?.Add(needs);
            log.Fees?.Add(fee);
            log.AddFate(fate);
            log.CancelledAfter?.Add(cancelledAfter is { } after ? Math.Clamp(after, 0, lead) : Log.Unknown);
            log.Destinations?.Add(destination);
            log.Repeats?.Add(copy > 0);
        }
    }

    private void AddStart(long start, long lead, int group)
    {
        if (log.Count == LogLimits.Records)
            throw new LogException($"line {row.Line}: more than the limit of {Words.Count(LogLimits.Records, "record")}");
        log.Starts.Add(start);
        log.Leads?.Add(lead);
        log.Groups?.Add(group);
    }

    private int Group() => log.Groups is null ? 0 : log.Names.Add(values.Text(groupRole), row, fromLabel);

    private long Lead(long start)
    {
        Role role = values.Has(Role.Lead) ? Role.Lead : Role.Booked;
        long? lead = role == Role.Lead ? values.Length(role) : start - values.Moment(role);
        if (lead is not >= 0) Note(lead is null ? Mend.NoLead : Mend.NegativeLead, role);
        return Math.Max(0, lead ?? 0);
    }

    private long Wait(long? waited, Fate fate)
    {
        if (waited >= 0) return waited.Value;
        bool isUnknown = waited is null && fate == Fate.Unserved;
        Note(isUnknown ? Mend.NoPatience : waited is null ? Mend.NoWait : Mend.NegativeWait, Role.Wait);
        return isUnknown ? Log.Unknown : 0;
    }

    private double Fee(Fate fate)
    {
        // What a lost request paid is not what it would have paid.
        double? fee = values.Number(Role.Fee);
        if (fate == Fate.Unserved && !(fee > 0)) return double.NaN;
        if (fee is >= 0 and <= 1e15) return fee < 1e-15 ? 0 : fee.Value;
        Note(fee < 0 ? Mend.NegativeFee : Mend.NoFee, Role.Fee);
        return fee < 0 ? 0 : double.NaN;
    }

    private void Note(Mend mend, Role role)
    {
        if (log.Mended.Add(mend)) log.Mended.Locate(mend, Place(role));
    }
}
