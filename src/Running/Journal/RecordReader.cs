using Microsoft.Win32.SafeHandles;

namespace Rotable.Running;

/// <summary>Reads records from several files, for one thread.</summary>
internal sealed class RecordReader : IDisposable
{
    private const int MostOpenFiles = 64;

    private readonly Dictionary<string, SafeFileHandle> open = [];

    /// <summary>The points in these records, read afresh on each enumeration. An empty record is skipped.</summary>
    /// <exception cref="IOException">One is no longer as it was written.</exception>
    public static IEnumerable<(int Index, PointResult Point)> Points(JournalRecord[] records)
    {
        using var reader = new RecordReader();
        for (int index = 0; index < records.Length; index++)
        {
            if (records[index].File is not { } file) continue;
            byte[] contents = reader.Read(records[index])
                ?? throw new IOException($"{file} is damaged or was changed; run the experiment again");
            yield return (index, PointDecoder.Decode(contents));
        }
    }

    /// <summary>The contents; null if they are damaged.</summary>
    public byte[]? Read(JournalRecord record)
    {
        if (!open.TryGetValue(record.File, out SafeFileHandle? file))
        {
            if (open.Count == MostOpenFiles) Dispose();
            open[record.File] = file = File.OpenHandle(record.File, share: FileShare.ReadWrite | FileShare.Delete);
        }

        var contents = new byte[record.Length];
        for (int at = 0, count; at < contents.Length; at += count)
        {
            if ((count = RandomAccess.Read(file, contents.AsSpan(at), record.Offset + at)) == 0) return null;
        }

        return JournalRecord.ChecksumOf(contents) == record.Checksum ? contents : null;
    }

    public void Dispose()
    {
        foreach (SafeFileHandle file in open.Values) file.Dispose();
        open.Clear();
    }
}
