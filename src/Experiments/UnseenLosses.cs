using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>Words a share of customers lost, which a simulation may hardly have seen.</summary>
internal static class UnseenLosses
{
    /// <summary>The share, or what it stays under if it was too rare to estimate; null if nothing can be said.</summary>
    /// <param name="row">The row that it comes from.</param>
    /// <param name="lost">The share lost, by that row.</param>
    /// <param name="served">The row of customers served a unit of time.</param>
    /// <param name="policy">The policy.</param>
    /// <param name="size">The units or vehicles.</param>
    /// <param name="customers">What the model calls them.</param>
    public static string? Share(ResultRow row, double lost, ResultRow? served, PolicyResult policy, double size, string customers)
    {
        if (row.TrustedValue is not null) return $"{Words.Percent(lost)} of {customers}";
        if (served is not { HalfWidth: not null }
            || served.Estimate * served.Replications * policy.Horizon is not (> 0 and var seen))
        {
            return null;
        }

        // The rule of three, for losses that come in bursts of up to about the root of the size.
        double most = (2 * lost) + (3 * Math.Sqrt(Math.Max(1, size)) / seen);
        return most < 0.01 ? $"fewer than about 1 in {Words.Rough(1 / most)} {customers}" : null;
    }
}
