namespace Rotable.Models;

/// <summary>How a log's requests fit a pool.</summary>
internal static class PoolReplay
{
    /// <summary>Whether requests differ in their units, by the log or by the model.</summary>
    public static bool HasNeedsIn(this Replay<LoggedRequest> log, Pool pool) => pool.HasNeeds || log.Entries.Any(entry => entry.Needs > 1);

    /// <summary>Whether a replay draws anything: how much longer than they did the served would have waited.</summary>
    public static bool DrawsPatience(this Pool pool) =>
        pool.HasQueue && pool.Classes.Any(each => each.Patience.Law is { IsConstant: false });

    /// <summary>Why the log cannot be replayed in the pool; null if it can.</summary>
    public static string? WhyNotFor(this Replay<LoggedRequest> log, Pool pool)
    {
        const string NoLeads = "cannot take. Give 'lead: none' and 'booked: none'";
        bool hasLeads = log.Entries.Any(entry => entry.Lead > 0);
        return pool.HasPrices ? "needs every class to have a fixed 'fee': a log does not show who would have paid another price"
            : log.Entries.Any(entry => (uint)entry.Class >= pool.Classes.Length) ? "names a class that the pool lacks"
            : hasLeads && pool.Shifts is not null ? $"has bookings ahead, which 'units' that follow a profile {NoLeads}"
            : hasLeads && pool.HasQueue ? $"has bookings ahead, which a pool with 'patience' {NoLeads}"
            : !pool.Layout.IsKnapsack && log.Entries.Any(entry => entry.Needs is not null)
                ? "has a column of 'needs', which cannot stand beside several 'resources' or an upgrade; the classes' needs say it"
            : pool.Layout.Count > 1 && !log.HeldUntil.IsEmpty
                ? "cannot hold units for 'earlier' uses in a pool of several 'resources'. Give 'earlier: ignore'"
            : null;
    }
}
