using System.Globalization;
using System.Text;
using Rotable.Experiments;

namespace Rotable.Tests;

/// <summary>An experiment gives the same results however people's editors save it.</summary>
public class SavedFormsTests
{
    private const string Clean = """
        name: Café
        model: pool
        units: 4
        classes:
          - name: hôtes
            rate: 2.5
            fee: 1.5
            duration: {type: exponential, mean: 1.25}
        policies: [complete-sharing]
        run: {replications: 4, horizon: 100}
        """;

    private static readonly Dictionary<string, (string Text, Encoding Encoding)> Forms = new()
    {
        ["byte-order mark"] = (Clean, new UTF8Encoding(true)),
        ["UTF-16"] = (Clean, Encoding.Unicode),
        ["UTF-16 big-endian without a mark"] = (Clean, new UnicodeEncoding(bigEndian: true, byteOrderMark: false)),
        ["CRLF"] = (Clean.ReplaceLineEndings("\r\n"), Encoding.UTF8),
        ["letter case"] = (Clean.Replace("units", "UNITS").Replace("exponential", "Exponential")
            .Replace("complete-sharing", "Complete_Sharing"), Encoding.UTF8),
        ["quoted numbers"] = (Clean.Replace("2.5", "\"2.5\"").Replace("units: 4", "units: ' 4 '"), Encoding.UTF8),
        ["anchors"] = (Clean.Replace("units: 4", "units: &n 4").Replace("replications: 4", "replications: *n")
            .Replace("type: exponential", "<<: {type: exponential}"), Encoding.UTF8),
        ["JSON with tabs"] = ("""
            {
            	"name": "Caf\u00e9", "model": "pool", "units": 4,
            	"classes": [{"name": "hôtes", "rate": 2.5, "fee": 1.5, "duration": {"type": "exponential", "mean": 1.25}}],
            	"policies": ["complete-sharing"], "run": {"replications": 4, "horizon": 1e2}
            }
            """, Encoding.UTF8),
    };

    public static TheoryData<string> FormNames => [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(FormNames))]
    public void A_saved_form_gives_the_clean_files_results(string form) =>
        Assert.Equal(ResultFiles(Clean, new UTF8Encoding(false)), ResultFiles(Forms[form].Text, Forms[form].Encoding));

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void Result_files_are_the_same_in_every_locale(string locale)
    {
        string[] invariant = ResultFiles(Clean, Encoding.UTF8);
        CultureInfo before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = new CultureInfo(locale);
            Assert.Equal("1,5", $"{1.5}");
            Assert.Equal(invariant, ResultFiles(Clean.Replace("units", "UNITS"), Encoding.UTF8));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void A_legacy_code_page_is_named_rather_than_guessed() =>
        Assert.Contains(":1: this line is not UTF-8", Assert.Throws<InputException>(() => ResultFiles(Clean, Encoding.Latin1)).Message);

    private static string[] ResultFiles(string text, Encoding encoding)
    {
        using var scratch = new Scratch();
        Experiment.Load(scratch.Write("cafe.yaml", text, encoding)).Run(new RunOptions { Folder = scratch.PathOf("out") });
        return [.. new[] { "results.csv", "results.json", "report.html" }.Select(name => File.ReadAllText(scratch.PathOf($"out/{name}")))];
    }
}
