using Rotable.Experiments;
using Spectre.Console;

namespace Rotable.Cli;

/// <summary>A progress bar on standard error, shown only on a terminal and only for work that takes a while.</summary>
internal sealed class ProgressDisplay : IProgress<RunProgress>
{
    private readonly Lock gate = new();
    private RunProgress latest = new("Starting", 0);

    public static T While<T>(Terminal terminal, Func<IProgress<RunProgress>?, T> work)
    {
        if (!terminal.ErrorIsScreen) return work(null);
        var display = new ProgressDisplay();
        Task<T> running = Task.Factory.StartNew(() => work(display), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        if (!Ends(running, 400)) display.Draw(terminal, running);
        return running.GetAwaiter().GetResult();
    }

    public void Report(RunProgress value)
    {
        lock (gate) latest = value;
    }

    private static bool Ends(Task task, int milliseconds) => Task.WaitAny([task], milliseconds) == 0;

    private void Draw(Terminal terminal, Task running) => Screens.On(terminal.Error, isScreen: true).Progress()
        .AutoClear(true)
        .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
        .Start(context =>
        {
            ProgressTask bar = context.AddTask("Starting", maxValue: 1);
            do
            {
                lock (gate) (bar.Description, bar.Value) = (Markup.Escape(Terminal.Safe(latest.Activity)), Math.Min(latest.Done, 0.999));
            }
            while (!Ends(running, 100));
        });
}
