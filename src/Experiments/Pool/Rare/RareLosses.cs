using System.Collections.Concurrent;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>
/// Losses that are too rare to count. Each replication estimates them beside its plain run, and the estimate takes the place of what it
/// saw in blocking, the share served, availability and penalties. Its values stay independent and unbiased, and are treated as any others.
/// </summary>
internal sealed class RareLosses
{
    // A replication's estimate is worth so many equal samples, which leaves it little skew.
    private const double EffectiveSamples = 10;

    // A loss is dear if a few bursts of them cost more than so many sales bring. A first round would not notice less.
    private const double DearInSales = 100;

    // No pilot is run where a warm-up alone has more customers.
    private const double LongestWarmup = 3e7;

    private readonly ConcurrentDictionary<double, ILossSampler> samplers = [];
    private readonly LossModel model;
    private readonly PlainPilot pilot;
    private readonly Func<double, ILossSampler>? forSpan;
    private readonly double warmup, slot;
    private readonly CancellationToken cancellation;

    private RareLosses(LossModel model, RandomPoolSimulation plain, PlainPilot pilot, SolveContext context, bool staggers)
    {
        (this.model, this.pilot, cancellation) = (model, pilot, context.Cancellation);
        if (new LossMethods(model, plain, pilot, context, staggers).Choose() is not var (trial, maker))
        {
            Note = "Its blocking is too rare for a plain run, and neither importance sampling nor splitting could reach it.";
            return;
        }

        // Samples may as well take as long as the plain run does.
        (warmup, double horizon) = plain.FirstWindow(context.Settings);
        double samples = Math.Ceiling(Math.Max(EffectiveSamples * trial.Variance, horizon * plain.WorkRate / trial.Work / 2));
        (forSpan, slot) = (maker, horizon / samples);
        Note = $"Its blocking is too rare for a plain run, and is estimated by {trial.Sampler.Method}.";
    }

    public string Note { get; }

    /// <summary>False if no method works for this pool and policy.</summary>
    public bool AreEstimated => forSpan is not null;

    /// <summary>Why the losses of a pool cannot be estimated in this way, to follow "where"; null if they can.</summary>
    public static string? WhyNot(Pool pool, RunSettings settings) =>
        pool.HasLeads ? "customers book ahead by a 'lead'"
        : pool.HasSeasons ? "a class has 'seasons'"
        : pool.Variation is not null ? "demand has a 'variation'"
        : pool.Units == 0 ? "there are no units"
        : LossModel.PiecesOf(pool) is null ? "the profiles have no common cycle"
        : settings.Engine == Engine.Vector ? "the engine is 'vector'; use 'engine: events'"
        : null;

    /// <summary>Whether a run should estimate them if they turn out to be rare.</summary>
    public static bool AreWanted(Pool pool, RunSettings settings) => settings.Metric == Blocking.Name || AreDear(pool);

    /// <summary>Whether losses too rare to see could move the profit.</summary>
    public static bool AreDear(Pool pool)
    {
        static double Sale(CustomerClass each) => each.Demand is not { } curve ? each.Fee * each.MeanDuration
            : curve.PriceAt(curve.Market / 2) * (each.Charge == Charge.PerTime ? each.MeanDuration : 1);
        double sale = pool.Classes.Sum(each => each.Rate.Mean * Sale(each)) / pool.Classes.Sum(each => each.Rate.Mean);
        return pool.Classes.Any(each => each.Penalty * PlainPilot.Burst(pool, each) > DearInSales * sale);
    }

    /// <summary>Null if a plain run sees enough of every class's losses.</summary>
    public static RareLosses? Find(Pool pool, IPoolPolicy policy, RandomPoolSimulation plain, SolveContext context, bool staggers)
    {
        if (plain.FirstWindow(context.Settings).Warmup * plain.WorkRate > LongestWarmup || NeverFills(pool, policy)) return null;
        var pilot = PlainPilot.Run(pool, policy, plain, context, staggers);
        return pilot.IsRare.Contains(true) ? new RareLosses(new LossModel(pool, policy, pilot.IsRare), plain, pilot, context, staggers)
            : null;
    }

    /// <summary>The measure, marked if it is one that samples estimate.</summary>
    public Measure Mark(Measure measure)
    {
        bool isOfRareClass = measure.Subject is null || model.RareClasses.Any(j => model.Pool.Classes[j].Name == measure.Subject);
        bool isOfLosses = measure.Metric == Blocking || measure.Metric == Served || (measure.Metric == Availability && pilot.IsFullRare);
        return measure with { IsWeighted = AreEstimated && isOfRareClass && isOfLosses };
    }

    /// <summary>Starts the estimate of one replication; null if there is none.</summary>
    public Counter? Start(ReplicationKey key, double span) =>
        forSpan is null ? null : new Counter(this, samplers.GetOrAdd(span, forSpan), key);

    private static bool NeverFills(Pool pool, IPoolPolicy policy) => pool is { IsErlang: true, Shifts: null }
        && policy is PoolPolicy { Control: null, TimedControl: null } builtIn
        && pool.Classes.SelectMany((_, j) => builtIn.QuotesAt(pool.Units - 1, j)).All(quote => quote.IsRefusal);

    /// <summary>The estimated losses since time 0. After the warm-up, each slot of time has the rates of one sample.</summary>
    internal sealed class Counter(RareLosses losses, ILossSampler sampler, ReplicationKey key)
    {
        private readonly double[] blocked = new double[losses.model.Pool.Classes.Length];
        private Xoshiro seeds = key.Stream(Purpose.Instances);
        private LossSample? sample;
        private double now = losses.warmup, full;
        private long samples;

        private double SlotEnd => losses.warmup + (samples * losses.slot);

        public void RunUntil(double time)
        {
            // What rounding leaves of the last slot is not worth a sample.
            while (time - now > 1e-9 * losses.slot && !losses.cancellation.IsCancellationRequested)
            {
                if (now >= SlotEnd) sample = sampler.Sample(new ReplicationKey((long)seeds.NextBits(), samples++), losses.cancellation);
                double end = Math.Min(time, SlotEnd);
                for (int j = 0; j < blocked.Length; j++) blocked[j] += sample!.Blocked[j] * (end - now);
                (full, now) = (full + (sample!.Full * (end - now)), end);
            }
        }

        /// <summary>A plain run's totals, with the estimated losses in place of those that it saw.</summary>
        public PoolTotals Replace(PoolTotals seen) => seen with
        {
            FreeTime = losses.pilot.IsFullRare ? seen.Time - full : seen.FreeTime,
            Classes = [.. seen.Classes.Select((each, j) => losses.pilot.IsRare[j] ? Replace(each, j) : each)],
        };

        private ClassTotals Replace(ClassTotals seen, int j)
        {
            (Pool pool, double more) = (losses.model.Pool, blocked[j] - seen.Blocked);
            double turnedAway = pool.HasQueue ? more * losses.model.WillingShares[j] : 0;
            return seen with
            {
                Blocked = blocked[j],
                Profit = seen.Profit - (pool.Classes[j].Penalty * more),
                Waiting = seen.Waiting with { TurnedAway = seen.Waiting.TurnedAway + turnedAway },
            };
        }
    }
}
