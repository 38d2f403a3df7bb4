using Rotable.Calibration;
using Rotable.Models;
using Rotable.Sim;
using SimSharp;

namespace Rotable.Tests;

/// <summary>Servers with a queue, as ordinary Sim# processes.</summary>
public sealed class ProcessQueue(double rate, int servers) : Model
{
    protected internal override void Start(Replication replication)
    {
        Average wait = replication.Average(DelayQueue.Wait);
        Simulation clock = replication.Clock;
        var desks = new Resource(clock, servers);
        clock.Process(Arrive());

        IEnumerable<Event> Arrive()
        {
            while (true)
            {
                yield return clock.TimeoutD(clock.RandExponential(1 / rate));
                clock.Process(Visit());
            }
        }

        IEnumerable<Event> Visit()
        {
            double came = clock.NowD;
            using Request turn = desks.Request();
            yield return turn;
            wait.Add(clock.NowD - came);
            yield return clock.TimeoutD(clock.RandExponential(1.0));
        }
    }

    protected internal override void Theory(SolvedPolicy rows) =>
        rows.Set(DelayQueue.Wait, exact: DelayQueue.ErlangC(servers, rate) / (servers - rate));
}

/// <summary>A model that a test writes in place.</summary>
internal sealed class Inline(
    Action<Replication> start, double? duration = null, Action<SolvedPolicy>? theory = null, params RareEvent[] rare) : Model
{
    public static readonly Metric Value = new("value", "A value");

    protected internal override IEnumerable<RareEvent> RareEvents => rare;

    protected internal override double? Duration => duration;

    protected internal override void Start(Replication replication) => start(replication);

    protected internal override void Theory(SolvedPolicy rows) => theory?.Invoke(rows);
}

/// <summary>Events that a test handles in place.</summary>
internal sealed class Script(Replication replication, Action<Script, int> handle) : EventModel<DayOfWeek>(replication)
{
    public double Time => Now;

    public ScheduledEvent After(double delay, int id = 0) => Schedule(delay, DayOfWeek.Monday, id);

    public void Drop(ScheduledEvent scheduled) => Cancel(scheduled);

    public void End() => EndReplication();

    protected override void Handle(DayOfWeek kind, int id) => handle(this, id);
}
