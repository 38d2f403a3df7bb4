using System.Buffers;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Policies;

/// <summary>
/// At fixed intervals, moves vehicles from stations above their target level to stations below it. When not every gap can
/// be closed, the widest are narrowed first, or with <see cref="WithBestTargets"/> those that lose the most riders.
/// </summary>
public sealed class PeriodicRebalancing : IRebalancingPolicy, IDescribedRebalancing
{
    private readonly int[]? targets;
    private readonly int maxMoves;

    /// <param name="period">The time between rounds.</param>
    /// <param name="targets">
    /// The level wanted at each station. If null, the vehicles then parked are shared out: one to each station with riders,
    /// and the rest in proportion to riders, within the docks.
    /// </param>
    /// <param name="costPerMove">What it costs to move one vehicle.</param>
    /// <param name="maxMoves">The most vehicles moved in a round; null for no limit.</param>
    /// <param name="offset">The time of the first round.</param>
    public PeriodicRebalancing(
        double period, IEnumerable<int>? targets = null, double costPerMove = 0, int? maxMoves = null, double offset = 0)
    {
        (Period, CostPerMove, Offset) = (Require.Positive(period), Require.NonNegative(costPerMove), Require.NonNegative(offset));
        this.targets = targets?.Select(level => Require.Between(level, 0, Network.MostVehicles, nameof(targets))).ToArray();
        this.maxMoves = Require.Between(maxMoves ?? int.MaxValue, 0, int.MaxValue, nameof(maxMoves));
    }

    /// <inheritdoc/>
    public double Period { get; }

    /// <inheritdoc/>
    public double Offset { get; }

    /// <inheritdoc/>
    public double CostPerMove { get; }

    string IDescribedRebalancing.Setting => $"every {Words.Number(Period, 4)}" + (Best is null ? "" : ", best targets")
        + (maxMoves < int.MaxValue ? $", up to {Words.Count(maxMoves, "move")}" : "");

    bool IDescribedRebalancing.Resets => targets is null && maxMoves == int.MaxValue;

    BestTargets? IDescribedRebalancing.Targets => Best;

    /// <summary>Takes the place of the targets.</summary>
    internal BestTargets? Best { get; init; }

    /// <summary>Rebalances to the levels at which the stations are expected to lose the fewest riders until the next round.</summary>
    /// <param name="network">The network that it will run on; its fleet does not matter.</param>
    /// <param name="period">The time between rounds.</param>
    /// <param name="costPerMove">What it costs to move one vehicle.</param>
    /// <param name="maxMoves">The most vehicles moved in a round; null for no limit.</param>
    /// <param name="offset">The time of the first round.</param>
    /// <exception cref="SolverException">The levels are too much to compute, or the stations' profiles have no common cycle.</exception>
    public static PeriodicRebalancing WithBestTargets(
        Network network, double period, double costPerMove = 0, int? maxMoves = null, double offset = 0) =>
        new(period, null, costPerMove, maxMoves, offset) { Best = new BestTargets(network.Map, period, offset) };

    /// <inheritdoc/>
    public void Rebalance(Fleet fleet)
    {
        int count = fleet.Network.Stations.Length;
        if ((targets?.Length ?? Best?.Stations ?? count) is var levels && levels != count)
            throw new PolicyException($"has {Words.Count(levels, "target")} for {Words.Count(count, "station")}");

        int[] scratch = ArrayPool<int>.Shared.Rent(2 * count);
        Span<int> spare = scratch.AsSpan(0, count), wanted = scratch.AsSpan(count, count);
        int parked = fleet.Network.Vehicles - fleet.Travelling;
        if (Best is not null) Best.Fill(fleet.Time, parked, wanted);
        else if (targets is null) EvenSpread.Fill(fleet.Network, parked, wanted);
        else targets.CopyTo(wanted);
        for (int i = 0; i < count; i++)
        {
            int gap = Math.Min(wanted[i] - fleet.Idle(i), fleet.Room(i));
            (spare[i], wanted[i]) = (Math.Max(0, -gap), Math.Max(0, gap));
        }

        int moves = (int)Math.Min(maxMoves, Math.Min(Above(spare, 0), Above(wanted, 0)));
        if (Best?.At(fleet.Time) is { } deal && moves == maxMoves)
        {
            deal.KeepLeastMissed(spare, moves, fleet.Idle);
            deal.KeepMostUseful(wanted, moves, fleet.Idle);
        }
        else
        {
            KeepWidest(spare, moves);
            KeepWidest(wanted, moves);
        }
        for (int from = 0, to = 0; moves > 0;)
        {
            while (spare[from] == 0) from++;
            while (wanted[to] == 0) to++;
            int load = Math.Min(spare[from], wanted[to]);
            fleet.Move(from, to, load);
            (spare[from], wanted[to], moves) = (spare[from] - load, wanted[to] - load, moves - load);
        }

        ArrayPool<int>.Shared.Return(scratch);
    }

    // Leaves the part of each gap above the level at which those parts add up to the total; earlier stations get the odd ones.
    private static void KeepWidest(Span<int> gaps, int total)
    {
        int low = 0, level = 0;
        if (Above(gaps, 0) == total) return;
        foreach (int gap in gaps) level = Math.Max(level, gap);
        while (level - low > 1)
        {
            int middle = (low + level) / 2;
            if (Above(gaps, middle) <= total) level = middle;
            else low = middle;
        }

        long odd = total - Above(gaps, level);
        foreach (ref int gap in gaps) gap = gap < level ? 0 : gap - level + (odd-- > 0 ? 1 : 0);
    }

    private static long Above(ReadOnlySpan<int> gaps, int level)
    {
        long sum = 0;
        foreach (int gap in gaps) sum += Math.Max(0, gap - level);
        return sum;
    }
}
