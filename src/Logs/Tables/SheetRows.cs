using System.Globalization;
using System.Text;
using ExcelDataReader;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>The rows of a workbook's sheets, with each cell written as the text that a CSV file would hold.</summary>
internal sealed class SheetRows : IRows
{
    public const string Name = "workbook";

    // Day zero of the two date systems. That of 1900 counts a 29 February that never was, so from March on it is a day earlier.
    private static readonly DateTime Zero1900 = new(1899, 12, 31), March1900 = new(1900, 3, 1), Zero1904 = new(1904, 1, 1);

    private readonly IExcelDataReader reader;

    static SheetRows() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public SheetRows(Stream stream, int sheet)
    {
        try
        {
            reader = Guarded(() => ExcelReaderFactory.CreateReader(stream));
            for (int i = 0; i < sheet; i++) NextSheet();
        }
        catch (LogException)
        {
            stream.Dispose();
            throw;
        }
    }

    public string Sheet => reader.Name ?? "";

    public bool IsHidden => reader.VisibleState is not (null or "visible");

    public int Line { get; private set; }

    public int Count { get; private set; }

    public string Format => Name;

    public string this[int column] => column >= Count ? "" : reader.GetValue(column) switch
    {
        string text => Cells.Trim(text),
        double number => Words.Exact(number),
        DateTime { Year: < 1908 } time when IsLength(time, column) => TimeText.Write(SinceDayZero(time).Ticks),
        DateTime time => time.ToString(time.TimeOfDay == default ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss.FFF", CultureInfo.InvariantCulture),
        TimeSpan length => TimeText.Write(length.Ticks),
        var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
    };

    public bool Read()
    {
        if (!Guarded(reader.Read)) return false;
        if (++Line > LogLimits.SheetRows)
            throw new LogException($"has more than the {Words.Count(LogLimits.SheetRows, "row")} that a sheet holds");
        for (Count = reader.FieldCount; Count > 0 && reader.IsDBNull(Count - 1);) Count--;
        return Count <= LogLimits.Columns
            ? true
            : throw new LogException($"line {Line} has more than the limit of {Words.Count(LogLimits.Columns, "column")}");
    }

    public bool NextSheet()
    {
        Line = 0;
        return Guarded(reader.NextResult);
    }

    public void Dispose() => reader.Dispose();

    private static TimeSpan SinceDayZero(DateTime time) =>
        time - (time >= Zero1904 ? Zero1904 : time >= March1900 ? Zero1900.AddDays(-1) : time >= Zero1900 ? Zero1900 : time.Date);

    private static T Guarded<T>(Func<T> read) => LogException.Guard("a workbook; it may be damaged or have a password", read);

    // Excel keeps a time of day, or a length shown as one, as a moment so long after its day zero.
    private bool IsLength(DateTime time, int column) => time.Year < 1900 || time.Date == Zero1904
        || reader.GetNumberFormatString(column)?.Contains('y', StringComparison.OrdinalIgnoreCase) == false;
}
