using System.Runtime.CompilerServices;
using Rotable.Models;

namespace Rotable.Sim;

/// <summary>
/// Maps model time to whole ticks, so that a run takes 1e14 to 1e15 ticks whether it lasts nanoseconds or
/// centuries. The factor is a power of ten, so decimal times that should tie do tie.
/// </summary>
internal readonly struct TimeScale
{
    /// <summary>A delay far past the end of any run; several of them still fit in a <c>long</c>.</summary>
    public const long Never = 1_000_000_000_000_000_000;

    /// <param name="span">The longest model time that the run will reach.</param>
    public TimeScale(double span)
    {
        Span = Require.Within(span, new Allowed(1e-200, 1e200));
        TicksPerUnit = Math.Pow(10, 15 - Math.Ceiling(Math.Log10(span)));
    }

    public double Span { get; }

    public double TicksPerUnit { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Round(double ticks) => ticks < Never ? double.ConvertToIntegerNative<long>(ticks + 0.5) : Never;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long ToTicks(double time) => Round(time * TicksPerUnit);

    public double ToTime(double ticks) => ticks / TicksPerUnit;
}
