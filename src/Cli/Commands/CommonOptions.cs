using System.CommandLine;
using System.Globalization;
using Rotable.Models;

namespace Rotable.Cli;

/// <summary>Options that several commands have. Numbers are taken as text, so that a wrong one gets a plain message.</summary>
internal static class CommonOptions
{
    public static Option<string> Out() =>
        new("--out") { Description = "The results folder [default: results/<file name>]", HelpName = "DIR" };

    public static Option<bool> Json() => new("--json") { Description = "Print the results as JSON, one line a file, and nothing else" };

    public static Option<string> Threads(string description = "The most threads to use [default: all cores]") =>
        Count("--threads", description, 4096);

    public static Option<string> Trace() =>
        Count("--trace", "Write the first N events of each policy's first replication to trace.csv", 1_000_000);

    public static Option<bool> Raw() => new("--raw") { Description = "Write the values of each replication to replications.csv" };

    public static Argument<string> Folder() => new("DIR") { Description = "A results folder" };

    public static Option<string> Count(string name, string description, int most) => Checked(
        new Option<string>(name) { Description = description, HelpName = "N" },
        text => int.TryParse(text, CultureInfo.InvariantCulture, out int count) && count >= 1 && count <= most,
        () => $"a whole number from 1 to {Words.Number(most)}");

    public static Option<string> Checked(Option<string> option, Func<string, bool> isValid, Func<string> expected)
    {
        option.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: var text }] && !isValid(text))
                result.AddError($"{option.Name} must be {expected()}, not '{text}'");
        });
        return option;
    }

    public static int Count(this ParseResult parsed, Option<string> option, int fallback) =>
        parsed.GetValue(option) is { } text ? int.Parse(text, CultureInfo.InvariantCulture) : fallback;

    /// <summary>
    /// The results folder of each file. Several files get a folder each, even when two have the same name. Standard input gets one only if
    /// one is chosen.
    /// </summary>
    public static string?[] Folders(string[] files, string? chosen)
    {
        if (files.Length == 1 && !string.IsNullOrEmpty(chosen)) return [chosen];
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        return Array.ConvertAll(files, file =>
        {
            if (file == ExperimentArguments.Input && string.IsNullOrEmpty(chosen)) return null;
            string stem = file == ExperimentArguments.Input ? "stdin" : Path.GetFileNameWithoutExtension(file), name = stem;
            for (int copy = 2; !taken.Add(name); copy++) name = $"{stem}-{copy}";
            return Path.Combine(string.IsNullOrEmpty(chosen) ? "results" : chosen, name);
        });
    }
}
