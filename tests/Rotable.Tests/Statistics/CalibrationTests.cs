using Rotable.Calibration;

namespace Rotable.Tests;

public class CalibrationTests
{
    [Fact]
    public void Intervals_cover_the_exact_value_about_19_times_in_20()
    {
        // Each run of a tiny blocking has its pilots, and takes as long as many of the others.
        static int Seeds(CalibrationCase scenario) => scenario.Name.StartsWith("tiny-", StringComparison.Ordinal) ? 1 : 20;
        Coverage found = CalibrationCase.All.Select(scenario => scenario.Measure(Seeds(scenario))).Aggregate((a, b) => a + b);

        // Three standard deviations of a binomial share; 100% would mean that the intervals are too wide.
        double allowed = 3 * Math.Sqrt(0.95 * 0.05 / found.Runs);
        Assert.Equal(0.95, found.Main.Share, allowed);
        Assert.Equal(0.95, found.AllRows.Share, allowed);
        Assert.InRange(found.FalseAlarms, 0, 2);
    }
}
