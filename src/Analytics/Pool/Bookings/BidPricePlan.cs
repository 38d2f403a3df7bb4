namespace Rotable.Analytics;

/// <summary>
/// The price of a unit in each cell of time: the dual of the best choice among the demand still to come. One solution jumps from fee to fee
/// and trusts the forecast fully, so the price is the mean of three, with the units that are left moved up and down by as much as demand
/// may stray. Of several resources each is priced in turn, on what requests are worth after paying for the others.
/// </summary>
internal sealed class BidPricePlan(PricedResource resource, ExpectedDemand demand)
{
    // The share by which a forecast may be off, besides chance.
    private const double ForecastError = 0.1;
    private const double MostClaimsInCell = 128, FewestUnitsInClaim = 0.25;

    // The middle of the upper third of a normal law.
    private const double Stray = 0.97;

    private readonly double unitsInClaim = Math.Max(FewestUnitsInClaim, resource.Units / MostClaimsInCell);
    private readonly double[][] solutions = [[], [], []];
    private double[] prices = [];
    private long first;
    private int turn;

    public PricedResource Resource => resource;

    /// <summary>The units' worth of bookings that were still to come at the last solution.</summary>
    public double Expected { get; private set; }

    /// <summary>Sets the prices.</summary>
    /// <param name="now">The time; minus infinity before any request.</param>
    /// <param name="firstCell">The first cell to price.</param>
    /// <param name="booked">The units booked in each cell from there.</param>
    /// <param name="feeLevel">What the expected fees are multiplied by.</param>
    /// <param name="all">The plans of all the pool's resources, this one too.</param>
    public void Solve(double now, long firstCell, double[] booked, double feeLevel, IReadOnlyList<BidPricePlan> all)
    {
        double OfOthers(int j, double from, double to) => all.Count == 1 ? 0
            : all.Sum(other => other != this && other.Resource.Needed[j] is > 0 and int units ? units * other.Price(from, to) : 0);
        double[] left = Array.ConvertAll(booked, units => Math.Max(1, resource.Units - units));
        double[] strays = Array.ConvertAll(left, units => Stray * Math.Sqrt(units + Math.Pow(ForecastError * units, 2)));
        for (int level = 0; level < solutions.Length; level++)
        {
            // The price is that of the last unit left, which lies between the prices with it and without it.
            int[] room =
                [.. left.Zip(strays, (units, stray) => (int)Math.Max(1, Math.Round((units - 0.5 + ((level - 1) * stray)) / unitsInClaim)))];
            List<Claim> claims = demand.StillToCome(now, (firstCell, booked.Length), (resource, unitsInClaim), feeLevel, turn++, OfOthers);
            double[] guess = new double[booked.Length], last = solutions[level];
            int moved = (int)Math.Clamp(firstCell - first, 0, last.Length);
            Array.Copy(last, moved, guess, 0, Math.Min(guess.Length, last.Length - moved));
            IntervalPacking.Solve(room, claims, guess);
            (solutions[level], Expected) = (guess, claims.Count * unitsInClaim);
        }

        first = firstCell;
        prices = [.. left.Select((_, cell) => solutions.Average(solution => solution[cell]))];
    }

    /// <summary>The price of a unit from one time to another. Part of a cell costs that part, and a cell too far ahead the mean.</summary>
    public double Price(double from, double to)
    {
        double sum = 0, beyond = (to / demand.Step) - Math.Max(from / demand.Step, first + prices.Length);
        foreach ((int cell, double part) in Cells(from, to, first, prices.Length)) sum += part * prices[cell];
        return beyond > 0 && prices.Length > 0 ? sum + (beyond * prices.Average()) : sum;
    }

    /// <summary>Of some cells, those that an interval touches, each with the part of it that is covered.</summary>
    public IEnumerable<(int Cell, double Part)> Cells(double from, double to, long firstCell, int count)
    {
        (double start, double end) = ((from / demand.Step) - firstCell, (to / demand.Step) - firstCell);
        for (int cell = (int)Math.Clamp(start, 0, count); cell < Math.Min(end, count); cell++)
            yield return (cell, Math.Min(end, cell + 1) - Math.Max(start, cell));
    }
}
