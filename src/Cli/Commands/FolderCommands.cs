using System.CommandLine;
using Rotable.Experiments;

namespace Rotable.Cli;

/// <summary><c>rotable merge</c> and <c>rotable report</c>, which need nothing but a results folder.</summary>
internal static class FolderCommands
{
    private const string Smaller = "Split the sweep into smaller ones";

    public static Command Merge(Terminal terminal, CancellationToken interruption)
    {
        Argument<string> folder = CommonOptions.Folder();
        (Option<bool> json, Option<string> threads) = (CommonOptions.Json(), CommonOptions.Threads());
        Option<bool> force = new("--force") { Description = "Replace results even if they are newer than the shards" };
        var command = new Command("merge", "Join the shards in a results folder") { folder, json, threads, force };
        command.SetAction(parsed => Failures.Guard(terminal, () =>
        {
            string path = parsed.GetRequiredValue(folder);
            ExperimentResults results =
                Experiment.Folders.Merge(path, parsed.Count(threads, Environment.ProcessorCount), parsed.GetValue(force), interruption);
            return Interruptible.Present(terminal, results, path, parsed.GetValue(json), interruption);
        }, Smaller));
        return command;
    }

    public static Command Report(Terminal terminal, CancellationToken interruption)
    {
        Argument<string> folder = CommonOptions.Folder();
        Option<bool> json = CommonOptions.Json();
        var command = new Command("report", "Make the report and the charts again from a results folder") { folder, json };
        command.SetAction(parsed => Failures.Guard(terminal, () =>
        {
            string path = parsed.GetRequiredValue(folder);
            Interruptible.Present(
                terminal, Experiment.Folders.RebuildReport(path, interruption), path, parsed.GetValue(json), interruption);
            return ExitCode.Success;
        }, Smaller));
        return command;
    }
}
