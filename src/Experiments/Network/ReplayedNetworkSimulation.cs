using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>A log's own trips, run through one policy and fleet, and measured from the first start to the last end.</summary>
internal sealed class ReplayedNetworkSimulation : TerminatingSimulation
{
    // Rounds times stations. A replay cannot be stopped halfway.
    private const double MostVisits = 2e8;

    private readonly NetworkSetup setup;
    private readonly NetworkMeasures measures;
    private readonly Replay<LoggedTrip> replay;

    public ReplayedNetworkSimulation(NetworkSetup setup, NetworkMeasures measures, Replay<LoggedTrip> replay)
    {
        (this.setup, this.measures, this.replay) = (setup, measures, replay);
        double rounds = setup.Policy is null ? 0 : replay.End / setup.Period, most = MostVisits / setup.Network.Map.Count;
        if (rounds > most)
        {
            throw new SolverException(
                $"makes {Words.Number(rounds, 2)} rounds in the log's time, and the limit is {Words.Number(most, 2)}; use a longer period");
        }
    }

    public override IReadOnlyList<Measure> Measures => measures.All;

    public override bool IsRandom => false;

    public override int FirstRound => 2;

    public override void Run(ReplicationKey key, Span<Ratio> totals)
    {
        // Rides on from full stations are not in the log. A fixed key makes them the same in every run.
        var run = new NetworkSimulator(setup, replay.End, default);
        var before = new Ratio[totals.Length];
        run.RunUntil(replay.Start);
        measures.Read(run, 0, before);
        run.RunUntil(replay.End);
        measures.Read(run, replay.End - replay.Start, totals);
        for (int i = 0; i < totals.Length; i++) totals[i] -= before[i];
    }
}
