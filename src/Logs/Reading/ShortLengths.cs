using MathNet.Numerics.Distributions;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Which lengths after a wait mean that the customer gave up, where no status says so.</summary>
internal enum NoUse
{
    /// <summary>None: those that are 0 are short uses.</summary>
    Never,

    /// <summary>Those of 0, or less than a step of rounding above it, or up to a step below.</summary>
    Zero,

    /// <summary>Also those of one whole step.</summary>
    OneStep,
}

/// <summary>
/// Counts the lengths near 0. A short use may round to 0, and one who gave up may get a length by rounding, so no row tells which it
/// is. Customers gave up if those who waited have far more such lengths than short uses explain.
/// </summary>
/// <param name="taken">How this reading takes them.</param>
internal sealed class ShortLengths(NoUse taken)
{
    // How common short uses are is read from so many steps above 0. They may be this much commoner at 0 itself.
    private const int Steps = 10;
    private const double Margin = 1.5, Level = 0.01;

    // Fewer than this share of those who waited change little.
    private const double Slight = 0.05;

    private readonly Counts waited = new(), atOnce = new();
    private readonly int[] near = new int[Steps];
    private long rounding;

    /// <summary>How they should be taken, once all rows are seen.</summary>
    public NoUse Verdict => waited.Zero == 0 ? NoUse.Zero
        : !Exceeds(waited.Zero, ZerosByChance) ? NoUse.Never
        : Exceeds(waited.OneStep + waited.BelowZero, StepsByChance) ? NoUse.OneStep
        : NoUse.Zero;

    /// <summary>Whether so many rows may be taken wrongly that the patience is in doubt.</summary>
    public bool IsDoubtful => (taken == NoUse.Never ? waited.Zero : Math.Min(Found, ByChance)) > Slight * waited.Longer;

    private int Found => waited.Zero + (taken == NoUse.OneStep ? waited.OneStep : 0);

    private double ByChance => ZerosByChance + (taken == NoUse.OneStep ? StepsByChance : 0);

    // The share of uses in each step just above 0, over the span that has most.
    private double Density =>
        Enumerable.Range(1, Steps).Max(steps => (double)near.Take(steps).Sum() / steps) / Math.Max(1, waited.Longer + atOnce.Longer);

    // Those who did not wait bound the share, by two standard errors over their own. A log that rounds uses up has none.
    private double ZerosByChance =>
        waited.Longer * Math.Min(Density, (atOnce.Zero + 1 + (2 * Math.Sqrt(atOnce.Zero + 1))) / atOnce.Longer);

    private double StepsByChance => waited.Longer * Math.Max(Density, (double)atOnce.OneStep / Math.Max(1, atOnce.Longer));

    /// <summary>Whether a length is 0 but for rounding.</summary>
    public static bool IsNear(long length, WaitColumn waits) => IsZero(length, waits) || IsOneStep(length, waits);

    /// <summary>Whether one who waited and has this length is taken to have given up.</summary>
    public bool MeansNoUse(long length, WaitColumn waits) =>
        taken == NoUse.OneStep ? IsNear(length, waits) : taken == NoUse.Zero && IsZero(length, waits);

    public void See(long length, bool hasWaited, WaitColumn waits)
    {
        Counts counts = hasWaited ? waited : atOnce;
        rounding = Math.Max(rounding, waits.Rounding);
        if (IsZero(length, waits))
        {
            counts.Zero++;
            if (length < 0) counts.BelowZero++;
        }
        else if (IsOneStep(length, waits))
        {
            counts.OneStep++;
        }
        else if (length > 0)
        {
            counts.Longer++;
            if ((length - waits.Rounding - 1) / waits.LengthStep is < Steps and var step) near[step]++;
        }
    }

    /// <summary>How they were taken and why; null if they are plainly customers who gave up, or there are none.</summary>
    public string? Sentence(LogOptions options)
    {
        if (Found == 0 || (taken == NoUse.Zero && waited.BelowZero == 0 && !IsDoubtful)) return null;
        string length = rounding > 0 ? $"within {TimeUnit.Say(rounding)} of 0" : "of 0";
        string evidence = $"the log has {Words.Count(Found, "such row")}, and short uses could give about {Words.Number(ByChance, 2)}";
        return taken == NoUse.Never
            ? $"A length {length} after a wait is taken as a short use, not as giving up: {evidence}. If some gave up, mark them " +
                $"with {options.Spell("unserved")}."
            : $"A length {length} after a wait is taken as giving up: {evidence}." +
                (IsDoubtful ? $" So the patience may be too short; mark those who gave up with {options.Spell("unserved")}." : "");
    }

    // Whole days are counted, not rounded.
    private static bool IsOneStep(long length, WaitColumn waits) =>
        waits.Rounding is > 0 and < TimeSpan.TicksPerDay && Math.Abs(length) == waits.Rounding;

    private static bool IsZero(long length, WaitColumn waits) =>
        Math.Abs(length) < Math.Max(1, waits.Rounding) || (length < 0 && IsOneStep(length, waits));

    private static bool Exceeds(int count, double byChance) =>
        count > 0 && (byChance == 0 || 1 - Poisson.CDF(Margin * byChance, count - 1) < Level);

    private sealed class Counts
    {
        public int Zero { get; set; }

        /// <summary>These are among <see cref="Zero"/>.</summary>
        public int BelowZero { get; set; }

        public int OneStep { get; set; }

        public int Longer { get; set; }
    }
}
