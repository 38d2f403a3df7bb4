namespace Rotable.Experiments;

/// <summary>Saves results. Each file is written beside its place and then renamed, so a crash leaves the old one whole.</summary>
internal static class ResultsFolder
{
    public static void Save(ExperimentResults results, string folder)
    {
        Directory.CreateDirectory(folder);
        Replace(Path.Combine(folder, "results.csv"), stream => CsvResults.Write(results, stream));
        Replace(Path.Combine(folder, "results.json"), stream => JsonResults.Write(results, stream));
    }

    public static void Replace(string path, Action<Stream> write)
    {
        string temporary = $"{path}.{Guid.NewGuid():N}.tmp";
        try
        {
            using (var stream = new FileStream(temporary, FileMode.CreateNew))
            {
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(temporary, path, overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }
}
