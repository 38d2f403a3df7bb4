using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>Answers <c>size</c> for one policy, which is made anew for each size tried.</summary>
internal sealed class PoolSizing(SolvedPolicy policy, Pool pool, PoolPolicyFactory factory, IPoolPolicy rule, PoolEvaluator evaluator)
{
    /// <summary>
    /// The profit of a size at which the queue grows without end, or promises cannot be kept. It is finite so that it can be compared
    /// with slack.
    /// </summary>
    public const double Unstable = -1e300;

    private const int MostLookedBack = 32;

    public SolvedPolicy Policy => policy;

    public Pool Pool => pool;

    public IPoolPolicy Rule => rule;

    public PoolEvaluator Evaluator => evaluator;

    /// <summary>The resource that is sized.</summary>
    public int Resource { get; private set; }

    /// <summary>Its units in the file.</summary>
    public int Units => pool.Layout.Capacities[Resource];

    /// <summary>The largest size worth trying. One of several resources is all but never short beyond it.</summary>
    public int Most { get; private set; } = Pool.MostUnits;

    /// <summary>The profit at size 0; null if other resources remain, so that it must be found like any other.</summary>
    public double? ProfitWithoutUnits => pool.Layout.Count > 1 ? null
        : KeepsPromises ? Unstable
        : !pool.HasQueue || pool.Classes.All(each => each.WaitingCost == 0) || ChoosesItsQuotes ? -ProfitBound.Penalties(pool)
        : StaticValue.Best(
            pool.Steady().WithUnits(0), StatePolicyValue.MostGenerous(pool, rule), evaluator.Cancellation)?.Profit ?? Unstable;

    /// <summary>Whether only sizes at which the pool's promises can be kept count.</summary>
    public bool KeepsPromises => pool.HasPromises && rule is PoolPolicy builtIn && builtIn.Can(PoolAbilities.KeepsPromises);

    private bool ChoosesItsQuotes => rule is PoolPolicy builtIn
        && !builtIn.Can(PoolAbilities.IsSameAtEverySize | PoolAbilities.HasProfitCeiling);

    public void Find(PoolSize goal)
    {
        Resource = goal.ResourceIn(pool);
        if (pool.Layout.Count > 1) Most = (int)Math.Clamp(Ample(), Units, Pool.MostUnits - (pool.Units - Units));
        if (goal.Per is not null)
        {
            new Staffing(this, goal).Find();
            return;
        }

        if (rule is PoolPolicy { NoteOnSizes: { } note }) policy.Notes.Add(note);
        if (goal.UnitCost is not null) StateSharingCosts();
        if (evaluator.WhyNotExact(pool, rule) is null && (pool.IsSteady || !pool.IsErlang || CanFollowEverySize()) && TrySolve(null, goal))
            return;
        bool hasApproximation = rule is PoolPolicy { FixedQuotes: not null } && evaluator.Approximation(rule) is not null;
        if (!evaluator.WillSimulate)
        {
            policy.Notes.Add("Without exact values its size is found by simulation, under 'rotable run'.");
            if (hasApproximation && !pool.IsErlang) TrySolve(Approximate, goal);
        }
        else if (new SimulatedSizing(this).Find(goal) is { } open)
        {
            if (hasApproximation) TrySolve(Approximate, open);
            else if (evaluator.HasStationaryValue(pool, rule)) TrySolve(Stationary, open);
        }
    }

    /// <summary>The pool at a size, and the policy for it.</summary>
    public (Pool Pool, IPoolPolicy Rule) At(int units) => units == Units ? (pool, rule) : For(pool.WithUnits(Resource, units));

    /// <summary>The same, or null if the policy must keep promises that this size cannot.</summary>
    public (Pool Pool, IPoolPolicy Rule)? IfFeasibleAt(int units)
    {
        if (!KeepsPromises || units == Units) return At(units);
        Pool sized = pool.WithUnits(Resource, units);
        return PromisedControl.Of(sized.Steady(), evaluator.Cancellation).WhyNotKept is null ? For(sized) : null;
    }

    public (Pool Pool, IPoolPolicy Rule) For(Pool sized)
    {
        evaluator.Cancellation.ThrowIfCancellationRequested();
        return (sized, factory.Make(sized, evaluator)
            ?? throw new SolverException($"cannot be sized: at {Words.Count(sized.Units, "unit")} it has no exact value"));
    }

    /// <summary>The smallest size that reaches a target; null, with a note, if the other resources allow none to.</summary>
    public int? Smallest(Func<int, bool> reaches, int scanned)
    {
        if (pool.Layout.Count > 1 && reaches(0)) return 0;
        int? found = SizeSearch.Smallest(reaches, Math.Min(scanned, Most), Units, Most);
        if (found is null && pool.Layout.Count == 1)
            throw new SolverException($"no size up to {Words.Count(Most, "unit")} reaches the target");
        if (found is null)
            policy.Notes.Add($"No number of {pool.Resources[Resource].Name} reaches the target: too many are lost for other reasons.");

        // Service does not rise steadily where a request takes several units: a unit more may let in a large one that blocks many small.
        int stride = pool.HasNeeds ? Math.Min(MostLookedBack, pool.Layout.Options.Max(options => options.Max(need => need[Resource]))) : 1;
        for (int size = (found ?? 0) - 2; size > scanned && size >= found - stride; size--) found = reaches(size) ? size : found;
        return found;
    }

    /// <summary>Adds a table of a metric by size, thinned if it is long.</summary>
    public void AddTable(Metric? prefix, string name, Metric column, IEnumerable<int> sizes, Func<int, double> value, int chosen)
    {
        int[] all = [.. sizes.Order()];
        policy.Tables.Add(new ResultTable(
            $"{prefix?.Name}{name}_by_size",
            ["units", column],
            [.. all.Where((units, i) => (i % (1 + (all.Length / 200)) == 0 || units == chosen) && value(units) > Unstable / 2)
                .Select(units => (double?[])[units, value(units)])]));
    }

    private void StateSharingCosts()
    {
        bool isOptimal = rule is PoolPolicy builtIn && builtIn.Can(PoolAbilities.IsOptimal);
        if (!isOptimal || evaluator.IsReplay || pool is not { IsPlainAdmission: true, Classes.Length: > 1 }) return;
        if (SharingCosts.Of(pool.Steady(), evaluator.Cancellation) is not { } costs) return;
        policy.Set(SharingUnits, exact: costs.Units);
        policy.Set(FirstUnitProfit, exact: costs.First);
        policy.Set(LastUnitProfit, exact: costs.Last);
        policy.Set(SharingFirstUnitProfit, exact: costs.FirstShared);
        policy.Set(SharingLastUnitProfit, exact: costs.LastShared);
    }

    // With a queue or needs, theory may have a value at the file's size and lack one at another.
    private bool TrySolve(Metric? prefix, PoolSize goal)
    {
        try
        {
            new SolvedSizing(this, prefix).Find(goal);
            return true;
        }
        catch (NoValueAtSizeException missing)
        {
            return pool.IsErlang ? throw new SolverException(missing.Message) : false;
        }
    }

    private double Ample()
    {
        double Sum(int power) => pool.Classes.Select((each, j) =>
            each.Rate.Rates.Max() * each.MeanDuration * Math.Pow(pool.Layout.Options[j].Max(need => need[Resource]), power)).Sum();
        double largest = pool.Layout.Options.Max(options => options.Max(need => need[Resource]));
        double bursts = pool.Classes.Max(each => each.Batch?.Max ?? 1) * (pool.Variation?.Factor.UpperQuantile(1e-6) ?? 1);
        return bursts * (Sum(1) + (6 * Math.Sqrt(Sum(2))) + (6 * largest));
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

/// <summary>Theory has no value at a size that a search needs.</summary>
internal sealed class NoValueAtSizeException(string message) : Exception(message);
