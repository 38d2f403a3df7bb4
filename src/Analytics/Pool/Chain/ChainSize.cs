using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// Which chains can be solved, and by which method. It goes by the pool alone, so that results do not depend on the machine.
/// </summary>
internal static class ChainSize
{
    public const int MostGroups = 24;
    public const double MostStates = 12e6;

    private const double MostBytes = 4e9, QuickBytes = 5e7;

    /// <summary>Null if the pool's chain can be solved in reasonable time and memory.</summary>
    public static string? WhyTooLarge(Pool pool, bool groupsClasses)
    {
        var groups = UseGroups.Of(pool, groupsClasses);
        (int count, double states) = (groups.All.Count, groups.States);
        if (count <= MostGroups && states <= MostStates && Bytes(groups) <= MostBytes) return null;
        string what = $"{Words.Count(pool.Units, "unit")} and {Words.Count(pool.Classes.Length, "class", "classes")} with " +
            (pool.HasNeeds ? Words.Count(count, "kind of use", "kinds of use") : Words.Count(count, "mean duration"));
        return double.IsFinite(states) || !pool.HasNeeds
            ? $"{what} make {(double.IsFinite(states) ? Words.Number(states, 3) : "more than 1e308")} states, too many to solve"
            : $"{what} make a chain too large to solve";
    }

    /// <exception cref="SolverException">There are too many states.</exception>
    /// <exception cref="InsufficientMemoryException">It cannot fit; filling a small heap to find out can crash the runtime.</exception>
    public static UseGroups Solvable(Pool pool, bool groupsClasses)
    {
        if (WhyTooLarge(pool, groupsClasses) is { } why) throw new SolverException(why);
        var groups = UseGroups.Of(pool, groupsClasses);
        return Bytes(groups) / 2 > GC.GetGCMemoryInfo().TotalAvailableMemoryBytes ? throw new InsufficientMemoryException() : groups;
    }

    /// <summary>Whether its chain is small enough to be solved for an approximation, or many times over in a search.</summary>
    public static bool IsQuick(Pool pool) => WhyTooLarge(pool, groupsClasses: true) is null && UseGroups.Of(pool, true) is var groups
        && (Bytes(groups) <= QuickBytes || CanBeEliminated(groups));

    /// <summary>
    /// Whether elimination is about as quick as multigrid. Its time goes with the cube of the cut that halves the states.
    /// </summary>
    public static bool IsBestEliminated(UseGroups groups) => groups.Cut <= 50 && groups.States * groups.Cut <= 25_000;

    /// <summary>Whether elimination takes minutes at most.</summary>
    public static bool CanBeEliminated(UseGroups groups) => groups.Cut <= 2500 && groups.States <= 1.1e6;

    /// <summary>How many multigrid cycles to try: for about as long as elimination would take, where that can be had.</summary>
    public static double MostCycles(UseGroups groups) =>
        CanBeEliminated(groups) ? Math.Clamp(0.02 * Math.Pow(groups.Cut, 3) / groups.States, 300, 3000) : 3000;

    // About the most that a solver holds. With many groups the rows are short, and their tables outweigh the states.
    private static double Bytes(UseGroups groups)
    {
        double count = groups.All.Count;
        return groups.States * (100 + (3 * count * (count + 4)) + (8 * groups.ByClass.Length));
    }
}
