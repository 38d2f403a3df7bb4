using Rotable.Models;
using SimSharp;

namespace Rotable.Sim;

/// <summary>
/// One run of a network. Without a policy the vehicles start about where riders would leave them; with one, they start parked,
/// one at each station with riders and the rest in proportion to riders.
/// </summary>
public sealed class NetworkSimulator
{
    private readonly NetworkDynamics dynamics;

    /// <summary>Starts a run at time 0.</summary>
    /// <param name="network">The network.</param>
    /// <param name="span">The longest model time that the run will reach.</param>
    /// <param name="policy">Null for no rebalancing.</param>
    /// <param name="key">Picks the riders, who are the same under every policy and fleet.</param>
    /// <param name="simulation">A clock to share with Sim# processes of your own; a new <see cref="Kernel"/> if null.</param>
    public NetworkSimulator(
        Network network, double span, IRebalancingPolicy? policy = null, ReplicationKey key = default, Simulation? simulation = null)
        : this(new NetworkSetup(network, policy), span, key, simulation)
    {
    }

    internal NetworkSimulator(NetworkSetup setup, double span, ReplicationKey key, Simulation? simulation = null) =>
        dynamics = new NetworkDynamics(setup, simulation ?? new Kernel(span, key), span, key);

    /// <summary>Where the vehicles are now.</summary>
    public Fleet Fleet => dynamics.Fleet;

    /// <summary>The totals of all stations together.</summary>
    public StationTotals Total => Enumerable.Range(0, dynamics.Stations.Length).Select(At).Aggregate((sum, next) => sum.Plus(next));

    /// <summary>The whole length of every trip begun so far, without rides on from full stations.</summary>
    public double TripTime => dynamics.Timeline.Scale.ToTime(dynamics.TripTicks);

    /// <summary>The totals of all stations that a chart over time needs, without allocating.</summary>
    internal (double IdleTime, long Lost, long Riders) Sums
    {
        get
        {
            (long now, double idleTicks, long trips, long riders) = (dynamics.Timeline.Now, 0, 0, 0);
            foreach (ref readonly StationState state in dynamics.Stations.AsSpan())
                (idleTicks, trips, riders) = (idleTicks + state.IdleTicks(now), trips + state.Trips, riders + state.Riders);
            return (dynamics.Timeline.Scale.ToTime(idleTicks), riders - trips, riders);
        }
    }

    /// <summary>Has a listener told what happens at the stations from now on. That changes nothing in the run.</summary>
    public void Listen(Action<NetworkEvent> listener) => dynamics.Listen(listener);

    /// <summary>Handles every event before <paramref name="time"/>.</summary>
    /// <exception cref="PolicyException">The policy threw, or made an impossible move.</exception>
    public void RunUntil(double time) => dynamics.Timeline.RunUntil(time);

    /// <summary>The totals of one station.</summary>
    public StationTotals At(int station)
    {
        ref readonly StationState state = ref dynamics.Stations[station];
        double idleTime = dynamics.Timeline.Scale.ToTime(state.IdleTicks(dynamics.Timeline.Now));
        return new StationTotals(state.Riders, state.Trips, state.Returns, state.Diverted, idleTime);
    }
}
