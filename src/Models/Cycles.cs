namespace Rotable.Models;

/// <summary>Periods with which things repeat. One of 0 is none, and without any the answers are 0.</summary>
internal static class Cycles
{
    private const int MostRepeats = 64;

    /// <summary>The shortest time that is a whole number of each cycle, within 64 of the longest; null if there is none.</summary>
    public static double? Common(IReadOnlyList<double> cycles) => Enumerable.Range(1, MostRepeats)
        .Select(repeats => (double?)(repeats * cycles.DefaultIfEmpty().Max()))
        .FirstOrDefault(time => cycles.All(cycle => cycle == 0 || Math.Abs(Math.IEEERemainder(time!.Value, cycle)) <= 1e-9 * time));

    /// <summary>The same, but cycles that have none make do with the longest.</summary>
    public static double CommonOrLongest(IReadOnlyList<double> cycles) => Common(cycles) ?? cycles.Max();

    /// <summary>
    /// The longest time of which two are whole multiples: Euclid's algorithm, taking a remainder that is only rounding for none.
    /// </summary>
    public static double CommonStep(double a, double b)
    {
        double slack = 1e-10 * Math.Max(a, b);
        while (b > slack) (a, b) = (b, Math.Abs(Math.IEEERemainder(a, b)));
        return a;
    }
}
