using System.CommandLine;

namespace Rotable.Cli;

/// <summary><c>rotable fit</c>.</summary>
internal static class FitCommand
{
    public static Command Create(Terminal terminal, CancellationToken interruption)
    {
        var command = new Command("fit", "Write an experiment file from a log");
        command.SetAction(_ =>
        {
            interruption.ThrowIfCancellationRequested();
            terminal.Fail("fit is not available in this version");
            return ExitCode.BadInput;
        });
        return command;
    }
}
