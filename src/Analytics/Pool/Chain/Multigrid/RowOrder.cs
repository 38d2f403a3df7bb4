using System.Runtime.CompilerServices;

namespace Rotable.Analytics;

/// <summary>
/// A pool's states, or some of them, in rows along a chosen group. Smoothing solves whole rows, and works best when they run along the
/// group that takes up the units which come free in a full pool.
/// </summary>
internal sealed class RowOrder
{
    // From this size on, arrays that are no longer needed are given back before the next are made.
    private const int LargeStates = 500_000;

    private readonly StateSpace space;

    /// <param name="space">The pool's states.</param>
    /// <param name="line">The group.</param>
    /// <param name="isKept">By state; null to keep all.</param>
    public RowOrder(StateSpace space, int line, bool[]? isKept = null)
    {
        (this.space, States, int count) = (space, new int[isKept?.AsSpan().Count(true) ?? space.Count], 0);
        Lattice = new Lattice(
            space.Groups, line, 0, (state, g, _) => Next(state, g, isKept), state => AddRow(state, line, isKept, ref count));
    }

    public Lattice Lattice { get; }

    /// <summary>Each state's number in the pool's own order.</summary>
    public int[] States { get; }

    /// <summary>From the sales of each group that leave no room for another like them.</summary>
    public static int BestLine(IReadOnlyList<double> lastSales) => lastSales.Index().MaxBy(each => each.Item).Index;

    public static void FreeMemory(int states)
    {
        if (states >= LargeStates) GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
    }

    /// <summary>Copies numbers by the pool's states into this order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Gather(double[] byState)
    {
        var inOrder = new double[Lattice.Padded];
        for (int at = 0; at < States.Length; at++) inOrder[at] = byState[States[at]];
        return inOrder;
    }

    /// <summary>The reverse, with 0 for the states that are not kept.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Scatter(double[] inOrder)
    {
        var byState = new double[space.Count];
        for (int at = 0; at < States.Length; at++) byState[States[at]] = inOrder[at];
        return byState;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Next(int state, int group, bool[]? isKept) =>
        space.Up(state, group) is >= 0 and int above && (isKept?[above] ?? true) ? above : -1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int AddRow(int state, int line, bool[]? isKept, ref int count)
    {
        int start = count;
        for (; state >= 0; state = Next(state, line, isKept)) States[count++] = state;
        return count - start;
    }
}
