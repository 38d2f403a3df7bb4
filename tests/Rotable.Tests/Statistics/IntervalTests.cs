using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Tests;

public class IntervalTests
{
    [Theory]
    [InlineData(1, 12.7062)]
    [InlineData(9, 2.2622)]
    [InlineData(31, 2.0395)]
    [InlineData(5_000_000, 1.9600)]
    public void Critical_values_match_the_tables(int degrees, double expected) => Assert.Equal(expected, Student.Critical95(degrees), 1e-4);

    [Fact]
    public void A_share_is_a_ratio_of_totals_not_a_mean_of_ratios()
    {
        RatioTally tally = Of([new(1, 2), new(1, 10), new(4, 8)]);

        // The residuals from 0.3 are 0.4, -2 and 1.6.
        Assert.Equal(0.3, tally.Mean, 1e-15);
        Assert.Equal(Math.Sqrt(6.72 / 2 / 3) / (20.0 / 3), tally.Interval.StandardError, 1e-12);
    }

    [Fact]
    public void Pairing_removes_the_noise_that_two_policies_share()
    {
        Interval difference =
            PairedDifference.Between([new(11, 1), new(52, 1), new(93, 1), new(0, 1)], [new(10, 1), new(50, 1), new(90, 1)], out _)!.Value;

        Assert.Equal((2, 3), (Math.Round(difference.Mean, 12), difference.Count));
        Assert.Equal(1 / Math.Sqrt(3), difference.StandardError, 1e-12);
    }

    [Fact]
    public void Holm_steps_down_and_stops_at_the_first_test_that_stands()
    {
        // The thresholds for four tests are 0.00025, 0.00033, 0.0005 and 0.001.
        double[] pValues = [0.0009, 0.0002, 0.0006, 0.0003];
        var holm = new Holm();
        Array.ForEach(pValues, holm.Add);

        Assert.Equal([false, true, false, true], pValues.Select(holm.Rejects));
    }

    [Fact]
    public void Seeing_none_of_a_rare_event_is_inconclusive_and_of_a_common_one_is_damning()
    {
        RatioTally none = Of([.. Enumerable.Repeat(new Ratio(0, 50_000), 32)]);

        Assert.Equal(Verdict.Inconclusive, AgreementTest.AgainstExact(none, 1e-9, isShare: true, isRandom: true).Verdict);
        Assert.True(AgreementTest.AgainstExact(none, 0.5, isShare: true, isRandom: true).PValue < 1e-9);
        Assert.Equal(Verdict.Agrees, AgreementTest.AgainstExact(none, 0, isShare: true, isRandom: true).Verdict);
    }

    [Fact]
    public void Values_whose_variance_underflows_are_not_tested()
    {
        RatioTally tiny = Of([.. Enumerable.Range(1, 32).Select(i => new Ratio(i * 1e-300, 1))]);

        Assert.Equal(new Evidence(Verdict.Inconclusive, null), AgreementTest.AgainstExact(tiny, 17e-300, isShare: false, isRandom: true));
    }

    [Fact]
    public void Small_p_values_are_no_commoner_than_they_claim_for_skewed_data()
    {
        // Bursts: a Poisson number, two a replication on average, of exponential sizes. A plain t-test rejects several times too often.
        var random = new Random(1);
        const int runs = 40_000;
        int rejected = Enumerable.Range(0, runs).Count(_ =>
        {
            RatioTally tally = new();
            for (int i = 0; i < 32; i++)
            {
                double total = 0;
                for (double time = -Math.Log(random.NextDouble()); time < 2; time -= Math.Log(random.NextDouble()))
                    total -= Math.Log(random.NextDouble());
                tally.Add(new Ratio(total, 1));
            }

            return AgreementTest.AgainstExact(tally, 2, isShare: false, isRandom: true).PValue < 1e-3;
        });

        Assert.InRange(rejected, 1, runs / 1000);
    }

    private static RatioTally Of(Ratio[] seen)
    {
        RatioTally tally = new();
        foreach (Ratio ratio in seen) tally.Add(ratio);
        return tally;
    }
}
