using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>Sizes a pool by simulation or replay, and builds no size on losses that were hardly seen.</summary>
internal sealed class SimulatedSizing(PoolSizing sizing)
{
    private const int Rough = PoolEvaluator.SearchReplications, Confirming = 32;

    // The customers that may be simulated for one size, about half a second's worth, and the losses that tell one size from the next.
    private const double MostCustomers = 1e7, WantedLosses = 400, LeastLosses = 100;

    // Past this many for one size, a search would take many minutes.
    private const double TooManyCustomers = 2e8;

    // A booking ahead takes about as long to simulate as this many customers who walk in.
    private const double CostOfBooking = 10;
    // What stands for a size at which the queue does not settle, or promises cannot be kept.
    private static readonly IReadOnlyDictionary<string, SimulatedValue> Overloaded =
        new[] { Profit, Sales, Served, ServiceLevel, Availability }
        .ToDictionary(metric => metric.Name, metric =>
            new SimulatedValue(new(metric == Profit ? PoolSizing.Unstable : 0, 0, Rough), 0, true));

    private readonly Dictionary<(int Units, int Replications), IReadOnlyDictionary<string, SimulatedValue>> known = [];
    private readonly SolvedPolicy policy = sizing.Policy;

    // The pilots' findings by size, and whether the question in hand needs them.
    private readonly Dictionary<int, RareLosses?> rareLosses = [];
    private bool estimatesLosses;

    // With the file's own size, which is simulated anyway.
    private double CustomersPerReplication =>
        At(Math.Max(1, sizing.Units), Rough)[Sales] is var sales ? Math.Max(1, sales.Mean * sales.Base / Rough) : 0;

    private int MostReplications => estimatesLosses && rareLosses.Values.Any(each => each?.AreEstimated == true) ? 2 * Confirming
        : (int)Math.Clamp(MostCustomers / Work, Rough, 1e5);

    // Of one replication, warm-up and all, in customers who walk in.
    private double Work { get; } = sizing.Evaluator.ArrivalsPerReplication(sizing.Rule)
        * ((sizing.Pool.HasLeads ? CostOfBooking : 1) + ((sizing.Rule as IBuiltInPolicy)?.CostOfDecision ?? 0));

    // A replay is searched however long it is, unless its policy is slow.
    private bool IsTooLong => sizing.Evaluator.IsReplay
        ? sizing.Rule is IBuiltInPolicy { CostOfDecision: > 0 } && Work > MostCustomers
        : Rough * Work > TooManyCustomers;

    /// <summary>States the answers, and returns the questions that it could not answer; null if there are none.</summary>
    public PoolSize? Find(PoolSize goal)
    {
        if (IsTooLong)
        {
            if (goal.UnitCost is not null) CannotTell("most profitable", BestUnits, BestNetProfit);
            if (goal.Targets.Length > 0) CannotTell("smallest", MinUnits);
            return goal;
        }

        bool hasBest = goal.UnitCost is not { } unitCost || FindMostProfitable(unitCost);
        known.Clear();
        estimatesLosses = false;
        bool hasSmallest = goal.Targets.Length == 0 || FindSmallest(goal.Targets);
        if ((hasBest && goal.UnitCost is not null) || (hasSmallest && goal.Targets.Length > 0))
            policy.Notes.Add("Its size was found by a search on simulated runs, so a neighbouring size may be as good.");
        return hasBest && hasSmallest ? null
            : (hasSmallest ? new PoolSize { Resource = goal.Resource } : goal) with { UnitCost = hasBest ? null : goal.UnitCost };
    }

    private bool FindMostProfitable(double unitCost)
    {
        (Pool pool, int replications) = (sizing.Pool, Rough);
        estimatesLosses = RareLosses.AreDear(pool) && sizing.Evaluator.CanEstimateRareLosses(pool);
        double Net(int units) =>
            ((units == 0 ? sizing.ProfitWithoutUnits : null) ?? At(units, replications)[Profit].Mean) - (unitCost * units);

        // A log may pay more than the model does, and with other resources still short a larger size may earn less.
        double? logged = !sizing.Evaluator.IsReplay ? null : pool.Layout.Count > 1 ? AllLoggedFees() : At(sizing.Most, Rough)[Profit].Mean;
        known.Clear();
        double Bound(int units) => units > sizing.Most ? double.NegativeInfinity
            : (logged ?? ProfitBound.ForAnyPolicy(pool, units, sizing.Resource)) - (unitCost * units);
        int? guess = pool.HasQueue || sizing.KeepsPromises || estimatesLosses ? sizing.Units : null;
        int best = Math.Min(sizing.Most, SizeSearch.RoughlyMostProfitable(units => Net(Math.Min(units, sizing.Most)), Bound, guess));

        // A size whose dear losses were not seen looks better than it is. Neighbours that look worse even so are worse.
        bool IsTrusted() => At(Math.Max(1, best), replications)[Profit] is var seen && (best == 0 ? !seen.IsUnsettled : seen.IsTrusted);
        if (!IsTrusted() && !At(Math.Max(1, best), Rough)[Profit].IsUnsettled)
        {
            replications = MostReplications;
            best = SizeSearch.Climb(Net, best, step: (int)Math.Ceiling(Math.Sqrt(best) / 2), sizing.Most);
        }

        (Pool sized, IPoolPolicy rule) = sizing.At(best);
        SimulatedValue? fresh = best == 0 || !IsTrusted() ? null
            : sizing.Evaluator.Explore(
                sized, rule, Math.Max(replications, Confirming), confirms: true, LossesAt(best, sized, rule))[Profit];
        if (!IsTrusted() || fresh is { IsTrusted: false }) return CannotTell("most profitable", BestUnits, BestNetProfit);

        sizing.AddTable(null, Profit, NetProfit, Tried(replications), Net, best);
        double net = fresh is null ? Net(0) : fresh.Mean - (unitCost * best);
        policy.SetEstimate(BestUnits, best);
        NoteIfPassedOver(best - 1);
        policy.SetEstimate(BestNetProfit, net, fresh?.Interval.HalfWidth ?? 0, fresh?.Interval.Count);
        if (best > 0) policy.SetEstimate(BestMargin, net / (unitCost * best));
        return true;
    }

    private double AllLoggedFees()
    {
        Replay<LoggedRequest> log = sizing.Evaluator.Replay!;
        return log.Entries.Sum(entry => entry.Duration * (entry.Fee ?? sizing.Pool.Classes[entry.Class].MeanFeeAt(entry.Time + entry.Lead)))
            / (log.End - log.Start);
    }

    private bool FindSmallest((Metric Metric, double Share)[] targets)
    {
        double losses = (1 - targets.Max(each => each.Share)) * CustomersPerReplication;
        int replications = sizing.Evaluator.IsReplay ? Rough : (int)Math.Clamp(WantedLosses / losses, Rough, MostReplications);
        bool isRare = !sizing.Evaluator.IsReplay && losses * replications < LeastLosses;
        Metric[] strict = [.. targets.Where(each => (1 - each.Share) * CustomersPerReplication * replications < LeastLosses)
            .Select(each => each.Metric)];
        if (known.Values.First()[Served].IsUnsettled || (isRare && !strict.All(IsMissedByBlocking)))
            return CannotTell("smallest", MinUnits);
        if (isRare)
        {
            (estimatesLosses, replications) = (true, Rough);
            known.Clear();
        }

        // The least that any share exceeds its target by, give or take some half-widths.
        double Lead(int units, double halfWidths) => targets.Min(each =>
            At(units, replications)[each.Metric] is var seen ? seen.Mean + (halfWidths * seen.Interval.HalfWidth) - each.Share : 0);
        int? Margin(int size) => SizeSearch.Margin(size, sizing.Most, Lead);
        if (sizing.Smallest(units => Lead(units, 0) >= 0, scanned: 0) is not { } smallest) return true;
        if (Margin(smallest) is > 0 and var margin && replications < MostReplications)
        {
            replications = MostReplications;
            smallest = SizeSearch.FirstTrue(Math.Max(1, smallest - margin), Math.Min(sizing.Most, smallest + margin), units =>
                Lead(units, 0) >= 0);
        }

        // Losses that were not seen would look like a target reached.
        Metric[] ways = strict.Contains(Served) ? [Blocking, Rejection] : [Blocking];
        if (isRare && !ways.All(way => At(smallest, Math.Max(replications, Confirming))[way].IsTrusted))
            return CannotTell("smallest", MinUnits);
        policy.SetEstimate(MinUnits, smallest, Margin(smallest));
        NoteIfPassedOver(smallest - 1);
        SimulatedValue served = At(smallest, replications)[Served];
        if (served.IsTrusted) policy.SetEstimate(MinUnitsServed, served.Mean, served.Interval.HalfWidth, served.Interval.Count);
        foreach ((Metric metric, _) in targets)
            sizing.AddTable(null, metric, metric, Tried(replications), units => At(units, replications)[metric].Mean, smallest);
        return true;
    }

    // Only blocking has an estimator for rare events; giving up and waiting too long have none.
    private bool IsMissedByBlocking(Metric target) => sizing.Evaluator.CanEstimateRareLosses(sizing.Pool) && (
        target == Availability ? sizing.Pool.IsErlang
        : target == Served && new PoolRareEvents(sizing.Pool, sizing.Rule).IsConstant(Abandonment, null));

    private RareLosses? LossesAt(int units, Pool sized, IPoolPolicy rule) => !estimatesLosses ? null
        : rareLosses.TryGetValue(units, out RareLosses? found) ? found
        : rareLosses[units] = sizing.Evaluator.RareLossesOf(sized, rule);

    private bool CannotTell(string which, params Metric[] metrics)
    {
        foreach (Metric metric in metrics) policy.SetInconclusive(metric);
        string why = IsTooLong ? "a replication is too long for a search. Sweep 'units' instead"
            : known.Values.Any(each => each[Served].IsUnsettled) ? "the warm-up is too short"
            : "it rests on events too rare for a search to see";
        policy.Notes.Add($"Its {which} size cannot be told by simulation: {why}.");
        return false;
    }

    private void NoteIfPassedOver(int units)
    {
        if (units > 0 && sizing.Pool.HasQueue && known.Any(pair => pair.Key.Units == units && pair.Value == Overloaded)
            && sizing.At(units) is var (sized, rule) && QueueCheck.LoadOf(sized, rule).WhyUnstable is null)
        {
            policy.Notes.Add(
                $"With {Words.Count(units, "unit")} the queue is too near its limit to simulate, so that size was passed over.");
        }
    }

    private IEnumerable<int> Tried(int replications) =>
        known.Where(pair => pair.Key.Replications == replications && pair.Value != Overloaded).Select(pair => pair.Key.Units);

    private IReadOnlyDictionary<string, SimulatedValue> At(int units, int replications)
    {
        if (known.TryGetValue((units, replications), out IReadOnlyDictionary<string, SimulatedValue>? values)) return values;
        if (sizing.IfFeasibleAt(units) is not var (sized, rule)) return known[(units, replications)] = Overloaded;
        return known[(units, replications)] =
            units != sizing.Units && sizing.Evaluator.IsOverloaded(sized, rule) ? Overloaded
                : sizing.Evaluator.Explore(sized, rule, replications, losses: LossesAt(units, sized, rule));
    }
}
