using System.CommandLine;
using Rotable.Experiments;
using Rotable.Models;

namespace Rotable.Cli;

/// <summary>The arguments of every command that reads experiment files.</summary>
internal sealed class ExperimentArguments
{
    /// <summary>In place of a file: standard input.</summary>
    public const string Input = "-";

    private readonly Terminal terminal;

    private readonly Argument<string[]> files =
        new("FILE") { Description = "Experiment files, in YAML or JSON; - is standard input", Arity = ArgumentArity.OneOrMore };
    private readonly Option<string[]> edits =
        new("--set") { Description = "Change a value of the file; may be repeated", HelpName = "path=value" };
    private readonly Option<string> seed = new("--seed") { Description = "The same as --set run.seed=N", HelpName = "N" };
    private readonly Option<string> engine =
        new("--engine") { Description = "The same as --set run.engine=NAME", HelpName = "events|vector" };

    private readonly Option<string[]> plugins = Plugins.Option();

    public ExperimentArguments(Command command, Terminal terminal)
    {
        this.terminal = terminal;

        // The parser would take a misspelt option for a file.
        files.Validators.Add(result =>
        {
            IEnumerable<string> words = result.Tokens.Select(token => token.Value);
            foreach (string word in words.Where(word => word.StartsWith("--", StringComparison.Ordinal)))
                result.AddError($"unknown option '{word}'. {Spelling.Advice(word, [.. command.Options.Select(option => option.Name)])}");
            if (words.Count(word => word == Input) > 1) result.AddError("standard input can be read only once");
        });
        command.Add(files);
        command.Add(edits);
        command.Add(seed);
        command.Add(engine);
        command.Add(plugins);
    }

    public string[] Files(ParseResult parsed) => parsed.GetRequiredValue(files);

    public Experiment Load(string file, ParseResult parsed, CancellationToken interruption) => Interruptible.Run(
        () =>
        {
            var options = new LoadOptions { Overrides = Overrides(parsed), Plugins = Plugins.Load(parsed.GetValue(plugins)) };
            (Func<Stream> open, string name) = file == Input ? (terminal.OpenInput, "stdin") : (() => SharedFile.OpenRead(file), file);
            return Experiment.Parse(ExperimentPlan.ReadText(open, name), name, options);
        },
        interruption);

    /// <summary>The options with which another process reads a file as <see cref="Load"/> does.</summary>
    public IEnumerable<string> Repeat(ParseResult parsed) => Overrides(parsed).SelectMany(edit => new[] { "--set", edit })
        .Concat((parsed.GetValue(plugins) ?? []).SelectMany(plugin => new[] { "--plugin", Path.GetFullPath(plugin) }));

    private List<string> Overrides(ParseResult parsed)
    {
        List<string> overrides = [.. parsed.GetValue(edits) ?? []];
        if (parsed.GetValue(seed) is { } number) overrides.Add($"run.seed={number}");
        if (parsed.GetValue(engine) is { } name) overrides.Add($"run.engine={name}");
        return overrides;
    }
}
