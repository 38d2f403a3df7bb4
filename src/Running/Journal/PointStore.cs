namespace Rotable.Running;

/// <summary>Holds the points of a run: in the journal if there is one, and in memory if there is none or they are few.</summary>
internal sealed class PointStore(Grid grid, Journal? journal)
{
    private const int MostInMemory = 16;

    private readonly PointResult?[]? held = journal is null || grid.Count <= MostInMemory ? new PointResult?[grid.Count] : null;
    private readonly JournalRecord[] records = journal is null || grid.Count <= MostInMemory ? [] : new JournalRecord[grid.Count];

    /// <summary>The points that there are, in the order of the grid.</summary>
    public IEnumerable<PointResult> Points => held is null
        ? RecordReader.Points(records).Select(saved => grid.Label(saved.Point, saved.Index))
        : held.OfType<PointResult>();

    /// <summary>Takes a point that was just computed, with its key if it is finished work. Any thread may call.</summary>
    public void Add(int index, Fingerprint? key, PointResult point)
    {
        JournalRecord record = journal?.Append(key, point) ?? default;
        if (held is null) records[index] = record;
        else held[index] = grid.Label(point, index);
    }

    /// <summary>Takes a point from an earlier run; false if its record is damaged.</summary>
    public bool Reuse(int index, JournalRecord record, RecordReader reader)
    {
        if (reader.Read(record) is not { } contents) return false;
        if (held is null) records[index] = record;
        else held[index] = grid.Label(PointDecoder.Decode(contents), index);
        return true;
    }
}
