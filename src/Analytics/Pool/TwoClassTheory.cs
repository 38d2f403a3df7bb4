using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// Closed forms for two classes with fixed fees, from Savin, Cohen, Gans and Katalan,
/// "Capacity Management in Rental Businesses with Two Customer Bases". A discount of 0 means average reward.
/// </summary>
internal sealed class TwoClassTheory(Pool pool, double discount)
{
    /// <summary>The class with the higher adjusted fee, which the fluid rule never limits.</summary>
    public int Favoured => AdjustedFee(0) >= AdjustedFee(1) ? 0 : 1;

    private int Other => 1 - Favoured;

    // The fluid model gives both classes one service rate μ, here that of the mean stay. This is μ / (μ + α).
    private double Patience => 1 / (1 + (discount * (Load(0) + Load(1)) / (Rate(0) + Rate(1))));

    /// <summary>Theorem 1: â = fee + (μ + α) penalty.</summary>
    public double AdjustedFee(int j) => pool.Classes[j].Fee + ((ServiceRate(j) + discount) * pool.Classes[j].Penalty);

    /// <summary>Theorem 4: whether class i is always admitted, at any size, because its fee is close enough to the other's.</summary>
    public bool IsPreferredByFee(int i) =>
        AdjustedFee(i) / Math.Max(ServiceRate(0), ServiceRate(1))
        >= Rate(1 - i) / (Rate(1 - i) + ServiceRate(i)) * AdjustedFee(1 - i) / ServiceRate(1 - i);

    /// <summary>Theorem 3: the size above which class i is always admitted.</summary>
    public double PreferredAbove(int i)
    {
        double rate = Rate(0) + Rate(1), slowest = Math.Min(ServiceRate(0), ServiceRate(1)), own = ServiceRate(i);
        double first = (own + discount) / own * (6 + (4 * (rate + (2 * slowest)) / own));
        double second = own / (slowest + discount) * (2 + ((rate + (2 * slowest)) / (own + discount)));
        return 2 + (rate / slowest * ((AdjustedFee(Favoured) / AdjustedFee(i) * (first + second)) - 1));
    }

    /// <summary>Theorem 5, rounded down: the other class is admitted while fewer units than this are busy.</summary>
    public int FluidThreshold(bool sharesAtBoundary)
    {
        int units = pool.Units;
        if (Load(0) + Load(1) <= units * (1 + 1e-12) || AdjustedFee(0) == AdjustedFee(1)) return units;
        if (Load(Favoured) < units * (1 - 1e-12)) return sharesAtBoundary ? units : units - 1;
        return AdjustedFee(Other) == 0 ? 0 : (int)Math.Clamp(Math.Floor(RealThreshold() + 1e-9), 0, Math.Max(0, units - 1));
    }

    /// <summary>Theorem 6, less the penalties: per unit of time, or in total if discounted.</summary>
    /// <param name="start">The units that are busy at first. What they still earn is not counted.</param>
    public double FluidProfit(int start = 0)
    {
        if (discount == 0) return ProfitBound.ByClass(pool, pool.Units);
        double high = Load(Favoured), both = high + Load(Other), units = pool.Units, power = 1 / Patience;
        double feeHigh = AdjustedFee(Favoured), feeLow = AdjustedFee(Other);

        // x^power / y^(power - 1), the discounted load that is lost once the pool has filled.
        double Lost(double x, double y) => x * Math.Pow(x / y, power - 1);
        double earned = (feeHigh * high) + (feeLow * Load(Other));
        if (units < high && (feeLow == 0 || RealThreshold() <= start)) earned = feeHigh * (high - Lost(high - units, high - start));
        else if (units < both) earned -= feeLow * Lost(both - (units < high ? RealThreshold() : units), both - start);
        return ((Patience * earned) - ProfitBound.Penalties(pool)) / discount;
    }

    private double RealThreshold() =>
        pool.Units - ((Load(Favoured) - pool.Units) * (Math.Pow(AdjustedFee(Favoured) / AdjustedFee(Other), Patience) - 1));

    private double Rate(int j) => pool.Classes[j].Rate.Mean;

    private double ServiceRate(int j) => 1 / pool.Classes[j].MeanDuration;

    private double Load(int j) => Rate(j) * pool.Classes[j].MeanDuration;
}
