using Rotable.Experiments;

namespace Rotable.Cli;

/// <summary>Lets a signal end work that does not look for one.</summary>
internal static class Interruptible
{
    /// <summary>Does work that writes nothing. After a signal it is left to end with the process.</summary>
    public static T Run<T>(Func<T> work, CancellationToken interruption)
    {
        if (!interruption.CanBeCanceled) return work();
        Task<T> running = Task.Factory.StartNew(work, interruption, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        Task.WaitAny([running], interruption);
        return running.GetAwaiter().GetResult();
    }

    /// <summary>Prints results, which for a large sweep means reading them all again. Those that no folder has are printed whole.</summary>
    public static int Present(Terminal terminal, ExperimentResults results, string? folder, bool asJson, CancellationToken interruption)
    {
        // An interrupted run still shows what it has, if that is little or quick.
        const int FewPoints = 64, GraceMilliseconds = 500;
        long graceEnd = Environment.TickCount64 + GraceMilliseconds;
        IEnumerable<PointResult> points = results.Points.Select((point, count) =>
        {
            if (folder is not null && count >= FewPoints && Environment.TickCount64 > graceEnd) interruption.ThrowIfCancellationRequested();
            return point;
        });
        try
        {
            return ResultsOutput.Present(terminal, results with { Points = points }, folder, asJson);
        }
        catch (OperationCanceledException) when (asJson)
        {
            // The error that follows needs a line of its own.
            terminal.Say();
            throw;
        }
    }

    /// <summary>Does something for each item until one is interrupted, and returns the highest exit code.</summary>
    public static int ForEach<T>(IEnumerable<T> items, Func<T, int> work)
    {
        int exit = ExitCode.Success;
        foreach (T item in items)
        {
            if ((exit = Math.Max(exit, work(item))) == ExitCode.Interrupted) break;
        }

        return exit;
    }
}
