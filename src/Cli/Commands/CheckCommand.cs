using System.CommandLine;
using Rotable.Experiments;
using Rotable.Models;

namespace Rotable.Cli;

/// <summary><c>rotable check</c>.</summary>
internal static class CheckCommand
{
    private const int MostChecked = 10_000, MostShown = 10;

    public static Command Create(Terminal terminal, CancellationToken interruption)
    {
        var command = new Command("check", "Validate, and say how large the job is");
        var source = new ExperimentArguments(command, terminal);
        command.SetAction(parsed => Interruptible.ForEach(
            source.Files(parsed), file => Failures.Guard(terminal, () => Check(file, source.Load(file, parsed, interruption)))));
        return command;

        int Check(string file, Experiment experiment)
        {
            int invalid = 0;
            foreach ((string point, IReadOnlyList<Problem> problems) in
                Interruptible.Run(() => experiment.Plan.FindInvalidPoints(MostChecked, interruption).ToList(), interruption))
            {
                if (++invalid > MostShown) continue;
                foreach (Problem problem in problems.Take(MostShown)) terminal.Fail($"{problem} (at {point})");
            }

            IReadOnlyList<string> sentences = Interruptible.Run(experiment.Describe, interruption);
            string scope = experiment.PointCount > MostChecked ? $"the {Words.Number(MostChecked)} points tried" : "its points";
            terminal.Say(
                invalid > 0 ? $"{file} has errors at {Words.Number(invalid)} of {scope}; a run would record them and compute the others."
                : experiment.PointCount > MostChecked ? $"{file} is valid at {scope}."
                : $"{file} is valid.");
            foreach (string sentence in sentences) terminal.Say($"  {sentence}");
            return invalid > 0 ? ExitCode.BadInput : ExitCode.Success;
        }
    }
}
