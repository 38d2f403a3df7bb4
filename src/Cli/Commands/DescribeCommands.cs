using System.CommandLine;
using Rotable.Experiments;
using Rotable.Models;

namespace Rotable.Cli;

/// <summary><c>rotable describe</c> and <c>rotable schema</c>, which print what the models declare.</summary>
internal static class DescribeCommands
{
    public static Command Describe(Terminal terminal)
    {
        Argument<string> model = new("MODEL") { Description = "Left out, the keys that all models share", Arity = ArgumentArity.ZeroOrOne };
        Option<string[]> plugins = Plugins.Option();
        var command = new Command("describe", "Print a model's keys, policies and metrics as Markdown") { model, plugins };
        command.SetAction(parsed =>
        {
            IReadOnlyList<ModelType> models = Models(parsed.GetValue(plugins));
            terminal.Out.Write(parsed.GetValue(model) is { } name ? ReferenceTables.For(Find(models, name))
                : ReferenceTables.Shared(models));
        });
        return command;
    }

    public static Command Schema(Terminal terminal)
    {
        Option<string[]> plugins = Plugins.Option();
        var command = new Command("schema", "Print the JSON Schema of experiment files, for an editor") { plugins };
        command.SetAction(parsed => terminal.Out.Write(ExperimentSchema.For(Models(parsed.GetValue(plugins)))));
        return command;
    }

    private static IReadOnlyList<ModelType> Models(string[]? plugins) => new LoadOptions { Plugins = Plugins.Load(plugins) }.Models();

    private static ModelType Find(IReadOnlyList<ModelType> models, string name) =>
        models.FirstOrDefault(model => Spelling.Same(model.Description.Name, name)) ?? throw new InputException(new Problem(
            $"describe {name}", 0, "", $"unknown model. {Spelling.Advice(name, [.. models.Select(model => model.Description.Name)])}"));
}
