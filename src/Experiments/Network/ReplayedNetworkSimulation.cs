using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>A log's own trips, run through one policy and fleet, and measured from the first start to the last end.</summary>
internal sealed class ReplayedNetworkSimulation : FixedLengthSimulation
{
    // Rounds times stations. A replay is stopped only between its days.
    private const double MostVisits = 2e8;

    private readonly NetworkSetup setup;
    private readonly NetworkMeasures measures;
    private readonly NetworkObservation observation;
    private readonly Replay<LoggedTrip> replay;

    public ReplayedNetworkSimulation(
        NetworkSetup setup, NetworkMeasures measures, NetworkObservation observation, Replay<LoggedTrip> replay)
    {
        (this.setup, this.measures, this.observation, this.replay) = (setup, measures, observation, replay);
        Measures = [.. measures.All, .. observation.Own.Measures];
        double rounds = setup.Policy is null ? 0 : replay.End / setup.Period, most = MostVisits / setup.Network.Map.Count;
        if (rounds > most)
        {
            throw new SolverException(
                $"makes {Words.Number(rounds, 2)} rounds in the log's time, and the limit is {Words.Number(most, 2)}; use a longer period");
        }
    }

    public override IReadOnlyList<Measure> Measures { get; }

    // Only a policy that learns has random numbers of its own.
    public override bool IsRandom => setup.NewPolicy is not null;

    public override bool HasUnknownDraws => true;

    public override int FirstRound => 32;

    public override double Duration => replay.End;

    public override TimeSeries? Series => observation.Series;

    public override IRun Start(ReplicationKey key, double span, EventTrace? trace)
    {
        // Rides on from full stations are not in the log. A fixed key makes them the same in every run.
        key = IsRandom ? key : default;
        Replication? replication = observation.Own.IsEmpty ? null : new Replication(key, span) { Origin = replay.Start };
        var simulator = new NetworkSimulator(setup, span, key, replication?.Kernel);
        observation.Listen(simulator, replication, trace);
        var run = new Run(simulator, this);
        return replication is null ? run : observation.Own.After(run, measures.All.Count, replication);
    }

    private sealed class Run(NetworkSimulator run, ReplayedNetworkSimulation owner) : IRun
    {
        private Ratio[]? before;

        public void RunUntil(double time)
        {
            if (before is null && time >= owner.replay.Start)
            {
                run.RunUntil(owner.replay.Start);
                owner.measures.Read(run, 0, before = new Ratio[owner.measures.All.Count]);
            }

            run.RunUntil(time);
        }

        public void Read(Span<Ratio> totals)
        {
            owner.measures.Read(run, owner.replay.End - owner.replay.Start, totals);
            for (int i = 0; i < before!.Length; i++) totals[i] -= before[i];
        }

        public void ReadSeries(Span<Ratio> totals) => owner.observation.ReadSeries(run, totals);
    }
}
