using Microsoft.Win32.SafeHandles;

namespace Rotable.Running;

/// <summary>
/// The points that runs have saved in a results folder. Each run appends to a new file of its own and changes no other, so the journal
/// needs neither locks nor atomic appends, which network file systems do not promise.
/// </summary>
internal sealed class Journal(ResultsFolder folder, string family) : IDisposable
{
    // A killed process loses nothing that it wrote. Against a power cut, the disk is made to catch up this often.
    private const int FlushMilliseconds = 5000;

    private readonly Lock gate = new();
    private SafeFileHandle? file;
    private string path = "";
    private long length, flushed = Environment.TickCount64;

    /// <summary>The finished work of earlier runs, by key; of two records with one key, the later. Null if there is none.</summary>
    public Dictionary<Fingerprint, JournalRecord>? Saved()
    {
        string[] files = Directory.GetFiles(folder.JournalPath, $"{family}-*.points");
        if (files.Length == 0) return null;
        Array.Sort(files, StringComparer.Ordinal);
        Dictionary<Fingerprint, JournalRecord> saved = [];
        foreach ((Fingerprint key, JournalRecord record) in files.SelectMany(JournalRecord.Scan)) saved[key] = record;
        return saved;
    }

    /// <summary>Saves a point. Without a key it serves this run's results only, and no later run will find it.</summary>
    public JournalRecord Append(Fingerprint? key, PointResult point)
    {
        byte[] frame = JournalRecord.Frame(key ?? default, PointEncoder.Encode(point));
        lock (gate)
        {
            folder.Writing(() =>
            {
                if (file is null)
                {
                    path = Path.Combine(folder.JournalPath, $"{family}-{DateTime.UtcNow.Ticks:x16}-{Guid.NewGuid():N}.points");
                    file = File.OpenHandle(path, FileMode.CreateNew, FileAccess.Write);
                }

                RandomAccess.Write(file, frame, length);
                if (Environment.TickCount64 - flushed < FlushMilliseconds) return;
                RandomAccess.FlushToDisk(file);
                flushed = Environment.TickCount64;
            });
            length += frame.Length;
            return JournalRecord.At(path, length - frame.Length, frame);
        }
    }

    public void Dispose() => file?.Dispose();
}
