using System.Runtime.CompilerServices;

namespace Rotable.Sim;

/// <summary>
/// Exact exponential and normal draws that need no logarithm 98 times in 100
/// (Marsaglia and Tsang, "The Ziggurat Method for Generating Random Variables"), with 256 layers of equal area.
/// </summary>
internal static class Ziggurat
{
    private const double ExponentialEdge = 7.697117470131049714;
    private const double NormalEdge = 3.654152885361008772;
    private const double Unit = 1.0 / (1L << 53);

    // The width of each layer from the base up, and a last 0. The base is widened to hold the tail's area.
    private static readonly double[] ExponentialWidths =
        Widths(ExponentialEdge, ExponentialCurve(ExponentialEdge), ExponentialCurve, y => -Math.Log(y));

    private static readonly double[] NormalWidths = Widths(
        NormalEdge,
        Math.Sqrt(Math.PI / 2) * MathNet.Numerics.SpecialFunctions.Erfc(NormalEdge / Math.Sqrt(2)),
        NormalCurve,
        y => Math.Sqrt(-2 * Math.Log(y)));

    private static readonly double[] ExponentialHeights = Array.ConvertAll(ExponentialWidths, ExponentialCurve);
    private static readonly double[] NormalHeights = Array.ConvertAll(NormalWidths, NormalCurve);

    /// <summary>Exponential with mean 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double NextExponential(this ref Xoshiro stream)
    {
        ulong bits = stream.NextBits();
        int layer = (byte)bits;
        double x = (long)(bits >> 11) * Unit * ExponentialWidths[layer];
        return x < ExponentialWidths[layer + 1] ? x : ExponentialOverhang(ref stream, layer, x);
    }

    /// <summary>Standard normal.</summary>
    public static double NextNormal(this ref Xoshiro stream)
    {
        while (true)
        {
            ulong bits = stream.NextBits();
            int layer = (byte)bits;
            double x = (((long)bits >> 10) + 0.5) * Unit * NormalWidths[layer];
            if (Math.Abs(x) < NormalWidths[layer + 1]) return x;
            if (layer == 0) return Math.CopySign(NormalTail(ref stream), x);
            if (Between(NormalHeights[layer], NormalHeights[layer + 1], ref stream) < NormalCurve(x)) return x;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double ExponentialOverhang(ref Xoshiro stream, int layer, double x)
    {
        if (layer == 0) return ExponentialEdge + stream.NextExponential();
        double height = Between(ExponentialHeights[layer], ExponentialHeights[layer + 1], ref stream);
        return height < ExponentialCurve(x) ? x : stream.NextExponential();
    }

    private static double NormalTail(ref Xoshiro stream)
    {
        while (true)
        {
            double x = stream.NextExponential() / NormalEdge;
            if (2 * stream.NextExponential() > x * x) return NormalEdge + x;
        }
    }

    private static double Between(double low, double high, ref Xoshiro stream) => low + ((high - low) * stream.NextUniform());

    private static double ExponentialCurve(double x) => Math.Exp(-x);

    private static double NormalCurve(double x) => Math.Exp(-x * x / 2);

    private static double[] Widths(double edge, double tailArea, Func<double, double> curve, Func<double, double> inverse)
    {
        double area = (edge * curve(edge)) + tailArea;
        var widths = new double[257];
        widths[0] = area / curve(edge);
        widths[1] = edge;
        for (int i = 2; i < 256; i++) widths[i] = inverse(curve(widths[i - 1]) + (area / widths[i - 1]));
        return widths;
    }
}
