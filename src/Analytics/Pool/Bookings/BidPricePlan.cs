using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// The price of a unit in each cell of time: the duals of the best choice among the demand still to come (Talluri and van Ryzin, "An
/// Analysis of Bid-Price Controls for Network Revenue Management"). One solution jumps from fee to fee and trusts the forecast fully, so the
/// prices are the mean of several, with the units that are left moved up and down by as much as demand may stray.
/// </summary>
internal sealed class BidPricePlan(Pool pool, ExpectedDemand demand)
{
    // The share by which a forecast may be off, besides chance.
    private static readonly double ForecastError = Env("FE", 0.1);
    private static readonly double MostClaimsInCell = Env("MC", 128);
    private const double FewestUnitsInClaim = 0.25;

    // The middles of three equal parts of a normal law.
    private static readonly double[] Strays = Env("K", 3) == 3 ? [-0.97, 0, 0.97] : Env("K", 3) == 1 ? [0] : [-1.28, -0.52, 0, 0.52, 1.28];

    private readonly double unitsInClaim = Math.Max(FewestUnitsInClaim, pool.Units / MostClaimsInCell);
    private readonly double[][] solutions = [.. Strays.Select(_ => Array.Empty<double>())];
    private double[] sums = [0];
    private long first;
    private int turn;

    public static double Env(string name, double usual) => double.TryParse(Environment.GetEnvironmentVariable(name), out double v) ? v : usual;

    /// <summary>The claims that the last solution was made of, which measure its work.</summary>
    public int Claims { get; private set; }

    /// <summary>Sets the prices.</summary>
    /// <param name="now">The time; minus infinity before any request.</param>
    /// <param name="firstCell">The first cell to price.</param>
    /// <param name="booked">The units booked in each cell from there.</param>
    /// <param name="feeLevel">What the expected fees are multiplied by.</param>
    public void Solve(double now, long firstCell, double[] booked, double feeLevel)
    {
        var mean = new double[booked.Length];
        foreach ((int level, double stray) in Strays.Index())
        {
            List<Claim> claims = demand.StillToCome(now, firstCell, booked.Length, unitsInClaim, feeLevel, turn++);
            double[] prices = new double[booked.Length], last = solutions[level];
            int moved = (int)Math.Clamp(firstCell - first, 0, last.Length);
            Array.Copy(last, moved, prices, 0, Math.Min(prices.Length, last.Length - moved));
            IntervalPacking.Solve(Array.ConvertAll(booked, units => Room(units, stray)), claims, prices);
            Vectors.AddScaled(mean, 1.0 / Strays.Length, solutions[level] = prices);
            Claims = claims.Count;
        }

        (first, sums) = (firstCell, new double[booked.Length + 1]);
        for (int cell = 0; cell < mean.Length; cell++) sums[cell + 1] = sums[cell] + mean[cell];
    }

    /// <summary>The price of a unit from one time to another. Part of a cell costs that part, and a cell too far ahead the mean.</summary>
    public double Price(double from, double to) => PriceUpTo(to) - PriceUpTo(from);

    private double PriceUpTo(double time)
    {
        double cells = Math.Max(0, (time / demand.Step) - first);
        if (cells >= sums.Length - 1) return sums[^1] * cells / (sums.Length - 1);
        int cell = (int)cells;
        return sums[cell] + ((cells - cell) * (sums[cell + 1] - sums[cell]));
    }

    // The price is that of the last unit left, which lies between the prices with it and without it.
    private int Room(double booked, double stray)
    {
        double left = Math.Max(1, pool.Units - booked), spread = Math.Sqrt(left + Math.Pow(ForecastError * left, 2));
        return (int)Math.Max(1, Math.Round((left - 0.5 + (stray * spread)) / unitsInClaim));
    }
}
