using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// Mean value analysis (Benjaafar et al., appendix B), scaled by the bottlenecks' availability α. With limits u, a load a and
/// idle vehicles X: α(K) = K / (a + Σ u (1 + X(K - 1))), and X(K) = α(K) u (1 + X(K - 1)).
/// </summary>
internal sealed class MeanValueCurve : FleetCurve
{
    // Stations times vehicles: some tens of seconds.
    private const double MostWork = 5e10;

    // A fixed width rather than the processor's own, so that sums round alike on every machine.
    private readonly Vector256<double>[] limits, waits;

    public MeanValueCurve(double[] limits, double load, CancellationToken cancellation)
        : base(limits.Count(limit => limit == 1), load, (int)Math.Min(Network.MostVehicles, MostWork / limits.Length), cancellation)
    {
        this.limits = new Vector256<double>[(limits.Length + 3) / 4];
        waits = new Vector256<double>[this.limits.Length];
        limits.CopyTo(MemoryMarshal.Cast<Vector256<double>, double>(this.limits.AsSpan()));
    }

    public override double Idle(int station) => Availability * waits[station / 4][station % 4];

    private protected override void Step(int vehicles)
    {
        Vector256<double> sum = Vector256<double>.Zero, before = Vector256.Create(Availability);
        for (int i = 0; i < waits.Length; i++) sum += waits[i] = limits[i] * (Vector256<double>.One + (before * waits[i]));
        Availability = Math.Min(1, vehicles / (Load + sum[0] + sum[1] + sum[2] + sum[3]));
    }
}
