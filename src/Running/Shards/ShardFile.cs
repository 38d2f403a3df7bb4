namespace Rotable.Running;

/// <summary>
/// The file in which a shard hands over its work: a header under the run's key, then each point under its number in the grid.
/// Verdicts in it are not yet corrected, since that takes the p-values of all shards.
/// </summary>
internal sealed record ShardFile(string Location, Shard Shard)
{
    private const string Folder = "journal", Extension = ".shard";

    /// <summary>The shards in a results folder, the latest first.</summary>
    public static IEnumerable<ShardFile> In(string folder)
    {
        var journal = new DirectoryInfo(Path.Combine(folder, Folder));
        FileInfo[] files = journal.Exists ? journal.GetFiles($"*{Extension}") : [];
        foreach (FileInfo file in files.OrderByDescending(file => file.LastWriteTimeUtc))
        {
            if (Path.GetFileNameWithoutExtension(file.Name).Split('-') is ["shard", var number, "of", var count]
                && Shard.Parse($"{number}/{count}") is { } shard)
            {
                yield return new ShardFile(file.FullName, shard);
            }
        }
    }

    public static void Save(ResultsFolder folder, Shard shard, Fingerprint run, ShardHeader header, IEnumerable<PointResult> points)
    {
        // A network file system reports a full disk only when it is made to flush.
        string draft = folder.Draft(
            stream =>
            {
                stream.Write(JournalRecord.Frame(run, header.Encode()));
                foreach (PointResult point in points)
                    stream.Write(JournalRecord.Frame(new Fingerprint(0, (ulong)point.Index), PointEncoder.Encode(point)));
            },
            isPrecious: true);
        folder.Publish(draft, Path.Combine(Folder, shard.Name + Extension));
    }

    /// <summary>The run's key and the header; null if the file is damaged or of another format.</summary>
    public (Fingerprint Run, ShardHeader Header)? ReadHeader()
    {
        using var reader = new RecordReader();
        (Fingerprint run, JournalRecord record) = JournalRecord.Scan(Location).FirstOrDefault();
        return record.File is not null && reader.Read(record) is { } bytes && ShardHeader.Decode(bytes) is { } header
            ? (run, header)
            : null;
    }

    /// <summary>Notes where each of its points lies; false if any is absent or damaged.</summary>
    public bool Locate(JournalRecord[] records, Interruption interruption)
    {
        using var reader = new RecordReader();
        int found = 0, rounds = records.Length / Shard.Count;
        foreach (((_, ulong index), JournalRecord record) in JournalRecord.Scan(Location).Skip(1))
        {
            interruption.Check();
            if (index >= (ulong)records.Length || !Shard.Has((int)index) || reader.Read(record) is null) return false;
            records[(int)index] = record;
            found++;
        }

        return found == rounds + Enumerable.Range(rounds * Shard.Count, records.Length % Shard.Count).Count(Shard.Has);
    }
}
