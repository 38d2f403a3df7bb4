using System.Runtime.CompilerServices;

namespace Rotable.Sim;

/// <summary>
/// Sixteen replications of a uniformised chain, one to a SIMD lane, each with its own generator. The long run of a steady pool needs only
/// the order of the steps, so all lanes take as many. With a cycle, a queue or a start that counts, each lane has a clock as well.
/// </summary>
internal sealed class VectorSimulation
{
    public const int Lanes = 16;

    /// <summary>
    /// For the loops over steps. Without AVX-512 each vector operation is inlined as narrower ones, for which a caller has no budget left.
    /// </summary>
    public const MethodImplOptions Loop = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    // Clocks start again after so many mean gaps, so that a float tells a ten-thousandth of one. The gaps have no memory.
    private const double LongestStretch = 1024;

    // A reading this little after the end of a phase, as a share of the time, is meant to tie with it.
    private const double Rounding = 1e-13;

    private readonly JumpTable table;
    private readonly LaneDraws draws;
    private readonly LaneWalk walk;
    private readonly LaneLedger ledger;
    private readonly LaneQueues? queues;

    // The phases in turn; null if the lanes have no clocks.
    private readonly IEnumerator<(int Piece, double End)>? turn;
    private double now, wanted;
    private long steps;
    private int units;

    /// <param name="table">The chain.</param>
    /// <param name="first">The key of the first lane; the others follow it.</param>
    public VectorSimulation(JumpTable table, ReplicationKey first)
    {
        (this.table, draws, walk, ledger) = (table, new LaneDraws(first), new LaneWalk(table), new LaneLedger(table));
        queues = table.Layout.Pool.HasQueue ? new LaneQueues(table.Layout, first) : null;
        IEnumerable<(int, double)>? phases = table.Phases.Length > 1 ? table.Cycle.InTurn()
            : queues is not null || table.Layout.FromStart ? [(0, double.PositiveInfinity)]
            : null;
        turn = phases?.GetEnumerator();
        turn?.MoveNext();
    }

    private double StretchEnd => Math.Min(turn!.Current.End, now + (LongestStretch / table.Phases[turn.Current.Piece].StepRate));

    /// <summary>Moves on to a time. The last stretch waits for a reading, so that only readings, and no pauses, shape the path.</summary>
    public void RunUntil(double time)
    {
        wanted = time;
        if (turn is null) TakeSteps((long)(time * table.StepRate));
        else while (StretchEnd <= time) RunStretch(StretchEnd);
    }

    public PoolTotals Totals(int lane) => Ledger().Totals(lane, queues, now);

    /// <inheritdoc cref="LaneLedger.BusyTime"/>
    public double BusyTime(int lane) => Ledger().BusyTime(lane);

    /// <summary>The totals of each piece of the profiles.</summary>
    public ReadOnlySpan<PieceTotals> Pieces(int lane) => Ledger().Pieces(lane);

    private LaneLedger Ledger()
    {
        if (turn is not null && now < wanted * (1 - Rounding)) RunStretch(wanted);
        ledger.AddUp();
        return ledger;
    }

    private void TakeSteps(long end)
    {
        while (steps < end)
        {
            int count = (int)Math.Min(LaneDraws.Block, end - steps);
            draws.Draw(count);
            walk.Walk(table.Phases[0], draws.Words, ledger.CountsOf(0));
            steps += count;
        }
    }

    private void RunStretch(double end)
    {
        (JumpPhase phase, PhaseCounts counts) = (table.Phases[turn!.Current.Piece], ledger.CountsOf(turn.Current.Piece));

        // Those whom a new shift serves count in that shift, and not in a reading at the end of the last.
        if (queues is not null && phase.Offers.Units > units) walk.Serve(phase.Offers.Units, now, queues);
        units = phase.Offers.Units;
        draws.StartClocks();
        for (bool isOver = false; !isOver;)
        {
            isOver = draws.DrawUntil((float)((end - now) * phase.StepRate));
            if (queues is null) walk.Walk(phase, draws.Words, counts);
            else walk.Walk(phase, draws.Words, counts, queues.Path);
            queues?.Follow(phase, now, draws.Times);
        }

        now = end;
        if (now >= turn.Current.End) turn.MoveNext();
    }
}
