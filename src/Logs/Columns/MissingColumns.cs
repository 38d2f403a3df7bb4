using Rotable.Models;
using static Rotable.Logs.HeadingWords;

namespace Rotable.Logs;

/// <summary>Says why no column was found for a start or an end.</summary>
internal sealed class MissingColumns(ColumnSample sample, UseColumns found, LogOptions options)
{
    private string[] Header => sample.Source.Header;

    /// <summary>Where no row has a number or a date, the last is taken for the header.</summary>
    public static string WhyNoRows(TableSource source) => source.Layout is { HasValues: false, HeaderLine: > 1 and var line }
        ? $"no cell of its first rows is a date or a number in a known form: line {line} has {source.Headings}" +
            (source.Header.Length == 1 ? ". It reads as one column; set cells apart by commas, semicolons, tabs or bars" : "")
        : "has no rows under its header";

    public string Explain()
    {
        (string start, string end) = (options.Spell(Role.Start), $"{options.Spell(Role.End)} or {options.Spell(Role.Duration)}");
        if (found.Tied.Count > 0)
        {
            IEnumerable<string> pairs = found.Tied.Select(pair =>
                $"{Name(pair.Start)} {(pair.Length.Role == Role.End ? "to" : "for")} {Name(pair.Length.Columns)}");
            return $"a use could run from {Words.List(pairs, "or", most: 6)}, and the headings do not tell; " +
                $"say which with {start} and {end}";
        }

        return found.Start is null
            ? $"no column is recognised as the start{Because(WhyNoStart())}; name it with {start}"
            : $"no column is recognised as the end or the length{Because(WhyNoEnd(found.Start))}; name one with {end}";
    }

    private static string Because(string? cause) => cause is null ? "" : $": {cause}";

    private string Name(int[] columns) => Words.Quote(string.Join('+', columns.Select(column => Header[column])));

    private string? WhyNoStart()
    {
        if (Header.Count(heading => PeriodText.OfHeading(heading) is not null) >= 3)
            return $"the headings are periods, as in a table of demand for {options.Spell("model", "inventory")}";
        if (Unreadable([.. Starts, .. Arriving, .. Loans], orPlain: true) is { } unreadable) return unreadable;
        int[] dates = [.. sample.All.Where(column => sample[column] == Holding.Dates)];
        if (dates.Length > 0) return $"the dates are in {Words.List(dates.Select(column => Name([column])), most: 6)}";
        return sample.All.Where(column => sample[column] == Holding.Times).ToArray() is [var time, ..]
            ? $"{Name([time])} has times of day, but no column has their dates"
            : "none has dates";
    }

    private string? WhyNoEnd(int[] start)
    {
        if (Unreadable([.. Ends, .. Departing], orPlain: false) is { } unreadable) return unreadable;
        int[] others = [.. sample.All.Except(start).Where(column => sample[column] is Holding.Dates or Holding.Times)];
        return others.Length == 0
            ? $"only {Name(start)} has dates or times. A log of demand without lengths is for {options.Spell("model", "inventory")}"
            : $"{Words.List(others.Select(column => Name([column])), most: 6)} may be something else, or may not follow {Name(start)}";
    }

    private string? Unreadable(string[] stems, bool orPlain) => sample.All
        .Where(column => sample[column] == Holding.Text
            && (stems.Any(sample.Headings[column].Is) || (orPlain && sample.Headings[column].IsPlainMoment)))
        .Select(column => (Name: Name([column]), Cell: sample.Filled(column).MinBy(cell => MomentText.ParseCell(cell) is not null)!))
        .Select(first => $"{first.Name} holds {Words.Quote(first.Cell)}, " +
            "which is not a date in a known form, such as 2024-03-25 18:05")
        .FirstOrDefault();
}
