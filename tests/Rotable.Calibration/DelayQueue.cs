using System.ComponentModel.DataAnnotations;
using Rotable.Models;
using Rotable.Running;
using Rotable.Sim;

namespace Rotable.Calibration;

public enum Discipline
{
    FirstCome,
    LastCome,
}

/// <summary>Servers with a queue, as events. Services have mean 1, and theory is Erlang's delay formula.</summary>
public sealed class DelayQueue(double rate, [Range(1, 100)] int servers = 1, Discipline policy = default, double bias = 1) : Model
{
    public static readonly Metric Wait = new("mean_wait", "The wait", MetricUnit.Time) { LowerIsBetter = true };
    public static readonly Metric Waits = new("wait_probability", "The share who wait", MetricUnit.Share);
    public static readonly Metric Length = new("queue_length", "Those who wait");
    public static readonly Metric Served = new("served", "Services", MetricUnit.PerTime);
    public static readonly Metric Wait90 = new("wait_90", "A percentile", MetricUnit.Time);

    private enum Kind
    {
        Arrival,
        ServiceEnd,
    }

    public static double ErlangC(int servers, double load)
    {
        double term = 1, sum = 0;
        for (int k = 0; k < servers; k++) (sum, term) = (sum + term, term * load / (k + 1));
        double waiting = term * servers / (servers - load);
        return waiting / (sum + waiting);
    }

    protected override void Start(Replication replication) => new Line(replication, rate, servers, policy, bias).Open();

    protected override void Theory(SolvedPolicy rows)
    {
        if (rate >= servers) return;
        double delay = ErlangC(servers, rate);
        rows.Set(Wait, exact: delay / (servers - rate));
        rows.Set(Waits, exact: delay);
        rows.Set(Length, exact: rate * delay / (servers - rate));
        rows.Set(Served, exact: rate);
        if (policy == Discipline.FirstCome) rows.Set(Wait90, exact: Math.Max(0, Math.Log(delay / 0.1) / (servers - rate)));
    }

    private sealed class Line(Replication run, double rate, int idle, Discipline discipline, double meanService) : EventModel<Kind>(run)
    {
        private readonly Average wait = run.Average(Wait), waits = run.Average(Waits);
        private readonly TimeAverage length = run.TimeAverage(Length);
        private readonly Counter served = run.Counter(Served);
        private readonly Percentile wait90 = run.Percentile(Wait90, 0.9);
        private readonly ArrivalStream arrivals = run.Arrivals("customers", rate);
        private readonly Sampler service = run.Sampler("service", Distribution.Exponential(meanService));
        private readonly LinkedList<double> line = [];

        public void Open() => Schedule(arrivals.NextDelay(), Kind.Arrival);

        protected override void Handle(Kind kind, int id)
        {
            if (kind == Kind.Arrival)
            {
                waits.Add(idle == 0);
                _ = discipline == Discipline.FirstCome ? line.AddLast(Now) : line.AddFirst(Now);
                Open();
            }
            else
            {
                idle++;
                served.Add();
            }

            if (idle > 0 && line.First is { } next)
            {
                line.RemoveFirst();
                idle--;
                wait.Add(Now - next.Value);
                wait90.Add(Now - next.Value);
                Schedule(service.Next(), Kind.ServiceEnd);
            }

            length.Level = line.Count;
        }
    }
}
