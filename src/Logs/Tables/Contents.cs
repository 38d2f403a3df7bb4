using System.IO.Compression;
using System.IO.Hashing;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>The bytes of a file, or of a file packed in another. They can be read from the start any number of times.</summary>
/// <param name="Name">The name within an archive; empty outside one.</param>
/// <param name="Open">Opens them. The stream can seek only if they are not packed.</param>
internal sealed record Contents(string Name, Func<Stream> Open)
{
    private const int HeadBytes = 4096;

    // The gzip of one zero byte. The framework takes a stream that is cut short for a whole one, but then never yields this.
    private static readonly byte[] EndMark = [0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 3, 0x63, 0, 0, 0x8D, 0xEF, 2, 0xD2, 1, 0, 0, 0];

    public byte[] Head()
    {
        using Stream stream = Open();
        byte[] head = new byte[HeadBytes];
        return head[..stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
    }

    /// <summary>The same bytes in a stream that can seek, which for packed ones means in memory.</summary>
    public Contents Seekable(UnpackBudget budget)
    {
        using (Stream stream = Open())
        {
            if (stream.CanSeek) return this;
            budget.Spend(0, held: Measure(stream, LogLimits.HeldBytes).Length);
        }

        return this with { Open = InMemory };
    }

    /// <summary>What a gzip file holds, once it is known to be whole and within the budget.</summary>
    public Contents Gunzip(UnpackBudget budget) => Guarded("gzip file", () =>
    {
        Contents inner = this with { Open = () => new GZipStream(Open(), CompressionMode.Decompress) };
        using Stream plain = inner.Open();
        long length = Measure(plain, budget.Left).Length;
        budget.Spend(length, isAll: false);
        using var marked = new GZipStream(new ForwardStream(Open(), EndMark), CompressionMode.Decompress);
        return Measure(marked, length + 1).Length == length + 1 ? inner : throw new InvalidDataException("it does not end as it should");
    });

    /// <summary>The files of a zip archive, once they are known to be whole and within the budget; null if it is a workbook.</summary>
    public List<Contents>? Unzip(UnpackBudget budget) => Guarded("zip archive or workbook", () =>
    {
        using var archive = new ZipArchive(Open());
        if (archive.GetEntry("mimetype") is not null) throw new LogException("is an OpenDocument file; save it as xlsx or CSV");
        bool isWorkbook = archive.Entries.Any(entry => entry.Name.ToLowerInvariant() is "workbook.xml" or "workbook.bin");

        // An entry never unpacks to more than it declares, so the declared sizes can be trusted.
        double held = archive.Entries.Where(entry =>
            isWorkbook && !entry.FullName.Contains("worksheets/", StringComparison.OrdinalIgnoreCase))
            .Sum(entry => (double)entry.Length);
        budget.Spend(archive.Entries.Sum(entry => (double)entry.Length), held);
        if (isWorkbook) return null;

        (int Index, ZipArchiveEntry Entry)[] files = [.. archive.Entries.Index().Where(entry => IsUsersFile(entry.Item))];
        if (files.Length > LogLimits.Tables)
            throw LogException.PastLimit($"has more than the limit of {Words.Count(LogLimits.Tables, "file")}");
        foreach ((_, ZipArchiveEntry entry) in files) Check(entry);
        return files.Select(file => new Contents($"{Name}/{file.Entry.FullName}".TrimStart('/'), () => OpenEntry(file.Index))).ToList();
    });

    // Not a folder, nor what macOS adds to an archive.
    private static bool IsUsersFile(ZipArchiveEntry entry) => entry.Length > 0 && entry.Name is [not '.', ..];

    // The framework does not compare an entry with its checksum.
    private static void Check(ZipArchiveEntry entry)
    {
        if (entry.IsEncrypted) throw new LogException("is a zip archive with a password; unpack it first");
        using Stream stream = entry.Open();
        if (Measure(stream, entry.Length).Checksum != entry.Crc32)
            throw new InvalidDataException($"{Words.Quote(entry.FullName)} does not match its checksum");
    }

    // Reads to the end, or to a little past the most that is of interest.
    private static (long Length, uint Checksum) Measure(Stream stream, double most)
    {
        var checksum = new Crc32();
        byte[] buffer = new byte[1 << 16];
        long length = 0;
        for (int read; length <= most && (read = stream.Read(buffer)) > 0; length += read) checksum.Append(buffer.AsSpan(0, read));
        return (length, checksum.GetCurrentHashAsUInt32());
    }

    private static T Guarded<T>(string kind, Func<T> unpack)
    {
        try
        {
            return unpack();
        }
        catch (Exception error) when (error is InvalidDataException or NotSupportedException or ArgumentException or EndOfStreamException)
        {
            throw new LogException($"cannot be unpacked as a {kind}; it may be damaged or cut short ({error.Message})");
        }
    }

    private MemoryStream InMemory()
    {
        using Stream stream = Open();
        var copy = new MemoryStream();
        stream.CopyTo(copy);
        copy.Position = 0;
        return copy;
    }

    private ForwardStream OpenEntry(int index)
    {
        var archive = new ZipArchive(Open());
        return new ForwardStream(archive.Entries[index].Open(), [], archive);
    }
}
