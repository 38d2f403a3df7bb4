using System.CommandLine;
using Rotable.Experiments;
using Rotable.Models;

namespace Rotable.Cli;

/// <summary><c>rotable run</c> and <c>rotable solve</c>.</summary>
internal static class RunCommand
{
    public static Command Create(bool simulate, Terminal terminal, CancellationToken interruption)
    {
        Command command = simulate ? new("run", "Solve, simulate and compare") : new("solve", "Compute the exact part alone");
        var source = new ExperimentArguments(command, terminal);
        Option<string> folder = CommonOptions.Out(), threads = CommonOptions.Threads();
        Option<bool> json = CommonOptions.Json(), fresh = new("--fresh") { Description = "Compute every point again, even if it is saved" };
        Option<string> shard = CommonOptions.Checked(
            new("--shard") { Description = "Compute part I of N, for 'rotable merge' to join", HelpName = "I/N" },
            text => Shard.Parse(text) is not null,
            () => $"I/N, such as 2/8, with I from 1 to N and N at most {Words.Number(Shard.MostCount)}");
        foreach (Option option in (Option[])[folder, json, threads, shard, fresh]) command.Add(option);
        (Option<string> trace, Option<bool> raw) = (CommonOptions.Trace(), CommonOptions.Raw());
        foreach (Option option in simulate ? (Option[])[trace, raw] : []) command.Add(option);
        command.SetAction(parsed =>
        {
            string[] files = source.Files(parsed);
            string?[] folders = CommonOptions.Folders(files, parsed.GetValue(folder));
            int exit = ExitCode.Success;
            for (int i = 0; i < files.Length && exit != ExitCode.Interrupted; i++)
            {
                var options = new RunOptions
                {
                    Folder = folders[i],
                    Threads = parsed.Count(threads, Environment.ProcessorCount),
                    Fresh = parsed.GetValue(fresh),
                    Shard = parsed.GetValue(shard) is { } part ? Shard.Parse(part) : null,
                    Trace = parsed.Count(trace, 0),
                    Raw = parsed.GetValue(raw),
                };
                if (options is { Folder: null } and ({ Trace: > 0 } or { Raw: true } or { Shard: not null }))
                {
                    return Failures.Report(
                        terminal, ExitCode.BadInput, "--trace, --raw and --shard write files, so with standard input they need --out");
                }

                int code = Failures.Guard(
                    terminal, () => Execute(source.Load(files[i], parsed, interruption), options, parsed.GetValue(json)),
                    interrupted: Interrupted(options));
                exit = Math.Max(exit, code);
            }

            return exit;
        });
        return command;

        int Execute(Experiment experiment, RunOptions options, bool asJson)
        {
            ExperimentResults results = ProgressDisplay.While(terminal, progress => simulate
                ? experiment.Run(options with { Progress = progress }, interruption)
                : experiment.Solve(options with { Progress = progress }, interruption));
            int exit = Interruptible.Present(terminal, results, options.Folder, asJson, interruption);
            if (!interruption.IsCancellationRequested) return exit;
            terminal.Error.WriteLine(Interrupted(options));
            return ExitCode.Interrupted;
        }
    }

    private static string Interrupted(RunOptions options) =>
        options.Folder is null ? "Interrupted." : "Interrupted. Finished points are saved, and the same command goes on from them.";
}
