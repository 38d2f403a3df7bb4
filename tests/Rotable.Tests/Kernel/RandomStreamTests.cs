using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Tests;

public class RandomStreamTests
{
    [Fact]
    public void Every_part_of_the_key_changes_the_stream_and_nothing_else_does()
    {
        static ulong First(long seed, long index, Purpose purpose, long subject) =>
            new ReplicationKey(seed, index).Stream(purpose, subject).NextBits();

        ulong[] firsts =
            [.. from seed in Enumerable.Range(0, 12) from index in Enumerable.Range(0, 12) from subject in Enumerable.Range(0, 12)
                             from purpose in Enum.GetValues<Purpose>() select First(seed, index, purpose, subject)];

        Assert.Equal(firsts.Length, firsts.Distinct().Count());
        Assert.Equal(firsts[0], First(0, 0, Purpose.Arrivals, 0));
    }

    [Fact]
    public void The_ziggurats_have_the_right_tails()
    {
        const int draws = 4_000_000;
        Xoshiro stream = new ReplicationKey(1).Stream(Purpose.Duration);
        int beyondNine = 0, beyondFour = 0;
        for (int i = 0; i < draws; i++)
        {
            if (stream.NextExponential() > 9) beyondNine++;
            if (Math.Abs(stream.NextNormal()) > 3.8) beyondFour++;
        }

        // Both lie past the base layer's edge. exp(-9) = 1.2341e-4 and 2 Φ(-3.8) = 1.4470e-4; four standard errors are allowed.
        Assert.Equal(draws * 1.2341e-4, beyondNine, 4 * Math.Sqrt(draws * 1.2341e-4));
        Assert.Equal(draws * 1.4470e-4, beyondFour, 4 * Math.Sqrt(draws * 1.4470e-4));
    }

    [Fact]
    public void A_profile_whose_last_piece_is_zero_keeps_its_cycle()
    {
        var scale = new TimeScale(60_000);
        var arrivals = new PoissonArrivals(new RateProfile([4, 1, 0], [1, 2, 3]), scale, new ReplicationKey(1).Stream(Purpose.Arrivals));
        var byHour = new int[6];
        for (long tick = arrivals.Next(0); scale.ToTime(tick) < 60_000; tick = arrivals.Next(tick)) byHour[(int)(scale.ToTime(tick) % 6)]++;

        Assert.Equal(40_000, byHour[0], 4 * 200.0);
        Assert.Equal(10_000, byHour[1], 4 * 100.0);
        Assert.Equal(10_000, byHour[2], 4 * 100.0);
        Assert.Equal([0, 0, 0], byHour[3..]);
    }
}
