using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Policies;

/// <summary>The levels of an (s, S) rule, in steps.</summary>
internal readonly record struct Levels(long ReorderAt, long OrderUpTo)
{
    public long Gap => OrderUpTo - ReorderAt;
}

/// <summary>
/// Searches for the cheapest levels that reach the target fill rate, if there is one. For one gap S - s the cost has a single dip in S, or
/// nearly so. Over the gaps it may have several, so those are scanned before the best is refined.
/// </summary>
/// <param name="inventory">The model.</param>
/// <param name="evaluate">The cost and the fill rate of some levels.</param>
internal sealed class LevelSearch(Inventory inventory, Func<Levels, (double Cost, double? FillRate)> evaluate)
{
    private const int GapsScanned = 32, NeighboursTried = 4, LevelsScanned = 8, EvaluationsAGap = 6;

    private readonly Dictionary<Levels, (double Shortfall, double Cost)> seen = [];
    private readonly Dictionary<long, Levels> bestByGap = [];
    private readonly long stride = Math.Max(1, Steps(inventory, inventory.Scale.LeadDeviation / 4));

    /// <summary>Over a number of periods, the lowest position that demand can cause and the highest that it can use.</summary>
    public (long Lowest, long Highest)? Reach { get; init; }

    /// <summary>How many more levels it can afford to try, so that its scans are finer.</summary>
    public long SpareEvaluations { get; init; }

    /// <summary>Levels from which to start: a standard deviation of safety stock, and an economic order.</summary>
    public static Levels Guess(Inventory inventory, bool hasLots)
    {
        InventoryScale scale = inventory.Scale;
        long level = Steps(inventory, scale.LeadMean + scale.LeadDeviation), gap = hasLots ? Math.Max(1, Steps(inventory, scale.Lot)) : 1;
        return new Levels(level - 1, level - 1 + gap);
    }

    /// <summary>About how many levels a search evaluates.</summary>
    public static double Evaluations(Inventory inventory, bool hasLots) =>
        hasLots ? EvaluationsAGap * Math.Min(WidestGap(inventory), GapsScanned + 12) : 10;

    /// <param name="hasLots">False to try only base-stock rules, whose gap is one step.</param>
    public Levels Best(bool hasLots)
    {
        Levels best = WithGapOf(Guess(inventory, hasLots: false));
        if (hasLots) best = OverGaps(best);

        // Keeping no stock is a dip of its own when orders are dear.
        var none = new Levels(-1, 0);
        if (!IsBetter(best, none)) best = none;
        return Reach is var (lowest, highest) ? OverReach(best, lowest, highest, hasLots) : best;
    }

    /// <summary>The best levels that are as far apart as these, searched for from them.</summary>
    public Levels WithGapOf(Levels start)
    {
        if (bestByGap.TryGetValue(start.Gap, out Levels known)) return known;

        // Without a backlog, no position is below 0.
        long lowest = inventory.LosesSales ? 0 : long.MinValue;
        return bestByGap[start.Gap] =
            Descend(Math.Max(lowest, start.ReorderAt), lowest, stride, reorderAt => new Levels(reorderAt, reorderAt + start.Gap));
    }

    private static long Steps(Inventory inventory, double amount) => (long)Math.Min(1e13, Math.Round(amount / inventory.Step));

    private static long WidestGap(Inventory inventory) => 2 + Steps(inventory, (2.5 * inventory.Scale.Lot) + inventory.Scale.Mean);

    // Over a number of periods, there is a dip for each count of orders, down to none, and the cost is flat between some. So a grid is
    // laid over all levels that matter, starting with those that never order, and each level of its best pair is then moved in turn.
    private Levels OverReach(Levels found, long lowest, long highest, bool hasLots)
    {
        double points = Math.Max(LevelsScanned, hasLots ? Math.Sqrt(2.0 * SpareEvaluations) : SpareEvaluations);
        long spacing = (long)Math.Ceiling((highest - lowest + 1) / points);
        var best = new Levels(lowest - 1, lowest);
        for (long high = lowest; high <= highest; high += spacing)
        {
            for (long low = high - 1; low >= (hasLots ? lowest - 1 : high - 1); low -= spacing)
            {
                if (IsBetter(new Levels(low, high), best)) best = new Levels(low, high);
            }
        }

        for (Levels centre = default; centre != best;)
        {
            centre = best;
            best = Descend(best.ReorderAt, lowest - 1, spacing, low => new Levels(low, low + centre.Gap));
            if (!hasLots) break;
            (long reorderAt, long orderUpTo) = best;
            orderUpTo = Descend(orderUpTo, reorderAt + 1, spacing, high => new Levels(reorderAt, high)).OrderUpTo;
            best = Descend(orderUpTo - reorderAt, 1, spacing, gap => new Levels(orderUpTo - gap, orderUpTo));
        }

        return IsBetter(best, found) ? best : found;
    }

    private Levels OverGaps(Levels baseStock)
    {
        long widest = WidestGap(inventory), spacing = Math.Max(1, widest / Math.Max(GapsScanned, SpareEvaluations / EvaluationsAGap));
        Levels best = baseStock, latest = baseStock;
        Levels WithGap(long gap) => latest = WithGapOf(latest with { OrderUpTo = latest.ReorderAt + gap });
        for (long gap = 1 + spacing; gap <= widest; gap += spacing)
        {
            if (IsBetter(WithGap(gap), best)) best = latest;
        }

        for (Levels centre = default; centre != best;)
        {
            centre = latest = best;
            best = Descend(centre.Gap, 1, spacing, WithGap);

            // Whole steps make the cost a saw, most of all under a target.
            for (long gap = Math.Max(1, centre.Gap - NeighboursTried); gap <= centre.Gap + NeighboursTried; gap++)
            {
                if (IsBetter(WithGap(gap), best)) best = latest;
            }
        }

        return best;
    }

    // Steps to the better side, in strides that double while that goes on and are halved when neither side is better.
    private Levels Descend(long place, long lowest, long firstStride, Func<long, Levels> at)
    {
        int moves = 0;
        for (long length = firstStride; length > 0;)
        {
            long next = IsBetter(at(place + length), at(place)) ? place + length
                : IsBetter(at(Math.Max(lowest, place - length)), at(place)) ? Math.Max(lowest, place - length)
                : place;
            if (next == place) (length, moves) = (length / 2, 0);
            else if (++moves > 2) length *= 2;
            place = next;
        }

        return at(place);
    }

    private bool IsBetter(Levels levels, Levels other)
    {
        ((double shortfall, double cost), (double otherShortfall, double otherCost)) = (Score(levels), Score(other));
        return shortfall != otherShortfall ? shortfall < otherShortfall : cost < otherCost - (1e-10 * Math.Abs(otherCost));
    }

    // The shortfall is in whole billionths, so that the search for a target out of reach ends.
    private (double Shortfall, double Cost) Score(Levels levels)
    {
        if (seen.TryGetValue(levels, out (double, double) score)) return score;
        (double cost, double? fillRate) = evaluate(levels);
        double shortfall = (inventory.TargetFillRate, fillRate) is ({ } target, { } rate) && !LevelEvaluator.Meets(rate, target)
            ? target - rate
            : 0;
        return seen[levels] = (Math.Ceiling(1e9 * shortfall), cost);
    }
}
