using Rotable.Models;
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
        if (rule is Policies.PoolPolicy { NoteOnSizes: { } note }) policy.Notes.Add(note);
        if (evaluator.WhyNotExact(pool, rule) is null)
        {
            new SolvedSizing(this, prefix: null).Find(goal);
        }
        else if (!evaluator.WillSimulate)
        {
            policy.Notes.Add("Without exact values its size is found by simulation, under 'rotable run'.");
        }
        else if (new SimulatedSizing(this).Find(goal) is { } open && evaluator.HasApproximation(pool, rule))
        {
            new SolvedSizing(this, Stationary).Find(open);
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
}
