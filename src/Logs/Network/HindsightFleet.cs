namespace Rotable.Logs;

/// <summary>The fewest vehicles that would have served every logged trip, had each round of rebalancing known the trips to come.</summary>
internal static class HindsightFleet
{
    /// <param name="log">The trips.</param>
    /// <param name="period">The ticks between rounds.</param>
    /// <param name="offset">When one of them is, on the wall clock.</param>
    public static int Of(Log log, long period, long offset)
    {
        int[] leaving = [.. Enumerable.Range(0, log.Count)], arriving = [.. leaving];
        long[] starts = [.. leaving.Select(trip => log.Starts[trip])];
        long[] ends = [.. leaving.Select(trip => log.Starts[trip] + log.Lengths[trip])];
        Array.Sort(starts, leaving);
        Array.Sort(ends, arriving);

        // A round needs the vehicles then under way, and one more whenever a rider finds none that has come in since.
        var parked = new int[log.Names.Names.Count];
        (long round, int needed, int most) = (-1, 0, 0);
        for (int left = 0, arrived = 0; left < starts.Length; left++)
        {
            long sinceOffset = log.Clock.ToWall(starts[left]) - offset;
            if (sinceOffset / period > round)
            {
                while (ends[arrived] <= starts[left] - (sinceOffset % period)) arrived++;
                Array.Clear(parked);
                (round, needed) = (sinceOffset / period, left - arrived);
            }

            for (; ends[arrived] <= starts[left]; arrived++) parked[log.Destinations![arriving[arrived]]]++;
            ref int here = ref parked[log.Groups![leaving[left]]];
            if (here > 0) here--;
            else most = Math.Max(most, ++needed);
        }

        return most;
    }
}
