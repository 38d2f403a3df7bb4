using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>Tells whether a queue grows without end: by its load, or where that does not settle it, by a trial run.</summary>
internal static class QueueCheck
{
    private const double FirstCustomers = 50_000, LeastStays = 40, LeastCycles = 8, Growth = 4;
    private const int Stages = 4, StepsInStage = 16;

    public static QueueLoad LoadOf(Pool pool, IPoolPolicy policy) => policy is PoolPolicy builtIn && builtIn.Pool == pool ? builtIn.Load
        : new QueueLoad(pool, null, [.. pool.Classes.Select((_, j) => Math.Max(0, policy.LowestPrice(j)))]);

    /// <summary>Null if it does not, or if that takes a simulation and none will be run.</summary>
    public static string? WhyUnstable(Pool pool, IPoolPolicy policy, SolveContext context) =>
        pool.HasQueue && LoadOf(pool, policy) is { IsStable: false } load
            ? load.WhyUnstable ?? (context.WillSimulate ? Trial(pool, policy, load, context) : null)
            : null;

    // A stable queue empties again and again. The run is made longer until it does in the later half, or has grown beyond doubt.
    private static string? Trial(Pool pool, IPoolPolicy policy, QueueLoad load, SolveContext context)
    {
        double rate = RandomCustomers.SimulatedRate(pool, policy);
        double cycle = pool.Cycles.Select(pieces => pieces.Cycle).Append(pool.Variation?.Every ?? 0).Max();
        double time =
            Math.Max(FirstCustomers / rate, Math.Max(LeastStays * pool.Classes.Max(each => each.MeanDuration), LeastCycles * cycle));
        var simulation =
            new PoolSimulation(pool, policy, time * Math.Pow(Growth, Stages - 1), ReplicationKey.ForSearch(context.Settings.Seed, 0));
        int[] patient = [.. Enumerable.Range(0, pool.Classes.Length).Where(j => pool.Classes[j].Patience == Patience.Forever)];
        for (int stage = 1; ; stage++, time *= Growth)
        {
            for (int step = 1 + (stage == 1 ? 0 : StepsInStage / (int)Growth); step <= StepsInStage; step++)
            {
                context.Cancellation.ThrowIfCancellationRequested();
                simulation.RunUntil(time * step / StepsInStage);
            }

            int[] stuck = [.. patient.Where(j => simulation.LastWithoutQueue(j) < time / 2)];
            if (stuck.Length == 0) return null;
            if (stage < Stages && simulation.State.Waiting < 30 * Math.Sqrt(rate * time)) continue;
            return $"the queue grows without end, or too nearly so to simulate: in a trial of {Words.Rough(rate * time)} requests " +
                $"{Words.Quote(pool.Classes[stuck[0]].Name)} never caught up, and {Words.Number(simulation.State.Waiting)} were left " +
                    "waiting. " +
                $"Those who wait for ever bring a load of {Words.Number(load.PatientLoad, 4)} to {Words.Number(pool.InService.Mean, 4)} " +
                "units, not all of which they can use. Add units, or give a 'patience' that ends or a 'waiting_room'";
        }
    }
}
