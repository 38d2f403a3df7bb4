using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// Pooled resources (Shi, section 4.4). A partner who keeps a part w of the marginal revenue m builds until f'(K) = w m, or builds
/// nothing. With the shares for w that is the Nash equilibrium; with w = 1 for all it is the merger.
/// </summary>
internal sealed class PooledGame
{
    private readonly JointVenture venture;
    private readonly IReadOnlyList<double> kept;

    // A partner with a linear cost supplies any amount once m reaches its threshold, so m never passes the lowest of these.
    private readonly double ceiling;

    public PooledGame(JointVenture venture, RevenueShares? shares = null)
    {
        this.venture = venture;
        kept = shares?.Values ?? [.. venture.Costs.Select(_ => 1.0)];
        ceiling = Enumerable.Range(0, kept.Count).Min(Threshold);
    }

    /// <summary>The partners with linear costs who are first to build. If there are several, any split among them would do.</summary>
    public IEnumerable<int> Tied =>
        Enumerable.Range(0, kept.Count).Where(i => double.IsFinite(ceiling) && Threshold(i) <= ceiling * (1 + VentureMargins.Tie));

    /// <summary>The smallest total at which nobody wants to add more.</summary>
    public double Capacity() => VentureMargins.First(
        total => !venture.Pays(total, ceiling) && Supply(venture.MarginalRevenue(total)) <= total, venture.Demand.Mean);

    public double[] Investments() => Split(Capacity());

    /// <summary>Divides a total so that all who build face the same m. For the merger that is the cheapest way to build it.</summary>
    public double[] Split(double total)
    {
        if (total == 0) return new double[kept.Count];
        double margin = VentureMargins.First(m => m >= ceiling || Supply(m) >= total, venture.Price);
        double[] split = Offers(margin, total);
        if (margin >= ceiling && split.Sum() < total)
        {
            // In proportion to the shares: the limit as the same slight curve is added to each of their costs.
            int[] tied = [.. Tied];
            double rest = (total - split.Sum()) / tied.Sum(i => kept[i]);
            foreach (int i in tied) split[i] = rest * kept[i];
            return split;
        }

        // A nearly straight cost leaps between neighbouring values of m, so the total is met between the two.
        double[] below = Offers(Math.BitDecrement(margin), total);
        double leap = split.Sum() - below.Sum(), part = leap > 0 ? (total - below.Sum()) / leap : 0;
        return [.. below.Zip(split, (low, high) => low + (part * (high - low)))];
    }

    private double Threshold(int i) => venture.Costs[i].IsLinear ? venture.Costs[i].Linear / kept[i] : double.PositiveInfinity;

    private double Offer(int i, double margin) => venture.Costs[i].IsLinear ? 0 : venture.Costs[i].Supply(kept[i] * margin);

    private double[] Offers(double margin, double most) => [.. kept.Select((_, i) => Math.Min(most, Offer(i, margin)))];

    private double Supply(double margin)
    {
        double total = 0;
        for (int i = 0; i < kept.Count; i++) total += Offer(i, margin);
        return total;
    }
}
