using System.Diagnostics;
using Rotable.Models;

namespace Rotable.Running;

/// <summary>
/// Adds up the progress of the points under way. The time left is judged by this run's pace, not by work that it found saved.
/// </summary>
internal sealed class SweepProgress(IProgress<RunProgress> listener, int doneBefore, int jobs)
{
    private readonly Lock gate = new();
    private readonly Dictionary<int, double> running = [];
    private readonly long start = Stopwatch.GetTimestamp();
    private int finished, failed;

    public IProgress<RunProgress> Start(int job) => new Part(this, job);

    public void Finish(int job, bool hasFailed)
    {
        lock (gate)
        {
            running.Remove(job);
            finished++;
            if (hasFailed) failed++;
            Tell();
        }
    }

    private void Advance(int job, double share)
    {
        lock (gate)
        {
            running[job] = share;
            if (share > 0 || finished == 0) Tell();
        }
    }

    private void Tell()
    {
        double done = finished + running.Values.Sum();
        string activity = $"{Words.Number(doneBefore + finished)} of {Words.Count(doneBefore + jobs, "point")}";
        if (failed > 0) activity += $", {Words.Number(failed)} failed";
        listener.Report(new RunProgress(activity, (doneBefore + done) / (doneBefore + jobs))
        {
            TimeLeft = done > 0.01 ? Stopwatch.GetElapsedTime(start) * ((jobs - done) / done) : null,
        });
    }

    private sealed class Part(SweepProgress whole, int job) : IProgress<RunProgress>
    {
        public void Report(RunProgress value) => whole.Advance(job, value.Done);
    }
}
