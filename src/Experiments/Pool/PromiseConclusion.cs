using Rotable.Models;
using Rotable.Policies;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>Says what a pool's promised shares cost, and which policies break them.</summary>
internal static class PromiseConclusion
{
    private const int MostNamed = 4;

    public static IEnumerable<string> Notes(Pool pool, IReadOnlyDictionary<string, PoolAbilities> abilities, bool hasRatios)
    {
        if (!pool.HasPromises) yield break;
        string[] heedless = [.. abilities.Where(pair => !pair.Value.HasFlag(PoolAbilities.KeepsPromises)).Select(pair => pair.Key)];
        if (heedless.Length > 0)
            yield return $"Only optimal-admission heeds 'min_served'; it has no effect on {Words.List(heedless, most: MostNamed)}.";
        if (hasRatios) yield return "Ratios are to the best policy that is free to break the promises.";
    }

    public static IEnumerable<string> Sentences(Pool pool, PointResult result, int mostPolicies)
    {
        CustomerClass[] promised = [.. pool.Classes.Where(each => each.HasPromise)];
        return promised.Length == 0 ? [] :
        [
            .. result.Policies.Select(policy => Price(result, policy.Name, promised)).OfType<string>().Take(1),
            .. result.Policies.Select(policy => Breach(result, policy.Name, promised)).OfType<string>().Take(mostPolicies),
        ];
    }

    private static string? Price(PointResult result, string policy, CustomerClass[] promised)
    {
        if (result.Row(policy, OptimalAdmission.ImpliedPenalty, promised[0].Name) is null) return null;
        string[] penalties = [.. promised.Select(each => (each.Name, result.Row(policy, OptimalAdmission.ImpliedPenalty, each.Name)!.Exact))
            .Where(each => each.Exact > 0).Select(each => $"{Words.Number(each.Exact!.Value, 3)} for {each.Name}")];
        return penalties.Length == 0 ? $"The promises do not change what {policy} does."
            : $"To keep the promises, {policy} acts as if each lost customer cost more: by {Words.List(penalties, most: MostNamed)}.";
    }

    // A promise that is just kept is missed by half of all estimates, so only a clear miss counts.
    private static string? Breach(PointResult result, string policy, CustomerClass[] promised)
    {
        string? Miss(CustomerClass customers)
        {
            if (result.Row(policy, Served, customers.Name) is not { TrustedValue: { } served } row) return null;
            double doubt = row.Exact is null ? 2 * (row.HalfWidth ?? 0) : 1e-9;
            return served + doubt >= customers.MinServed ? null
                : $"{Words.Percent(served)} of {customers.Name} where {Words.Percent(customers.MinServed)} is promised";
        }

        return promised.Select(Miss).OfType<string>().ToArray() is [_, ..] misses
            ? $"{policy} breaks a promise: it serves {Words.List(misses, most: MostNamed)}."
            : null;
    }
}
