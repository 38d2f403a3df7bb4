using Rotable.Models;

namespace Rotable.Policies;

/// <summary>The best limits where there are no exact values to search, found by simulation or on a log.</summary>
internal sealed class SearchedTrunkReservation(Pool pool, IEnumerable<IReadOnlyList<int>> limits, bool isFromLog)
    : TrunkReservation(pool, limits)
{
    internal override PoolAbilities Abilities => PoolAbilities.None;

    internal override string Note => isFromLog
        ? "Its limits were found by a local search on the log itself, so on new customers it would earn somewhat less."
        : "Its limits were found by a local search on simulated customers; its results come from fresh ones.";
}
