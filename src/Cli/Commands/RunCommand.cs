using System.CommandLine;
using Rotable.Experiments;

namespace Rotable.Cli;

/// <summary><c>rotable run</c> and <c>rotable solve</c>.</summary>
internal static class RunCommand
{
    public static Command Create(bool simulate, Terminal terminal, CancellationToken interruption)
    {
        Command command = simulate ? new("run", "Solve, simulate and compare") : new("solve", "Compute the exact part alone");
        var source = new ExperimentOptions(command);
        Option<string> folder = new("--out") { Description = "The results folder [default: results/<file name>]", HelpName = "DIR" };
        Option<bool> json = new("--json") { Description = "Print the results as JSON, one line a file, and nothing else" };
        Option<int?> threads = new("--threads") { Description = "The most threads to use [default: all cores]", HelpName = "N" };
        threads.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: var text }] && !(int.TryParse(text, out int count) && count is >= 1 and <= 4096))
                result.AddError($"--threads must be a whole number from 1 to 4096, not '{text}'");
        });
        command.Add(folder);
        command.Add(json);
        command.Add(threads);
        command.SetAction(parsed =>
        {
            string[] files = source.Files(parsed);
            int exit = ExitCode.Success;
            foreach ((string file, string into) in files.Zip(Folders(files, parsed.GetValue(folder))).TakeWhile(_ => exit != ExitCode.Interrupted))
            {
                var options = new RunOptions { Folder = into, Threads = parsed.GetValue(threads) ?? Environment.ProcessorCount };
                exit = Math.Max(exit, Failures.Guard(terminal, () => Execute(source.Load(file, parsed), options, parsed.GetValue(json))));
            }

            return exit;
        });
        return command;

        int Execute(Experiment experiment, RunOptions options, bool asJson)
        {
            ExperimentResults results = ProgressDisplay.While(terminal, progress => simulate
                ? experiment.Run(options with { Progress = progress }, interruption)
                : experiment.Solve(options with { Progress = progress }, interruption));
            if (asJson) JsonResults.Write(results, terminal.Bytes);
            else new ResultsView(terminal).Show(results, options.Folder!);
            foreach (Problem failed in results.FailedExpectations) terminal.Fail(failed.ToString());
            return interruption.IsCancellationRequested ? ExitCode.Interrupted : results.Passed ? ExitCode.Success : ExitCode.Disagreement;
        }
    }

    // Several files get a folder each, even when two have the same name.
    private static IEnumerable<string> Folders(string[] files, string? chosen)
    {
        if (files.Length == 1 && !string.IsNullOrEmpty(chosen)) return [chosen];
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        return files.Select(file =>
        {
            string stem = Path.GetFileNameWithoutExtension(file), name = stem;
            for (int copy = 2; !taken.Add(name); copy++) name = $"{stem}-{copy}";
            return Path.Combine(string.IsNullOrEmpty(chosen) ? "results" : chosen, name);
        });
    }
}
