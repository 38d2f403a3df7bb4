using CsCheck;
using Rotable.Sim;

namespace Rotable.Tests;

public class EventCalendarTests
{
    [Fact]
    public void Events_leave_in_order_of_time_then_of_insertion() => Gen.Select(Gen.Int, Gen.Int[1, 600], Gen.Int[0, 40]).Sample(
        (seed, crowd, scaleBits) =>
        {
            var random = new Random(seed);
            var calendar = new EventCalendar();
            var twin = new SortedSet<(long Tick, int Code)>();
            long now = 0;
            for (int code = 0; code < 5000; code++)
            {
                // Ties, near events and far ones, at a scale that changes midway so that the wheel is resized.
                int bits = code < 2500 ? scaleBits : 40 - scaleBits;
                long tick = now + random.Next(4) switch
                {
                    0 =>
                    0,
                    1 => 1L << bits,
                    2 => random.NextInt64(1L << bits),
                    _ => random.NextInt64(64L << bits)
                };
                calendar.Add(tick, code);
                twin.Add((tick, code));
                while (twin.Count > (code < 4999 ? random.Next(crowd, crowd + 20) : 0))
                {
                    Assert.Equal(twin.Min, (now = calendar.NextTick, calendar.RemoveFirst()));
                    twin.Remove(twin.Min);
                }
            }

            Assert.Equal(long.MaxValue, calendar.NextTick);
        },
        seed: "0000000000001",
        iter: 40,
        threads: 1);

    [Fact]
    public void Arrivals_leave_in_order_however_many_sources_there_are()
    {
        foreach (int sources in new[] { 1, 2, 7, 32, 33, 300 })
        {
            var random = new Random(sources);
            var queue = new ArrivalQueue();
            var twin = new SortedSet<(long Tick, int Order, int Source)>();
            int order = 0;
            void Add(long after, int source)
            {
                long tick = after + random.Next(20);
                queue.Add(tick, source);
                twin.Add((tick, order++, source));
            }

            for (int source = 0; source < sources; source++) Add(0, source);
            for (int i = 0; i < 2000; i++)
            {
                (long tick, _, int source) = twin.Min;
                twin.Remove(twin.Min);
                Assert.Equal((tick, source), (queue.NextTick, queue.RemoveFirst()));
                Add(tick, source);
            }
        }
    }
}
