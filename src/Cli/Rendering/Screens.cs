using Spectre.Console;

namespace Rotable.Cli;

/// <summary>Makes Spectre consoles: in colour and of the window's width on a screen, plain and wide in a pipe.</summary>
internal static class Screens
{
    public static IAnsiConsole On(TextWriter writer, bool isScreen)
    {
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(writer),
            Ansi = isScreen && !Terminal.IsDumb ? AnsiSupport.Yes : AnsiSupport.No,
            ColorSystem = isScreen && Terminal.AllowsColor ? ColorSystemSupport.Standard : ColorSystemSupport.NoColors,
            Interactive = isScreen ? InteractionSupport.Yes : InteractionSupport.No,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        console.Profile.Width = Terminal.WidthOf(isScreen);
        return console;
    }
}
