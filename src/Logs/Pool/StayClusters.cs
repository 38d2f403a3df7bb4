
namespace Rotable.Logs;

/// <summary>
/// Tests whether long uses come in spells, which a model that draws each length on its own lacks. The uses are cut into runs in the order
/// of their starts, and the runs' mean lengths are compared by an analysis of variance.
/// </summary>
internal static class StayClusters
{
    private const int LeastRuns = 8, LeastInRun = 3;

    // How many times more than by chance the load of a run must vary to be a possible cause of a bad prediction, and for a warning.
    private const double Notable = 2, Large = 4;

    /// <param name="log">The log.</param>
    /// <param name="records">The uses to test.</param>
    /// <param name="expected">The mean length that the model gives a record.</param>
    /// <param name="report">Where to say what is found.</param>
    public static void Test(Log log, IEnumerable<int> records, Func<int, double> expected, FitReport report)
    {
        report.Figures["stays_cluster"] = null;

        // A batch counts once. Uses that start together come in an order that has nothing to do with their lengths.
        Use[] all = [.. records.Where(log.WasServed)
            .Select(record => new Use(log.Starts[record], log.Lengths[record], log.Lengths[record] - expected(record)))];
        Array.Sort(all);
        Use[] uses = [.. all.Where((use, i) => i == 0 || use != all[i - 1])];
        if (uses.Length < LeastRuns * LeastInRun || uses[^1].Start == uses[0].Start) return;

        // A run lasts about as long as the use that holds a typical busy unit.
        double typical = uses.Sum(use => (double)use.Length * use.Length) / uses.Sum(use => (double)use.Length);
        int size = (int)Math.Clamp(typical * uses.Length / (uses[^1].Start - uses[0].Start), LeastInRun, uses.Length / LeastRuns);
        Run[] runs = [.. uses.Chunk(size).Where(run => run.Length == size)
            .Select(run => new Run(run[0].Start, run.Average(use => use.Surplus)))];
        double mean = runs.Average(run => run.Mean), between = size * runs.Sum(run => Math.Pow(run.Mean - mean, 2));
        double total = uses.Take(runs.Length * size).Sum(use => Math.Pow(use.Surplus - mean, 2));
        int above = runs.Length - 1, below = runs.Length * (size - 1);
        double ratio = between / above / (Math.Max(0, total - between) / below);

        // Lengths that hardly vary cannot matter, however they are ordered.
        bool varies = Math.Sqrt(between / size / above) >= 0.2 * uses.Average(use => (double)use.Length);
        bool clusters = varies && ratio >= Notable && Chances.OfF(ratio, above, below) < Chances.Level;
        report.Figures["stays_cluster"] = clusters;
        if (!clusters) return;
        string where = $"most of all from {Clock.Date(log.Clock.ToWall(runs.MaxBy(run => run.Mean)!.Start))}";
        report.Unmodelled.Add($"long stays that cluster in time ({where})");
        if (ratio < Large) return;
        report.Warnings.Add(report.Caution = $"Long stays cluster in time, {where}. The model draws each length on its own, so it " +
            "turns away too few in such a spell. Check any size on a replay of the log.");
    }

    // Classes, not tuples: the library's sorts and sums are compiled ahead of time for those, and would be compiled anew for a struct.
    private sealed record Run(long Start, double Mean);

    private sealed record Use(long Start, long Length, double Surplus) : IComparable<Use>
    {
        private ulong Lot => LogReplay.Mix(LogReplay.Mix(0, Start), Length);

        public int CompareTo(Use? other) =>
            Start != other!.Start ? Start.CompareTo(other.Start)
            : Lot != other.Lot ? Lot.CompareTo(other.Lot)
            : Surplus.CompareTo(other.Surplus);
    }
}
