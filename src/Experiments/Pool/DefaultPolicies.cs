using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;

namespace Rotable.Experiments;

/// <summary>The policies that answer the usual question about a pool, and that can be had in seconds.</summary>
internal static class DefaultPolicies
{
    private const double MostStates = 50_000, MostStatesToSearch = 5_000;

    public static IEnumerable<string> For(Pool? pool)
    {
        if (pool is null) return [];
        bool hasOptimum = !pool.HasLeads && StateSpace.WhyTooLarge(pool) is null && StateSpace.SizeOf(pool) <= MostStates
            && OptimalPolicy.WhyNotOverCycle(pool) is null && (!pool.HasQueue || (pool.IsSteady && QueueControl.WhyNot(pool) is null))
            && !(pool.HasPromises && pool.HasPrices) && OptimalAdmission.WhyNoPromises(pool) is null;
        return pool.HasPrices ? Pricing(pool, hasOptimum) : Admission(pool, hasOptimum);
    }

    private static IEnumerable<string> Pricing(Pool pool, bool hasOptimum)
    {
        if (!pool.HasOneLead) return ["class-selection"];
        bool hasTariff = pool.Profiles.Any() && PeriodicPool.WhyUnsolvable(pool, 10 * ScheduleSearch.Evaluations) is null;
        string?[] types =
        [
            hasOptimum ? "optimal-dynamic" : null, hasTariff ? "best-schedule" : null, "best-static",
            hasOptimum && pool.IsErlang ? "constructed-static" : null, pool.HasQueue ? null : "fluid-static",
        ];
        return types.OfType<string>();
    }

    private static IEnumerable<string> Admission(Pool pool, bool hasOptimum)
    {
        if (pool.HasPromises && hasOptimum) return ["optimal-admission", "complete-sharing"];
        if (pool.Classes.Length == 1 || (!pool.IsErlang && !pool.HasMoney && pool.Objective.IsProfitAlone)) return ["complete-sharing"];
        if (!hasOptimum) return pool.HasQueue ? ["complete-sharing"] : ["complete-sharing", "class-selection"];
        bool isQuick = pool.IsErlang || (!pool.HasQueue && StateSpace.SizeOf(pool) <= MostStatesToSearch);
        return isQuick && BestTrunkReservation.IsSolvable(pool) ? ["optimal-admission", "best-trunk-reservation", "complete-sharing"]
            : ["optimal-admission", "complete-sharing"];
    }
}
