using System.Globalization;
using System.Text.RegularExpressions;

namespace Rotable.Tests;

public class TariffChartTests
{
    [Fact]
    public void A_price_is_drawn_from_the_start_of_its_piece_to_the_end()
    {
        using var scratch = new Scratch();
        Run.Parse("""
            model: pool
            units: 2
            classes: [{demand: {type: linear, market: 9, sensitivity: 1, times: {rates: [1, 2], lengths: [9, 1]}}, duration: 1}]
            policies: [{type: price-schedule, prices: [3, 5]}]
            """).Solve(new() { Folder = scratch.Folder });

        Match path = Regex.Match(File.ReadAllText(scratch.PathOf("tariff.svg")), @"d=""M([\d.]+) [\d.]+H([\d.]+)V[\d.]+H([\d.]+)V");
        double[] x = [.. path.Groups.Values.Skip(1).Select(group => double.Parse(group.Value, CultureInfo.InvariantCulture))];
        Assert.Equal(0.9, (x[1] - x[0]) / (x[2] - x[0]), 0.005);
    }
}
