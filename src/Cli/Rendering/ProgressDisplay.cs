using System.Diagnostics;
using Rotable.Experiments;
using Spectre.Console;
using Spectre.Console.Rendering;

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
        Task<T> running =
            Task.Factory.StartNew(() => work(display), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        if (!Ends(running, 400)) display.Draw(terminal, running);
        return running.GetAwaiter().GetResult();
    }

    public void Report(RunProgress value)
    {
        lock (gate) latest = value;
    }

    private static bool Ends(Task task, int milliseconds) => Task.WaitAny([task], milliseconds) == 0;

    private static string Clock(TimeSpan time) => time.TotalHours >= 1 ? $"{(long)time.TotalHours} h {time.Minutes:00} min"
        : time.TotalMinutes >= 1 ? $"{time.Minutes} min {time.Seconds:00} s"
        : $"{Math.Ceiling(time.TotalSeconds)} s";

    private void Draw(Terminal terminal, Task running)
    {
        var timeLeft = new TimeLeftColumn();
        long start = Stopwatch.GetTimestamp();
        Screens.On(terminal.Error, isScreen: true).Progress()
            .AutoClear(true)
            .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), timeLeft)
            .Start(context =>
            {
                ProgressTask bar = context.AddTask("Starting", maxValue: 1);
                do
                {
                    RunProgress now;
                    lock (gate) now = latest;
                    (bar.Description, bar.Value) = (Markup.Escape(Terminal.Safe(now.Activity)), Math.Min(now.Done, 0.994));
                    TimeSpan? left = now.TimeLeft
                        ?? (now.Done > 0.02 ? Stopwatch.GetElapsedTime(start) * ((1 - now.Done) / now.Done) : null);
                    timeLeft.Text = left > TimeSpan.Zero ? $"{Clock(left.Value)} left" : "";
                }
                while (!Ends(running, 100));
            });
    }

    // Spectre's own column judges by the last half minute, which knows nothing of points that take longer or were found saved.
    private sealed class TimeLeftColumn : ProgressColumn
    {
        public string Text { get; set; } = "";

        protected override bool NoWrap => true;

        public override IRenderable Render(RenderOptions options, ProgressTask task, TimeSpan deltaTime) => new Text(Text);
    }
}
