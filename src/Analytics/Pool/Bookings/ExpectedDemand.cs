using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// The requests that a pool can expect for each cell of time, such as a night. Each class and season stands for its laws by some
/// hundreds of typical requests, spread evenly over them. Nothing is drawn at random, so equal questions get equal answers.
/// </summary>
internal sealed class ExpectedDemand
{
    private const int Typical = 512, MostCells = 1000;
    private const double CellsInStay = 4, MostCellsInStay = 16, Rare = 0.002;

    // Multiples of these fill the unit interval evenly, and independently of each other.
    private static readonly double Golden = (Math.Sqrt(5) - 1) / 2, Root2 = Math.Sqrt(2), Root3 = Math.Sqrt(3), Root7 = Math.Sqrt(7);

    private readonly Pool pool;
    private readonly Sample[][] samples;

    /// <param name="pool">A pool with fixed fees.</param>
    /// <param name="step">The length of a cell; null to suit the durations.</param>
    /// <param name="mayWiden">Whether a step that makes too many cells is replaced with a multiple, and not refused.</param>
    public ExpectedDemand(Pool pool, double? step, bool mayWiden)
    {
        this.pool = pool;
        samples = [.. pool.Classes.Select(customers => customers.SeasonsOrOne.Select(season => new Sample(season)).ToArray())];
        Stay[] stays = [.. pool.Classes.Where(each => each.Rate.Mean > 0).SelectMany(each => each.Requests)];
        Sample[] all = [.. samples.Where((_, j) => pool.Classes[j].Rate.Mean > 0).SelectMany(each => each)];
        double[] durations = [.. all.SelectMany(sample => sample.Requests, (_, request) => request.Duration).Order()];
        LongStay = durations[(int)((1 - (10 * Rare)) * durations.Length)];
        double reach = all.Max(sample => sample.Leads[(int)((1 - Rare) * Typical)]) + (2 * Math.Max(LongStay, MeanStay(pool)));
        Step = step ?? CommonStep(stays) ?? (MeanStay(pool) / CellsInStay);
        (double shortest, double longest) = (reach / MostCells, Math.Max(LongStay, MeanStay(pool)));
        Require.That(step is null || mayWiden || (step >= shortest && step <= longest), nameof(step),
            $"must be from {Words.Number(shortest, 3)}, which cuts the time booked ahead into {Words.Number(MostCells)} steps, " +
            $"to {Words.Number(longest, 3)}, a long stay");
        Step *= Math.Ceiling(shortest / Step);
        Window = (int)Math.Ceiling(reach / Step) + 1;
    }

    public double Step { get; }

    /// <summary>The cells from now on that nearly all requests lie within.</summary>
    public int Window { get; }

    /// <summary>A duration that few exceed.</summary>
    public double LongStay { get; }

    public static double MeanStay(Pool pool) =>
        pool.Classes.Sum(each => each.Rate.Mean * each.MeanDuration) / pool.Classes.Sum(each => each.Rate.Mean);

    /// <summary>What a booking adds to the objective if it is used. One that is dropped avoids its penalty too, and adds that.</summary>
    public double Value(int j, double start, double fee, double duration)
    {
        double penalty = pool.Classes[j].Penalty / Math.Max(1e-9, SampleAt(j, start).Season.ShowShare);
        return (pool.Objective.OnProfit * ((fee * duration) + penalty)) + pool.Objective.Sales;
    }

    public Season SeasonAt(int j, double start) => SampleAt(j, start).Season;

    /// <summary>The bookings to be used that are yet to be made, each standing for some units.</summary>
    /// <param name="now">The time; minus infinity before any request.</param>
    /// <param name="window">The cell that the claims count from, and how many cells. A stay is cut at the last.</param>
    /// <param name="claimed">The resource, and how many of its units a claim stands for.</param>
    /// <param name="feeLevel">What the fees are multiplied by.</param>
    /// <param name="turn">Another number gives another choice of typical requests.</param>
    /// <param name="ofOthers">By class, start and end, what a request pays for other resources.</param>
    public List<Claim> StillToCome(
        double now, (long First, int Cells) window, (PricedResource Resource, double Units) claimed, double feeLevel, int turn,
        Func<int, double, double, double> ofOthers)
    {
        (long first, int cells) = window;
        List<Claim> claims = [];
        foreach ((int j, CustomerClass customers) in pool.Classes.Index())
        {
            int units = claimed.Resource.Needed[j];
            if (customers.Rate.Mean == 0 || units == 0) continue;
            double requestsInClaim = claimed.Units / units;
            // A rate of requests is that of the moment of booking, which differs from one typical request to the next.
            bool isByRequest = pool.HasLeads && !customers.Rate.IsSteady && !pool.GoesByStart(customers);
            (double highest, double owed, double count) = (customers.Rate.Rates.Max(), Fraction((turn + j) * Root3), turn * Root7);
            for (int cell = 0; cell < cells; cell++)
            {
                double from = Math.Max(now, (first + cell) * Step), to = (first + cell + 1) * Step, start = (from + to) / 2;
                Sample sample = SampleAt(j, start);
                int open = sample.BookedWithin(start - now);
                double requests = isByRequest ? highest * (to - from) : customers.Rate.Profile.Total(from, to);
                for (owed += requests * sample.Season.ShowShare * open / Typical / requestsInClaim; owed >= 1; owed--)
                {
                    (double lead, double duration, double? fee, double factor) = sample.Requests[(int)(Fraction(++count * Golden) * open)];
                    if (isByRequest && Fraction(count * Root3) * highest >= customers.Rate.Profile.At(start - lead)) continue;
                    int whole = (int)Math.Min(1e9, (duration / Step) + Fraction(count * Root2)), kept = Math.Min(whole, cells - cell);
                    double value = Value(j, start, feeLevel * factor * (fee ?? customers.MeanFeeAt(start)), whole * Step) * kept / whole;
                    value -= ofOthers(j, (first + cell) * Step, (first + cell + kept) * Step);
                    if (value > 0) claims.Add(new Claim(cell, cell + kept, value / units));
                }
            }
        }

        return claims;
    }

    private static double Fraction(double value) => value - Math.Floor(value);

    // The step of which all durations are multiples, as whole nights are of one.
    private double? CommonStep(Stay[] stays)
    {
        if (!stays.All(stay => stay.Duration is DiscreteDistribution)) return null;
        double step = stays.SelectMany(stay => ((DiscreteDistribution)stay.Duration).Values).Distinct().Aggregate(Cycles.CommonStep);
        return MeanStay(pool) / step <= MostCellsInStay ? step : null;
    }

    private Sample SampleAt(int j, double start) => samples[j][pool.Classes[j].SeasonPieces?.At(start) ?? 0];

    /// <summary>A season's typical requests, by rising lead.</summary>
    private sealed class Sample
    {
        public Sample(Season season)
        {
            Season = season;
            List<(double Lead, double Duration, double? Fee, double FeeFactor)> requests = [];
            double below = 0;
            foreach (Stay stay in season.Requests)
            {
                for (int i = requests.Count; i < Typical && (i + 0.5) / Typical < below + stay.Weight; i++)
                {
                    double lead = stay.Lead.Quantile(Math.Max(0, (((i + 0.5) / Typical) - below) / stay.Weight));
                    double duration = stay.Duration.Quantile(Fraction((i + 0.5) * Root2));
                    requests.Add((lead, duration, season.Fee?.Quantile(Fraction((i + 0.5) * Root7)), stay.FeeFactor));
                }

                below += stay.Weight;
            }

            Requests = [.. requests.OrderBy(request => request.Lead)];
            Leads = [.. Requests.Select(request => request.Lead)];
        }

        public Season Season { get; }

        public (double Lead, double Duration, double? Fee, double FeeFactor)[] Requests { get; }

        public double[] Leads { get; }

        /// <summary>How many are booked at most so far ahead.</summary>
        public int BookedWithin(double lead) => SizeSearch.FirstTrue(0, Leads.Length, i => Leads[i] > lead);
    }
}
