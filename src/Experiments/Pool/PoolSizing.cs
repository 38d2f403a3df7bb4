using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>Answers <c>size</c> for one policy, which is made anew for each size tried.</summary>
internal sealed class PoolSizing(SolvedPolicy policy, Pool pool, PoolPolicyFactory factory, IPoolPolicy rule, PoolEvaluator evaluator)
{
    public SolvedPolicy Policy => policy;

    public Pool Pool => pool;

    public IPoolPolicy Rule => rule;

    public PoolEvaluator Evaluator => evaluator;

    public void Find(PoolSize goal)
    {
        if (rule is PoolPolicy { NoteOnSizes: { } note }) policy.Notes.Add(note);
        if (evaluator.WhyNotExact(pool, rule) is null && (pool.IsSteady || CanFollowEverySize()))
        {
            new SolvedSizing(this, prefix: null).Find(goal);
        }
        else if (!evaluator.WillSimulate)
        {
            policy.Notes.Add("Without exact values its size is found by simulation, under 'rotable run'.");
        }
        else if (new SimulatedSizing(this).Find(goal) is { } open)
        {
            if (rule is PoolPolicy { FixedQuotes: not null } && evaluator.Approximation(rule) is not null)
                new SolvedSizing(this, Approximate).Find(open);
            else if (evaluator.HasStationaryValue(pool, rule)) new SolvedSizing(this, Stationary).Find(open);
        }
    }

    /// <summary>The pool at a size, and the policy for it.</summary>
    public (Pool Pool, IPoolPolicy Rule) At(int units)
    {
        evaluator.Cancellation.ThrowIfCancellationRequested();
        if (units == pool.Units) return (pool, rule);
        Pool sized = pool.WithUnits(units);
        return (sized, factory.Make(sized, evaluator)
            ?? throw new SolverException($"cannot be sized: at {Words.Count(units, "unit")} it has no exact value"));
    }

    /// <summary>Adds a table of a metric by size, thinned if it is long.</summary>
    public void AddTable(Metric? prefix, string name, Metric column, IEnumerable<int> sizes, Func<int, double> value, int chosen)
    {
        int[] all = [.. sizes.Order()];
        policy.Tables.Add(new ResultTable(
            $"{prefix?.Name}{name}_by_size",
            ["units", column],
            [.. all.Where((units, i) => i % (1 + (all.Length / 200)) == 0 || units == chosen)
                .Select(units => (double?[])[units, value(units)])]));
    }

    // A search overshoots the answer by half, and the answer is seldom far above the highest load.
    private bool CanFollowEverySize()
    {
        bool isTuned = rule is PoolPolicy builtIn && builtIn.Can(PoolAbilities.IsTunedToProfiles);
        Quote[]? quotes = isTuned ? null : StatePolicyValue.MostGenerous(pool, rule);
        double load = PeriodicPool.Of(pool)!.PeakLoad(quotes);
        int largest = (int)Math.Clamp(1.5 * (load + (5 * Math.Sqrt(load)) + 5), pool.Units, Pool.MostUnits);
        return PeriodicPool.WhyUnsolvable(pool.WithUnits(largest), isTuned ? 100 : 1.5, quotes, groupsClasses: rule is PoolPolicy) is null;
    }
}
