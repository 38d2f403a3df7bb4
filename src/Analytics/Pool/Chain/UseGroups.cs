using System.Runtime.CompilerServices;
using MathNet.Numerics;
using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// The kinds of use that a pool's chain counts. Uses with the same mean duration and the same units form a group: once under way they are
/// alike, so ten classes with one mean need no more states than one.
/// </summary>
internal sealed class UseGroups
{
    private static readonly ConditionalWeakTable<Pool, UseGroups> Alike = [], Apart = [];

    private readonly int[] capacities;

    private UseGroups(Pool pool, bool groupsClasses)
    {
        (capacities, HasNeeds) = (pool.Layout.Capacities, pool.HasNeeds);
        Dictionary<(double Mean, string Need, int Class), int> known = [];
        int GroupFor(int j, int[] need)
        {
            (double Mean, string, int) key = (pool.Classes[j].MeanDuration, HasNeeds ? string.Join(' ', need) : "", groupsClasses ? 0 : j);
            if (known.TryAdd(key, known.Count)) All.Add((key.Mean, need));
            return known[key];
        }

        ByClass = [.. pool.Layout.Options.Select((options, j) => options.Select(need => GroupFor(j, need)).ToArray())];
    }

    /// <summary>Each group's mean duration, and its units of each resource.</summary>
    public List<(double Mean, int[] Need)> All { get; } = [];

    /// <summary>By class, the group of each of its needs.</summary>
    public int[][] ByClass { get; }

    public bool HasNeeds { get; }

    /// <summary>How many states there are; with needs, infinite if too many to solve, since they are counted row by row.</summary>
    public double States => field > 0 ? field : field = !HasNeeds ? Math.Round(Choose(capacities[0], All.Count))
        : All.Count > ChainSize.MostGroups ? double.PositiveInfinity
        : Count(0, [.. capacities]);

    /// <summary>About the states on a cut that halves them all.</summary>
    public double Cut => HasNeeds
        ? States / (1 + All.Max(group => Room(group.Need, capacities))) * All.Count * Math.Pow(0.5, 1 - (1.0 / All.Count))
        : Choose(Math.Floor(capacities[0] * Math.Pow(0.5, 1.0 / All.Count)), All.Count - 1);

    /// <param name="pool">The pool.</param>
    /// <param name="groupsClasses">False to keep classes apart, for a policy that may tell alike ones from each other.</param>
    public static UseGroups Of(Pool pool, bool groupsClasses) =>
        (groupsClasses ? Alike : Apart).GetValue(pool, _ => new UseGroups(pool, groupsClasses));

    /// <summary>How many uses with a need fit in the units that are free.</summary>
    public static int Room(int[] need, int[] free)
    {
        int room = int.MaxValue;
        for (int r = 0; r < need.Length; r++) room = need[r] > 0 ? Math.Min(room, free[r] / need[r]) : room;
        return room;
    }

    public static void Take(int[] need, int[] free, int uses)
    {
        for (int r = 0; r < need.Length; r++) free[r] -= uses * need[r];
    }

    // The ways to have at most some units busy among some groups.
    private static double Choose(double units, int groups) => Math.Exp(SpecialFunctions.BinomialLn((int)units + groups, groups));

    private double Count(int group, int[] free)
    {
        int room = Room(All[group].Need, free), taken = 0;
        if (group == All.Count - 1) return room + 1;
        double states = 0;
        for (; taken <= room && states <= ChainSize.MostStates; taken++)
        {
            states += Count(group + 1, free);
            Take(All[group].Need, free, 1);
        }

        Take(All[group].Need, free, -taken);
        return states <= ChainSize.MostStates ? states : double.PositiveInfinity;
    }
}
