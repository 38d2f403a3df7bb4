using System.Text;

namespace Rotable.Experiments;

/// <summary>Saves the files that people read.</summary>
internal static class ResultFiles
{
    /// <summary>The files that every run writes.</summary>
    public static readonly string[] Names = [OwnFiles.Csv, OwnFiles.Json, OwnFiles.Resolved, OwnFiles.Report];

    /// <summary>Claims a folder for a whole run's files.</summary>
    public static ResultsFolder Claim(string path) => ResultsFolder.Claim(path, "run", Names);

    /// <summary>Replaces all files. None is renamed until all are drafted, so a full disk leaves no mixture of two runs.</summary>
    public static void Save(ResultsFolder folder, ExperimentResults results, string resolved, int threads)
    {
        string json = "", csv = "";
        List<(string Name, string Draft)> pages = [];
        Action[] drafts =
        [
            () => json = folder.Draft(stream => JsonResults.Write(results, stream)),
            () => csv = folder.Draft(stream => CsvResults.Write(results, stream)),
            () => pages = DraftReport(folder, results),
        ];
        if (results.PointCount < 500) Array.ForEach(drafts, draft => draft());
        else Workers.Run(drafts.Length, threads, job => Done(drafts[job]));
        Publish(folder, [(OwnFiles.Resolved, DraftText(folder, resolved)), (OwnFiles.Csv, csv), (OwnFiles.Json, json), .. pages]);

        static bool Done(Action draft)
        {
            draft();
            return true;
        }
    }

    /// <summary>Makes the report and the charts again from a folder's results.json.</summary>
    public static ExperimentResults RebuildReport(string path)
    {
        ExperimentResults results = SavedResults.Open(path);
        using var folder = ResultsFolder.Claim(path, "run", OwnFiles.Report);
        Publish(folder, DraftReport(folder, results));
        return results;
    }

    public static string DraftText(ResultsFolder folder, string text) => folder.Draft(stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    private static List<(string Name, string Draft)> DraftReport(ResultsFolder folder, ExperimentResults results)
    {
        List<(string, string)> pages = [];
        foreach ((string name, string text) in ReportFiles.For(results)) pages.Add((name, DraftText(folder, text.TrimEnd() + OwnFiles.Mark(name))));
        return pages;
    }

    private static void Publish(ResultsFolder folder, List<(string Name, string Draft)> files)
    {
        foreach ((string name, _) in files) folder.RefuseForeign(name);
        foreach (string chart in Directory.GetFiles(folder.Root, "*.svg"))
        {
            if (!files.Exists(file => file.Name == Path.GetFileName(chart)) && OwnFiles.IsOurs(chart)) folder.Writing(() => File.Delete(chart));
        }

        foreach ((string name, string draft) in files) folder.Publish(draft, name);
    }
}
