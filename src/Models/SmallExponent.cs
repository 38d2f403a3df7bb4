namespace Rotable.Models;

/// <summary>exp(x) - 1 to the last digits. .NET's loses them near 0, and MathNet's keeps only about seven.</summary>
internal static class SmallExponent
{
    // Kahan's way: the rounding of exp(x) cancels between the two factors.
    public static double ExpM1(double x) => Math.Exp(x) is var power && Math.Abs(x) > 0.5 ? power - 1
        : power == 1 ? x
        : (power - 1) * x / Math.Log(power);
}
