using System.Runtime.CompilerServices;
using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>The uses under way in each of a pool's <see cref="UseGroups"/>, numbered in lexicographic order from the empty pool.</summary>
internal sealed class StateSpace
{
    private const int StatesInMark = 4;

    // sizes[k][r]: the states of k groups with at most r busy. Null if uses differ in their units.
    private readonly int[][]? sizes;
    private readonly int[][] needs, groupsOf;

    // The row of every few states, and the units in use in each row's first state.
    private readonly int[] marks, busy;
    private readonly double[]? returns;

    /// <param name="pool">The pool.</param>
    /// <param name="groupsClasses">False to make each class a group, for a policy that may tell alike classes apart.</param>
    public StateSpace(Pool pool, bool groupsClasses = true)
        : this(ChainSize.Solvable(pool, groupsClasses), pool.Layout.Capacities)
    {
    }

    /// <summary>A chain of levels from 0, each with its own rate of going down.</summary>
    /// <param name="returns">Those rates.</param>
    /// <param name="memory">About the time in which the chain forgets its start.</param>
    public StateSpace(double[] returns, double memory)
        : this(new Pool(returns.Length - 1, [CustomerClass.WithFee("all", 1, memory, 0)])) => this.returns = returns;

    private StateSpace(UseGroups groups, int[] capacities)
    {
        (Units, Groups, groupsOf) = (capacities.Sum(), groups.All.Count, groups.ByClass);
        (ServiceRates, needs) = ([.. groups.All.Select(group => 1 / group.Mean)], [.. groups.All.Select(group => group.Need)]);
        (GroupOf, UnitsOf) = ([.. groupsOf.Select(options => options[0])], [.. needs.Select(need => need.Sum())]);
        sizes = groups.HasNeeds ? null : [.. Enumerable.Range(0, Groups + 1).Select(_ => new int[Units + 1])];
        for (int k = 0; k <= Groups && sizes is not null; k++)
        {
            for (int r = 0; r <= Units; r++) sizes[k][r] = k == 0 || r == 0 ? 1 : sizes[k][r - 1] + sizes[k - 1][r];
        }

        // Each row is known by its length.
        var free = new int[capacities.Length];
        int LengthAt(int[] counts)
        {
            capacities.CopyTo(free, 0);
            for (int g = 0; g < Groups; g++) UseGroups.Take(needs[g], free, counts[g]);
            return free.AsSpan().ContainsAnyInRange(int.MinValue, -1) ? -1 : 1 + UseGroups.Room(needs[^1], free);
        }

        Lattice = new Lattice(Groups, Groups - 1, LengthAt(new int[Groups]), (_, _, counts) => LengthAt(counts), length => length);
        (marks, busy) = (new int[(Count / StatesInMark) + 1], new int[Lattice.Rows]);
        for (int row = 0, mark = 0; row < Lattice.Rows; row++)
        {
            busy[row] = Busy(Lattice.Counts(row));
            for (; mark * StatesInMark < Lattice.Start(row + 1); mark++) marks[mark] = row;
        }
    }

    public int Units { get; }

    public int Groups { get; }

    public int Count => Lattice.Count;

    /// <summary>The states in rows along the last group.</summary>
    public Lattice Lattice { get; }

    public double[] ServiceRates { get; }

    /// <summary>The units that a use of each group takes, of all resources.</summary>
    public int[] UnitsOf { get; }

    /// <summary>The group of each class's first choice.</summary>
    public int[] GroupOf { get; }

    public static double SizeOf(Pool pool, bool groupsClasses = true) => UseGroups.Of(pool, groupsClasses).States;

    /// <inheritdoc cref="ChainSize.WhyTooLarge"/>
    public static string? WhyTooLarge(Pool pool, bool groupsClasses = true) => ChainSize.WhyTooLarge(pool, groupsClasses);

    /// <summary>The units in use, of all resources.</summary>
    public int Busy(int state)
    {
        (int row, int column) = Place(state);
        return busy[row] + (column * UnitsOf[^1]);
    }

    public int Busy(ReadOnlySpan<int> byGroup)
    {
        int units = 0;
        for (int g = 0; g < byGroup.Length; g++) units += byGroup[g] * UnitsOf[g];
        return units;
    }

    public int BusyIn(int state, int resource)
    {
        int units = 0;
        for (int g = 0; g < Groups; g++) units += Uses(state, g) * needs[g][resource];
        return units;
    }

    /// <summary>How many uses of a group are under way.</summary>
    public int Uses(int state, int group)
    {
        (int row, int column) = Place(state);
        return group == Groups - 1 ? column : Lattice.Counts(row)[group];
    }

    /// <summary>The rate at which a use of a group ends.</summary>
    public double ReturnRate(int state, int group) => returns?[state] ?? Uses(state, group) * ServiceRates[group];

    /// <summary>The state with one more of a group; -1 if that does not fit.</summary>
    public int Up(int state, int group)
    {
        (int row, int column) = Place(state);
        return group == Groups - 1 ? At(row, column + 1) : At(Lattice.Above(row, group), column);
    }

    /// <summary>The state with one fewer of a group; -1 if it has none.</summary>
    public int Down(int state, int group)
    {
        (int row, int column) = Place(state);
        return group < Groups - 1 ? At(Lattice.Below(row, group), column) : column > 0 ? state - 1 : -1;
    }

    /// <summary>The group that a use joins.</summary>
    public int GroupFor(int customerClass, int option) => groupsOf[customerClass][option];

    /// <summary>The groups of a class's needs, in the order in which they are tried.</summary>
    public int[] GroupsFor(int customerClass) => groupsOf[customerClass];

    /// <summary>A text that is the same for classes that fit in the same states.</summary>
    public string NeedsOf(int customerClass) => string.Join(';', groupsOf[customerClass].Select(g => string.Join(' ', needs[g])));

    /// <summary>The first of a class's needs that fits, with so many units in service; -1 if none does.</summary>
    public int OptionFor(int state, int customerClass, int inService = int.MaxValue)
    {
        int[] groups = groupsOf[customerClass];
        if (sizes is not null) return Busy(state) < Math.Min(Units, inService) ? 0 : -1;
        for (int option = 0; option < groups.Length; option++)
        {
            if (Up(state, groups[option]) >= 0 && Busy(state) + UnitsOf[groups[option]] <= inService) return option;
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
            (state, passed) = Up(state, g) is >= 0 and int next && Busy(next) <= total ? (next, 0) : (state, passed + 1);
        return state;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Row, int Column) Place(int state)
    {
        int row = marks[(uint)state / StatesInMark];
        while (Lattice.Start(row + 1) <= state) row++;
        return (row, state - Lattice.Start(row));
    }

    private int At(int row, int column) => column < Lattice.Length(row) ? Lattice.Start(row) + column : -1;

    private int Search(ReadOnlySpan<int> byGroup)
    {
        for (int low = 0, high = Lattice.Rows - 1; low <= high;)
        {
            int middle = (low + high) / 2, order = Lattice.Counts(middle)[..^1].SequenceCompareTo(byGroup[..^1]);
            if (order == 0) return At(middle, byGroup[^1]);
            (low, high) = order < 0 ? (middle + 1, high) : (low, middle - 1);
        }

        return -1;
    }
}
