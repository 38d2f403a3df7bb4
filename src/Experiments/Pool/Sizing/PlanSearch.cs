namespace Rotable.Experiments;

/// <summary>
/// Finds the units for each piece of a cycle with which every piece reaches a target. All pieces move at once, since a run measures them
/// all: first in steps that grow and shrink, and then one unit at a time, in pieces far enough apart to tell whose fault a miss is.
/// </summary>
/// <param name="least">The fewest units that each piece may have.</param>
/// <param name="reaches">For a plan, whether each piece reaches the target; with less care if the flag is false.</param>
internal sealed class PlanSearch(int[] least, Func<int[], bool, bool[]> reaches)
{
    private const int RoughRounds = 16, MostRepairs = 24, MostTrims = 15, Apart = 3;

    /// <summary>Null if adding units does not reach the target.</summary>
    public int[]? From(int[] guess) => Repair(Rough([.. guess])) is { } plan ? Repair(Trim(plan)) : null;

    private int[] Rough(int[] plan)
    {
        double[] steps = [.. plan.Select(units => Math.Sqrt(units) / 2)];
        (int[] ways, bool[] hasTurned) = (new int[plan.Length], new bool[plan.Length]);
        bool IsOpen(int piece) =>
            least[piece] > 0 && (hasTurned[piece] ? steps[piece] >= 1 : plan[piece] > least[piece] || ways[piece] >= 0);
        for (int round = 0; round < RoughRounds && Enumerable.Range(0, plan.Length).Any(IsOpen); round++)
        {
            bool[] reached = reaches(plan, false);
            foreach (int piece in Enumerable.Range(0, plan.Length).Where(piece => IsOpen(piece) || !reached[piece]).ToArray())
            {
                int way = reached[piece] ? -1 : 1;
                (hasTurned[piece], steps[piece]) = way == -ways[piece] ? (true, steps[piece] / 2)
                    : (hasTurned[piece], way == ways[piece] && !hasTurned[piece] ? 1.6 * steps[piece] : steps[piece]);
                (plan[piece], ways[piece]) = (Clamp(piece, plan[piece] + (way * Math.Max(1, Math.Round(steps[piece])))), way);
            }
        }

        return plan;
    }

    private int[]? Repair(int[] plan)
    {
        for (int round = 0; round < MostRepairs; round++)
        {
            bool[] reached = reaches(plan, true);
            if (reached.All(isSo => isSo)) return plan;
            plan = [.. plan.Select((units, piece) =>
                reached[piece] ? units : Clamp(piece, units + Math.Max(1, Math.ScaleB(1, (round / 2) - 2))))];
        }

        return null;
    }

    // A unit less shows in its own piece, in the next through the queue that is left, and in the one before through those who wait on.
    private int[] Trim(int[] plan)
    {
        int count = plan.Length;
        bool[] isSettled = [.. plan.Select((units, piece) => units == least[piece])];
        for (int round = 0, trims = 0; trims < MostTrims && !isSettled.All(isSo => isSo); round++)
        {
            int[] tried = [.. Enumerable.Range(0, count).Where(piece => piece % Apart == round % Apart && !isSettled[piece])];
            if (tried is [var first, .., var last] && first + count - last < Apart) tried = tried[..^1];
            if (tried.Length == 0) continue;
            trims++;
            int[] fewer = [.. plan.Select((units, piece) => tried.Contains(piece) ? units - 1 : units)];
            bool[] reached = reaches(fewer, true);
            foreach (int piece in tried)
            {
                bool holds = reached[piece] && reached[(piece + 1) % count] && reached[(piece + count - 1) % count];
                (plan[piece], isSettled[piece]) = holds ? (fewer[piece], fewer[piece] == least[piece]) : (plan[piece], true);
            }
        }

        return plan;
    }

    private int Clamp(int piece, double units) => (int)Math.Clamp(units, least[piece], Models.Pool.MostUnits);
}
