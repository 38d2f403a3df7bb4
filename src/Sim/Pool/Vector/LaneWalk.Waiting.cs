using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Rotable.Sim;

// The steps of a pool with a queue. The chain counts those who wait, and tells LaneQueues what happens to them.
internal sealed partial class LaneWalk
{
    /// <summary>Takes a block of steps, and writes down each lane's row and event in the queue.</summary>
    [MethodImpl(VectorSimulation.Loop)]
    public void Walk(JumpPhase phase, ReadOnlySpan<Vector512<int>> words, PhaseCounts counts, Span<QueueStep> path)
    {
        Span<Vector512<int>> used = busy.Span, queued = waiting.Span, usedSteps = busySteps.Span, sales = saleWidths.Span;
        int[] returns = phase.ReturnWidths, leavings = phase.LeavingWidths, mostWaiting = table.MostWaiting;
        int units = phase.Offers.Units, top = phase.TopRow, room = table.Layout.Pool.WaitingRoom ?? int.MaxValue;
        Vector512<int> allUsed = Sum(used), allQueued = Sum(queued);
        for (int step = 0; step < words.Length; step++)
        {
            Vector512<int> word = words[step], isStep = Below(word, All(LaneDraws.Idle)), isFree = Below(allUsed, All(units));
            Vector512<int> row = Vector512.Min(allUsed + allQueued, All(top));
            row = Vector512.ConditionalSelect(Below(allQueued, All(room)), row, All(top + 1));
            Visit(phase, step, row, isStep);
            Vector512<int> edge = All(int.MinValue), before = default, happened = default;
            for (int g = 0; g < used.Length; g++)
            {
                Vector512<int> inUse = used[g], inLine = queued[g];
                Vector512<int> toReturn = Below(word, edge += inUse * All(returns[g]));
                Vector512<int> toLeaving = Below(word, edge += Vector512.Min(inLine, All(mostWaiting[g])) * All(leavings[g]));
                Vector512<int> toSale = Below(word, edge += sales[g]);
                Vector512<int> left = toLeaving ^ toReturn, bought = toSale ^ toLeaving, joined = Vector512.AndNot(bought, isFree);
                Vector512<int> moreUsed = (toReturn ^ before) - (bought & isFree), moreQueued = left - joined;
                (usedSteps[g], used[g], queued[g]) = (usedSteps[g] + (isStep & inUse), inUse + moreUsed, inLine + moreQueued);
                (allUsed, allQueued, before) = (allUsed + moreUsed, allQueued + moreQueued, toSale);
                happened |= (joined & All(QueueStep.Code(QueueEvent.Join, g))) | (left & All(QueueStep.Code(QueueEvent.Leave, g)));
            }

            // A step frees at most one unit, which goes to the first group in which somebody waits.
            Vector512<int> serves = Below(allUsed, All(units)) & Below(default, allQueued);
            (allUsed, allQueued) = (allUsed - serves, allQueued + serves);
            for (int g = 0; g < used.Length; g++)
            {
                Vector512<int> started = serves & Below(default, queued[g]);
                (used[g], queued[g], serves) = (used[g] - started, queued[g] + started, serves ^ started);
                happened |= started & All(QueueStep.Code(QueueEvent.Start, g));
            }

            (path[step].Rows, path[step].Codes) = (row, happened);
        }

        Flush(phase, words.Length, counts);
    }

    /// <summary>Gives the units that a new shift brings to those who wait.</summary>
    public void Serve(int units, double time, LaneQueues queues)
    {
        Span<int> used = MemoryMarshal.Cast<Vector512<int>, int>(busy.Span), queued = MemoryMarshal.Cast<Vector512<int>, int>(waiting.Span);
        Vector512<int> allUsed = Sum(busy.Span);
        for (int lane = 0; lane < Lanes; lane++)
        {
            for (int g = 0, at = lane, free = units - allUsed[lane]; g < groups; g++, at += Lanes)
            {
                for (; free > 0 && queued[at] > 0; free--)
                {
                    (used[at], queued[at]) = (used[at] + 1, queued[at] - 1);
                    queues.Start(lane, g, time);
                }
            }
        }
    }
}
