using Rotable.Models;

namespace Rotable.Sim;

/// <summary>
/// What all replications of one network, fleet and policy share: who comes, where vehicles start, and how long that shows.
/// </summary>
internal sealed class NetworkSetup
{
    // What is left of a start near the means after this many relaxation times is far below the noise of the horizon that follows.
    private const int Relaxations = 4;

    private readonly Replay<LoggedTrip>? replay;
    private readonly int[] travelling;

    /// <param name="network">The network.</param>
    /// <param name="policy">Null for no rebalancing.</param>
    /// <param name="replay">The riders; null for random ones.</param>
    public NetworkSetup(Network network, IRebalancingPolicy? policy = null, Replay<LoggedTrip>? replay = null)
    {
        (Network, Policy, this.replay) = (network, policy, replay);
        if (policy is not null) (Period, Offset, CostPerMove) = TermsOf(policy);
        Tables = RouteTables.For(network.Map);
        (Parked, travelling) = (new int[network.Map.Count], new int[network.Map.Count]);
        double relaxation = 0;
        if (policy is null && replay is null) relaxation = PlaceAsRidersWould();
        else EvenSpread.Fill(network, network.Vehicles, Parked);

        double cycle = network.Stations.Max(station => station.Rate.IsSteady ? 0 : station.Rate.Cycle);
        LeastSettlingTime = Tables.Traffic.LongTrip + Offset + (2 * Math.Max(cycle, Period));
        bool driftsFreely = policy is null && !network.DocksCanBind;
        SettlingTime = LeastSettlingTime + (driftsFreely ? Relaxations * relaxation : 2 * Tables.Traffic.FillingTime(network.Vehicles));
    }

    public Network Network { get; }

    public IRebalancingPolicy? Policy { get; }

    /// <summary>Makes a policy that learns anew; null if all replications share <see cref="Policy"/>.</summary>
    public Func<IRebalancingPolicy>? NewPolicy { get; init; }

    /// <summary>The policy's terms, asked for once; 0 without a policy.</summary>
    public double Period { get; }

    public double Offset { get; }

    public double CostPerMove { get; }

    public RouteTables Tables { get; }

    /// <summary>The vehicles at each station at time 0.</summary>
    public int[] Parked { get; }

    /// <summary>The time that the network needs to forget its start. It may be endless.</summary>
    public double SettlingTime { get; }

    /// <summary>The same for a policy whose every round leaves no trace of where the vehicles stood.</summary>
    public double LeastSettlingTime { get; }

    public IRebalancingPolicy? PolicyForReplication() => NewPolicy?.Invoke() ?? Policy;

    public RiderSource[] Sources(TimeScale scale, ReplicationKey key) => replay is null
        ? [.. Tables.Groups.Select(group => new PoissonRiders(Tables, group, scale, key))]
        : [new LoggedRiders(replay, scale)];

    /// <summary>The trips begun before time 0. They are part done, or trips of one length would come back in waves.</summary>
    public IEnumerable<(int Destination, double Time)> TripsUnderWay(ReplicationKey key)
    {
        Xoshiro stream = key.Stream(Purpose.Start);
        for (int from = 0; from < travelling.Length; from++)
        {
            for (int trip = 0; trip < travelling[from]; trip++)
            {
                int to = Tables.Destinations.Next(from, ref stream);
                yield return (to, Tables.Trip(from, to).Next(ref stream) * stream.NextUniform());
            }
        }
    }

    private static (double Period, double Offset, double Cost) TermsOf(IRebalancingPolicy policy)
    {
        try
        {
            return (Require.Positive(policy.Period, "period"), Require.NonNegative(policy.Offset, "offset"),
                Require.NonNegative(policy.CostPerMove, "cost per move"));
        }
        catch (Exception error)
        {
            throw error is ModelException invalid
                ? new PolicyException($"its {invalid.ParamName} {invalid.Reason}")
                : PolicyException.Threw(error);
        }
    }

    // Returns the longest relaxation time of any part.
    private double PlaceAsRidersWould()
    {
        double slowest = 0;
        int overflow = 0;
        foreach ((int[] part, Drift drift, int vehicles) in Network.Map.Parts.Zip(Tables.Drifts, Network.VehiclesByPart()))
        {
            (double[] parked, double[] onTrips, double relaxation) = drift.Settle(vehicles);
            var counts = new int[2 * part.Length];
            Apportion.Add(vehicles, [.. parked, .. onTrips], [], counts);
            foreach ((int place, int i) in part.Index())
            {
                (Parked[i], travelling[i]) = (Math.Min(counts[place], Network.Stations[i].Capacity), counts[part.Length + place]);
                overflow += counts[place] - Parked[i];
            }

            slowest = Math.Max(slowest, relaxation);
        }

        Apportion.Add(overflow, new double[Parked.Length], [.. Network.Stations.Select(station => station.Capacity)], Parked);
        return slowest;
    }
}
