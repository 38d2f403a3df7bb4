using System.Globalization;
using System.Text;
using Rotable.Experiments;
using static Rotable.Tests.Handmade;

namespace Rotable.Tests;

public class ReportSafetyTests
{
    private static readonly string[] Models = ["pool", "network", "inventory", "venture"];

    private static PointResult Everything(string name, double a, double b) => (Point(
        Agreeing(name, "profit", a, b, Math.Abs(a)), Exact("other", "profit", b),
        Exact(name, "fixed_cost", a), Exact(name, "holding_cost", b),
        Exact(name, "profit", a, name), Exact(name, "profit", b, "second"), Agreeing(name, "availability", a, b, 1, name),
        Exact(name, name, a)) with
    { Notes = [name], Highlights = [name] })
        .With(name, new ResultTable("price_by_occupancy", ["busy", name], [[0, a], [1, b]]))
        .With("other", new ResultTable("switching_curve", [name, name], [[a, b], [b, a]]));

    private static IEnumerable<ExperimentResults> Shapes(string name, double a, double b) =>
    [
        .. Models.Select(model => Results(model, Everything(name, a, b)) with { Name = name, TimeUnit = name }),
        Results("pool", Everything(name, a, b).At((name, a)), Everything(name, b, a).At((name, b)), Failed(name).At((name, 3.0))),
        Results(
            "pool", from x in new object[] { name, "b" } from y in new[] { a, b } select Everything(name, y, a).At((name, x), ("y", y))),
    ];

    [Theory]
    [InlineData("<script>x</script>", "<script>x</script>")]
    [InlineData("\"><b a='&amp;]]>", "\"><b a='&amp;]]>")]
    [InlineData("../x_{1}^{2}", "../x_{1}^{2}")]
    [InlineData("a\u0001\u202eb\uffff", "a\\u0001\\u202eb\\uffff")]
    [InlineData("停车场 é 🚲", "停车场 é 🚲")]
    public void Names_stay_text(string name, string shown)
    {
        List<WrittenReport> reports = [.. Shapes(name, 1, 2).Select(results => new WrittenReport(results))];
        Assert.Contains(shown, reports[0].Labels("policies.svg"));
        Assert.All(reports, report => Assert.Contains(shown, report.Text));
        Assert.All(reports, report => Assert.DoesNotMatch("<script|<b a|\u0001|\u202e", report.Html));
    }

    [Fact]
    public void Half_a_surrogate_pair_is_spelt_out_and_shortening_never_makes_one()
    {
        Assert.Equal("a\\ud83d", SafeText.Visible("a\ud83d"));
        var strict = new UTF8Encoding(false, throwOnInvalidBytes: true);
        for (int room = 13; room < 200; room++)
        {
            string fitted = Lettering.Fit(string.Concat(Enumerable.Repeat("🚲i", 50)), room);
            Assert.Equal(fitted, strict.GetString(strict.GetBytes(fitted)));
            Assert.InRange(Lettering.Width(fitted), room - 17, room);
        }
    }

    [Fact]
    public void Any_numbers_can_be_drawn()
    {
        double[] values = [0, 5e-324, 1, 1 + 1e-8, 1e299, -1e299];
        Assert.All(
            from a in values from b in values from results in Shapes("a", a, b) select results,
            results => Assert.Contains("<figure>", new WrittenReport(results).Html));
    }

    [Fact]
    public void Ticks_are_distinct_and_say_where_they_stand()
    {
        var random = new Random(1);
        double Between(double from, double to) => from + ((to - from) * random.NextDouble());
        for (int i = 0; i < 2000; i++)
        {
            (double start, double size, double span, bool log) = (Between(-1, 1), Between(-12, 12), Between(-7, 6), i % 2 == 0);
            var extent = new Extent();
            extent.Add(start * Math.Pow(10, size));
            extent.Add(extent.Least + Math.Pow(10, size + span));
            List<Tick> ticks = new ChartAxis("", extent, log).Ticks(8);
            Assert.InRange(ticks.Count, 2, 10);
            Assert.Distinct(ticks.Select(tick => tick.Label));
            Assert.All(ticks, tick => Assert.Equal(
                tick.Value, double.Parse(tick.Label.Replace('−', '-'), CultureInfo.InvariantCulture), 1e-10 * Math.Abs(tick.Value)));
        }
    }

    [Fact]
    public void The_files_are_the_same_in_any_locale_and_ask_for_nothing_outside()
    {
        List<string> Texts() => [.. Shapes("i", 1234.5, -0.25).SelectMany(HtmlReport.For).Select(file => file.Name + file.Text)];
        List<string> plain = Texts();
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NumberGroupSeparator, odd.NumberFormat.NegativeSign) = (",", ".", "~");
        CultureInfo before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = odd;
            Assert.Equal(plain, Texts());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }

        Assert.All(plain, text => Assert.DoesNotMatch("src=|url\\(|@import|<link|href=\"[^\"]*[:/]", text));
    }
}
