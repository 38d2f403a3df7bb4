using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Rotable.Experiments;

namespace Rotable.Tests;

/// <summary>
/// A report's files, as a reader meets them. Making one checks that each chart is well-formed and has only finite coordinates.
/// </summary>
internal sealed partial class WrittenReport
{
    public WrittenReport(ExperimentResults results)
    {
        Files = HtmlReport.For(results).ToDictionary(file => file.Name, file => file.Text);
        foreach (string name in Files.Keys.Where(name => name != "report.html"))
        {
            Assert.Matches("^[a-z0-9-]+\\.svg$", name);
            Assert.DoesNotContain(Chart(name).Descendants().Attributes(), attribute => NotFinite().IsMatch(attribute.Value));
        }
    }

    public Dictionary<string, string> Files { get; }

    public string Html => Files["report.html"];

    /// <summary>The words on the page, with a space for each tag.</summary>
    public string Text => WebUtility.HtmlDecode(Tags().Replace(Html[Html.IndexOf("<body>", StringComparison.Ordinal)..], " "));

    /// <summary>What comes before the first section.</summary>
    public string Opening => WebUtility.HtmlDecode(Tags().Replace(Html.Split("<body>")[1].Split("<nav>")[0], " "));

    public XElement Chart(string name) => XElement.Parse(Files[name]);

    public List<string> Labels(string chart) =>
        [.. Elements(chart, "text").Select(text => text.Nodes().OfType<XText>().FirstOrDefault()?.Value ?? "")];

    /// <summary>The outline of a series' last solid or dashed line, which is its curve and not its key.</summary>
    public string Curve(string chart, int style) =>
        Paths(chart, Palette.Colour(style)).Last(path => Has(path, "stroke-width", "1.8")).Attribute("d")!.Value;

    public IEnumerable<XElement> Paths(string chart, string stroke) => Elements(chart, "path").Where(path => Has(path, "stroke", stroke));

    /// <summary>The horizontal place of the last label with this text.</summary>
    public double XOf(string chart, string label) =>
        double.Parse(Elements(chart, "text").Last(text => text.Value == label).Attribute("x")!.Value, CultureInfo.InvariantCulture);

    public static bool Has(XElement element, string attribute, string value) => element.Attribute(attribute)?.Value == value;

    private IEnumerable<XElement> Elements(string chart, string name) =>
        Chart(chart).Descendants().Where(element => element.Name.LocalName == name);

    [GeneratedRegex(@"(\s*<[^>]*>\s*)+")]
    private static partial Regex Tags();

    [GeneratedRegex("NaN|Infinity|∞")]
    private static partial Regex NotFinite();
}
