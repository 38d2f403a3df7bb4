using System.Globalization;
using Parquet;
using Parquet.Data;
using Parquet.Schema;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>
/// The rows of a Parquet file, with each cell written as the text that a CSV file would hold. A row's number stands for its line.
/// A column is unpacked a row group at a time, and only if it is asked for.
/// </summary>
internal sealed class ParquetRows : IRows
{
    private readonly Stream stream;
    private readonly ParquetReader reader;
    private readonly DataField[] fields;
    private readonly Chunk?[] chunks;
    private readonly string[]?[] tops;
    private int group = -1;
    private long row, rowsInGroup;

    public ParquetRows(Stream stream)
    {
        this.stream = stream;
        try
        {
            reader = Guarded(() => ParquetReader.CreateAsync(stream).GetAwaiter().GetResult());
            fields = Guarded(() => reader.Schema.GetDataFields().Where(field => field.MaxRepetitionLevel == 0).ToArray());
            if (Count > LogLimits.Columns) throw new LogException($"has more than the limit of {Words.Count(LogLimits.Columns, "column")}");
        }
        catch (LogException)
        {
            stream.Dispose();
            throw;
        }

        (chunks, tops) = (new Chunk?[Count], new string[Count][]);
    }

    /// <summary>A cell counts as a byte at least, since a few bytes can say that a value repeats millions of times.</summary>
    public double UnpackedBytes => Guarded(() => reader.Metadata!.RowGroups.Sum(one => one.Columns.Sum(column =>
        Math.Max(0.0, Math.Max(column.MetaData!.TotalUncompressedSize, Math.Max(column.MetaData.NumValues, one.NumRows))))));

    public int Line { get; private set; } = -1;

    public int Count => fields.Length;

    public string Format => "Parquet";

    public string this[int column]
    {
        get
        {
            if (column >= Count) return "";
            if (Line == 0) return string.Join('.', fields[column].Path.ToList());

            // The first rows are read in every column, to choose among them; only those rows are kept.
            if (group == 0 && row < Layout.RowsSampled) return (tops[column] ??= Top(column))[row];
            return (chunks[column] ??= Unpack(column)).Text((int)row);
        }
    }

    public bool Read()
    {
        if (++Line == 0) return true;
        for (row++; row >= rowsInGroup; row = 0)
        {
            Release();
            if (++group >= reader.RowGroupCount) return false;
            rowsInGroup = reader.Metadata!.RowGroups[group].NumRows;
            if (rowsInGroup > LogLimits.Records)
                throw new LogException($"has more than the limit of {Words.Count(LogLimits.Records, "row")}");
        }

        return true;
    }

    public void Dispose()
    {
        Release();
        reader.DisposeAsync().AsTask().GetAwaiter().GetResult();
        stream.Dispose();
    }

    private static T Guarded<T>(Func<T> read) => LogException.Guard("a Parquet file; it may be damaged or cut short", read);

    // The values are stored without the nulls, which the definition levels mark.
    private static Chunk Spread<T>(RawColumnData<T> data, DataField field, int rows, Func<T, string> write)
        where T : struct
    {
        int[] places = new int[rows];
        for (int row = 0, place = 0; row < rows; row++)
            places[row] = field.MaxDefinitionLevel == 0 || data.DefinitionLevels[row] == field.MaxDefinitionLevel ? place++ : -1;
        if (places.Max() >= data.Values.Length) throw new InvalidDataException("a column has too few values");
        return new Chunk(data, row => places[row] < 0 ? "" : write(data.Values[places[row]]));
    }

    private static Func<DateTime, string> DateWriter(DataField field)
    {
        bool isUtc = field.SchemaElement?.LogicalType?.TIMESTAMP?.IsAdjustedToUTC == true;
        return time => DateTime.SpecifyKind(time, isUtc ? DateTimeKind.Utc : DateTimeKind.Unspecified)
            .ToString("O", CultureInfo.InvariantCulture);
    }

    private static string Whole(long value, DataField field) => field is not TimeDataField time
        ? value.ToString(CultureInfo.InvariantCulture)
        : TimeText.Write(time.Precision switch
        {
            TimeUnitPrecision.Millis => value * TimeSpan.TicksPerMillisecond,
            TimeUnitPrecision.Micros => value * TimeSpan.TicksPerMicrosecond,
            _ => value / TimeSpan.NanosecondsPerTick,
        });

    private static string Plain<T>(T value) => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

    private string[] Top(int column)
    {
        using Chunk chunk = Unpack(column);
        return [.. Enumerable.Range(0, (int)Math.Min(rowsInGroup, Layout.RowsSampled)).Select(chunk.Text)];
    }

    private Chunk Unpack(int column) => Guarded(() =>
    {
        (DataField field, int rows) = (fields[column], (int)rowsInGroup);
        RawColumnData data = reader.OpenRowGroupReader(group).ReadRawColumnDataBaseAsync(field).AsTask().GetAwaiter().GetResult();
        return data switch
        {
            RawColumnData<ReadOnlyMemory<char>> texts => Spread(texts, field, rows, text => Cells.Trim(text.ToString())),
            RawColumnData<ReadOnlyMemory<byte>> texts => Spread(texts, field, rows, text => System.Text.Encoding.UTF8.GetString(text.Span)),
            RawColumnData<DateTime> times => Spread(times, field, rows, DateWriter(field)),
            RawColumnData<long> numbers => Spread(numbers, field, rows, number => Whole(number, field)),
            RawColumnData<int> numbers => Spread(numbers, field, rows, number => Whole(number, field)),
            RawColumnData<double> numbers => Spread(numbers, field, rows, Plain),
            RawColumnData<float> numbers => Spread(numbers, field, rows, Plain),
            RawColumnData<decimal> numbers => Spread(numbers, field, rows, Plain),
            RawColumnData<ulong> numbers => Spread(numbers, field, rows, Plain),
            RawColumnData<uint> numbers => Spread(numbers, field, rows, Plain),
            RawColumnData<short> numbers => Spread(numbers, field, rows, Plain),
            RawColumnData<ushort> numbers => Spread(numbers, field, rows, Plain),
            RawColumnData<sbyte> numbers => Spread(numbers, field, rows, Plain),
            RawColumnData<byte> numbers => Spread(numbers, field, rows, Plain),
            RawColumnData<bool> flags => Spread(flags, field, rows, Plain),
            RawColumnData<Guid> names => Spread(names, field, rows, Plain),
            _ => new Chunk(data, _ => $"({field.ClrType.Name})"),
        };
    });

    private void Release()
    {
        foreach (Chunk? chunk in chunks) chunk?.Dispose();
        Array.Clear(chunks);
    }

    /// <summary>One column of one row group.</summary>
    private sealed record Chunk(RawColumnData Data, Func<int, string> Text) : IDisposable
    {
        public void Dispose() => Data.Dispose();
    }
}
