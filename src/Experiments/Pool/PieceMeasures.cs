using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>The metrics that both sides have for each piece of a pool's cycle.</summary>
internal sealed class PieceMeasures
{
    private const int MostPieces = 400;

    // A run is stopped at the end of each piece, which with fewer arrivals than this in one would be most of its work.
    private const double LeastArrivalsInPiece = 0.25;

    private readonly Pieces pieces;
    private readonly int units;
    private readonly (Measure Measure, int Piece)[] entries;

    private PieceMeasures(Pool pool)
    {
        PeriodicPool cycle = PeriodicPool.Of(pool)!;
        (pieces, units) = (cycle.Pieces, pool.Units);
        bool HasRequests(int piece) => pool.Classes.Where((each, j) => each.Rate.Mean * cycle.Factor(piece, j) > 0).Any();
        int[] all = [.. Enumerable.Range(0, pieces.Count)];
        entries =
        [
            .. all.Where(HasRequests).Select(piece =>
                (new Measure(PieceLoss, Name(piece)) { IsConstant = cycle.UnitsIn(piece) == 0 }, piece)),

            // With a lead, the units are in use that much later than the chain has them.
            .. all.Where(_ => !pool.HasLeads).Select(piece => (new Measure(PieceUtilization, Name(piece)), piece)),
        ];
    }

    public IEnumerable<Measure> All => entries.Select(entry => entry.Measure);

    /// <summary>Null if the pieces are too many for rows, or too short to be simulated one by one.</summary>
    public static PieceMeasures? For(Pool pool, double arrivalRate = double.PositiveInfinity) =>
        pool is { Units: > 0, HasQueue: false } && PeriodicPool.Of(pool)?.Pieces is { Count: > 1 and <= MostPieces } pieces
            && arrivalRate * pieces.Cycle / pieces.Count >= LeastArrivalsInPiece
            ? new PieceMeasures(pool)
            : null;

    public void State(SolvedPolicy policy, PoolPerformance exact)
    {
        foreach ((Measure measure, int piece) in entries)
        {
            PiecePerformance within = exact.Pieces[piece];
            policy.Set(measure.Metric, measure.Subject, measure.Metric == PieceLoss ? within.Loss : within.Utilization);
        }
    }

    public Counter Follow(PoolSimulation simulation) => new(this, simulation);

    /// <summary>Writes the measures, from what each piece has brought.</summary>
    public void Read(ReadOnlySpan<PieceTotals> sums, Span<Ratio> totals)
    {
        foreach ((int i, (Measure measure, int piece)) in entries.Index())
        {
            PieceTotals sum = sums[piece];
            totals[i] = measure.Metric == PieceLoss ? new(sum.Lost, sum.Arrivals) : new(sum.BusyTime / units, sum.Time);
        }
    }

    public static string Name(int piece) => $"piece {piece + 1}";

    /// <summary>Runs a replication, and counts what each piece brings.</summary>
    internal sealed class Counter
    {
        private readonly PieceMeasures measures;
        private readonly PoolSimulation simulation;
        private readonly IEnumerator<(int Piece, double End)> turn;
        private readonly PieceTotals[] sums;
        private PieceTotals last;

        public Counter(PieceMeasures measures, PoolSimulation simulation)
        {
            (this.measures, this.simulation, sums) = (measures, simulation, new PieceTotals[measures.pieces.Count]);
            turn = measures.pieces.InTurn().GetEnumerator();
            turn.MoveNext();
        }

        public void RunUntil(double time)
        {
            for (; turn.Current.End <= time; turn.MoveNext()) Reach(turn.Current.End);
            Reach(time);
        }

        public void Read(Span<Ratio> totals) => measures.Read(sums, totals);

        private void Reach(double time)
        {
            simulation.RunUntil(time);
            ClassTotals all = simulation.Sums;
            (double busyTime, double lost, double arrivals) = (all.BusyTime, all.Blocked + all.Rejected, all.Arrivals);
            ref PieceTotals sum = ref sums[turn.Current.Piece];
            sum = new PieceTotals(sum.Time + (time - last.Time), sum.BusyTime + (busyTime - last.BusyTime), sum.Lost + (lost - last.Lost),
                sum.Arrivals + (arrivals - last.Arrivals));
            last = new PieceTotals(time, busyTime, lost, arrivals);
        }
    }
}
