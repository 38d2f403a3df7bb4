using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Where the items and the periods stand in a table with a column for each period, or one for each item.</summary>
/// <param name="Source">The file.</param>
/// <param name="Label">The column that names a row: its item, or its period if <see cref="Dates"/> is null.</param>
/// <param name="Figures">The columns of quantities.</param>
/// <param name="Dates">When the period of each of those starts; null if they are items.</param>
internal sealed record WideLayout(TableSource Source, int Label, int[] Figures, long[]? Dates)
{
    private const int LeastPeriods = 3;

    /// <summary>The file's table, or its sheets with the same headings; none if it is a log with a row for each demand.</summary>
    /// <exception cref="LogException">It is a wide table, but not one that can be read.</exception>
    public static WideLayout[] In(string path, LogOptions options) => options[Role.Start] is not null || options[Role.Quantity] is not null
        ? []
        : [.. Open(path, options).Select(source => Of(source, options)).OfType<WideLayout>()];

    /// <summary>When each of some periods starts. Dates such as 01/02/2024 are read in the one order that spaces them evenly.</summary>
    public static long[] DatesOf(string[] texts, LogOptions options)
    {
        DateOrder[] orders = options.DateOrder is { } given ? [given] : [DateOrder.Dmy, DateOrder.Mdy];
        long[][] readings = [.. orders.Select(order => texts.Select(text => PeriodText.OfHeading(text, order)).OfType<long>().ToArray())
            .Where(dates => dates.Length == texts.Length).DistinctBy(dates => string.Join(',', dates))];
        if (readings.Length > 1) readings = [.. readings.Where(IsEven)];
        if (readings is not [var found])
        {
            throw new LogException($"its periods, from {Words.Quote(texts[0])} to {Words.Quote(texts[^1])}, do not show whether the day " +
                $"or the month comes first; say which with {options.Spell("date_order", "dmy")} or {options.Spell("date_order", "mdy")}");
        }

        return found.Index().GroupBy(date => date.Item).FirstOrDefault(same => same.Count() > 1) is { } twice
            ? throw new LogException($"has the period {Words.Quote(texts[twice.Last().Index])} twice")
            : found;
    }

    /// <summary>What was taken for what.</summary>
    public string Describe()
    {
        string[] header = Source.Header;
        string label = Words.Quote(header[Label]), range = $"{Words.Quote(header[Figures[0]])} to {Words.Quote(header[Figures[^1]])}";
        string[] others = [.. Columns(Source).Except([Label, .. Figures]).Where(column => header[column].Length > 0)
            .Select(column => Words.Quote(header[column]))];
        return (Dates is null ? $"A row for each period in {label}, and a column for each item, {range}."
            : $"A row for each item in {label}, and a column for each period, {range}.")
            + (others.Length > 0 ? $" Not used: {Words.List(others, most: 6)}." : "");
    }

    private static WideLayout? Of(TableSource source, LogOptions options)
    {
        int[] periods = [.. Columns(source).Where(column => PeriodText.OfHeading(source.Header[column], DateOrder.Dmy) is not null
            || PeriodText.OfHeading(source.Header[column], DateOrder.Mdy) is not null)];
        if (ColumnForEachItem(source, options) is { } byItem) return byItem;
        if (periods.Length < LeastPeriods) return null;

        long[] dates = DatesOf([.. periods.Select(column => source.Header[column])], options);
        int? label = options[Role.Item] is { } name ? source.Require(name)
            : new CommonHeadings(source, LogKind.Inventory).Find(Role.Item)?[0] ?? (periods[0] > 0 ? 0 : null);
        return label is { } column && !periods.Contains(column)
            ? new WideLayout(source, column, periods, dates)
            : throw new LogException(
                $"has a column for each period, but none that names the items; name it with {options.Spell(Role.Item)}");
    }

    private static IEnumerable<int> Columns(TableSource source) => Enumerable.Range(0, source.Header.Length);

    // What is wrong with a file that cannot be opened is left for the reader of logs to say.
    private static TableSource[] Open(string path, LogOptions options)
    {
        try
        {
            TableSource[] Wanting(Func<string, bool> isWanted) =>
                TableSource.Alike(path, TableOptions.Of(isWanted, options.Sheet, options.Encoding));
            TableSource[] sources = Wanting(CommonHeadings.IsFamiliar);
            return HeaderOfValues(sources[0]) is { } header ? Wanting(header.Contains) : sources;
        }
        catch (Exception error) when (error is LogException or IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    // Headings that are dates or part numbers pass for data. They are the first full row, and follow a heading in words or none.
    private static HashSet<string>? HeaderOfValues(TableSource source)
    {
        const int RowsSearched = 20;
        using IRows rows = source.OpenAtTop();
        List<string[]> top = [];
        while (top.Count < RowsSearched && rows.Read()) top.Add([.. Enumerable.Range(0, rows.Count).Select(column => rows[column])]);
        static int Filled(string[] cells) => cells.Count(cell => cell.Length > 0);
        string[]? first = top.Find(cells => Filled(cells) >= Math.Max(LeastPeriods, top.Max(Filled) - 1));
        bool isMissed = first is not null && !first.SequenceEqual(source.Header) && !Cells.IsValue(first[0]) && first.Any(Cells.IsValue);
        return isMissed && source.Header.Count(heading => heading.Length > 0) < Filled(first!) ? [.. first!] : null;
    }

    private static bool IsEven(long[] dates)
    {
        PeriodScale scale = PeriodScale.Of(dates) ?? PeriodScale.Hour;
        return scale.IndexOf(dates.Max(), scale.Origin(dates.Min())) + 1 == dates.Length && dates.Distinct().Count() == dates.Length;
    }

    // Periods that follow each other down the first column, with nothing but numbers beside them, none of which is the quantity.
    private static WideLayout? ColumnForEachItem(TableSource source, LogOptions options)
    {
        var headings = new CommonHeadings(source, LogKind.Inventory);
        if (options[Role.Item] is not null || (headings.Find(Role.Quantity) ?? headings.Find(Role.Item)) is not null) return null;
        string[][] rows = [.. source.Layout.Sample.Where(cells => !TotalText.Is(cells[0]))];
        int[] figures = [.. Columns(source).Skip(1).Where(column => source.Header[column].Length > 0)];
        if (figures.Length < 2 || rows.Length < LeastPeriods) return null;
        bool areNumbers = rows.All(cells => cells.Skip(1).All(cell => Cells.IsMissing(cell) || NumberText.Parse(cell) is not null));
        bool areEven = ((DateOrder[])[DateOrder.Dmy, DateOrder.Mdy])
            .Select(order => rows.Select(cells => PeriodText.OfHeading(cells[0], order)).OfType<long>().ToArray())
            .Any(dates => dates.Length == rows.Length && PeriodScale.Of(dates) is not null && IsEven(dates));

        // Parts that are numbered in a row, such as 10001, 10002 and 10003, would pass for a spreadsheet's days.
        bool couldBeParts = rows.All(cells => cells[0].Length == 5 && cells[0].All(char.IsAsciiDigit)) && headings.Find(Role.Start) is null;
        return areNumbers && areEven && !couldBeParts ? new WideLayout(source, 0, figures, null) : null;
    }
}
