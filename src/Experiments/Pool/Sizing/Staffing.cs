using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>
/// Answers <c>size.per</c>: the units for each piece of the cycle with which those who arrive in it reach the target. The plan is searched
/// for on the model's random customers, and measured on fresh ones and on the log of a replay.
/// </summary>
internal sealed class Staffing(PoolSizing sizing, PoolSize goal)
{
    private const int MostPieces = 1000, LeastReplications = 12, MostReplications = 2000, MostConfirmations = 3;

    // The customers that a careful run simulates: so many for each piece, up to about a second's worth.
    private const double CustomersForPiece = 100_000, MostCustomers = 8e6, TooManyCustomers = 1e8;

    private readonly Pool pool = sizing.Pool;
    private readonly Pieces pieces = PiecesOf(sizing.Pool, goal.Per!.Value)!;
    private readonly (Metric Metric, double Share) target = goal.Targets[0];
    private readonly SolveContext context = sizing.Evaluator.ForOwnSearch.Context;
    private readonly SolvedPolicy policy = sizing.Policy;

    /// <summary>Why no plan can be asked of a pool, to follow the word "size"; null if one can.</summary>
    public static string? WhyNot(Pool pool, PoolSize goal) =>
        goal.UnitCost is not null || goal.Availability is not null || goal.Targets.Length != 1
            ? "with 'per' takes one target, 'service_level' or 'served', and no 'unit_cost' or 'availability'"
        : pool.Layout.Count > 1 ? "cannot have 'per' beside several 'resources', which do not follow a profile"
        : pool.HasLeads ? "cannot have 'per' beside a 'lead': units that follow a profile cannot be booked ahead"
        : !DemandCycles(pool).Any() ? "has 'per', but demand is the same at all times. Give a class a profile, or leave 'per' out"
        : goal.Served is not null && pool is { HasQueue: true, WaitingRoom: null } && pool.Classes.Any(each =>
            each.Patience == Patience.Forever)
            ? "with 'per' cannot go by 'served' for customers who wait for ever. Use 'service_level'"
        : Pieces.Common([.. DemandCycles(pool)]) is not { } common ? "has 'per', but the profiles' cycles do not fit together into one"
        : PiecesOf(pool, goal.Per!.Value) is null
            ? $"needs a 'per' that cuts the cycle of {Words.Number(common.Cycle)} into whole pieces, at most {Words.Number(MostPieces)}"
        : null;

    public void Find()
    {
        if (sizing.Rule is IBuiltInPolicy { Abilities: var abilities } && !abilities.HasFlag(PoolAbilities.IsSameAtEverySize))
        {
            policy.Notes.Add("It gets no plan, because its rule depends on the number of units.");
            return;
        }

        if (!context.WillSimulate)
        {
            policy.Notes.Add("Its plan is found by simulation, under 'rotable run'.");
            return;
        }

        double[] loads = Loads();
        int[] least = [.. Enumerable.Range(0, pieces.Count).Select(piece => Work(piece) > 0 ? 1 : 0)];
        int[] guess =
            [.. loads.Select((load, piece) => least[piece] * (int)Math.Min(Pool.MostUnits, Math.Ceiling(load + (0.7 * Math.Sqrt(load)))))];
        (double warmup, double horizon) = SimulationOf(guess).FirstWindow(context.Settings);
        double customers = (warmup + horizon) * sizing.Evaluator.ForOwnSearch.Scales.ArrivalRate;
        int careful = context.Settings.Replications
            ?? (int)Math.Clamp(Math.Min(MostCustomers, CustomersForPiece * pieces.Count) / customers, LeastReplications, MostReplications);

        // A standard error is kept in hand, so that a plan seldom owes a piece to luck.
        bool[] Reaches(int[] plan, bool isCareful) =>
            [.. context.Explore(SimulationOf(plan), isCareful ? careful : Math.Max(4, careful / 8)).Skip(1)
                .Select(seen => !(seen.Mean - (isCareful ? seen.Interval.HalfWidth / 2 : 0) < target.Share))];
        if (careful * customers > TooManyCustomers) CannotTell("a replication is too long for a search");
        else if (new PlanSearch(least, Reaches).From(guess) is { } found) Confirm(found, 2 * careful);
        else CannotTell("more units did not reach the target");
    }

    private static IEnumerable<Pieces> DemandCycles(Pool pool) => pool.WithUnits(pool.Units).Cycles;

    private static Pieces? PiecesOf(Pool pool, double per)
    {
        if (Pieces.Common([.. DemandCycles(pool)]) is not { } common) return null;
        double count = per == PoolSize.EachPiece ? common.Count : common.Cycle / per;
        return count > MostPieces + 0.5 || count < 0.5 || Math.Abs(count - Math.Round(count)) > 1e-6 * count ? null
            : per == PoolSize.EachPiece ? common
            : new Pieces(Enumerable.Repeat(common.Cycle / Math.Round(count), (int)Math.Round(count)));
    }

    // The load that a piece would offer, were it to last.
    private double Work(int piece) => pool.Classes.Select((each, j) => each.Rate.Mean == 0 ? 0
        : each.MeanWork * (each.Demand?.RateAt(Math.Max(0, sizing.Rule.LowestPrice(j))) / each.Rate.Mean ?? 1)
            * each.Rate.Profile.Total(pieces.StartOf(piece), pieces.StartOf(piece) + pieces.Lengths[piece]) / pieces.Lengths[piece])
        .Sum() is var load && load > 1e-9 * pool.OfferedLoad ? load : 0;

    // The mean units that a pool without limit has in use during each piece, taking durations as exponential.
    private double[] Loads()
    {
        (double[] loads, double stay) = (new double[pieces.Count], Analytics.ExpectedDemand.MeanStay(pool));
        double busy = pieces.Lengths.Select((length, piece) => length * Work(piece)).Sum() / pieces.Cycle;
        foreach (int piece in Enumerable.Range(0, 2 * pieces.Count).Select(turn => turn % pieces.Count))
        {
            (double offered, double kept) = (Work(piece), Math.Exp(-pieces.Lengths[piece] / stay));
            loads[piece] = Math.Max(0, offered + ((busy - offered) * (1 - kept) * stay / pieces.Lengths[piece]));
            busy = offered + ((busy - offered) * kept);
        }

        return loads;
    }

    private (Pool Pool, IPoolPolicy Rule) Under(int[] plan) =>
        sizing.For(pool.WithShifts(new Profile(plan.Select(units => (double)units), pieces.Lengths)));

    private PlanSimulation SimulationOf(int[] plan)
    {
        (Pool staffed, IPoolPolicy rule) = Under(plan);
        return new PlanSimulation(staffed, rule, sizing.Evaluator.ForOwnSearch.Scales, pieces, countsTime: target.Metric == ServiceLevel);
    }

    // Among many pieces some fall a little short by chance, so only one that is three standard errors short gets another unit.
    private void Confirm(int[] plan, int replications)
    {
        for (int round = 0; round < MostConfirmations; round++)
        {
            (Pool staffed, IPoolPolicy rule) = Under(plan);
            if (QueueCheck.WhyUnstable(staffed, rule, context) is not null) break;
            IReadOnlyList<SimulatedValue> seen = context.Confirm(SimulationOf(plan), replications);
            if (seen[0].IsUnsettled) break;
            bool[] isShort = [.. seen.Skip(1).Select(each => each.Mean + (1.5 * each.Interval.HalfWidth) < target.Share)];
            if (!isShort.Contains(true))
            {
                State(plan, seen);
                if (sizing.Evaluator.IsReplay)
                    Estimate(PlanReplayed, null, sizing.Evaluator.Explore(staffed, rule, 32, confirms: true)[target.Metric]);
                return;
            }

            plan = [.. plan.Select((units, piece) => isShort[piece] ? units + 1 : units)];
        }

        CannotTell("fresh customers did not bear out the plan that the search found");
    }

    private void State(int[] plan, IReadOnlyList<SimulatedValue> seen)
    {
        policy.SetEstimate(PlanUnits, plan.Zip(pieces.Lengths, (units, length) => units * length).Sum() / pieces.Cycle);
        policy.SetEstimate(PlanPeak, plan.Max());
        Estimate(PlanService, null, seen[0]);
        foreach ((int piece, int units) in plan.Index())
        {
            policy.SetEstimateOf(PlanUnits, PieceMeasures.Name(piece), units);
            Estimate(PlanService, PieceMeasures.Name(piece), seen[1 + piece]);
        }

        policy.Tables.Add(CycleTables.Table("units_by_time", ["units"], pieces, piece => [plan[piece]]));
        string lengths = pieces.Lengths.All(length => length == pieces.Lengths[0]) ? $"step: {Words.Exact(pieces.Lengths[0])}"
            : $"lengths: [{string.Join(", ", pieces.Lengths.Select(Words.Exact))}]";
        policy.Notes.Add(
            $"Its plan was found by a search on simulated runs. To run it, give units: {{values: [{string.Join(", ", plan)}], {lengths}}}");
    }

    private void Estimate(Metric metric, string? subject, SimulatedValue seen)
    {
        if (!double.IsNaN(seen.Mean))
            policy.SetEstimateOf(metric, subject, seen.Mean, seen.IsTrusted ? seen.Interval.HalfWidth : null, seen.Interval.Count);
    }

    private void CannotTell(string why)
    {
        policy.SetInconclusive(PlanUnits);
        policy.Notes.Add($"Its plan cannot be told by simulation: {why}.");
    }
}
