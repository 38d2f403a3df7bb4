using System.CommandLine;
using System.CommandLine.Parsing;

namespace Rotable.Cli;

/// <summary>The <c>rotable</c> command line.</summary>
internal static class Tool
{
    public static int Run(string[] args, Terminal terminal, CancellationToken interruption)
    {
        var root = new Command("rotable", "Simulates reusable resources, solves them exactly, and says whether the two agree.")
        {
            RunCommand.Create(simulate: true, terminal, interruption),
            RunCommand.Create(simulate: false, terminal, interruption),
            CheckCommand.Create(terminal, interruption),
            NewCommand.Create(terminal),
            DescribeCommands.Describe(terminal),
            DescribeCommands.Schema(terminal),
            FitCommand.Create(terminal, interruption),
            FolderCommands.Merge(terminal, interruption),
            FolderCommands.Report(terminal, interruption),
            SlurmCommand.Create(terminal, interruption),
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
        };

        // Without response files, a path that starts with @ is just a path.
        ParseResult parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        (string Message, string Swallowed)[] slips = [.. MissingValues.In(args, parsed.CommandResult.Command)];
        terminal.WantsJson = slips.Any(slip => slip.Swallowed == "--json") || parsed.CommandResult.Children.OfType<OptionResult>()
            .Any(given => given is { Option.Name: "--json", Implicit: false } && given.Tokens.All(token => token.Value != "false"));
        if (slips.Length > 0 || parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
        {
            Failures.Report(terminal, ExitCode.BadInput,
                slips.Length > 0 ? slips.Select(slip => slip.Message) : parsed.Errors.Select(error => error.Message));
            terminal.Error.WriteLine(
                $"See 'rotable {(parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ")}--help'.");
            return ExitCode.BadInput;
        }

        var configuration =
            new InvocationConfiguration { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false };
        return Failures.Guard(terminal, () => parsed.Invoke(configuration));
    }
}
