using BenchmarkDotNet.Attributes;
using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;
using SimSharp;

namespace Rotable.Benchmarks;

/// <summary>The time and memory of one customer of an M/M/c queue, on the public API and as stock Sim# processes.</summary>
[InvocationCount(1)]
public class QueueBenchmarks
{
    private const int StockCustomers = 400_000, EventCustomers = 10_000_000;
    private static readonly Metric Wait = new("mean_wait", "The wait", MetricUnit.Time);

    private enum Kind
    {
        Arrival,
        ServiceEnd,
    }

    [Params(1, 10, 100, 10_000)]
    public int Servers { get; set; }

    // Square-root staffing, so that a fair share wait at every size.
    private double Rate => Servers - (0.5 * Math.Sqrt(Servers));

    [Benchmark(Baseline = true, OperationsPerInvoke = StockCustomers)]
    public void StockSimSharp()
    {
        var clock = new Simulation(randomSeed: 1, defaultStep: TimeSpan.FromHours(1));
        var servers = new Resource(clock, Servers);
        (double waited, double rate) = (0, Rate);
        clock.Run(clock.Process(Arrivals()));
        Check(waited / StockCustomers, StockCustomers);

        IEnumerable<Event> Arrivals()
        {
            for (int i = 0; i < StockCustomers; i++)
            {
                yield return clock.TimeoutD(clock.RandExponential(1 / rate));
                clock.Process(Customer());
            }
        }

        IEnumerable<Event> Customer()
        {
            double came = clock.NowD;
            using Request turn = servers.Request();
            yield return turn;
            waited += clock.NowD - came;
            yield return clock.TimeoutD(clock.RandExponential(1.0));
        }
    }

    [Benchmark(OperationsPerInvoke = EventCustomers)]
    public void EventModel()
    {
        var replication = new Replication(new ReplicationKey(1), EventCustomers / Rate);
        new Line(replication, Rate, Servers).Open();
        replication.RunUntil(replication.Span);
        Check(replication.Tallies[0].Value, EventCustomers);
    }

    // Erlang's delay formula. The queue forgets in about one service, so the error falls with the root of the time simulated.
    private void Check(double meanWait, int customers)
    {
        double loss = ErlangLoss.Blocking(Servers, Rate), exact = loss / (1 - (Rate / Servers * (1 - loss))) / (Servers - Rate);
        if (Math.Abs((meanWait / exact) - 1) > 25 / Math.Sqrt(customers / Rate))
            throw new InvalidOperationException($"The mean wait is {meanWait}, not {exact}.");
    }

    private sealed class Line(Replication run, double rate, int idle) : EventModel<Kind>(run)
    {
        private readonly Average wait = run.Average(Wait);
        private readonly Sampler gaps = run.Sampler("arrivals", Distribution.Exponential(1 / rate));
        private readonly Sampler services = run.Sampler("services", Distribution.Exponential(1));
        private readonly Queue<double> line = [];

        public void Open() => Schedule(gaps.Next(), Kind.Arrival);

        protected override void Handle(Kind kind, int id)
        {
            if (kind == Kind.Arrival)
            {
                line.Enqueue(Now);
                Open();
            }
            else
            {
                idle++;
            }

            if (idle > 0 && line.TryDequeue(out double came))
            {
                idle--;
                wait.Add(Now - came);
                Schedule(services.Next(), Kind.ServiceEnd);
            }
        }
    }
}
