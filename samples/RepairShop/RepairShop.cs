using System.ComponentModel.DataAnnotations;
using Rotable.Models;
using Rotable.Running;
using Rotable.Sim;

namespace Samples;

/// <summary>Machines that break down and queue for a mechanic. A file names it <c>repair-shop</c>; the parameters are its keys.</summary>
public sealed class RepairShop([Range(1, 1000)] int machines, [Range(1, 1000)] int mechanics, Distribution uptime, Distribution repair)
    : Model
{
    private static readonly Metric Running = new("running", "The machines that run, on average");
    private static readonly Metric Wait = new("mean_wait", "The wait for a mechanic", MetricUnit.Time) { LowerIsBetter = true };
    private static readonly Metric LongWait = new("wait_95", "The wait that 95% of breakdowns do not exceed", MetricUnit.Time);

    private enum Happening { Breakdown, Repaired }

    protected override void Start(Replication replication) => new Shop(replication, machines, mechanics, uptime, repair).Open();

    // The finite-source queue. The up times may have any distribution (Bunday and Scraton, "The G/M/r machine interference model").
    protected override void Theory(SolvedPolicy rows)
    {
        if (!repair.IsExponential) return;
        double[] logs = new double[machines + 1];
        for (int down = 1; down <= machines; down++)
            logs[down] = logs[down - 1] + Math.Log((machines - down + 1) * repair.Mean / (Math.Min(down, mechanics) * uptime.Mean));
        double[] weights = [.. logs.Select(log => Math.Exp(log - logs.Max()))];
        double Mean(Func<int, int> of) => weights.Select((weight, down) => weight * of(down)).Sum() / weights.Sum();

        double running = Mean(down => machines - down), queue = Mean(down => Math.Max(0, down - mechanics));
        rows.Set(Running, exact: running);
        rows.Set(Wait, exact: queue * uptime.Mean / running); // Little's law.
    }

    // One replication. All that changes is in here, since threads share the model.
    private sealed class Shop(Replication run, int machines, int mechanics, Distribution uptime, Distribution repair)
        : EventModel<Happening>(run)
    {
        private readonly TimeAverage running = run.TimeAverage(Running, initial: machines);
        private readonly Average wait = run.Average(Wait);
        private readonly Percentile longWait = run.Percentile(LongWait, 0.95);
        private readonly Sampler uptimes = run.Sampler("uptime", uptime), repairs = run.Sampler("repair", repair);
        private readonly Queue<(int Machine, double Since)> queue = [];
        private int idle = mechanics;

        public void Open()
        {
            for (int machine = 0; machine < machines; machine++) Schedule(uptimes.Next(), Happening.Breakdown, machine);
        }

        protected override void Handle(Happening kind, int id)
        {
            if (kind == Happening.Breakdown)
            {
                running.Level--;
                queue.Enqueue((id, Now));
            }
            else
            {
                running.Level++;
                idle++;
                Schedule(uptimes.Next(), Happening.Breakdown, id);
            }

            if (idle == 0 || !queue.TryDequeue(out (int Machine, double Since) next)) return;
            idle--;
            wait.Add(Now - next.Since);
            longWait.Add(Now - next.Since);
            Schedule(repairs.Next(), Happening.Repaired, next.Machine);
        }
    }
}
