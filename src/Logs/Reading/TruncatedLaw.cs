namespace Rotable.Logs;

/// <summary>The law of the lengths of all uses, from a log of those that had ended: a table, and past that an exponential tail.</summary>
internal sealed class TruncatedLaw
{
    // Few uses began early enough to show a length near the log's own, so the table stops short of it.
    private const double TableReach = 0.7;

    private readonly long[] values;
    private readonly double[] shares;
    private readonly double tailMean;

    private TruncatedLaw(long[] values, double[] shares, double tailMean) =>
        (this.values, this.shares, this.tailMean) = (values, shares, tailMean);

    /// <summary>From all the uses that ended in some period, whenever they began: in a steady state those are a fair sample.</summary>
    public static TruncatedLaw OfFairSample(long[] sorted) =>
        new(sorted, [.. sorted.Select((_, rank) => (rank + 1.0) / sorted.Length)], tailMean: 0);

    /// <summary>
    /// From uses that are listed only if they are no longer than their age, whatever the rate of arrivals: Lynden-Bell's estimator,
    /// which is Kaplan-Meier's with time reversed.
    /// </summary>
    public static TruncatedLaw Of((long Age, long Length)[] uses)
    {
        long span = uses.Max(use => use.Age), reach = Math.Max((long)(TableReach * span), uses.Min(use => use.Length));
        long[] values = [.. uses.Select(use => use.Length).Where(length => length <= reach).Order()];
        long[] ages = [.. uses.Where(use => use.Length <= reach).Select(use => use.Age).Order()];
        var shares = new double[values.Length];
        shares[^1] = 1;
        for (int i = values.Length - 1; i > 0; i--)
        {
            // Of the uses no longer than this one, those old enough to have shown its length.
            int atRisk = i + 1 - RadixSort.Below(ages, values[i]);
            shares[i - 1] = shares[i] * (1 - (1.0 / Math.Max(2, atRisk)));
        }

        // Lengths that stay well within the log have no tail that it could hide.
        long knee = values[values.Length * 2 / 3];
        if (values[^1] < span / 3 || knee == values[^1]) return new TruncatedLaw(values, shares, tailMean: 0);
        double mean = TailMean([.. uses.Where(use => use.Length > knee).Select(use => (use.Age - knee, use.Length - knee))], span / 2.0);
        double beyond = (1 - shares[RadixSort.Below(values, knee + 1) - 1]) / (Math.Exp((values[^1] - knee) / mean) - 1);

        // Nor is there one if the log would have shown several of its uses.
        double unseen = beyond * uses.Where(use => use.Age > values[^1]).Sum(use => 1 - Math.Exp((values[^1] - use.Age) / mean));
        if (values.Length == uses.Length && unseen > 5) beyond = 0;
        return new TruncatedLaw(values, [.. shares.Select(share => share / (1 + beyond))], mean);
    }

    /// <summary>The share of the uses that last no longer.</summary>
    public double ShareWithin(long length) => length > values[^1] && shares[^1] < 1
        ? 1 - ((1 - shares[^1]) * Math.Exp((values[^1] - length) / tailMean))
        : RadixSort.Below(values, length + 1) is > 0 and var count ? shares[count - 1] : 0;

    /// <summary>The length that a share of the uses, under 1, stay within.</summary>
    public long Quantile(double share)
    {
        if (share > shares[^1]) return values[^1] + (long)(tailMean * Math.Log((1 - shares[^1]) / (1 - share)));
        int place = Array.BinarySearch(shares, share);
        return values[place < 0 ? ~place : place];
    }

    // Maximum likelihood, by bisection: an exponential of mean m that is cut at a has the mean m - a / (exp(a / m) - 1).
    private static double TailMean((long Age, long Length)[] uses, double most)
    {
        double total = uses.Sum(use => (double)use.Length), low = 0, high = most;
        for (int round = 0; round < 20; round++)
        {
            double mean = (low + high) / 2;
            if (uses.Sum(use => mean - (use.Age / (Math.Exp(use.Age / mean) - 1))) < total) low = mean;
            else high = mean;
        }

        return high;
    }
}
