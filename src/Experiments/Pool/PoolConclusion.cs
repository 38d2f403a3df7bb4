using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>Answers in plain words what users ask of a pool: is one price enough, whom to accept, how many units.</summary>
/// <param name="result">The rows.</param>
/// <param name="abilities">Each policy's, by name.</param>
internal sealed class PoolConclusion(PointResult result, IReadOnlyDictionary<string, PoolAbilities> abilities)
{
    private const int MostSentences = 4;

    public IEnumerable<string> For(Pool pool, PoolSize? size, Replay<LoggedRequest>? replay) =>
    [
        .. replay is not null ? Replayed(replay) : pool.HasPrices ? Pricing() : Admission(pool),
        .. Leader() is null ? Bounds() : [],
        .. size is null ? [] : Sizes(size),
    ];

    private bool Can(PolicyResult policy, PoolAbilities ability) => abilities[policy.Name].HasFlag(ability);

    private IEnumerable<string> Pricing()
    {
        string ratio = $"{result.MainMetric}_ratio";
        PolicyResult? best = result.Policies.Where(policy => Can(policy, PoolAbilities.ChoosesOnePrice))
            .MaxBy(policy => result.Value(policy.Name, result.MainMetric));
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
                yield return $"{subject} earns {Words.Percent(ofBound)} of a bound that no policy can beat.";
            }
        }

        if (best is null && Leader() is { } leader) yield return Service(leader);
    }

    private IEnumerable<string> Admission(Pool pool)
    {
        if (Leader() is not { } leader) yield break;
        yield return Service(leader);
        if (result.Policies.FirstOrDefault(policy => Can(policy, PoolAbilities.IsFirstComeFirstServed)) is { } sharing
            && !result.Leaders.DefaultIfEmpty(sharing.Name).Contains(sharing.Name)
            && result.Value(sharing.Name, Profit) is > 0 and double plain && result.Value(leader.Name, Profit) is { } chosen
            && chosen > plain)
        {
            yield return $"Choosing customers ({leader.Setting}) earns {Words.Percent((chosen / plain) - 1)} more " +
                "than first come, first served.";
        }

        if (result.Row(leader.Name, ProfitRatio) is null && pool.Classes.Length > 1 && ShareOfBound(leader) is { } share)
            yield return $"{leader.Name} earns {Words.Percent(share)} of a bound that no policy can beat.";
        bool isPlain = pool is { HasExponentialDurations: true, HasLeads: false, HasSteadyRates: true, HasDropouts: false };
        if (isPlain && pool.Classes.Length == 2 && pool.Objective.IsProfitAlone)
            yield return PreferredClasses(pool);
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
    private IEnumerable<string> Bounds()
    {
        if (result.Rows.Where(row => row is { Metric: "profit", Subject: null }).Max(row => row.Upper) is { } bound)
            yield return $"No policy can earn more than {Words.Number(bound, 4)}; 'rotable run' simulates what these do earn.";
        foreach (ResultRow row in result.Rows.Where(row => row is { Metric: "blocking", Subject: null, Upper: < 0.5 }).Take(MostSentences))
            yield return $"Under {row.Policy}, at most {Words.Percent(row.Upper!.Value)} of requests find no unit.";
    }

    private IEnumerable<string> Replayed(Replay<LoggedRequest> replay) => result.Policies
        .Select(policy => (policy.Name, Lost: result.Value(policy.Name, TurnedAway)))
        .Where(pair => pair.Lost is not null)
        .Take(MostSentences)
        .Select(pair => $"{pair.Name} turns away {(pair.Lost == 0 ? "none" : Words.Number(pair.Lost!.Value))} of the log's " +
            $"{Words.Count(replay.Entries.Length, "request")}.");

    private IEnumerable<string> Sizes(PoolSize size)
    {
        foreach (string name in result.Policies.Select(policy => policy.Name).Take(MostSentences))
        {
            if (result.Value(name, BestUnits) is { } best)
            {
                string margin = result.Value(name, BestMargin) is { } share ? $" ({Words.Percent(share)} of their cost)" : "";
                yield return best == 0
                    ? $"Under {name}, no size pays for its units."
                    : $"Under {name}, the best size is {Words.Count(best, "unit")}, for a net profit of " +
                        $"{Words.Number(result.Value(name, BestNetProfit)!.Value, 4)}{margin}.";
            }

            if (result.Value(name, MinUnits) is { } least)
            {
                yield return $"Under {name}, an availability of {Words.Percent(size.Availability!.Value)} takes " +
                    $"{Words.Count(least, "unit")}.";
            }
        }
    }

    private PolicyResult? Leader() =>
        result.Policies.Where(policy => result.Value(policy.Name, Blocking) is not null)
            .MaxBy(policy => result.Value(policy.Name, result.MainMetric));

    private string Service(PolicyResult policy)
    {
        string Share(string metric) => Words.Percent(result.Value(policy.Name, metric) ?? 0);
        string refused = result.Value(policy.Name, Rejection) > 0 ? $", {Share(Rejection)} are refused though one is free," : "";
        return $"Under {policy.Name}, {Share(Blocking)} of requests find no unit{refused} and the units are in use " +
            $"{Share(Utilization)} of the time.";
    }

    private double? ShareOfBound(PolicyResult policy) =>
        result.Row(policy.Name, Profit) is { Upper: > 0 and double bound, Value: { } profit } ? profit / bound : null;
}
