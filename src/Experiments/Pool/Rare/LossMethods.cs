using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>
/// Chooses between importance sampling, which suits any durations, and splitting, which suits a policy that turns customers away as the
/// pool fills. Trials have a fixed effort and random numbers of their own, so the choice depends on the file and the seed alone.
/// </summary>
internal sealed class LossMethods(LossModel model, RandomPoolSimulation plain, PlainPilot pilot, SolveContext context, bool staggers)
{
    // In simulated customers: what a trial may take, a cost so low that no other method is tried, and one of about half a minute.
    private const double TrialWork = 1e7, Cheap = 3e7, Dear = 3e8;

    // Weights below the first would underflow when squared, and splitting does not reach the second.
    private const double RarestSampled = 1e-100, RarestSplit = 1e-20;

    // Blocking grows by the load that a warm-up leaves out times the spare units, which are up to about 6 sqrt(units).
    private const double MissingLoad = 3e-4;

    // A sample of splitting measures at least so many on the ground.
    private const double SplitArrivals = 2000;

    private readonly Pool pool = model.Pool;
    private readonly (double Warmup, double Horizon) first = plain.FirstWindow(context.Settings);

    /// <summary>Whether the policy may change over time in ways that the pool's cycles do not show.</summary>
    private bool KeepsOwnTime => model.Policy is not IStatePolicy || model.Remembers;

    /// <summary>Whether, short of a full pool, a customer is served or not whatever the state.</summary>
    private bool IgnoresState => model.Policy is PoolPolicy { FixedQuotes: not null } && !pool.HasQueue && !pool.Layout.HasUpgrades
        && pool.Classes.Select((each, j) => pilot.IsRare[j] || each.Rate.Mean == 0).All(isRare => isRare);

    /// <summary>
    /// Whether only the mean duration matters in the long run, as it does with one law for all, and steady Poisson arrivals at a rate
    /// that depends on the number of busy units alone.
    /// </summary>
    private bool IsInsensitive => pool is { IsErlang: true, IsStationary: true, HasExponentialDurations: false }
        && !context.Settings.FromStart && !KeepsOwnTime && (pool.Classes.Length == 1 || model.Policy is PoolPolicy { Control: null })
        && pool.Classes.All(each => pool.Classes[0].Duration is { } law && each.Duration?.IsSameAs(law) == true);

    private double Warmup { get; } = Math.Max(
        Math.Max(plain.SettlingTime, context.Settings.Warmup ?? 0),
        OfferedCustomers.AgeExceededBy(model.Pool, MissingLoad / Math.Sqrt(model.Pool.Units)));

    /// <summary>The better method, with how to make it for a replication of some span; null if neither works.</summary>
    public (SamplerTrial Trial, Func<double, ILossSampler> ForSpan)? Choose()
    {
        if (RareLeaps.FillQueue(model)) return null;
        double span = first.Warmup + first.Horizon;
        if (Sampling(span, overshoot: 0) is { } direct)
        {
            if (!pool.HasQueue && direct.Bound < RarestSampled) return null;
            if (IgnoresState && model.Policy is IBuiltInPolicy { DrawsAtRandom: false })
                return Try(direct, 10 * TrialWork) is { } sure ? (sure, _ => direct) : null;
            if (!pool.HasQueue && direct.Bound < RarestSplit) return null;
        }

        (SamplerTrial? best, double? bestOvershoot) = (TrySplitting(CopiedDurations.Redrawn), null);
        foreach (double overshoot in new[] { 0, 1.5 })
        {
            if (best?.Cost <= Cheap) break;
            SamplerTrial? trial = Try(Sampling(span, overshoot), (model.Remembers ? 3 : 1) * TrialWork);
            if (trial is not null && !(trial.Cost >= best?.Cost)) (best, bestOvershoot) = (trial, overshoot);
        }

        if (!(best?.Cost <= Dear) && IsInsensitive) best = TrySplitting(CopiedDurations.Exponential) ?? best;

        // A policy that learns slowly makes the warm-up grow, and its samples must follow.
        return best is null ? null : (best, longer => model.Remembers ? Sampling(longer, bestOvershoot!.Value)! : best.Sampler);
    }

    private SamplerTrial? TrySplitting(CopiedDurations durations)
    {
        // A queue takes longer to climb to its last place than to settle.
        double warmup = pool.HasQueue ? 3 * Warmup : Warmup;
        double climb = pool.HasQueue ? warmup
            : Math.Max(OfferedCustomers.AgeExceededBy(pool, 0.02), 4 * pool.Classes.Max(each => each.MeanDuration));
        double length = KeepsOwnTime ? first.Horizon : Math.Max(Math.Max(2 * climb, warmup / 4), SplitArrivals / plain.WorkRate);
        LossWindow window = Window(warmup, length) with { RunUp = climb };
        return Try(SplittingPilot.Find(model, window, durations, context.Settings.Seed, context.Cancellation), 3 * TrialWork);
    }

    private SamplerTrial? Try(ILossSampler? sampler, double work) => SamplerTrial.Of(
        sampler, work / (1 + ((model.Policy as IBuiltInPolicy)?.CostOfDecision ?? 0)), context.Settings.Seed, context.Cancellation);

    private ImportanceSampler? Sampling(double span, double overshoot)
    {
        bool startsLoaded = IgnoresState && pool.Shifts is null;

        // A start with units for all is forgotten sooner if the pool is hardly ever full.
        double runUp = startsLoaded ? OfferedCustomers.AgeExceededBy(pool, pilot.BlockedShare > 0 ? 0.005 : 0.1) : Warmup;
        LossWindow window = model.Remembers ? Window(Math.Max(Warmup, span / 4), span / 4) with { RunUp = double.PositiveInfinity }
            : Window(runUp, KeepsOwnTime ? first.Horizon : ImportanceSampler.MeasuredShare * runUp);
        return ImportanceSampler.For(model, window with { Staggers = window.Staggers && !startsLoaded }, new(startsLoaded, overshoot));
    }

    // Whole cycles after a run-up or, if that is the question, the time from 0.
    private LossWindow Window(double runUp, double length)
    {
        if (context.Settings.FromStart) return new LossWindow(0, first.Horizon, runUp, IsLongRun: false);
        double Whole(double time) => pool.IsSteady ? time : Math.Ceiling((time / model.Pieces.Cycle) - 1e-9) * model.Pieces.Cycle;
        return new LossWindow(Whole(runUp), Whole(runUp) + Whole(length), runUp, IsLongRun: true) { Staggers = staggers };
    }
}
