using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Tests;

public class BookingCalendarTests
{
    // Time is in cells, whose loads a plain array keeps. A short reach makes many ties, and a long one a tree of four levels.
    [Theory]
    [InlineData(1, 1, 1)]
    [InlineData(3, 1, 1)]
    [InlineData(40, 1, 2)]
    [InlineData(40, 1_000_000_000_000, 30)]
    [InlineData(700, 7, 1)]
    [InlineData(9000, 1, 1)]
    public void The_calendar_finds_the_same_peaks_as_an_array(int reach, long ticksInCell, int mostUnits)
    {
        const int Requests = 12_000;
        var random = new Random(reach);
        var calendar = new BookingCalendar();
        var booked = new int[(3 * Requests) + (8 * reach)];
        List<(int Start, int End, int Units)> held = [];
        for (int now = 0, i = 0; i < Requests; i++)
        {
            // Twice, all that was booked has passed.
            now += i % 5000 == 4999 ? 2 * reach : random.Next(3);
            int start = now + (random.Next(4) == 0 ? 0 : random.Next(reach));
            int end = start + 1 + random.Next(random.Next(2) == 0 ? reach : Math.Min(reach, 20)), units = 1 + random.Next(mostUnits);
            Assert.Equal(booked[start..end].Max(), calendar.Peak(start * ticksInCell, end * ticksInCell));
            if (random.Next(5) > 0)
            {
                Change(now, start, end, units);
                held.Add((start, end, units));
            }

            int dropped = held.Count - 1 - random.Next(50);
            if (dropped < 0 || held[dropped].Start < now || random.Next(3) > 0) continue;
            Change(now, held[dropped].Start, held[dropped].End, -held[dropped].Units);
            held.RemoveAt(dropped);
        }

        void Change(int now, int start, int end, int units)
        {
            calendar.Change(now * ticksInCell, start * ticksInCell, end * ticksInCell, units);
            for (int cell = start; cell < end; cell++) booked[cell] += units;
        }
    }

    [Fact]
    public void The_calendar_forgets_the_past_and_keeps_bookings_beyond_any_run()
    {
        const int Units = 1_000_000;
        var calendar = new BookingCalendar();
        calendar.Change(0, TimeScale.Never, 2 * TimeScale.Never, 7);

        // So many units in all that a level which drifted with each booking would overflow.
        for (long now = 0; now < 300_000; now += 4) calendar.Change(now, now + 101, now + 199, Units);

        Assert.Equal(25 * Units, calendar.Peak(300_000, TimeScale.Never));
        Assert.Equal(7, calendar.Peak(400_000, TimeScale.Never + 1));
        Assert.Equal(0, calendar.Peak(400_000, TimeScale.Never));

        // Of 150,000 steps, 75 lie ahead.
        Assert.InRange(calendar.Capacity, 75, 1000);
    }

    [Fact]
    public void Requests_are_counted_by_lead_and_stay()
    {
        var places = Enumerable.Range(0, 50).ToDictionary(i => (Lead: i / 5 * 0.5, Stay: 1.0 + (i % 5)), i => i);
        var counts = new RequestCounts(places);
        foreach (((double lead, double stay), int place) in places)
        {
            for (int i = 0; i <= place; i++) counts.Add(lead, stay, isFull: i == 0);
            counts.Add(lead + 0.1, stay, isFull: true);
        }

        var totals = new Ratio[places.Count];
        counts.Read(totals);

        Assert.Equal(Enumerable.Range(1, 50).Select(made => new Ratio(1, made)), totals);
    }
}
