using System.Text;
using Rotable.Models;

namespace Rotable.Running;

/// <summary>
/// Knows the files that Rotable wrote by their contents, since a list of them could fall out of step in a crash. A page's mark has its
/// name in it, so a chart that someone copied to keep is theirs.
/// </summary>
internal static class OwnFiles
{
    public const string Csv = "results.csv", Json = "results.json", Resolved = "resolved.yaml", Report = "report.html";
    public const string Trace = "trace.csv", Replications = "replications.csv";

    /// <summary>How a file of ours starts, if it takes comments of this kind.</summary>
    public const string Comment = "# Written by Rotable";

    private const int BytesRead = 1 << 16;

    /// <summary>The last line of a page or a chart.</summary>
    public static string Mark(string name) => $"\n<!-- Written by Rotable as {name.Replace("--", "-", StringComparison.Ordinal)} -->\n";

    /// <summary>Whether something that Rotable did not write stands at this path. An empty file holds nothing to lose.</summary>
    public static bool IsForeign(string path) =>
        Directory.Exists(path) || (new FileInfo(path) is { Exists: true, Length: > 0 } && !IsOurs(path));

    public static bool IsOurs(string path)
    {
        string name = Path.GetFileName(path);
        bool marked = Path.GetExtension(name) is ".html" or ".svg";
        try
        {
            if (new FileInfo(path).Length == 0) return false;
            using FileStream file = SharedFile.OpenRead(path);
            var bytes = new byte[Math.Min(file.Length, marked ? 1024 : BytesRead)];
            if (marked) file.Position = file.Length - bytes.Length;
            file.ReadExactly(bytes);

            // Git may have changed the line ends.
            string text = Encoding.UTF8.GetString(bytes).Replace("\r", "", StringComparison.Ordinal);
            return name switch
            {
                _ when marked => text.EndsWith(Mark(name), StringComparison.Ordinal),
                Csv => text.Contains(string.Join(',', CsvResults.Columns) + "\n", StringComparison.Ordinal),
                Trace => text.Split('\n')[0].Contains(string.Join(',', DetailFiles.TraceColumns), StringComparison.Ordinal),
                Replications => text.Contains(string.Join(',', DetailFiles.ReplicationColumns) + "\n", StringComparison.Ordinal),
                ItemTable.FileName => ItemTable.IsHeader(text.Split('\n')[0]),
                Json => text.StartsWith("{\"format\":1,\"complete\":", StringComparison.Ordinal),
                _ => text.Contains(Comment, StringComparison.Ordinal),
            };
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            return false;
        }
    }
}
