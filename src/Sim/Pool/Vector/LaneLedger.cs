using Rotable.Models;

namespace Rotable.Sim;

/// <summary>The steps of one phase that have not yet been added up.</summary>
/// <param name="Visits">By kind of row and lane, with a last kind for idle lanes.</param>
/// <param name="BusySteps">By group and lane, the sum of the units in use.</param>
internal sealed record PhaseCounts(long[] Visits, long[] BusySteps)
{
    public bool IsEmpty { get; set; } = true;
}

/// <summary>
/// Turns steps into totals. A step stands for the mean gap between steps, and brings what its row's offers bring on average in that time.
/// </summary>
internal sealed class LaneLedger
{
    private const int Lanes = VectorSimulation.Lanes;

    private readonly JumpTable table;
    private readonly Pool pool;
    private readonly PhaseCounts?[] counts;
    private readonly List<int> counted = [];
    private readonly Lane[] lanes;

    public LaneLedger(JumpTable table)
    {
        (this.table, pool, counts) = (table, table.Layout.Pool, new PhaseCounts?[table.Phases.Length]);
        lanes = [.. Enumerable.Range(0, Lanes).Select(_ => new Lane(table.Layout))];
    }

    /// <summary>Where to count the steps of a phase.</summary>
    public PhaseCounts CountsOf(int phase)
    {
        PhaseCounts own = counts[phase] ??=
            new PhaseCounts(new long[(table.Phases[phase].Offers.Kinds.Count + 1) * Lanes], new long[table.Layout.Groups.Length * Lanes]);
        if (own.IsEmpty) counted.Add(phase);
        own.IsEmpty = false;
        return own;
    }

    /// <summary>Brings the totals up to the steps counted.</summary>
    public void AddUp()
    {
        foreach (int phase in counted)
        {
            PhaseCounts own = counts[phase]!;
            for (int lane = 0; lane < Lanes; lane++)
                AddUp(table.Phases[phase], own, lane, ref lanes[lane].Pieces[table.PieceOfPhase[phase]]);
            Array.Clear(own.Visits);
            Array.Clear(own.BusySteps);
            own.IsEmpty = true;
        }

        counted.Clear();
    }

    public ReadOnlySpan<PieceTotals> Pieces(int lane) => lanes[lane].Pieces;

    /// <summary>The time for which units were in use, which the classes' shares of it add up to only on average.</summary>
    public double BusyTime(int lane) => lanes[lane].BusyTimes.Sum();

    public PoolTotals Totals(int lane, LaneQueues? queues, double time)
    {
        Lane own = lanes[lane];
        var classes = new ClassTotals[pool.Classes.Length];
        var openWaits = new double[classes.Length];
        queues?.AddOpenWaits(lane, time, openWaits);
        foreach ((int g, ChainGroup group) in table.Layout.Groups.Index())
        {
            // A class's busy time is its sales times its mean stay, plus its part of what its group was really busy beyond that.
            double Expected(int j) => (own.Classes[j].AtOnce + (queues?.Ended(lane, j).Served ?? 0)) * pool.Classes[j].MeanDuration;
            double beyond = own.BusyTimes[g] - group.Classes.Sum(Expected);
            foreach (int j in group.Classes)
            {
                double busyTime = group.Classes.Length == 1 ? own.BusyTimes[g] : Expected(j) + (table.PartOfGroup[j] * beyond);
                classes[j] = TotalsOf(pool.Classes[j], own.Classes[j], queues?.Ended(lane, j) ?? default, openWaits[j], busyTime);
            }
        }

        return new PoolTotals(own.FreeTime + own.FullTime, own.FreeTime, [.. classes]);
    }

    private ClassTotals TotalsOf(CustomerClass customers, in ClassSums sums, in EndedWaits waits, double openWaits, double busyTime)
    {
        double sales = sums.AtOnce + waits.Served, waited = waits.Served + waits.Abandoned, queueTime = waits.Time + openWaits;
        double profit = sums.Takings + waits.Takings + (customers.Fee * busyTime) - (customers.Cost * sales)
            - (customers.Penalty * (sums.Blocked + sums.Rejected + waits.Abandoned)) - (customers.WaitingCost * queueTime);
        return new ClassTotals(sums.Arrivals, sums.Blocked, sums.Rejected, sales, busyTime, profit)
        {
            Waiting = !pool.HasQueue ? default : new WaitingTotals(
                sums.TurnedAway, sums.AtOnce + waited, waited, waits.Abandoned, sums.AtOnce + waits.InTime, waits.Time, queueTime),
        };
    }

    private void AddUp(JumpPhase phase, PhaseCounts steps, int lane, ref PieceTotals piece)
    {
        (Lane own, PhaseOffers offers) = (lanes[lane], phase.Offers);
        (double inPiece, double busyTime, double lost, double arrivals) = piece;
        for (int g = 0; g < own.BusyTimes.Length; g++)
        {
            double time = steps.BusySteps[(g * Lanes) + lane] / phase.StepRate;
            (own.BusyTimes[g], busyTime) = (own.BusyTimes[g] + time, busyTime + time);
        }

        for (int kind = 0; kind < offers.Kinds.Count; kind++)
        {
            if (steps.Visits[(kind * Lanes) + lane] is not (> 0 and long visits)) continue;
            (double time, (bool isFull, Offer[] byClass)) = (visits / phase.StepRate, offers.Kinds[kind]);
            (isFull ? ref own.FullTime : ref own.FreeTime) += time;
            inPiece += time;
            for (int j = 0; j < byClass.Length; j++)
            {
                ref ClassSums sums = ref own.Classes[j];
                Offer offer = byClass[j];
                double requests = time * offers.Requests[j], turnedAway = offer.IsBlocked ? 1 : offer.Refused;
                (arrivals, lost) = (arrivals + requests, lost + (turnedAway * requests));
                sums.Arrivals += requests;
                (offer.IsBlocked ? ref sums.Blocked : ref sums.Rejected) += turnedAway * requests;
                sums.TurnedAway += turnedAway * time * offers.WouldBuy[j];

                // Those who join the queue are counted one by one.
                if (isFull) continue;
                sums.AtOnce += time * offer.Buyers;
                sums.Takings += time * offer.Buyers * offer.Takings;
            }
        }

        piece = new PieceTotals(inPiece, busyTime, lost, arrivals);
    }

    private struct ClassSums
    {
        public double Arrivals, Blocked, Rejected, TurnedAway, AtOnce, Takings;
    }

    private sealed class Lane(ChainLayout layout)
    {
        public double FreeTime, FullTime;

        public double[] BusyTimes { get; } = new double[layout.Groups.Length];

        public ClassSums[] Classes { get; } = new ClassSums[layout.Pool.Classes.Length];

        public PieceTotals[] Pieces { get; } = new PieceTotals[layout.Pieces!.Count];
    }
}
