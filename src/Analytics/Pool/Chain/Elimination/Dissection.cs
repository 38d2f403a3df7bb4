using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>A set of states that are eliminated together.</summary>
/// <param name="States">Its pivots, then the states not yet eliminated that they have become joined to.</param>
/// <param name="Pivots">How many of them are eliminated here.</param>
/// <param name="Children">How many earlier fronts feed it; they are the last of those that have not yet fed one.</param>
internal sealed record Front(int[] States, int Pivots, int Children);

/// <summary>
/// An order of elimination that keeps the matrix sparse (George, "Nested Dissection of a Regular Finite Element Mesh"). An event changes
/// any sum of the counts by at most 1, so the states where such a sum has one value cut the rest in two.
/// </summary>
internal sealed class Dissection
{
    private const int LeafSize = 8;
    private const double MostWork = 3e11;

    private readonly StateSpace space;
    private readonly List<Front> fronts = [];
    private readonly List<(int From, int To)> sums;
    private readonly bool[] listed;
    private readonly int[] histogram, keys;
    private double work;

    private Dissection(StateSpace space)
    {
        this.space = space;
        (listed, histogram, keys) = (new bool[space.Count], new int[space.Units + 1], new int[space.Count]);
        sums = [.. Enumerable.Range(0, space.Groups).SelectMany(g => new[] { (g, g + 1), (0, g + 1), (g, space.Groups) }).Distinct()];
    }

    /// <summary>The fronts, each after those that feed it.</summary>
    public static IReadOnlyList<Front> Of(StateSpace space)
    {
        var dissection = new Dissection(space);
        dissection.Dissect([.. Enumerable.Range(0, space.Count)]);
        return dissection.fronts;
    }

    private Front Dissect(Span<int> states)
    {
        List<Front> children = [];
        if (states.Length > LeafSize)
        {
            (int below, int above) = Cut(states);
            if (below > 0) children.Add(Dissect(states[..below]));
            if (above > 0) children.Add(Dissect(states[^above..]));
            states = states[below..^above];
        }

        // Eliminated states stay listed for good, the others only while this front is gathered.
        List<int> all = [.. states];
        foreach (int state in states) listed[state] = true;
        foreach (Front child in children)
        {
            foreach (int state in child.States.AsSpan(child.Pivots)) Join(state);
        }

        foreach (int state in states)
        {
            for (int g = 0; g < space.Groups; g++)
            {
                Join(space.Up(state, g));
                Join(space.Down(state, g));
            }
        }

        for (int i = states.Length; i < all.Count; i++) listed[all[i]] = false;
        work += (double)states.Length * all.Count * all.Count;
        if (work > MostWork) throw new SolverException($"the chain's {Words.Count(space.Count, "state")} are too densely joined to solve");
        fronts.Add(new Front([.. all], states.Length, children.Count));
        return fronts[^1];

        void Join(int state)
        {
            if (state < 0 || listed[state]) return;
            listed[state] = true;
            all.Add(state);
        }
    }

    // Sorts the states by the sum that has the sparsest cut, and returns how many lie on each side of that cut.
    private (int Below, int Above) Cut(Span<int> states)
    {
        (double Score, (int, int) Sum, int Below, int Above) best = (double.PositiveInfinity, default, 0, 0);
        foreach ((int, int) sum in sums)
        {
            (int least, int most) = SetKeys(states, sum);
            foreach (int key in keys.AsSpan(0, states.Length)) histogram[key]++;
            for (int value = least, below = 0; value <= most; value++)
            {
                int on = histogram[value], above = states.Length - below - on;
                double score = (on + 0.5) / (below + 1) / (above + 1);
                if (score < best.Score) best = (score, sum, below, above);
                (below, histogram[value]) = (below + on, 0);
            }
        }

        SetKeys(states, best.Sum);
        keys.AsSpan(0, states.Length).Sort(states);
        return (best.Below, best.Above);
    }

    private (int Least, int Most) SetKeys(Span<int> states, (int From, int To) sum)
    {
        int least = int.MaxValue, most = 0;
        for (int i = 0; i < states.Length; i++)
        {
            int key = 0;
            for (int g = sum.From; g < sum.To; g++) key += space.Uses(states[i], g);
            (keys[i], least, most) = (key, Math.Min(least, key), Math.Max(most, key));
        }

        return (least, most);
    }
}
