using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// A circuit whose stations all get as many vehicles as they send: α(K) = K / (K + N - 1 + a (1 - α(K - 1)))
/// (Benjaafar et al., "Dimensioning On-Demand Vehicle Sharing Systems", equation 8). With one station it is Erlang's recursion.
/// </summary>
internal sealed class BalancedCurve(int stations, double load, CancellationToken cancellation)
    : FleetCurve(stations, load, Network.MostVehicles, cancellation)
{
    // 1 - α has its own recursion, which keeps its digits when it is tiny.
    private double loss = 1, idle;

    public override double Idle(int station) => idle;

    private protected override void Step(int vehicles)
    {
        double rest = Bottlenecks - 1 + (Load * loss);
        (Availability, loss) = (vehicles / (vehicles + rest), rest / (vehicles + rest));
        idle = Availability * (1 + idle);
    }
}
