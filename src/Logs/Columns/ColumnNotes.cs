using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Says what a choice of columns assumed, and what it passed over.</summary>
internal sealed class ColumnNotes(ColumnChoice choice, ColumnSample sample, LogOptions options)
{
    public void AddPassed(UseColumns use)
    {
        foreach ((Measure passed, Measure taken) in use.Passed.Where(pair => pair.Taken == use.Length || pair.Taken.Columns == use.Start))
        {
            string reason = passed.LacksUnit ? "its unit is known"
                : taken.Usable > passed.Usable ? "it lets more of the first rows be used"
                : "it is finer";
            choice.Assumptions.Add($"{Name(taken.Columns)} is taken rather than {Name(passed.Columns)}, as {reason}.");
        }
    }

    public void Add()
    {
        int[] start = choice[Role.Start]!;
        if (choice.Reader(start).Numbers is { } numbers) choice.Assumptions.Add(NumbersOf(start, numbers));
        AddUnusedUnits(isTrace: choice.Reader(start).Numbers?.Elapsed is not null);
        AddHours(start);

        int[][] moments = [.. new[] { start, choice[Role.End] }.OfType<int[]>()];
        string[] zeros = [.. moments.Where(columns => choice.Reader(columns).ZeroIsMissing).Select(Name)];
        if (zeros.Length > 0) choice.Assumptions.Add($"In {Words.List(zeros)}, the time 0:00:00 is taken to mean that it did not happen.");

        if (choice[Role.End] is [.., var end] && start.Length == 1 && choice.StartsAtMidnight()
            && (sample.HasTimeOfDay(end) || sample[end] == Holding.Times))
        {
            choice.Notes.Add($"The ends have times of day but {Name(start)} has none, so uses start at midnight. " +
                $"If another column has the time, join the two: {options.Spell(Role.Start)} DATE+TIME.");
        }

        if (Measure.OfStart(sample, start).Median > new DateTime(2090, 1, 1).Ticks)
        {
            choice.Notes.Add("The dates lie far in the future, as those of a log made anonymous do. If each person's were shifted by " +
                "a different amount, the lengths are right but the rates and the peak are not.");
        }

        if (options.Kind == LogKind.Pool) AddOffers();
    }

    // Waits and needs change what the model is, so they are read only when named.
    private void AddOffers()
    {
        int[] free = [.. sample.All.Except(choice.Roles.SelectMany(role => choice[role]!))];
        string Flag(Role role, int column) => options.Spell(LogOptions.Key(role), Shell.Quote(choice.Heading([column])));
        int[] processors = [.. free.Where(column => sample.Headings[column].Key is "ncpus" or "alloccpus" or "processors")];
        if (processors.Length > 0 && options[Role.Quantity] is null && options[Role.Needs] is null)
            choice.Assumptions.Add($"Each job takes one unit; to count processors, give {Flag(Role.Needs, processors[0])}.");

        bool IsWait(int column) => sample.Headings[column] is var heading && (heading.Key == "submit"
            || (heading.Has(HeadingWords.Queues) && sample[column] == Holding.Numbers
                && (heading.Unit is not null || heading.Has(HeadingWords.Times) || heading.Key is "wait" or "waited")));
        bool hasLeads = (choice[Role.Lead] ?? choice[Role.Booked]) is not null;
        if (options[Role.Wait] is null && !hasLeads && free.Where(IsWait).ToArray() is [.., var waits])
            choice.Assumptions.Add($"Nobody waits in the model; for a queue, give {Flag(Role.Wait, waits)}.");
        if (choice.Waits is not null && (choice.Candidate(Role.Booked) ?? choice.Candidate(Role.Lead)) is { } lead
            && !choice.Roles.Any(role => choice.Heading(role) == lead))
        {
            choice.Assumptions.Add($"{Words.Quote(lead)} is not used, since customers who queue do not book ahead.");
        }
    }

    private void AddUnusedUnits(bool isTrace)
    {
        void Unused(string key, string reason) => choice.Notes.Add($"{options.Spell(key)} is not used, since {reason}.");

        if (options.DurationUnit is not null && choice[Role.Duration] is null && !isTrace)
            Unused("duration_unit", options.Uses(Role.Duration) ? "the lengths come from the ends" : "an inventory's log has no lengths");
        if (options.LeadUnit is not null && choice[Role.Lead] is null) Unused("lead_unit", "no column of leads is read");
        if (options.WaitUnit is not null && choice.Waits is null) Unused("wait_unit", "no column of waits is read");
        if (options.StartIsArrival is not null && choice.Waits is null) Unused("start_is", "no column of waits is read");
        if (options.FeePer is not null && choice[Role.Fee] is null) Unused("fee_per", "no column of fees is read");
    }

    private void AddHours(int[] start)
    {
        if (!options.Uses(Role.End)) return;
        bool IsHour(int column) => sample[column] == Holding.Numbers
            && sample.Holds(column, cell => NumberText.Parse(cell)?.Value is >= 0 and <= 24, 0.98);

        if (start is [_, .., var last] && HourColumns.IsHour(sample.Source.Header[last]) && IsHour(last))
        {
            choice.Assumptions.Add($"{Name([last])} gives only the hour, so uses start on the hour, which may overstate the peak.");
        }
        else if (choice[Role.Duration] is { } lengths && choice.StartsAtMidnight()
            && Measure.OfLength(sample, lengths, choice.DurationUnit).Median is > 0 and < TimeSpan.TicksPerDay)
        {
            int[] unused = [.. sample.All.Except(choice.Roles.SelectMany(role => choice[role]!))
                .Where(column => sample[column] == Holding.Times || IsHour(column))];
            if (unused.Length == 0) return;
            choice.Notes.Add($"{Name(start)} has no times of day, so uses start at midnight, which overstates the peak. If " +
                $"{Words.List(unused.Select(column => Name([column])), "or", most: 4)} has the time or the hour, join the two: " +
                $"{options.Spell(Role.Start)} DATE+TIME.");
        }
    }

    private string NumbersOf(int[] start, NumberDates numbers)
    {
        string remedy = numbers.Elapsed is not null
            ? sample.Headings[start[0]].Unit is null ? $" For another unit, give {options.Spell("duration_unit")}." : ""
            : options.DateOrder is null ? $" For another order, give {options.Spell("date_order")}." : "";
        return $"The numbers in {Name([start.FirstOrDefault(sample.HasDates, start[0])])} are taken as {numbers.Meaning}.{remedy}";
    }

    private string Name(int[] columns) => Words.Quote(choice.Heading(columns));
}
