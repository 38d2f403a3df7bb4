using System.CommandLine;
using Rotable.Experiments;

namespace Rotable.Cli;

/// <summary><c>rotable merge</c> and <c>rotable report</c>, which need nothing but a results folder.</summary>
internal static class FolderCommands
{
    public static Command Merge(Terminal terminal)
    {
        Argument<string> folder = CommonOptions.Folder();
        (Option<bool> json, Option<string> threads) = (CommonOptions.Json(), CommonOptions.Threads());
        var command = new Command("merge", "Join the shards in a results folder") { folder, json, threads };
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(folder);
            ExperimentResults results = Experiment.Folders.Merge(path, parsed.Count(threads, Environment.ProcessorCount));
            return ResultsOutput.Present(terminal, results, path, parsed.GetValue(json));
        });
        return command;
    }

    public static Command Report(Terminal terminal)
    {
        Argument<string> folder = CommonOptions.Folder();
        Option<bool> json = CommonOptions.Json();
        var command = new Command("report", "Make the report and the charts again from a results folder") { folder, json };
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(folder);
            ResultsOutput.Present(terminal, Experiment.Folders.RebuildReport(path), path, parsed.GetValue(json));
            return ExitCode.Success;
        });
        return command;
    }
}
