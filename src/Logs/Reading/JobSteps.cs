using System.Text.RegularExpressions;

namespace Rotable.Logs;

/// <summary>Tells the rows of a cluster's log that are no use: those for parts of a job, and those of jobs that never ran.</summary>
internal static partial class JobSteps
{
    /// <summary>The test of a row; null if the table is no such log.</summary>
    public static Func<IRows, bool>? Of(TableSource source)
    {
        // The Standard Workload Format gives each run of a job that was suspended a line of its own, with a status of 2, 3 or 4.
        if (SwfRows.Wrote(source.Header) && source.Require(SwfRows.Status) is var status) return row => row[status] is "2" or "3" or "4";

        // Slurm's steps are 500.batch or 500.0 beside the job 500. Where all numbers have a point, as PBS's 500.server, they are jobs.
        string[] keys = [.. source.Header.Select(Cells.Key)];
        int id = Array.FindIndex(keys, key => key is "jobid" or "jobidraw"), name = Array.IndexOf(keys, "jobname");
        if (id >= 0)
        {
            bool hasJobs = source.Layout.Sample.Any(cells => id < cells.Length && Job().IsMatch(cells[id]));
            return hasJobs ? row => IsStep(row[id]) : null;
        }

        return name >= 0 ? row => row[name] is "batch" or "extern" : null;
    }

    /// <summary>Whether the table is a scheduler's, by its headings or by the states that Slurm writes.</summary>
    public static bool IsLogOfJobs(TableSource source)
    {
        string[] keys = [.. source.Header.Select(Cells.Key)];
        int state = Array.IndexOf(keys, "state");
        bool hasSlurmStates = state >= 0 && source.Layout.Sample.Any(cells => state < cells.Length && SlurmState().IsMatch(cells[state]));
        return hasSlurmStates || source.Header.Any(heading => heading is "JobID" or "JobName" or "Elapsed" or "Submit" && state >= 0)
            || keys.Any(key => key is "jobidraw" or "elapsedraw" or "ncpus" or "alloccpus" or "nnodes" or "alloctres" or "exitcode");
    }

    /// <summary>
    /// Why a job without a start is left out; null if the table is no log of jobs. Elsewhere such a row began before the log, but a
    /// scheduler knows the start of every job that ran, and gives one that is cancelled in the queue an end.
    /// </summary>
    public static Func<IRows, Skip?>? NeverStarted(TableSource source, int start)
    {
        if (!IsLogOfJobs(source) && !source.Header.Contains("JobID")) return null;
        int state = Array.FindIndex(source.Header, heading => Cells.Key(heading) is "state" or "status");
        return row => !MomentText.IsNoMoment(row[start]) ? null
            : state >= 0 && FateText.SaysNotKept(row[state]) ? Skip.Cancelled
            : Skip.NoStart;
    }

    [GeneratedRegex("^(CANCELLED( by [0-9]+|[+])|TIMEOUT|NODE_FAIL|OUT_OF_ME.*|PREEMPTED)$")]
    private static partial Regex SlurmState();

    private static bool IsStep(ReadOnlySpan<char> id) => id.IndexOf('.') is > 0 and var point && Job().IsMatch(id[..point]);

    // A job, a task of an array, or a part of a heterogeneous job.
    [GeneratedRegex("^[0-9]+([_+][0-9]+)?$")]
    private static partial Regex Job();
}
