using System.Security.Cryptography;

namespace Rotable.Running;

/// <summary>Finds results that a merge would lose: those of another run, made after the shards.</summary>
internal static class NewerResults
{
    /// <summary>How the folder's newer results differ from the merged ones; null if it has none, or nothing would be lost.</summary>
    public static string? Difference(ResultsFolder folder, DateTime shardsWritten, ExperimentResults merged, string resolved)
    {
        if (new FileInfo(folder.PathOf(OwnFiles.Json)) is not { Exists: true } json || json.LastWriteTimeUtc < shardsWritten) return null;
        string recorded = folder.PathOf(OwnFiles.Resolved);
        if (File.Exists(recorded) && File.ReadAllText(recorded).ReplaceLineEndings("\n") != resolved)
            return "come from another experiment, command or version";
        if (!merged.HasTrace && OwnFiles.IsOurs(folder.PathOf(OwnFiles.Trace))) return "have a trace, which the shards lack";
        if (!merged.HasReplications && OwnFiles.IsOurs(folder.PathOf(OwnFiles.Replications)))
            return "have replications, which the shards lack";
        try
        {
            // What an interrupted run of the same experiment left, the shards have in full.
            ExperimentResults saved = SavedResults.Open(folder.Root, [], folder.Interruption);
            bool isWorse = saved.MissingPoints > 0 || (!saved.Complete && merged.Complete);
            return isWorse || DigestOfRows(saved) == DigestOfRows(merged) ? null : "have other rows";
        }
        catch (InputException)
        {
            // A damaged file is what a merge repairs.
            return null;
        }
    }

    private static string DigestOfRows(ExperimentResults results)
    {
        using var hash = SHA256.Create();
        using (var stream = new CryptoStream(Stream.Null, hash, CryptoStreamMode.Write)) results.WriteCsv(stream);
        return Convert.ToHexString(hash.Hash!);
    }
}
