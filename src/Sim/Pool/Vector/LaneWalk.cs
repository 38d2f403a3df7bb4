using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rotable.Sim;

/// <summary>
/// The state of every lane, and its steps. A comparison gives -1 in the lanes where it holds, so subtracting it counts them. A step
/// counts for the state that it finds, since that is what a Poisson stream of steps sees on average.
/// </summary>
internal sealed partial class LaneWalk
{
    private const int Lanes = VectorSimulation.Lanes;

    private readonly JumpTable table;
    private readonly int groups;

    // By group: the units in use, those who wait, the width of a sale in this step, and the sum of the units in use over this block.
    private readonly AlignedArray<Vector512<int>> busy, waiting, saleWidths, busySteps;

    public LaneWalk(JumpTable table)
    {
        (this.table, groups) = (table, table.Layout.Groups.Length);
        (busy, waiting, saleWidths, busySteps) = (new(groups), new(groups), new(groups), new(groups));
        divisors = [.. Enumerable.Range(1, groups).Select(Divisor)];
    }

    /// <summary>Takes a block of steps in a pool without a queue.</summary>
    public void Walk(JumpPhase phase, ReadOnlySpan<Vector512<int>> words, PhaseCounts counts)
    {
        if (groups == 1 && phase.Bands is [_, { FirstRow: var limit }]) WalkPlain(phase, limit, words);
        else if (groups == 1 && phase.Table is not null) WalkTable(phase, phase.Table, words);
        else WalkGroups(phase, words);
        Flush(phase, words.Length, counts);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<int> Below(Vector512<int> a, Vector512<int> b) => Vector512.LessThan(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<int> All(int value) => Vector512.Create(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<int> Sum(Span<Vector512<int>> byGroup)
    {
        Vector512<int> sum = default;
        foreach (ref Vector512<int> each in byGroup) sum += each;
        return sum;
    }

    // One group that buys at one rate below a limit: everything stays in registers.
    [MethodImpl(VectorSimulation.Loop)]
    private void WalkPlain(JumpPhase phase, int limit, ReadOnlySpan<Vector512<int>> words)
    {
        Vector512<int> used = busy.First, width = All(phase.ReturnWidths[0]), usedSteps = default, steps = default, openSteps = default;
        Vector512<int> saleEdge = All(int.MinValue + phase.SaleWidths[0]), returnEdge = saleEdge + (used * width);
        foreach (Vector512<int> word in words)
        {
            Vector512<int> counts = Below(word, All(LaneDraws.Idle)), isOpen = Below(used, All(limit)), asks = Below(word, saleEdge);
            Vector512<int> sold = asks & isOpen, returned = Vector512.AndNot(Below(word, returnEdge), asks);
            (steps, openSteps, usedSteps) = (steps - counts, openSteps - (counts & isOpen), usedSteps + (counts & used));
            used += returned - sold;
            returnEdge += (sold & width) - (returned & width);
        }

        (busy.First, busySteps.First, stepsFrom.Span[0], stepsFrom.Span[1]) = (used, usedSteps, steps, steps - openSteps);
    }

    // One group under a policy with many bands.
    [MethodImpl(VectorSimulation.Loop)]
    private void WalkTable(JumpPhase phase, RowTable lookUp, ReadOnlySpan<Vector512<int>> words)
    {
        Vector512<int> used = busy.First, width = All(phase.ReturnWidths[0]), usedSteps = default;
        Span<Vector512<int>> path = rows.Span;
        for (int step = 0; step < words.Length; step++)
        {
            Vector512<int> word = words[step], counts = Below(word, All(LaneDraws.Idle)), row = Vector512.Min(used, All(lookUp.LastRow));
            Vector512<int> edge = All(int.MinValue) + (used * width);
            Vector512<int> returned = Below(word, edge), toSale = Below(word, edge + lookUp.Widths(0, row));
            (path[step], usedSteps) = (Vector512.ConditionalSelect(counts, row, All(lookUp.IdleRow)), usedSteps + (counts & used));
            used += returned - (toSale ^ returned);
        }

        (busy.First, busySteps.First) = (used, usedSteps);
    }

    [MethodImpl(VectorSimulation.Loop)]
    private void WalkGroups(JumpPhase phase, ReadOnlySpan<Vector512<int>> words)
    {
        Span<Vector512<int>> used = busy.Span, usedSteps = busySteps.Span, sales = saleWidths.Span;
        int[] returns = phase.ReturnWidths;
        bool hasRowsByGroup = table.Layout.HasRowsByGroup;
        Vector512<int> present = Sum(used);
        for (int step = 0; step < words.Length; step++)
        {
            Vector512<int> word = words[step], counts = Below(word, All(LaneDraws.Idle)), edge = All(int.MinValue), before = default;
            Visit(phase, step, hasRowsByGroup ? RowOf(used) : present, counts);
            for (int g = 0; g < used.Length; g++)
            {
                Vector512<int> inUse = used[g];
                Vector512<int> toReturn = Below(word, edge += inUse * All(returns[g])), toSale = Below(word, edge += sales[g]);
                Vector512<int> change = (toReturn ^ before) - (toSale ^ toReturn);
                (usedSteps[g], used[g]) = (usedSteps[g] + (counts & inUse), inUse + change);
                (present, before) = (present + change, toSale);
            }
        }
    }
}
