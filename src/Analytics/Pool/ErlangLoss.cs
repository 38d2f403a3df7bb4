using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>Erlang's loss formula.</summary>
public static class ErlangLoss
{
    /// <summary>B(C, a): the share of Poisson arrivals that find all units busy, whatever the law of their durations.</summary>
    public static double Blocking(int units, double offeredLoad) => 1 / (1 + OddsOfRoom(units, offeredLoad));

    /// <summary>1 - B, without losing digits when it is small.</summary>
    internal static double Availability(int units, double offeredLoad) => 1 / (1 + (1 / OddsOfRoom(units, offeredLoad)));

    // 1 / B - 1 = Σ C! / ((C - k)! a^k) for k from 1. The terms fade, or overflow to a B of 0, long before k reaches a large C.
    private static double OddsOfRoom(int units, double offeredLoad)
    {
        Require.Between(units, 0, int.MaxValue);
        Require.NonNegative(offeredLoad);
        double sum = 0, term = 1;
        for (int k = units; k > 0 && term > 1e-18 * sum; k--) sum += term *= k / offeredLoad;
        return sum;
    }
}
