using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;

namespace Rotable.Experiments;

internal sealed class PoolStudy(
    Pool pool, IReadOnlyList<Listed<PoolRecipe>> policies, SizeGoal? size, Replay<LoggedRequest>? replay) : Study
{
    // Up to here the optimum takes a fraction of a second, so it is found for the ratios even when the file does not list it.
    private const double CheapStatesTimesGroups = 20_000;

    public override string MainMetric { get; } =
        !pool.Objective.IsProfitAlone ? "objective"
        : pool.HasPrices || pool.Classes.Any(each => each.Fee + each.Penalty > 0) ? "profit"
        : replay?.Entries.Any(entry => entry.Fee > 0) == true ? "profit"
        : "sales";

    public override IReadOnlyList<string> Highlights =>
        replay is not null ? ["turned_away", "blocking"] : [$"{MainMetric}_ratio", "blocking"];

    public override IReadOnlyList<string> PolicyNames => [.. policies.Select(policy => policy.Name)];

    public override IEnumerable<string> Describe()
    {
        double load = pool.Classes.Sum(each => each.Rate.Mean * each.MeanDuration);
        yield return $"A pool of {Words.Count(pool.Units, "unit")} and {Words.Count(pool.Classes.Length, "class", "classes")}, " +
            $"offered a load of {Words.Number(load, 4)}{(pool.HasPrices ? " at price 0" : "")}.";
        yield return $"{Words.Count(policies.Count, "policy", "policies")}: {Words.List(PolicyNames)}.";
        if (policies.Any(policy => policy.Type is "price-table" or "fluid-threshold" || UsesOptimum(policy)
            || policy.Type.EndsWith("reservation", StringComparison.Ordinal)))
        {
            yield return $"The pool's chain has {Words.Count(StateSpace.SizeOf(pool), "state")}.";
        }

        if (replay is not null)
        {
            yield return $"A replay has {Words.Count(replay.Entries.Length, "request")}.";
            yield break;
        }

        var pace = new PoolPace(pool);
        double arrivals = pace.ArrivalRate * ((6 * pace.SettlingTime) + (50_000 / pace.ArrivalRate));
        yield return $"It settles in a time of about {Words.Number(pace.SettlingTime, 2)}; a replication has about " +
            $"{Words.Number(double.Round(arrivals / 1e4) * 1e4)} arrivals.";
    }

    public override IReadOnlyList<Contender> Solve(StudyContext context)
    {
        var lab = new PoolLab(pool, replay, MainMetric, context);
        PoolPerformance? optimum = null;
        if (replay is null && HasKnownOptimum())
        {
            optimum = policies[0].Blame(() => OptimalControl.Of(pool, 0, context.Cancellation).Performance);
            if (!pool.HasExponentialDurations)
            {
                context.Notes.Add(
                    "Ratios are to the best policy of the busy units, which is proven optimal for exponential durations only.");
            }
        }

        return [.. policies.Select(listed => listed.Blame(() => Solve(listed, lab, optimum)))];
    }

    public override IEnumerable<string> Conclude(PointResult result) => PoolConclusion.For(pool, result, size, replay);

    private static bool UsesOptimum(Listed<PoolRecipe> policy) =>
        policy.Type is "optimal-dynamic" or "constructed-static" or "optimal-admission";

    private bool HasKnownOptimum()
    {
        if (pool.HasLeads || !pool.HasSteadyRates || pool.HasDropouts || OccupancyPolicy.WhyNoChainFor(pool) is not null) return false;
        int groups = pool.Classes.DistinctBy(each => each.MeanDuration).Count();
        bool hasChoice = pool.HasPrices || pool.Classes.Length > 1;
        return policies.Any(UsesOptimum) || (hasChoice && StateSpace.SizeOf(pool) * groups * pool.Classes.Length <= CheapStatesTimesGroups);
    }

    private Contender Solve(Listed<PoolRecipe> listed, PoolLab lab, PoolPerformance? optimum)
    {
        var contender = Contender.For(listed);
        if (listed.Recipe(pool, lab) is not { } policy)
        {
            contender.Notes.Add("No exact value can guide the search for its limits; 'rotable run' finds them by simulation.");
            return contender;
        }

        PoolTheory.State(contender, pool, policy, lab, optimum);
        if (policy is PoolPolicy builtIn) PoolRules.Describe(contender, builtIn, lab.IsReplay);
        if (size is not null) new PoolSizing(contender, pool, listed.Recipe, policy, lab).Find(size);
        if (lab.WillSimulate) contender.Trial = lab.TrialFor(pool, policy);
        return contender;
    }
}
