using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>A log's own requests under a policy. Rates are over the time from the first start to the last end.</summary>
internal sealed class ReplayedPoolSimulation(Pool pool, IPoolPolicy policy, Replay<LoggedRequest> replay, PoolMeasures measures)
    : TerminatingSimulation
{
    public override IReadOnlyList<Measure> Measures { get; } =
        [.. measures.All, new(TurnedAway), .. pool.Classes.Select(each => new Measure(TurnedAway, each.Name))];

    public override bool IsRandom =>
        policy is not PoolPolicy builtIn || (builtIn.FixedQuotes?.Any(quote => quote.Chance is > 0 and < 1) ?? false);

    public override int FirstRound => 32;

    public override void Run(ReplicationKey key, Span<Ratio> totals)
    {
        var simulation = PoolSimulation.Replaying(pool, policy, replay, key);
        simulation.RunUntil(replay.End);
        PoolTotals all = simulation.Totals;
        measures.Read(all with { Time = all.Time - replay.Start, FreeTime = Math.Max(0, all.FreeTime - replay.Start) }, totals);
        totals[measures.Count] = new Ratio(all.Classes.Sum(each => each.Blocked + each.Rejected), 1);
        foreach ((int j, ClassTotals each) in all.Classes.Index())
            totals[measures.Count + 1 + j] = new Ratio(each.Blocked + each.Rejected, 1);
    }
}
