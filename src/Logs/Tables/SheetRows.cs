using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>The rows of a workbook's sheets, with each cell written as the text that a CSV file would hold.</summary>
internal sealed class SheetRows : IRows
{
    private readonly IExcelDataReader reader;

    static SheetRows() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public SheetRows(Stream stream, int sheet)
    {
        try
        {
            reader = Guarded(() =>
            {
                if (stream.ReadByte() == 'P') CheckSize(stream);
                stream.Position = 0;
                return ExcelReaderFactory.CreateReader(stream);
            });
            for (int i = 0; i < sheet; i++) NextSheet();
        }
        catch (LogException)
        {
            stream.Dispose();
            throw;
        }
    }

    public string Sheet => reader.Name ?? "";

    public int Line { get; private set; }

    public int Count { get; private set; }

    public string Format => $"sheet {Words.Quote(Sheet)}";

    public string this[int column] => column >= Count ? "" : reader.GetValue(column) switch
    {
        string text => Cells.Trim(text),
        double number => Words.Exact(number),

        // Excel keeps a time of day, or a length shown as one, as a moment of its day zero.
        DateTime { Year: < 1900 } time => Clock(time.TimeOfDay),
        DateTime time => time.ToString(time.TimeOfDay == default ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss.FFF", CultureInfo.InvariantCulture),
        TimeSpan length => Clock(length),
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

    private static string Clock(TimeSpan length) => string.Create(
        CultureInfo.InvariantCulture, $"{(length.Ticks < 0 ? "-" : "")}{(long)length.Duration().TotalHours:00}:{length:mm\\:ss\\.fff}");

    // An entry never unpacks to more than it declares, so the declared sizes can be trusted.
    private static void CheckSize(Stream stream)
    {
        using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        if (!archive.Entries.Any(entry => entry.Name.StartsWith("workbook.", StringComparison.OrdinalIgnoreCase)))
            throw new LogException("is a zip archive but not an Excel workbook; unpack it, or save it as xlsx or CSV");
        double all = archive.Entries.Sum(entry => (double)entry.Length);
        double held = archive.Entries.Where(entry => !entry.FullName.Contains("worksheets/", StringComparison.OrdinalIgnoreCase))
            .Sum(entry => (double)entry.Length);
        if (all <= Math.Clamp(stream.Length * LogLimits.WorkbookExpansion, 16 << 20, LogLimits.WorkbookBytes)
            && held <= LogLimits.WorkbookHeldBytes)
        {
            return;
        }
        throw new LogException($"unpacks to {Words.Number(all / (1 << 20), 3)} MB; " +
            $"the limits are {LogLimits.WorkbookExpansion} times the file's size, " +
            $"{LogLimits.WorkbookBytes >> 30} GB in all and {LogLimits.WorkbookHeldBytes >> 20} MB outside the sheets. " +
            "Save the sheet as CSV");
    }

    // The library reports a damaged file by whatever exception its parsing happens to meet.
    private static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not LogException && !MemoryShortage.Caused(error))
        {
            throw new LogException($"cannot be read as a workbook; it may be damaged or have a password ({error.Message})");
        }
    }
}
