using Rotable.Calibration;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Tests;

public class EventModelTests
{
    [Fact]
    public void Events_come_in_order_of_time_and_then_of_scheduling_less_those_cancelled()
    {
        var random = new Random(1);
        var replication = new Replication(default, 100);
        List<(double Time, int Id)> handled = [], expected = [];
        var model = new Script(replication, (self, id) => handled.Add((self.Time, id)));
        for (int id = 0; id < 2000; id++)
        {
            double delay = random.Next(200) / 4.0;
            ScheduledEvent scheduled = model.After(delay, id);
            if (random.Next(3) == 0) model.Drop(scheduled);
            else expected.Add((delay, id));
        }

        replication.RunUntil(100);

        Assert.Equal(expected.OrderBy(each => each.Time), handled);
    }

    [Fact]
    public void Cancelling_an_event_that_is_over_leaves_the_next_alone()
    {
        var replication = new Replication(default, 10);
        List<int> handled = [];
        var model = new Script(replication, (_, id) => handled.Add(id));
        ScheduledEvent first = model.After(1, 1);
        replication.RunUntil(2);

        model.After(1, 2);
        model.Drop(first);
        model.Drop(default);
        model.After(double.PositiveInfinity, 3);
        replication.RunUntil(10);

        Assert.Equal([1, 2], handled);
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    public void A_delay_must_not_be_negative(double delay) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new Script(new Replication(default, 1), (_, _) => { }).After(delay));

    [Fact]
    public void An_event_allocates_nothing()
    {
        var replication = new Replication(default, 1e5);
        Sampler gaps = replication.Sampler("gaps", Distribution.Gamma(1, 2));
        TimeAverage level = replication.TimeAverage(Inline.Value);
        var model = new Script(replication, (self, id) => self.After(level.Level = gaps.Next(), id));
        for (int id = 0; id < 5; id++) model.After(0, id);
        replication.RunUntil(1e4);

        long before = GC.GetAllocatedBytesForCurrentThread();
        replication.RunUntil(1e5);

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1000);
    }

    [Fact]
    public void Tallies_match_sums_by_hand()
    {
        var replication = new Replication(default, 10);
        TimeAverage level = replication.TimeAverage(Inline.Value, initial: 2);
        Counter rate = replication.Counter(DelayQueue.Served), sum = replication.Counter(DelayQueue.Length);
        Average mean = replication.Average(DelayQueue.Wait);
        Percentile median = replication.Percentile(DelayQueue.Wait90, 0.5);
        var model = new Script(replication, (_, id) =>
        {
            level.Level = id;
            rate.Add();
            sum.Add(id);
            mean.Add(id);
            median.Add(id);
        });
        foreach ((double time, int id) in new[] { (1.0, 9), (3, 1), (6, 2) }) model.After(time, id);

        replication.RunUntil(10);

        Assert.Equal(((2 * 1) + (9 * 2) + (1 * 3) + (2 * 4)) / 10.0, level.Value, 1e-12);
        Assert.Equal((0.3, 12, 4, 2), (rate.Value, sum.Value, mean.Value, median.Value));
    }

    [Fact]
    public void A_histogram_has_each_quantile_of_the_sorted_values_to_a_thousandth()
    {
        var random = new Random(2);
        double[] values = [.. Enumerable.Range(0, 5000).Select(_ => Math.Sinh(20 * (random.NextDouble() - 0.3))).Order()];
        var histogram = new Sim.Histogram();
        foreach (double value in values) histogram.Add(value);

        foreach (int rank in new[] { 1, 50, 1500, 2500, 4950, 5000 })
            Assert.Equal(values[rank - 1], histogram.Quantile(rank / 5000.0), 1e-3 * Math.Abs(values[rank - 1]));
    }

    [Fact]
    public void A_stream_depends_on_its_replication_name_and_subject_alone()
    {
        static double First(long seed, string name, long subject) =>
            new RandomStream(new ReplicationKey(seed), name, subject).NextUniform();
        var replication = new Replication(new ReplicationKey(1), 1);
        replication.Stream("b").NextUniform();

        Assert.Equal(First(1, "a", 0), replication.Stream("a").NextUniform());
        Assert.Distinct([First(1, "a", 0), First(2, "a", 0), First(1, "b", 0), First(1, "a", 1)]);
    }

    [Fact]
    public void Arrivals_follow_their_profile()
    {
        var replication = new Replication(default, 30_000);
        ArrivalStream arrivals = replication.Arrivals("calls", new RateProfile([4, 0, 1], [1, 1, 1]));
        int[] counts = new int[3];
        new Script(replication, (self, _) =>
        {
            counts[(int)self.Time % 3]++;
            self.After(arrivals.NextDelay());
        }).After(arrivals.NextDelay());

        replication.RunUntil(30_000);

        Assert.Equal(0, counts[1]);
        Assert.Equal(40_000, counts[0], 4 * 200.0);
        Assert.Equal(10_000, counts[2], 4 * 100.0);
    }
}
