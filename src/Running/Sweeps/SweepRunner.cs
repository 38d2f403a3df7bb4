using Rotable.Models;

namespace Rotable.Running;

/// <summary>Computes points of a grid, several at a time.</summary>
internal sealed class SweepRunner(PointReader reader, bool simulate, RunOptions options, CancellationToken cancellation)
{
    /// <summary>Runs the points with these numbers, and hands each to <paramref name="keep"/>.</summary>
    public void Run(IReadOnlyList<int> points, int doneBefore, Action<int, PointReading, PointResult> keep)
    {
        var progress = options.Progress is { } listener ? new SweepProgress(listener, doneBefore, points.Count) : null;
        Workers.Run(points.Count, options.Threads, job =>
        {
            if (cancellation.IsCancellationRequested) return false;
            PointReading reading = reader.Read(points[job]);
            if (Compute(reading, ThreadsFor(job, points.Count), progress?.Start(job)) is not { } result) return false;
            keep(points[job], reading, result);
            progress?.Finish(job, result.Failure is not null);
            return true;
        });
    }

    private static PointResult Failed(IEnumerable<Problem> problems) =>
        Failed(string.Join("; ", problems.Distinct().Take(5)
            .Select(problem => problem.Key.Length > 0 ? $"{problem.Key}: {problem.Message}" : problem.Message)));

    private static PointResult Failed(string reason) => new() { Failure = reason, Complete = false };

    // When the run may use the whole machine, the last points offer their work to the threads that fall idle.
    private int ThreadsFor(int job, int jobs) =>
        jobs - job <= options.Threads && options.Threads >= Environment.ProcessorCount
            ? options.Threads
            : Math.Max(1, options.Threads / jobs);

    private PointResult? Compute(PointReading reading, int threads, IProgress<RunProgress>? progress)
    {
        try
        {
            return reading.Plan is { } plan ? PointRunner.Run(
                plan, simulate, options with { Threads = threads, Progress = progress }, cancellation) : Failed(reading.Problems);
        }
        catch (Exception error) when (error is OperationCanceledException or AggregateException && cancellation.IsCancellationRequested)
        {
            return null;
        }
        catch (Exception error) when (MemoryShortage.Caused(error))
        {
            return Failed(MemoryShortage.Message(MemoryShortage.SmallerModel));
        }
        catch (InputException error)
        {
            return Failed(error.Problems);
        }
        catch (Exception error)
        {
            // Whatever went wrong at one point must not cost the rest of the night.
            return Failed(error is SolverException ? error.Message
                : $"a fault in Rotable itself ({error.GetType().Name}: {error.Message})");
        }
    }
}
