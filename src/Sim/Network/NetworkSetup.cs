using Rotable.Models;

namespace Rotable.Sim;

/// <summary>
/// What all replications of one network, fleet and policy share: who comes, and where vehicles start.
/// </summary>
internal sealed class NetworkSetup
{
    private readonly Replay<LoggedTrip>? replay;
    private readonly int[] travelling;

    /// <param name="network">The network.</param>
    /// <param name="policy">Null for no rebalancing.</param>
    /// <param name="replay">The riders; null for random ones.</param>
    /// <param name="parked">Where the vehicles start; null for the usual places.</param>
    public NetworkSetup(Network network, IRebalancingPolicy? policy = null, Replay<LoggedTrip>? replay = null, int[]? parked = null)
    {
        (Network, Policy, this.replay) = (network, policy, replay);
        if (policy is not null) (Period, Offset, CostPerMove) = TermsOf(policy);
        Tables = RouteTables.For(network.Map);
        (Parked, travelling) = (parked ?? new int[network.Map.Count], new int[network.Map.Count]);
        if (parked is not null) return;
        if (policy is null && replay is null) PlaceAsRidersWould();
        else EvenSpread.Fill(network, network.Vehicles, Parked);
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

    private void PlaceAsRidersWould()
    {
        int overflow = 0;
        foreach ((int[] part, Drift drift, int vehicles) in Network.Map.Parts.Zip(Tables.Drifts, Network.VehiclesByPart()))
        {
            (double[] parked, double[] onTrips, _, _) = drift.Settle(vehicles);
            var counts = new int[2 * part.Length];
            Apportion.Add(vehicles, [.. parked, .. onTrips], [], counts);
            foreach ((int place, int i) in part.Index())
            {
                (Parked[i], travelling[i]) = (Math.Min(counts[place], Network.Stations[i].Capacity), counts[part.Length + place]);
                overflow += counts[place] - Parked[i];
            }
        }

        Apportion.Add(overflow, new double[Parked.Length], [.. Network.Stations.Select(station => station.Capacity)], Parked);
    }
}
