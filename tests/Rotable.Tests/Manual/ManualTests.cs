using System.CommandLine.Parsing;
using System.Text.RegularExpressions;
using Rotable.Experiments;

namespace Rotable.Tests;

/// <summary>What the manual shows must work, and what the product has must be in the manual.</summary>
public partial class ManualTests
{
    public static TheoryData<string> Pages => [.. Files("docs", "*.md").Append("README.md")];

    public static TheoryData<string> Examples => [.. Files("experiments", "*.yaml")];

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_experiments_on_a_page_are_valid_and_meet_their_expectations(string page) =>
        Assert.All(Blocks(page, "yaml").Where(block => block.Contains("model:")), block =>
            Assert.Empty(Experiment.Parse(block, Path.Combine(Scratch.Repository, "page.yaml")).Solve().FailedExpectations));

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_commands_on_a_page_work(string page)
    {
        using var scratch = new Scratch();
        foreach (string line in Blocks(page, "sh").SelectMany(block => block.Replace("\\\n", " ").Split('\n'))
            .Where(line => line.StartsWith("rotable ", StringComparison.Ordinal)))
        {
            // The page's paths start at the checkout; whatever it writes goes to the scratch folder.
            string[] parts = line.Split(" #")[0].Split(" | ")[0].Split(" > ");
            string Locate(string word) => word.StartsWith("experiments/", StringComparison.Ordinal) ? Path.Combine(Scratch.Repository, word)
                : word.StartsWith("results/", StringComparison.Ordinal) || File.Exists(scratch.PathOf(word)) ? scratch.PathOf(word)
                : word;
            List<string> args = [.. CommandLineParser.SplitCommandLine(parts[0].Replace('\'', '"')).Skip(1).Select(Locate)];
            if (args[0] is "run" or "solve" or "slurm" && !args.Contains("--out"))
                args.AddRange("--out", scratch.PathOf($"results/{Path.GetFileNameWithoutExtension(args[1])}"));

            Outcome outcome = Scratch.Rotable([.. args]);

            Assert.True(outcome.ExitCode == 0, $"{line}\n{outcome.Output}{outcome.Error}");
            if (parts is [_, var file]) scratch.Write(file.Trim(), outcome.Output);
        }
    }

    [Theory]
    [InlineData("README.md")]
    [InlineData("docs/guides/own-model.md")]
    [InlineData("docs/guides/own-code.md")]
    [InlineData("docs/guides/objects.md")]
    public void The_code_on_a_page_is_from_the_samples_which_are_built_and_run(string page)
    {
        HashSet<string> lines =
            [.. Files("samples", "*.cs")
                .SelectMany(file => File.ReadLines(Path.Combine(Scratch.Repository, file)), (_, line) => line.Trim())];

        Assert.All(Blocks(page, "csharp").SelectMany(block => block.Split('\n')), line => Assert.Contains(line.Trim(), lines));
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_links_on_a_page_lead_somewhere(string page)
    {
        string path = Path.Combine(Scratch.Repository, page);
        foreach (Match link in Link().Matches(File.ReadAllText(path)))
        {
            string target = link.Groups[1].Length == 0 ? path : Path.Combine(Path.GetDirectoryName(path)!, link.Groups[1].Value);
            Assert.True(Path.Exists(target), $"{link.Value} leads nowhere");
            if (link.Groups[2].Length == 0) continue;
            IEnumerable<string> anchors = File.ReadLines(target).Where(line => line.StartsWith('#'))
                .Select(heading => string.Concat(heading.TrimStart('#', ' ').ToLowerInvariant().Replace(' ', '-')
                .Where(c => char.IsLetterOrDigit(c) || c is '-' or '_')));
            Assert.Contains(link.Groups[2].Value, anchors);
        }
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void Every_example_is_valid(string file) => Assert.NotEmpty(Experiment.Load(Path.Combine(Scratch.Repository, file)).Describe());

    internal static IEnumerable<string> Files(string folder, string pattern) => Directory
        .EnumerateFiles(Path.Combine(Scratch.Repository, folder), pattern, SearchOption.AllDirectories)
        .Select(path => Path.GetRelativePath(Scratch.Repository, path))
        .Order(StringComparer.Ordinal);

    internal static IEnumerable<string> Blocks(string page, string language) => Fence()
        .Matches(File.ReadAllText(Path.Combine(Scratch.Repository, page)))
        .Where(match => match.Groups[1].Value == language)
        .Select(match => match.Groups[2].Value);

    [GeneratedRegex(@"^```(\w*)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();

    [GeneratedRegex(@"\]\((?!https?:)([^)#]*)#?([^)]*)\)")]
    private static partial Regex Link();
}
