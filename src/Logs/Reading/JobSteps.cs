using System.Text.RegularExpressions;

namespace Rotable.Logs;

/// <summary>Tells the rows that a cluster's log has for parts of a job from the row of the job itself.</summary>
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

    private static bool IsStep(ReadOnlySpan<char> id) => id.IndexOf('.') is > 0 and var point && Job().IsMatch(id[..point]);

    // A job, a task of an array, or a part of a heterogeneous job.
    [GeneratedRegex("^[0-9]+([_+][0-9]+)?$")]
    private static partial Regex Job();
}
