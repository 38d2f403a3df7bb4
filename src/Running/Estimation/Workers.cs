using System.Runtime.ExceptionServices;

namespace Rotable.Running;

/// <summary>Runs numbered jobs on several threads, starting them in order so that those finished form an unbroken run.</summary>
internal static class Workers
{
    /// <summary>Returns how many jobs from the first returned true. Once one returns false or throws, no more start.</summary>
    public static int Run(int jobs, int threads, Func<int, bool> job)
    {
        int next = -1, finished = jobs;
        ExceptionDispatchInfo? failure = null;
        var gate = new Lock();
        Parallel.For(0, Math.Min(jobs, threads), _ =>
        {
            for (int index; (index = Interlocked.Increment(ref next)) < Volatile.Read(ref finished);)
            {
                ExceptionDispatchInfo? thrown = null;
                try
                {
                    if (job(index)) continue;
                }
                catch (Exception error)
                {
                    thrown = ExceptionDispatchInfo.Capture(error);
                }

                lock (gate)
                {
                    if (index < finished) (finished, failure) = (index, thrown);
                }
            }
        });
        failure?.Throw();
        return finished;
    }
}
