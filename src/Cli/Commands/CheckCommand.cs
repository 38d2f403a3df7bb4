using System.CommandLine;
using Rotable.Experiments;

namespace Rotable.Cli;

/// <summary><c>rotable check</c>.</summary>
internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("check", "Validate, and say how large the job is");
        var source = new ExperimentOptions(command);
        command.SetAction(parsed => source.Files(parsed).Max(file => Failures.Guard(terminal, () =>
        {
            Experiment experiment = source.Load(file, parsed);
            IReadOnlyList<string> sentences = experiment.Describe();
            terminal.Say($"{file} is valid.");
            foreach (string sentence in sentences) terminal.Say($"  {sentence}");
            return ExitCode.Success;
        })));
        return command;
    }
}
