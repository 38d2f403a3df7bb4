using System.Text.RegularExpressions;
using Rotable.Experiments;

namespace Rotable.Tests;

public partial class LoaderFuzzTests
{
    private static readonly string[] Scraps =
    [
        "", "0", "-1", "1", "2", "0.5", "1e-9", "1e-300", "1e300", "2147483648", "null", "x", "[]", "{}", "[[]]", "[1, 2]",
        "{type: x}", "*a", "&a", "!t", "'", "\"", ":", "- ", "\t", "\n", "\u0001", "\ud83d", "%", "|", "? ",
        "{type: poisson, mean: 0}", "{rates: [0, 1]}",
    ];

    [Theory]
    [InlineData("pool")]
    [InlineData("network")]
    [InlineData("inventory")]
    [InlineData("venture")]
    public void Every_damaged_file_ends_in_an_experiment_or_a_clear_error(string kind)
    {
        string starter = Comment().Replace(Starters.Text(kind), "");
        var random = new Random(1);
        int refused = 0, accepted = 0;
        int cases = int.TryParse(Environment.GetEnvironmentVariable("ROTABLE_FUZZ_CASES"), out int asked) ? asked : 1000;
        for (int i = 0; i < cases; i++)
        {
            string text = starter;
            for (int edits = random.Next(1, 3); edits > 0; edits--)
            {
                MatchCollection tokens = (random.Next(2) == 0 ? Token() : Number()).Matches(text);
                Match token = tokens[random.Next(tokens.Count)];
                string scrap = random.Next(6) == 0 ? tokens[random.Next(tokens.Count)].Value : Scraps[random.Next(Scraps.Length)];
                text = text[..token.Index] + scrap + text[(token.Index + token.Length)..];
            }

            try
            {
                Assert.NotEmpty(Experiment.Parse(text).Describe());
                accepted++;
            }
            catch (InputException error)
            {
                Assert.NotEmpty(error.Problems);
                refused++;
            }
            catch (Exception error)
            {
                Assert.Fail($"{error}\nfor\n{text}");
            }
        }

        Assert.True(accepted > cases / 50 && refused > cases / 4, $"{accepted} accepted, {refused} refused");
    }

    [GeneratedRegex("#.*")]
    private static partial Regex Comment();

    [GeneratedRegex(@"[\w.-]+|\S")]
    private static partial Regex Token();

    [GeneratedRegex(@"\b\d[\d.]*")]
    private static partial Regex Number();
}
