namespace Rotable.Models;

/// <summary>Finds the closed classes of a routing: the groups of stations that reach each other and no others.</summary>
internal static class ClosedParts
{
    /// <summary>The parts in order of their first station. A station that nobody rides from or to is in none.</summary>
    public static IReadOnlyList<int[]> Of(RouteMap map)
    {
        // Searching backwards from each station not yet met gives roots that reach no earlier root. One that reaches no
        // later root either lies in a closed class, which is all that it reaches.
        bool[] met = new bool[map.Count], drains = new bool[map.Count], placed = new bool[map.Count];
        bool Backwards(int to, int from) => map.IsRidden(from, to);
        int[] roots = [.. Enumerable.Range(0, map.Count).Where(station => Search(station, Backwards, met).Count > 0)];
        List<int[]> parts = [];
        foreach (int root in Enumerable.Reverse(roots))
        {
            int feeders = Search(root, Backwards, drains).Count;
            if (feeders > (map.Stations[root].HasRiders ? 0 : 1)) parts.Add([.. Search(root, map.IsRidden, placed).Order()]);
        }

        return [.. parts.OrderBy(part => part[0])];
    }

    // The stations that the start leads to, itself included, without passing one already seen.
    private static List<int> Search(int start, Func<int, int, bool> leads, bool[] seen)
    {
        List<int> found = seen[start] ? [] : [start];
        seen[start] = true;
        for (int next = 0; next < found.Count; next++)
        {
            for (int other = 0; other < seen.Length; other++)
            {
                if (seen[other] || !leads(found[next], other)) continue;
                seen[other] = true;
                found.Add(other);
            }
        }

        return found;
    }
}
