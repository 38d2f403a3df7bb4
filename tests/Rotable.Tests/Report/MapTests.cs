using System.Globalization;
using System.Xml.Linq;

namespace Rotable.Tests;

public class MapTests
{
    private const string Map = "map-no-rebalancing.svg";

    [Theory]
    [InlineData(10.0, 10.2)]
    [InlineData(179.9, -179.9)]
    public void Stations_stand_to_scale_and_are_coloured_by_availability(double west, double east)
    {
        // At 60 degrees north a degree of longitude is half one of latitude, so the three make a right angle with equal sides.
        WrittenReport report = Report([("<b>corner</b>", 1, 60, west), ("east", 2, 60, east), ("north", 4, 60.1, west)]);
        XElement corner = Dot(report, "<b>corner</b>"), right = Dot(report, "east"), top = Dot(report, "north");

        Assert.Equal((At(corner, "cy"), At(corner, "cx")), (At(right, "cy"), At(top, "cx")));
        Assert.InRange(At(right, "cx") - At(corner, "cx"), 300, 500);
        Assert.Equal(At(right, "cx") - At(corner, "cx"), At(corner, "cy") - At(top, "cy"), 0.5);

        // Equal shares of the returns make the busiest station the worst.
        Assert.Equal((Palette.Shade(1), Palette.Shade(0)), (corner.Attribute("fill")!.Value, top.Attribute("fill")!.Value));
        Assert.True(At(top, "r") > At(corner, "r"));
        Assert.Contains("2 km", report.Labels(Map));
        Assert.DoesNotContain("<b>corner", report.Html, StringComparison.Ordinal);
    }

    [Fact]
    public void A_station_far_from_the_rest_is_named_and_left_off()
    {
        WrittenReport report = Report(
            [.. Enumerable.Range(0, 5).Select(i => ($"s{i}", 1.0, 55 + (i / 100.0), -3.0)), ("depot", 1, 53.4, -3)]);

        Assert.Equal(5, report.Chart(Map).Descendants().Count(element => element.Name.LocalName == "circle"));
        Assert.Contains("Left off, as far from the rest: depot.", report.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void Stations_in_one_spot_are_still_drawn() => Assert.Contains(Map, Report([("a", 1, 90, 0), ("b", 1, 90, 0)]).Files.Keys);

    [Fact]
    public void The_targets_are_listed_by_station()
    {
        var report = new WrittenReport(Run.Parse("""
            model: network
            vehicles: 4
            trip: 0.01
            routing: [[0, 1], [1, 0]]
            stations: [{name: home, rate: {rates: [4, 0]}}, {name: work, rate: {rates: [0, 4]}}]
            policies: [{type: periodic-rebalancing, name: van, period: 1, targets: best}]
            """).Solve());

        Assert.Contains("Station Time 0 Time 1 home 4 0 work 0 4", report.Text, StringComparison.Ordinal);
    }

    private static WrittenReport Report((string Name, double Rate, double North, double East)[] stations)
    {
        string row = $"[{string.Join(", ", stations.Select(_ => (1.0 / stations.Length).ToString(CultureInfo.InvariantCulture)))}]";
        IEnumerable<string> entries = stations.Select(each => FormattableString.Invariant(
            $"{{name: '{each.Name}', rate: {each.Rate}, latitude: {each.North}, longitude: {each.East}}}"));
        return new WrittenReport(Run.Parse($"{{model: network, vehicles: 9, trip: 1, stations: [{string.Join(", ", entries)}], " +
            $"routing: [{string.Join(", ", stations.Select(_ => row))}]}}").Solve());
    }

    private static XElement Dot(WrittenReport report, string name) => report.Chart(Map).Descendants()
        .Single(element => element.Name.LocalName == "circle" && element.Value.StartsWith($"{name}:", StringComparison.Ordinal));

    private static double At(XElement dot, string attribute) => double.Parse(dot.Attribute(attribute)!.Value, CultureInfo.InvariantCulture);
}
