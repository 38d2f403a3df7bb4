using MathNet.Numerics;
using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// The busy units of each group of classes, numbered in lexicographic order from the empty pool. Classes with the same mean duration
/// form a group: once served they are alike, so ten classes with one mean need no more states than one.
/// </summary>
internal sealed class StateSpace
{
    private const int MostStates = 1_100_000;
    private const int MostCut = 2_500;
    private const int MostGroups = 24;
    private const double MostQuotes = 6e6;

    // sizes[k][r]: the states of k groups with at most r busy.
    private readonly int[][] sizes;
    private readonly int[] counts, busy, up, down;

    /// <param name="pool">The pool.</param>
    /// <param name="groupsClasses">False to make each class a group, for a policy that may tell alike classes apart.</param>
    public StateSpace(Pool pool, bool groupsClasses = true)
    {
        if (WhyTooLarge(pool, groupsClasses) is { } why) throw new SolverException(why);
        double[] means = Means(pool, groupsClasses);
        (Units, Groups) = (pool.Units, means.Length);
        ServiceRates = [.. means.Select(mean => 1 / mean)];
        GroupOf = [.. pool.Classes.Select((customers, j) => groupsClasses ? Array.IndexOf(means, customers.MeanDuration) : j)];

        sizes = [.. Enumerable.Range(0, Groups + 1).Select(_ => new int[Units + 1])];
        for (int k = 0; k <= Groups; k++)
        {
            for (int r = 0; r <= Units; r++) sizes[k][r] = k == 0 || r == 0 ? 1 : sizes[k][r - 1] + sizes[k - 1][r];
        }

        Count = sizes[Groups][Units];
        (counts, busy, up, down) = (new int[Count * Groups], new int[Count], new int[Count * Groups], new int[Count * Groups]);
        Enumerate();
    }

    public int Units { get; }

    public int Groups { get; }

    public int Count { get; }

    public double[] ServiceRates { get; }

    /// <summary>Each class's group.</summary>
    public int[] GroupOf { get; }

    public static double SizeOf(Pool pool, bool groupsClasses = true) => Math.Round(Choose(pool.Units, Means(pool, groupsClasses).Length));

    /// <summary>Null if the pool's chain can be solved in reasonable time and memory.</summary>
    public static string? WhyTooLarge(Pool pool, bool groupsClasses = true)
    {
        // The time goes with the cube of the cut that halves the states.
        int groups = Means(pool, groupsClasses).Length;
        double states = Math.Round(Choose(pool.Units, groups));
        double cut = Choose(Math.Floor(pool.Units * Math.Pow(0.5, 1.0 / groups)), groups - 1);
        if (groups <= MostGroups && states <= MostStates && cut <= MostCut && states * pool.Classes.Length <= MostQuotes) return null;
        string size = double.IsFinite(states) ? Words.Number(states, 3) : "more than 1e308";
        return $"{Words.Count(pool.Units, "unit")} and {Words.Count(pool.Classes.Length, "class", "classes")} with " +
            $"{Words.Count(groups, "mean duration")} make {size} states, too many to solve";
    }

    public int Busy(int state) => busy[state];

    public ReadOnlySpan<int> Counts(int state) => counts.AsSpan(state * Groups, Groups);

    /// <summary>The state with one more of a group; -1 if the pool is full.</summary>
    public int Up(int state, int group) => up[(state * Groups) + group];

    /// <summary>The state with one fewer of a group; -1 if it has none.</summary>
    public int Down(int state, int group) => down[(state * Groups) + group];

    public int IndexOf(ReadOnlySpan<int> byGroup)
    {
        int index = 0, room = Units;
        for (int g = 0; g < byGroup.Length; g++)
        {
            int[] size = sizes[Groups - g];
            index += size[room] - size[room -= byGroup[g]];
        }

        return index;
    }

    /// <summary>The state in which some busy units are shared evenly by the groups.</summary>
    public int EvenMix(int total) => IndexOf([.. Enumerable.Range(0, Groups).Select(g => (total + g) / Groups)]);

    private static double[] Means(Pool pool, bool groupsClasses)
    {
        IEnumerable<double> means = pool.Classes.Select(customers => customers.MeanDuration);
        return [.. groupsClasses ? means.Distinct() : means];
    }

    // The ways to have at most some units busy among some groups.
    private static double Choose(double units, int groups) => Math.Exp(SpecialFunctions.BinomialLn((int)units + groups, groups));

    private void Enumerate()
    {
        Array.Fill(down, -1);
        var byGroup = new int[Groups];
        for (int state = 0, total = 0; state < Count; state++)
        {
            byGroup.CopyTo(counts, state * Groups);
            busy[state] = total;
            for (int g = 0; g < Groups; g++)
            {
                byGroup[g]++;
                int next = up[(state * Groups) + g] = total < Units ? IndexOf(byGroup) : -1;
                byGroup[g]--;
                if (next >= 0) down[(next * Groups) + g] = state;
            }

            // Count on like an odometer whose digits may not sum past the units.
            int digit = Groups - 1;
            for (; total == Units && digit >= 0; digit--) (total, byGroup[digit]) = (total - byGroup[digit], 0);
            if (digit >= 0) (total, byGroup[digit]) = (total + 1, byGroup[digit] + 1);
        }
    }
}
