namespace Rotable.Models;

internal static class Cycles
{
    /// <summary>The shortest time that is a whole number of each cycle, within so many of the longest; null if there is none.</summary>
    /// <param name="cycles">The cycles; one of 0 is none. Without any the answer is 0.</param>
    /// <param name="mostRepeats">How many of the longest to try.</param>
    public static double? Common(IReadOnlyList<double> cycles, int mostRepeats = 64) => Enumerable.Range(1, mostRepeats)
        .Select(repeats => (double?)(repeats * cycles.DefaultIfEmpty().Max()))
        .FirstOrDefault(time => cycles.All(cycle => cycle == 0 || Math.Abs(Math.IEEERemainder(time!.Value, cycle)) <= 1e-9 * time));
}
