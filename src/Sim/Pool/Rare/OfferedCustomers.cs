using Rotable.Models;

namespace Rotable.Sim;

/// <summary>A class's customers as they would be with units for all: a Poisson number are present, whatever their law.</summary>
internal static class OfferedCustomers
{
    /// <summary>The mean number who come from one time to another, and would still be there at a later one.</summary>
    /// <param name="customers">The class.</param>
    /// <param name="from">The first time, which may be minus infinity.</param>
    /// <param name="to">The second.</param>
    /// <param name="at">The later one.</param>
    /// <param name="mostPieces">Before so many pieces of a profile, its mean rate stands in for it.</param>
    public static double Present(CustomerClass customers, double from, double to, double at, int mostPieces = int.MaxValue)
    {
        // Of a steady stream at rate 1 that stopped x ago, E[(D - x)+] are left.
        Profile rate = customers.Rate.Profile;
        double sum = 0, left = Excess(customers, at - to);
        int piece = rate.Pieces.At(to);
        double start = LossModel.EndOfPiece(rate.Pieces, piece, to) - rate.Lengths[piece];
        for (int count = 0; !rate.IsSteady && count < mostPieces && left > 1e-14 * customers.MeanDuration; count++)
        {
            double earlier = Excess(customers, at - Math.Max(from, Math.Min(start, to)));
            (sum, left) = (sum + (rate.Values[piece] * (left - earlier)), earlier);
            if (start <= from) return sum;
            piece = (piece + rate.Pieces.Count - 1) % rate.Pieces.Count;
            start -= rate.Lengths[piece];
        }

        return Math.Max(0, sum + (rate.Mean * (left - Excess(customers, at - from))));
    }

    /// <summary>The age which only this share of a steady pool's load exceeds.</summary>
    public static double AgeExceededBy(Pool pool, double share)
    {
        double Older(double age) => pool.Classes.Sum(each => each.Rate.Mean * each.MeanWork * Excess(each, age) / each.MeanDuration);
        double age = pool.Classes.Min(each => each.MeanDuration);
        while (Older(age) > share * pool.OfferedLoad) age *= 1.1;
        return age;
    }

    /// <summary>The time by which a rate has brought so many more arrivals on average.</summary>
    public static double After(Profile rate, double time, double arrivals)
    {
        if (rate.IsSteady) return time + (arrivals / rate.Mean);
        double inCycle = rate.Mean * rate.Cycle, cycles = Math.Floor(arrivals / inCycle);
        if (cycles > 1e9) return double.PositiveInfinity;
        (time, arrivals) = (time + (cycles * rate.Cycle), Math.Max(0, arrivals - (cycles * inCycle)));
        int piece = rate.Pieces.At(time);
        double end = LossModel.EndOfPiece(rate.Pieces, piece, time);
        while (arrivals >= rate.Values[piece] * (end - time))
        {
            arrivals -= rate.Values[piece] * (end - time);
            piece = (piece + 1) % rate.Pieces.Count;
            (time, end) = (end, end + rate.Lengths[piece]);
        }

        return time + (arrivals / rate.Values[piece]);
    }

    private static double Excess(CustomerClass customers, double age)
    {
        if (double.IsPositiveInfinity(age)) return 0;
        double sum = 0;
        foreach (Stay stay in customers.Requests) sum += stay.Weight * stay.Duration.Excess(Math.Max(0, age));
        return sum;
    }
}
