using System.CommandLine;
using System.Diagnostics;
using Rotable.Models;

namespace Rotable.Cli;

/// <summary><c>rotable slurm</c>.</summary>
internal static class SlurmCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("slurm", "Write, and with --submit submit, a Slurm array job and its merge");
        var source = new ExperimentArguments(command, terminal);
        Option<string> tasks = CommonOptions.Count("--tasks", "The number of shards [default: one a point, at most 10]", Shard.MostCount);
        Option<string> folder = CommonOptions.Out(), threads = CommonOptions.Threads("The cores of each task [default: 1]");
        Option<bool> solve = new("--solve") { Description = "Compute the exact part alone" };
        Option<bool> submit = new("--submit") { Description = "Submit the jobs with sbatch" };
        Option<string[]> sbatch =
            new("--sbatch") { Description = "An option for sbatch, as in --sbatch=--time=2:00:00; may be repeated", HelpName = "OPTION" };
        sbatch.Validators.Add(result =>
        {
            foreach (string word in result.Tokens.Select(token => token.Value).Where(word => !word.StartsWith('-')))
                result.AddError($"--sbatch must be one whole option, as in --sbatch=--time=2:00:00, not '{word}'");
        });
        (Option<string> trace, Option<bool> raw) = (CommonOptions.Trace(), CommonOptions.Raw());
        foreach (Option option in (Option[])[tasks, folder, threads, solve, trace, raw, sbatch, submit]) command.Add(option);
        command.SetAction(parsed =>
        {
            string[] files = source.Files(parsed);
            string[] details = [.. parsed.GetValue(trace) is { } most ? ["--trace", most] : Array.Empty<string>(), .. parsed.GetValue(raw)
                ? ["--raw"] : Array.Empty<string>()];
            if (files.Contains(ExperimentArguments.Input))
                return Failures.Report(terminal, ExitCode.BadInput, "a job needs a file, which each task reads; not standard input");

            if (details.Length > 0 && parsed.GetValue(solve))
                return Failures.Report(terminal, ExitCode.BadInput, "--trace and --raw need a simulation, so not --solve");

            return files.Zip(CommonOptions.Folders(files, parsed.GetValue(folder)), (file, into) => Failures.Guard(terminal, () =>
            {
                int points = source.Load(file, parsed).PointCount;
                string[] arguments =
                    [parsed.GetValue(solve) ? "solve" : "run", Path.GetFullPath(file), .. source.Repeat(parsed), .. details];
                int shards = parsed.Count(tasks, Math.Min(points, 10));
                var job = new SlurmJob(ThisProgram(), arguments, into!, shards)
                {
                    Threads = parsed.Count(threads, 1),
                    SbatchOptions = parsed.GetValue(sbatch) ?? [],
                };
                string script = job.Save();
                string size = $"{Words.Count(points, "point")} in {Words.Count(shards, "task")}";
                terminal.Say($"Wrote a job for {size} to {Path.GetDirectoryName(script)}");
                if (shards > points) terminal.Say($"Note: {Words.Count(shards - points, "task")} will have nothing to do.");
                if (parsed.GetValue(submit)) return Submit(terminal, script);
                terminal.Say($"Submit it with: sh {Shell.Quote(script)}");
                return ExitCode.Success;
            })).Max();
        });
        return command;
    }

    private static string[] ThisProgram() => Environment.ProcessPath is not { } program ? ["rotable"]
        : Path.GetFileNameWithoutExtension(program) == "dotnet" ? [program, typeof(Tool).Assembly.Location]
        : [program];

    private static int Submit(Terminal terminal, string script)
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        if (!folders.Any(folder => File.Exists(Path.Combine(folder, "sbatch"))))
        {
            terminal.Fail($"sbatch is not on the PATH. On a login node of the cluster, submit with: sh {Shell.Quote(script)}");
            return ExitCode.BadInput;
        }

        var start = new ProcessStartInfo("/bin/sh", [Path.GetFullPath(script)]) { RedirectStandardOutput = true };
        using Process shell = Process.Start(start)!;
        while (shell.StandardOutput.ReadLine() is { } line) terminal.Say(line);
        shell.WaitForExit();
        if (shell.ExitCode == 0) return ExitCode.Success;
        terminal.Fail("sbatch refused a job; its reason is above");
        return ExitCode.BadInput;
    }
}
