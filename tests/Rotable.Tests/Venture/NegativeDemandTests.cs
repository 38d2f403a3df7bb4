using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Rotable.Tests;

public class NegativeDemandTests
{
    private const string Wide = """
        model: venture
        resources: pooled
        price: 10
        demand: {type: untruncated-normal, mean: 50, sd: 40}
        partners: [{count: 2, cost: {linear: 2}}]
        policies: [merger, equal-shares, best-shares]
        run: {replications: 100}
        """;

    [Fact]
    public void The_merger_is_the_textbook_newsvendor()
    {
        double z = Normal.InvCDF(0, 1, 0.8);
        var point = Run.Agreeing(Wide);
        Assert.Equal(50 + (40 * z), point.Exact("merger", "capacity"), 1e-8);
        Assert.Equal((8 * 50) - (10 * 40 * Normal.PDF(0, 1, z)), point.Exact("merger", "profit"), 1e-8);
        Assert.Equal(Normal.InvCDF(50, 40, 0.6), point.Exact("equal-shares", "capacity"), 1e-8);
    }

    [Fact]
    public void A_note_says_what_negative_demand_costs()
    {
        double loss = 10 * Integrate.OnClosedInterval(x => -x * Normal.PDF(50, 40, x), -400, 0);
        Assert.Equal(20.23, loss, 0.005);
        Assert.Contains(Run.Solved(Wide).Notes, note => note.Contains("chance of 10.6%, which takes 20.23 off"));
    }

    [Fact]
    public void No_bound_is_claimed() =>
        Assert.DoesNotContain(
            Run.Solved(Wide).Rows, row => row.Lower is not null || row.Metric.EndsWith("_bound", StringComparison.Ordinal));
}
