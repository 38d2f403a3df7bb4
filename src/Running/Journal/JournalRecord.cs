using System.Buffers.Binary;
using System.Numerics;

namespace Rotable.Running;

/// <summary>
/// Where a record lies. On disk it is its length, its checksum, its key and its contents, so that one that a crash tore, or that
/// anything else damaged, is known for what it is.
/// </summary>
/// <param name="File">The file's path.</param>
/// <param name="Offset">Where the contents start.</param>
/// <param name="Length">Their length.</param>
/// <param name="Checksum">Their CRC-32C.</param>
internal readonly record struct JournalRecord(string File, long Offset, int Length, uint Checksum)
{
    public const int HeadBytes = 24;

    /// <summary>A record as it is written.</summary>
    public static byte[] Frame(Fingerprint key, byte[] contents)
    {
        var frame = new byte[HeadBytes + contents.Length];
        BinaryPrimitives.WriteInt32LittleEndian(frame, contents.Length);
        BinaryPrimitives.WriteUInt32LittleEndian(frame.AsSpan(4), ChecksumOf(contents));
        BinaryPrimitives.WriteUInt64LittleEndian(frame.AsSpan(8), key.High);
        BinaryPrimitives.WriteUInt64LittleEndian(frame.AsSpan(16), key.Low);
        contents.CopyTo(frame, HeadBytes);
        return frame;
    }

    /// <summary>The record whose frame starts at this position.</summary>
    public static JournalRecord At(string file, long position, ReadOnlySpan<byte> frame) =>
        new(file, position + HeadBytes, BinaryPrimitives.ReadInt32LittleEndian(frame), BinaryPrimitives.ReadUInt32LittleEndian(frame[4..]));

    /// <summary>The records of a file up to the first that is cut short. Their contents are checked when they are read.</summary>
    public static IEnumerable<(Fingerprint Key, JournalRecord JournalRecord)> Scan(string file)
    {
        using var stream = new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 1 << 15);
        var head = new byte[HeadBytes];
        for (long position = 0, end = stream.Length; stream.ReadAtLeast(head, HeadBytes, throwOnEndOfStream: false) == HeadBytes;)
        {
            JournalRecord record = At(file, position, head);
            if (record.Length <= 0 || record.Offset + record.Length > end) break;
            yield return (new Fingerprint(Word(8), Word(16)), record);
            stream.Position = position = record.Offset + record.Length;
        }

        ulong Word(int at) => BinaryPrimitives.ReadUInt64LittleEndian(head.AsSpan(at));
    }

    public static uint ChecksumOf(ReadOnlySpan<byte> bytes)
    {
        uint crc = uint.MaxValue;
        for (; bytes.Length >= 8; bytes = bytes[8..]) crc = BitOperations.Crc32C(crc, BinaryPrimitives.ReadUInt64LittleEndian(bytes));
        foreach (byte last in bytes) crc = BitOperations.Crc32C(crc, last);
        return ~crc;
    }
}
