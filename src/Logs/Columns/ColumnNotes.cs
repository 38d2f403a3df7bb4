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
        else if (options.DurationUnit is not null && choice[Role.Duration] is null && options.Uses(Role.Duration))
            choice.Notes.Add($"{options.Spell("duration_unit")} is not used, since the lengths come from the ends.");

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

        int[] processors = [.. sample.All.Where(column => sample.Headings[column].Key is "ncpus" or "alloccpus" or "processors")];
        if (processors.Length > 0 && options[Role.Quantity] is null && options.Kind == LogKind.Pool)
        {
            choice.Assumptions.Add("Each job takes one unit; to count processors, give " +
                $"{options.Spell(LogOptions.Key(Role.Quantity), sample.Source.Header[processors[0]])}.");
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
