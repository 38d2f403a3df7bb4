namespace Rotable.Models;

/// <summary>The step in which an inventory counts stock, and whether demand must be rounded to fit it.</summary>
internal readonly record struct StockGrid(double Step, bool RoundsDemand)
{
    /// <summary>A continuous law ends, for the solvers, where this share of it is left.</summary>
    public const double ContinuousTail = 1e-12;

    // Rounding adds step² / 6 to the variance: at 25 steps to a standard deviation that moves costs by about 0.01%.
    private const double StepsPerDeviation = 25;

    // Each step of autoregressive demand is a state of the solvers, so its steps are coarser. They move costs by up to 1%.
    private const double StepsPerForecastError = 3;

    // The most steps between the ends of one period's demand, and from zero to its top.
    private const double MostSpread = 5_000;
    private const double MostReach = 100_000;

    // What the dynamic program may cost, in multiplications.
    public const double MostWork = 4e10;

    /// <param name="demand">The demand.</param>
    /// <param name="periods">The decisions.</param>
    /// <param name="leadTime">The periods from an order to its delivery.</param>
    /// <param name="amounts">Other quantities that should lie on the grid.</param>
    /// <param name="asked">The user's own step.</param>
    public static StockGrid Choose(PeriodDemand demand, int periods, int leadTime, double[] amounts, double? asked)
    {
        Distribution[] laws = [.. demand.Laws.Distinct()];
        bool isDiscrete = laws.All(law => law is DiscreteDistribution);
        double own = isDiscrete ? CommonStep(laws.SelectMany(law => ((DiscreteDistribution)law).Values)) : double.NaN;
        if (asked is { } step) return new StockGrid(step, !IsMultiple(own, step));
        if (demand is AdvanceOrderDemand || own == 0) return new StockGrid(Refined(1, amounts, 0.1), RoundsDemand: false);
        if (demand is AutoregressiveDemand { ErrorSd: var error })
            return new StockGrid(Math.Max(error >= 1.5 ? 1 : 0, RoundDown(error / StepsPerForecastError)), RoundsDemand: true);

        double finest = laws.Max(law => Math.Max((Top(law) - Bottom(law)) / MostSpread, Top(law) / MostReach));
        foreach (double exact in (double[])[CommonStep([1, own, .. amounts]), CommonStep([own, .. amounts]), CommonStep([1, own]), own])
        {
            if (exact >= finest) return new StockGrid(exact, RoundsDemand: false);
        }

        // A long tail may coarsen the step, but not until the law loses its shape.
        double[] scales = [.. laws.Where(law => !law.IsConstant).Select(law => Math.Min(law.Mean, Math.Sqrt(law.Variance)))];
        double wanted = scales.Length == 0 ? 2.5 * finest : Math.Clamp(2.5 * finest, scales.Min() / StepsPerDeviation, scales.Max() / 4);
        double round = RoundDown(wanted);

        // The program adds a period's demand to each position, in every period but the last; its range is some times the top.
        double top = laws.Max(Top), width = laws.Max(law => Top(law) - Bottom(law));
        double sums = ((periods - 1.0) * (3 + leadTime) * top) + (leadTime * (leadTime + 1) * width / 2);
        double affordable = Math.Sqrt(sums * width * (demand is MarkovDemand ? demand.Laws.Length : 1) / MostWork);
        if (round < affordable && RoundUp(affordable) <= laws.Max(law => 2 * Math.Sqrt(law.Variance))) round = RoundUp(affordable);
        double[] onGrid = [.. amounts, .. laws.Where(law => law.IsConstant).Select(law => law.Min)];
        return new StockGrid(Refined(round, onGrid, Math.Clamp(affordable, round / 5, round)), true);
    }

    /// <summary>The largest step of at most nine decimals that divides all the values; 0 if all are 0, NaN if there is none.</summary>
    public static double CommonStep(IEnumerable<double> values)
    {
        decimal step = 0;
        foreach (double value in values)
        {
            if (!(Math.Abs(value) < 1e18)) return double.NaN;
            decimal rest = Math.Round((decimal)Math.Abs(value), 9);
            if (Math.Abs((double)rest - Math.Abs(value)) > 1e-13 * Math.Abs(value)) return double.NaN;
            while (rest != 0) (step, rest) = (rest, step % rest);
        }

        return (double)step;
    }

    public static bool IsMultiple(double value, double step) =>
        value == 0 || (Math.Round(value / step) is not 0 and var steps && Math.Abs((value / step) - steps) < 1e-7);

    /// <summary>A whole number of steps as a quantity, without the binary dust of 3 times 0.1.</summary>
    public double Amount(double steps) =>
        Step is > 1e-9 and < 1e9 && Math.Abs(steps) < 1e15 ? (double)((decimal)steps * (decimal)Step) : steps * Step;

    private static double Top(Distribution law) => law.UpperQuantile(ContinuousTail);

    private static double Bottom(Distribution law) => law.UpperQuantile(1 - ContinuousTail);

    private static double Refined(double step, double[] amounts, double finest) =>
        CommonStep([step, .. amounts]) is var common && common >= finest * (1 - 1e-9) ? common : step;

    private static double RoundUp(double value) => RoundDown(2 * value) is var near && near >= value ? near : RoundDown(2.5 * value);

    // To 1, 2 or 5 times a power of ten.
    private static double RoundDown(double value)
    {
        double exponent = Math.Floor(Math.Log10(value) + 1e-9), lead = (value / Math.Pow(10, exponent)) + 1e-9;
        double digit = lead >= 5 ? 5 : lead >= 2 ? 2 : 1;
        return exponent < 0 ? digit / Math.Pow(10, -exponent) : digit * Math.Pow(10, exponent);
    }
}
