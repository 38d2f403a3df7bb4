using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>Answers in plain words what users ask of a pool: is one price enough, and whom to accept.</summary>
/// <param name="pool">The pool.</param>
/// <param name="result">The rows.</param>
/// <param name="abilities">Each policy's, by name.</param>
/// <param name="timeUnit">The experiment's, if it names one.</param>
internal sealed class PoolConclusion(Pool pool, PointResult result, IReadOnlyDictionary<string, PoolAbilities> abilities, string? timeUnit)
{
    private const int MostSentences = 4;

    public IEnumerable<string> For(PoolSize? size, ReplayConclusion? replay, bool isSimulated) =>
    [
        .. replay?.Sentences(result, policy => Can(policy, PoolAbilities.IsFirstComeFirstServed), MostSentences)
            ?? (pool.HasPrices ? Pricing() : Admission()),
        .. replay is not null && pool.HasQueue ? result.Policies.Take(MostSentences).Select(Service).OfType<string>() : [],
        .. PromiseConclusion.Sentences(pool, result, MostSentences),
        .. Leader() is null && replay is null ? Bounds(isSimulated) : [],
        .. size is null ? [] : new SizeConclusion(pool, result, size, timeUnit).Sentences(MostSentences),
    ];

    private bool Can(PolicyResult policy, PoolAbilities ability) => abilities[policy.Name].HasFlag(ability);

    private PolicyResult? Best(PoolAbilities ability) =>
        result.Policies.Where(policy => Can(policy, ability)).MaxBy(policy => Trusted(policy.Name, result.MainMetric));

    private IEnumerable<string> Pricing()
    {
        string ratio = $"{result.MainMetric}_ratio";
        PolicyResult? best = Best(PoolAbilities.ChoosesOnePrice);
        if (!pool.IsSteady && new TariffConclusion(result, Best).Sentences(best).ToArray() is [_, ..] overCycle)
        {
            foreach (string sentence in overCycle) yield return sentence;
            best = null;
        }

        bool IsOfInterest(PolicyResult policy) => policy == best || Can(policy, PoolAbilities.HasGivenPrices);
        foreach (PolicyResult policy in result.Policies.Where(IsOfInterest).Take(MostSentences))
        {
            string subject = policy != best ? policy.Name
                : result.Value(policy.Name, Price) is { } price ? $"One price of {Words.Number(price, 3)}"
                : "One price a class";
            string verb = result.MainMetric == Profit ? "earns" : "reaches";
            if (result.Row(policy.Name, ratio) is { Exact: { } share } row)
            {
                string guarantee = row.Lower is { } lower ? $"; theory guarantees {Words.Percent(lower)}" : "";
                yield return $"{subject} {verb} {Words.Percent(share)} of what dynamic pricing can{guarantee}.";
            }
            else if (ShareOfBound(policy) is { } ofBound)
            {
                yield return $"{subject} earns {ofBound}.";
            }
        }

        if ((best is null || pool.HasQueue) && Leader() is { } leader && Service(leader) is { } service) yield return service;
    }

    private IEnumerable<string> Admission()
    {
        if (((pool.HasPromises ? Best(PoolAbilities.KeepsPromises) : null) ?? Leader()) is not { } leader) yield break;
        if (Service(leader) is { } service) yield return service;
        if (result.Policies.FirstOrDefault(policy => Can(policy, PoolAbilities.IsFirstComeFirstServed)) is { } sharing
            && !result.Leaders.DefaultIfEmpty(sharing.Name).Contains(sharing.Name)
            && result.Value(sharing.Name, Profit) is > 0 and double plain && result.Value(leader.Name, Profit) is { } chosen
            && chosen > plain)
        {
            yield return $"Choosing customers ({leader.Setting}) earns {Words.Percent((chosen / plain) - 1)} more " +
                "than first come, first served.";
        }

        if (result.Row(leader.Name, ProfitRatio) is null && pool.Classes.Length > 1 && !pool.HasQueue && ShareOfBound(leader) is { } share)
            yield return $"{leader.Name} earns {share}.";
        if (pool is { IsPlainAdmission: true, Classes.Length: 2 }) yield return PreferredClasses(pool.Steady());
    }

    // Savin et al., Theorems 3 and 4. They are sufficient conditions only.
    private static string PreferredClasses(Pool pool)
    {
        var theory = new TwoClassTheory(pool, discount: 0);
        int[] preferred = [.. Enumerable.Range(0, 2).Where(i => theory.IsPreferredByFee(i) || pool.Units > theory.PreferredAbove(i))];
        if (preferred.Length == 2)
            return "Both classes meet a sufficient condition for being always admitted, so complete sharing is optimal.";
        if (preferred is not [var i])
            return "Neither class meets the sufficient conditions for being always admitted, though one may still be.";
        string why = theory.IsPreferredByFee(i) ? "its fee is high enough beside the other's, at any size" : "the pool is large enough";
        double enough = Math.Floor(theory.PreferredAbove(1 - i)) + 1;
        string sharing = $" Complete sharing is sure to be optimal from {Words.Count(enough, "unit")}, and may be sooner.";
        return $"{pool.Classes[i].Name} should always be admitted: {why}.{(double.IsFinite(enough) ? sharing : "")}";
    }

    // What can be said before a simulation, where there is no exact value.
    private IEnumerable<string> Bounds(bool isSimulated)
    {
        string unknown =
            isSimulated ? "the simulation cannot tell how these do, and the notes say why" : "'rotable run' simulates how these do";
        yield return pool.HasMoney
            ? $"No policy can earn more than {Words.Number(ProfitBound.ForAnyPolicy(pool), 4)}; {unknown}."
            : $"No policy has an exact value; {unknown}.";
        foreach (ResultRow row in result.Rows.Where(row => row is { Metric: "blocking", Subject: null, Upper: < 0.5 }).Take(MostSentences))
            yield return $"Under {row.Policy}, at most {Words.Percent(row.Upper!.Value)} of requests find no unit.";
    }

    private double? Trusted(string policy, string metric) => result.Row(policy, metric)?.TrustedValue;

    // A run that saw hardly a loss may not know its profit, and still knows how the units were used.
    private PolicyResult? Leader() => result.Policies.Where(policy => Trusted(policy.Name, Sales) is not null)
        .MaxBy(policy => Trusted(policy.Name, result.MainMetric));

    private string? Service(PolicyResult policy)
    {
        if (pool.HasQueue) return QueueConclusion.Sentence(pool, result, policy.Name, timeUnit);
        if (result.Row(policy.Name, Blocking) is not { Value: { } lost } row
            || UnseenLosses.Share(row, lost, result.Row(policy.Name, Sales), policy, pool.Units, "requests") is not { } blocked)
        {
            return null;
        }
        // A percentage of 1e-8 is hard to read.
        if (row.TrustedValue is > 1e-15 and < 1e-6) blocked = $"about 1 in {Words.Rough(1 / lost)} requests";
        string?[] parts =
        [
            result.MainMetric == Sales && Trusted(policy.Name, Served) is < 1 - 1e-8 and var served
                ? $"{Words.Percent(served)} of requests are served" : null,
            $"{blocked} {(pool.HasNeeds ? "do not find what they need" : "find no unit")}",
            Trusted(policy.Name, Rejection) is > 0 and var refused
                ? $"{Words.Percent(refused)} are refused though {(pool.HasNeeds ? "it" : "one")} is free" : null,
            Trusted(policy.Name, Upgrades) is > 0 and var moved ? $"{Words.Percent(moved)} of those served get a later choice" : null,
            Trusted(policy.Name, Utilization) is { } use ? $"the units are in use {Words.Percent(use)} of the time" : null,
        ];
        return $"Under {policy.Name}, {Words.List(parts.OfType<string>())}.";
    }

    // A row's own bound may hold only for policies that, like its own, do not look at the length of a stay.
    private string? ShareOfBound(PolicyResult policy)
    {
        if (result.Row(policy.Name, Profit) is not { Upper: > 0 and double bound, TrustedValue: { } profit }) return null;
        double ofAll = ProfitBound.ForAnyPolicy(pool);
        string share = profit > bound ? "about 100%" : Words.Percent(profit / bound);
        return ofAll <= bound * (1 + 1e-6) ? $"{share} of a bound that no policy can beat"
            : $"{share} of a bound on the policies that ignore the length of a stay. One that looks at it " +
                $"might earn up to {Words.Number(ofAll, 4)}";
    }
}
