using System.CommandLine;
using Rotable.Experiments;
using Rotable.Models;

namespace Rotable.Cli;

/// <summary><c>rotable new</c>.</summary>
internal static class NewCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> kind = new("KIND") { Description = Words.List(Starters.Kinds, "or") };
        var command = new Command("new", "Print a commented starter file") { kind };
        command.SetAction(parsed => terminal.Out.Write(Starters.Text(parsed.GetRequiredValue(kind))));
        return command;
    }
}
