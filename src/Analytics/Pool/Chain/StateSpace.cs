using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>The uses under way in each of a pool's <see cref="UseGroups"/>, numbered in lexicographic order from the empty pool.</summary>
internal sealed class StateSpace
{
    public const int MostGroups = 24;

    private const int MostStates = 1_100_000;
    private const int MostCut = 2_500;
    private const double MostQuotes = 6e6;

    // sizes[k][r]: the states of k groups with at most r busy. Null if uses differ in their units.
    private readonly int[][]? sizes;
    private readonly int[][] needs, groupsOf;
    private readonly int[] counts, busy, up, down;
    private readonly double[]? returns;

    /// <param name="pool">The pool.</param>
    /// <param name="groupsClasses">False to make each class a group, for a policy that may tell alike classes apart.</param>
    public StateSpace(Pool pool, bool groupsClasses = true)
        : this(Solvable(pool, groupsClasses), pool.Layout.Capacities)
    {
    }

    /// <summary>A chain of levels from 0, each with its own rate of going down.</summary>
    /// <param name="returns">Those rates.</param>
    /// <param name="memory">About the time in which the chain forgets its start.</param>
    public StateSpace(double[] returns, double memory)
        : this(new Pool(returns.Length - 1, [CustomerClass.WithFee("all", 1, memory, 0)])) => this.returns = returns;

    private StateSpace(UseGroups groups, int[] capacities)
    {
        (Units, Groups, Count, groupsOf) = (capacities.Sum(), groups.All.Count, (int)groups.States, groups.ByClass);
        (ServiceRates, needs) = ([.. groups.All.Select(group => 1 / group.Mean)], [.. groups.All.Select(group => group.Need)]);
        GroupOf = [.. groupsOf.Select(options => options[0])];
        sizes = groups.HasNeeds ? null : [.. Enumerable.Range(0, Groups + 1).Select(_ => new int[Units + 1])];
        for (int k = 0; k <= Groups && sizes is not null; k++)
        {
            for (int r = 0; r <= Units; r++) sizes[k][r] = k == 0 || r == 0 ? 1 : sizes[k][r - 1] + sizes[k - 1][r];
        }

        Count = sizes?[Groups][Units] ?? Count;
        (counts, busy, up, down) = (new int[Count * Groups], new int[Count], new int[Count * Groups], new int[Count * Groups]);
        Enumerate([.. capacities]);
        Link();
    }

    public int Units { get; }

    public int Groups { get; }

    public int Count { get; }

    public double[] ServiceRates { get; }

    /// <summary>The group of each class's first choice.</summary>
    public int[] GroupOf { get; }

    public static double SizeOf(Pool pool, bool groupsClasses = true) => UseGroups.Of(pool, groupsClasses).States;

    /// <summary>Null if the pool's chain can be solved in reasonable time and memory.</summary>
    public static string? WhyTooLarge(Pool pool, bool groupsClasses = true)
    {
        // The time goes with the cube of the cut that halves the states.
        var groups = UseGroups.Of(pool, groupsClasses);
        (int count, double states) = (groups.All.Count, groups.States);
        if (count <= MostGroups && states <= MostStates && groups.Cut <= MostCut && states * pool.Classes.Length <= MostQuotes) return null;
        string what = $"{Words.Count(pool.Units, "unit")} and {Words.Count(pool.Classes.Length, "class", "classes")} with " +
            (pool.HasNeeds ? Words.Count(count, "kind of use", "kinds of use") : Words.Count(count, "mean duration"));
        return double.IsFinite(states) || !pool.HasNeeds
            ? $"{what} make {(double.IsFinite(states) ? Words.Number(states, 3) : "more than 1e308")} states, too many to solve"
            : $"{what} make a chain too large to solve";
    }

    /// <summary>The units in use, of all resources.</summary>
    public int Busy(int state) => busy[state];

    public int BusyIn(int state, int resource)
    {
        int units = 0;
        for (int g = 0; g < Groups; g++) units += counts[(state * Groups) + g] * needs[g][resource];
        return units;
    }

    public ReadOnlySpan<int> Counts(int state) => counts.AsSpan(state * Groups, Groups);

    /// <summary>The rate at which a use of a group ends.</summary>
    public double ReturnRate(int state, int group) => returns?[state] ?? counts[(state * Groups) + group] * ServiceRates[group];

    /// <summary>The state with one more of a group; -1 if that does not fit.</summary>
    public int Up(int state, int group) => up[(state * Groups) + group];

    /// <summary>The state with one fewer of a group; -1 if it has none.</summary>
    public int Down(int state, int group) => down[(state * Groups) + group];

    /// <summary>The group that a use joins.</summary>
    public int GroupFor(int customerClass, int option) => groupsOf[customerClass][option];

    /// <summary>The first of a class's needs that fits, with so many units in service; -1 if none does.</summary>
    public int OptionFor(int state, int customerClass, int inService = int.MaxValue)
    {
        int[] groups = groupsOf[customerClass];
        for (int option = 0; option < groups.Length; option++)
        {
            if (Up(state, groups[option]) is >= 0 and int next && busy[next] <= inService) return option;
        }

        return -1;
    }

    /// <summary>The number of a state; -1 if it has none.</summary>
    public int IndexOf(ReadOnlySpan<int> byGroup)
    {
        if (sizes is null) return Search(byGroup);
        int index = 0, room = Units;
        for (int g = 0; g < byGroup.Length; g++)
        {
            int[] size = sizes[Groups - g];
            index += size[room] - size[room -= byGroup[g]];
        }

        return index;
    }

    /// <summary>The state in which some busy units are shared evenly by the groups, or as nearly so as their needs allow.</summary>
    public int EvenMix(int total)
    {
        if (sizes is not null) return IndexOf([.. Enumerable.Range(0, Groups).Select(g => (total + g) / Groups)]);
        int state = 0;
        for (int g = 0, passed = 0; passed < Groups; g = (g + 1) % Groups)
            (state, passed) = Up(state, g) is >= 0 and int next && busy[next] <= total ? (next, 0) : (state, passed + 1);
        return state;
    }

    private static UseGroups Solvable(Pool pool, bool groupsClasses) =>
        WhyTooLarge(pool, groupsClasses) is { } why ? throw new SolverException(why) : UseGroups.Of(pool, groupsClasses);

    private int Search(ReadOnlySpan<int> byGroup)
    {
        for (int low = 0, high = Count - 1; low <= high;)
        {
            int middle = (low + high) / 2, order = Counts(middle).SequenceCompareTo(byGroup);
            if (order == 0) return middle;
            (low, high) = order < 0 ? (middle + 1, high) : (low, middle - 1);
        }

        return -1;
    }

    // Counts on like an odometer, whose digit turns over when its group's units have run out.
    private void Enumerate(int[] free)
    {
        var byGroup = new int[Groups];
        for (int state = 0; state < Count; state++)
        {
            byGroup.CopyTo(counts, state * Groups);
            busy[state] = Units - free.Sum();
            for (int g = 0; g < Groups; g++) up[(state * Groups) + g] = UseGroups.Room(needs[g], free) > 0 ? 0 : -1;
            int digit = Groups - 1;
            for (; digit >= 0 && UseGroups.Room(needs[digit], free) == 0; digit--)
            {
                UseGroups.Take(needs[digit], free, -byGroup[digit]);
                byGroup[digit] = 0;
            }

            if (digit < 0) continue;
            UseGroups.Take(needs[digit], free, 1);
            byGroup[digit]++;
        }
    }

    private void Link()
    {
        Array.Fill(down, -1);
        var byGroup = new int[Groups];
        for (int at = 0; at < up.Length; at++)
        {
            if (up[at] < 0) continue;
            (int state, int g) = Math.DivRem(at, Groups);
            Counts(state).CopyTo(byGroup);
            byGroup[g]++;
            down[((up[at] = IndexOf(byGroup)) * Groups) + g] = state;
        }
    }
}
