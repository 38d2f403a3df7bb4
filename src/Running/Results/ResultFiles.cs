using System.Runtime.ExceptionServices;
using System.Text;

namespace Rotable.Running;

/// <summary>Saves the files that people read.</summary>
internal static class ResultFiles
{
    // Below this, starting threads costs more than writing the files side by side saves.
    private const int FewPoints = 500;

    /// <summary>The files that every run writes.</summary>
    public static readonly string[] Names = [OwnFiles.Csv, OwnFiles.Json, OwnFiles.Resolved, OwnFiles.Report];

    /// <summary>Claims a folder for a whole run's files.</summary>
    public static ResultsFolder Claim(string path, ExperimentResults? run = null, Interruption? interruption = null) =>
        ResultsFolder.Claim(path, "run", [.. Names, .. Details(run).Select(file => file.Name)], interruption);

    /// <summary>Replaces all files. None is renamed until all are drafted, so a full disk leaves no mixture of two runs.</summary>
    public static void Save(ResultsFolder folder, ExperimentResults results, string resolved, ReportWriter report, int threads)
    {
        string json = "", csv = "";
        List<Draft> pages = [];
        ExceptionDispatchInfo? reportError = null;
        if (results.PointCount < FewPoints) _ = Make(0) && Make(1) && Make(2);
        else Workers.Run(3, threads, Make);
        IEnumerable<Draft> details =
            Details(results).Select(file => new Draft(file.Name, folder.Draft(stream => file.Write(results, stream))));
        Publish(
            folder,
            [new(OwnFiles.Resolved, DraftText(folder, resolved)), new(OwnFiles.Csv, csv), new(OwnFiles.Json, json), .. details, .. pages],
            [OwnFiles.Trace, OwnFiles.Replications, ItemTable.FileName]);
        reportError?.Throw();

        bool Make(int part)
        {
            try
            {
                if (part == 0) json = folder.Draft(stream => JsonResults.Write(results, stream));
                else if (part == 1) csv = folder.Draft(stream => CsvResults.Write(results, stream));
                else pages = DraftReport(folder, results, report);
            }
            catch (Exception error) when (part == 2 && error is not (IOException or OperationCanceledException))
            {
                // An error in drawing must not keep the numbers from their owner.
                reportError = ExceptionDispatchInfo.Capture(error);
            }

            return true;
        }
    }

    /// <summary>Replaces the report and the charts alone.</summary>
    public static void SaveReport(string path, ExperimentResults results, ReportWriter report, Interruption interruption)
    {
        using var folder = ResultsFolder.Claim(path, "run", [OwnFiles.Report], interruption);
        List<Draft> pages = DraftReport(folder, results, report);
        interruption.Check();
        Publish(folder, pages, []);
    }

    public static string DraftText(ResultsFolder folder, string text) => folder.Draft(stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    private static List<Draft> DraftReport(ResultsFolder folder, ExperimentResults results, ReportWriter report)
    {
        List<Draft> pages = [];
        foreach ((string name, string text) in report(results))
            pages.Add(new Draft(name, DraftText(folder, text.TrimEnd() + OwnFiles.Mark(name))));
        return pages;
    }

    private static IEnumerable<(string Name, Action<ExperimentResults, Stream> Write)> Details(ExperimentResults? run)
    {
        if (run is not null && ItemTable.Suits(run)) yield return (ItemTable.FileName, ItemTable.WriteCsv);
        if (run?.HasTrace == true) yield return (OwnFiles.Trace, DetailFiles.WriteTrace);
        if (run?.HasReplications == true) yield return (OwnFiles.Replications, DetailFiles.WriteReplications);
    }

    // Pages, and files by the optional names, that the new results do not have would be taken for theirs.
    private static void Publish(ResultsFolder folder, List<Draft> drafts, string[] optional)
    {
        string[] stale = [.. Directory.GetFiles(folder.Root, "*.svg").Select(page => Path.GetFileName(page)).Concat(optional)
            .Append(OwnFiles.Report).Where(name => !drafts.Exists(draft => draft.Name == name) && OwnFiles.IsOurs(folder.PathOf(name)))];
        foreach (string name in drafts.Select(draft => draft.Name).Concat(stale)) folder.CheckReplaceable(name);
        folder.CheckHeld();
        foreach (string name in stale) folder.Writing(() => File.Delete(folder.PathOf(name)));
        foreach (Draft draft in drafts) folder.Publish(draft.Location, draft.Name);
    }

    private sealed record Draft(string Name, string Location);
}
