using System.CommandLine;
using System.Diagnostics;
using Rotable.Models;

namespace Rotable.Cli;

/// <summary><c>rotable slurm</c>.</summary>
internal static class SlurmCommand
{
    public static Command Create(Terminal terminal, CancellationToken interruption)
    {
        var command = new Command("slurm", "Write, and with --submit submit, a Slurm array job and its merge");
        var source = new ExperimentArguments(command, terminal);
        Option<string> tasks = CommonOptions.Count("--tasks", "The number of shards [default: one a point, at most 10]", Shard.MostCount);
        Option<string> folder = CommonOptions.Out(), threads = CommonOptions.Threads("The cores of each task [default: 1]");
        Option<string> throttle = CommonOptions.Count("--throttle", "The most tasks that run at once [default: all]", Shard.MostCount);
        Option<bool> solve = new("--solve") { Description = "Compute the exact part alone" };
        Option<bool> submit = new("--submit") { Description = "Submit the jobs with sbatch" };
        Option<string[]> sbatch =
            new("--sbatch") { Description = "Options for sbatch, as in --sbatch=--time=2:00:00; may be repeated", HelpName = "OPTIONS" };
        sbatch.Validators.Add(result =>
        {
            foreach (string word in result.Tokens.Select(token => token.Value).Where(word => SbatchWords.Split(word) is null))
                result.AddError($"--sbatch must be whole options, as in --sbatch=\"--time=2:00:00 -p long\", not '{word}'");
        });
        (Option<string> trace, Option<bool> raw) = (CommonOptions.Trace(), CommonOptions.Raw());
        foreach (Option option in (Option[])[tasks, throttle, folder, threads, solve, trace, raw, sbatch, submit]) command.Add(option);
        command.SetAction(parsed =>
        {
            string[] files = source.Files(parsed);
            string[] details = [.. parsed.GetValue(trace) is { } most ? ["--trace", most] : Array.Empty<string>(), .. parsed.GetValue(raw)
                ? ["--raw"] : Array.Empty<string>()];
            if (files.Contains(ExperimentArguments.Input))
                return Failures.Report(terminal, ExitCode.BadInput, "a job needs a file, which each task reads; not standard input");

            if (details.Length > 0 && parsed.GetValue(solve))
                return Failures.Report(terminal, ExitCode.BadInput, "--trace and --raw need a simulation, so not --solve");

            string?[] folders = CommonOptions.Folders(files, parsed.GetValue(folder));
            return Interruptible.ForEach(files.Zip(folders), job => Failures.Guard(terminal, () =>
            {
                (string file, string? into) = job;
                int points = source.Load(file, parsed, interruption).PointCount;
                string[] arguments =
                    [parsed.GetValue(solve) ? "solve" : "run", Path.GetFullPath(file), .. source.Repeat(parsed), .. details];
                int shards = parsed.Count(tasks, Math.Min(points, 10));
                string script = new SlurmJob(Launcher.Words(), arguments, into!, shards)
                {
                    Threads = parsed.Count(threads, 1),
                    Throttle = parsed.GetValue(throttle) is null ? null : parsed.Count(throttle, 0),
                    SbatchOptions = [.. (parsed.GetValue(sbatch) ?? []).SelectMany(text => SbatchWords.Split(text)!)],
                }.Save();
                string size = $"{Words.Count(points, "point")} in {Words.Count(shards, "task")}";
                terminal.Say($"Wrote a job for {size} to {Path.GetDirectoryName(script)}");
                if (shards > points) terminal.Say($"Note: {Words.Count(shards - points, "task")} will have nothing to do.");
                if (parsed.GetValue(submit)) return Submit(terminal, script);
                terminal.Say($"Submit it with: sh {Shell.Quote(script)}");
                return ExitCode.Success;
            }));
        });
        return command;
    }

    private static int Submit(Terminal terminal, string script)
    {
        if (!Launcher.OnPath("sbatch").Any())
        {
            terminal.Fail($"sbatch is not on the PATH. On a login node of the cluster, submit with: sh {Shell.Quote(script)}");
            return ExitCode.BadInput;
        }

        var start = new ProcessStartInfo("/bin/sh", [Path.GetFullPath(script)]) { RedirectStandardOutput = true };
        using Process shell = Process.Start(start)!;
        while (shell.StandardOutput.ReadLine() is { } line) terminal.Say(line);
        shell.WaitForExit();
        if (shell.ExitCode == 0) return ExitCode.Success;
        terminal.Fail("a job was refused; the reason is above");
        return ExitCode.BadInput;
    }
}
