using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Compares each row's length with its time from start to end. One of the two is used, the other read only for this.</summary>
internal sealed class LengthCheck(Measure end, Measure duration, bool usesEnd)
{
    private readonly long tolerance = end.Tolerance(duration);
    private (int Line, long Dated, long Written) first;
    private int compared, differing, byAnHour, byADayMore;
    private double datedSum, writtenSum;

    /// <summary>The columns that are read only for the check.</summary>
    public Measure Other => usesEnd ? duration : end;

    /// <summary>The check of a chosen end or length; null if the table has no other. A length gains the unit that the dates show.</summary>
    public static LengthCheck? Of(ColumnSample sample, UseColumns use, ref Measure chosen)
    {
        bool IsPlan(Measure measure) => sample.Headings[measure.Columns[0]].IsAside;

        // From a request to the end is more than the length of the use.
        if (use.Start!.Any(column => sample.Headings[column].IsAside)) return null;
        if (chosen.Role == Role.Duration)
        {
            if (use.EndsFor(use.Start!).FirstOrDefault(end => !IsPlan(end)) is not { } end) return null;
            if (chosen.LacksUnit) chosen = end.InAgreeingUnit(sample, chosen.Columns) ?? chosen;
            return new LengthCheck(end, chosen, usesEnd: false);
        }

        // Of several lengths, such as the time plugged in and the time charging, the dates need agree with one only.
        Measure dated = chosen;
        int[] moments = [.. use.Start!, .. dated.Columns];
        Measure[] lengths = [.. use.Durations().Where(length => !IsPlan(length) && !length.Columns.Intersect(moments).Any())
            .Select(length => length.LacksUnit ? dated.InAgreeingUnit(sample, length.Columns) ?? Nearest(length) : length)];
        return lengths.Where(length => length.Usable > 0).OrderByDescending(dated.AgreesWith).FirstOrDefault() is { } best
            ? new LengthCheck(dated, best, usesEnd: true)
            : null;

        Measure Nearest(Measure length) => ((TimeUnit[])[TimeUnit.Second, TimeUnit.Minute, TimeUnit.Hour, TimeUnit.Day])
            .Select(unit => Measure.OfLength(sample, length.Columns, unit))
            .MinBy(one => Math.Abs(Math.Log((one.Median + 1.0) / (dated.Median + 1.0))))!;
    }

    /// <summary>The row's length in the column that is not used.</summary>
    public long? Written(IRows row)
    {
        long? sum = 0;
        foreach (int column in duration.Columns) sum += Measure.Length(row[column], duration.Unit);
        return sum;
    }

    public void Compare(long? dated, long? written, int line)
    {
        if (dated is not { } fromDates || written is not { } length) return;
        (compared, datedSum, writtenSum) = (compared + 1, datedSum + fromDates, writtenSum + length);
        long difference = length - fromDates;
        if (Math.Abs(difference) < Math.Max(tolerance, Math.Min(length / 20, 10 * TimeSpan.TicksPerMinute))) return;
        if (differing++ == 0) first = (line, fromDates, length);
        if (Math.Abs(Math.Abs(difference) - TimeSpan.TicksPerHour) < tolerance) byAnHour++;
        if (difference == TimeSpan.TicksPerDay) byADayMore++;
    }

    /// <summary>Adds what was found to the choice's sentences.</summary>
    public void Report(ColumnChoice choice, LogOptions options)
    {
        if (compared == 0) return;
        string heading = choice.Heading(duration.Columns);
        string column = Words.Quote(heading)
            + (duration.Unit is { } unit && TimeUnit.InHeading(heading) != unit ? $", in {unit.Name}s," : "");
        bool meansDiffer = Math.Abs(datedSum - writtenSum) > 0.05 * Math.Abs(writtenSum) + ((double)tolerance * compared);
        if (differing <= 0.02 * compared && !meansDiffer)
        {
            choice.Assumptions.Add($"{column} agrees with the time from start to end, but for rounding, in " +
                (differing == 0 ? "every row that has both." : $"all but {Words.Count(differing, "row")}."));
            return;
        }

        string cause = 2 * byADayMore > differing ? " It seems to count both the first day and the last."
            : 2 * byAnHour > differing && tolerance <= 10 * TimeSpan.TicksPerMinute && options.Zone is null
                ? $" Most differ by an hour, as when the clocks change; {options.Spell("time_zone")} allows for that."
                : "";
        string other = options.Spell(LogOptions.Key(Other.Role), Shell.Quote(choice.Heading(Other.Columns)));
        choice.Notes.Add($"{column} differs from the time from start to end in {Words.Number(differing)} of " +
            $"{Words.Count(compared, "row")}: on line {first.Line} it is {Say(first.Written)} and the dates give {Say(first.Dated)}; " +
            $"the means are {Say(writtenSum / compared)} and {Say(datedSum / compared)}.{cause} " +
            $"The {(usesEnd ? "dates are" : "column is")} used; for the {(usesEnd ? "column" : "dates")}, give {other}.");
    }

    private static string Say(double ticks) => TimeUnit.Suiting(Math.Abs(ticks)).Count(ticks, 3);
}
