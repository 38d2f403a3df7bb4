using Rotable.Sim;
using SimSharp;
using static Rotable.Tests.StockComparison;

namespace Rotable.Tests;

/// <summary>Programs of Sim# processes alone.</summary>
public class KernelAsSimSharpTests
{
    private static readonly DateTime Start = new(2031, 3, 4, 5, 6, 7, DateTimeKind.Utc);
    private static readonly TimeSpan Hour = TimeSpan.FromHours(1), Odd = TimeSpan.FromTicks(1_234_567);

    [Fact]
    public void The_kernel_has_every_constructor_of_sim_sharp_with_its_names_and_defaults()
    {
        static HashSet<string> Signatures(Type type) => [.. type.GetConstructors().Select(constructor =>
            string.Join(", ", constructor.GetParameters().Select(each => $"{each.ParameterType} {each.Name} {each.IsOptional}")))];

        Assert.Subset(Signatures(typeof(Kernel)), Signatures(typeof(Simulation)));
    }

    [Fact]
    public void A_workshop_prints_the_same_under_every_seeded_constructor()
    {
        Same(new Simulation(randomSeed: 5), new Kernel(randomSeed: 5), Workshop);
        Same(new Simulation(5, Hour), new Kernel(5, Hour), Workshop);
        Same(new Simulation(5, null), new Kernel(5, null), Workshop);
        Same(new Simulation(Start, 5), new Kernel(Start, 5), Workshop);
        Same(new Simulation(Start, 5, Odd), new Kernel(Start, 5, Odd), Workshop);
        Same(new Simulation(Start, 5, -Hour), new Kernel(Start, 5, -Hour), Workshop);
        Same(new Simulation(new SystemRandom(5), Start, Hour), new Kernel(new SystemRandom(5), Start, Hour), Workshop);
    }

    [Fact]
    public void After_a_reset_a_workshop_prints_the_same_under_every_other_constructor()
    {
        static void Twice(Simulation clock, List<object?> seen)
        {
            Workshop(clock, []);
            clock.Reset(9);
            seen.AddRange(clock.Now, clock.Peek(), clock.PeekD(), clock.ProcessedEvents);
            Workshop(clock, seen);
        }

        Same(new Simulation(), new Kernel(), Twice);
        Same(new Simulation(Hour), new Kernel(Hour), Twice);
        Same(new Simulation(Start), new Kernel(Start), Twice);
        Same(new Simulation(Start, Odd), new Kernel(Start, Odd), Twice);
        Same(new Simulation(), new Kernel(1000), Twice);
        Same(new Simulation(Start, Hour), new Kernel(1000, default, Hour, Start), Twice);
        Same(new Simulation(Start, Odd), new Kernel(1e9, default, Odd, Start), Twice);
    }

    [Fact]
    public void A_lone_number_is_a_span_and_not_a_seed()
    {
        double draw = new Kernel(span: 1000.0).RandUniform(0, 1);

        Assert.All([new Kernel(1000), new Kernel(1000, default), new Kernel(1000L), new Kernel(1000, new(0))], kernel =>
            Assert.Equal((1000, draw), (kernel.Scale.Span, kernel.RandUniform(0, 1))));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1000)]
    [InlineData(1e6)]
    [InlineData(1e10)]
    public void Eight_hours_are_eight_hours_whatever_the_span(double span) =>
        Assert.Equal([new DateTime(1970, 1, 1, 8, 0, 0), 28_800.0], Same(new Simulation(), new Kernel(span), WaitEightHours));

    [Theory]
    [InlineData(0.001)]
    [InlineData(1000)]
    [InlineData(1e7)]
    public void Eight_hours_are_eight_units_of_an_hour(double span)
    {
        Assert.Equal([Start.AddHours(8), 8.0], Same(new Simulation(Start, Hour), new Kernel(span, default, Hour, Start), WaitEightHours));
        Same(new Simulation(Hour), new KernelSource().Rent(span, default, Hour), WaitEightHours);
    }

    [Theory]
    [InlineData(10, 0)]
    [InlineData(10, -1)]
    [InlineData(1e8, 1)]
    public void A_unit_in_which_dates_cannot_hold_the_span_is_refused(double span, double hours) =>
        Assert.Throws<ArgumentOutOfRangeException>("unit", () => new Kernel(span, default, hours * Hour));

    [Theory]
    [InlineData(0.001)]
    [InlineData(0.5)]
    [InlineData(1e8)]
    [InlineData(1e10)]
    [InlineData(1e11)]
    [InlineData(1e15)]
    public void Tiny_and_huge_spans_keep_fourteen_digits(double span)
    {
        var kernel = new Kernel(span);
        double woke = 0;
        kernel.After(span / 3, () => woke = kernel.NowD);

        kernel.RunUntil(kernel.Scale.ToTicks(span));

        Assert.Equal(span / 3, woke, span * 1e-14);
        Assert.Equal(span, kernel.NowD, span * 1e-14);
    }

    [Theory]
    [InlineData(87_600)]
    [InlineData(1e11)]
    public void A_timeout_far_past_the_span_waits_its_turn(double delay) =>
        Same(new Simulation(), new Kernel(10), (clock, seen) =>
        {
            clock.After(delay, () => seen.Add(clock.NowD));
            clock.After(delay / 2, () => seen.Add(clock.NowD));
            clock.RunD(10);
            seen.AddRange(clock.NowD, clock.Peek(), clock.PeekD());
            clock.Run();
        });

    [Theory]
    [InlineData(0.001)]
    [InlineData(10)]
    [InlineData(1e15)]
    public void A_timeout_past_the_last_date_never_fires_on_a_kernel_with_a_span(double span)
    {
        var kernel = new Kernel(span);
        Event never = kernel.Timeout(TimeSpan.MaxValue), soon = kernel.TimeoutD(span / 2);

        kernel.Run();

        Assert.Equal((false, true), (never.IsProcessed, soon.IsProcessed));
    }

    [Fact]
    public void Run_returns_the_value_of_a_thrown_stop_and_can_go_on() =>
        Assert.Equal(["finished", "enough", 3.0, 5.0, "finished", null], Same(new Simulation(), new Kernel(10), (clock, seen) =>
        {
            clock.RunFinished += (_, _) => seen.Add("finished");
            clock.After(3, () => throw new StopSimulationException("enough"));
            clock.After(5, () => seen.Add(clock.NowD));
            seen.AddRange(clock.Run(), clock.NowD);
            seen.Add(clock.Run());
        }));

    [Fact]
    public void Every_way_of_running_stops_at_the_same_event() =>
        Same(new Simulation(Start, Hour), new Kernel(100, default, Hour, Start), (clock, seen) =>
        {
            void Note(object? result) => seen.AddRange(result, clock.Now, clock.NowD, clock.Peek(), clock.PeekD(), clock.ProcessedEvents);
            clock.RunStarted += (_, _) => Note("started");
            clock.RunFinished += (_, _) => Note("finished");
            for (int hour = 1; hour < 20; hour++)
            {
                foreach (int priority in new[] { 1, 0, -1 }) clock.TimeoutD(hour, priority).AddCallback(_ => Note(priority));
            }

            var bell = new Event(clock);
            clock.After(9, () => bell.Succeed("rung"));
            clock.After(9, () => bell.AddCallback(_ => Note("added during the run")));
            clock.After(11, clock.StopAsync);
            clock.StopAsync();
            Note(clock.Run(2 * Hour));
            Note(clock.Run(Start.AddHours(4)));
            Note(clock.RunD(1.57));
            clock.Step();
            Note(clock.Run(bell));
            Note(clock.Run(bell));
            Note(clock.RunD(5));
            Note(clock.RunD());
            Note(clock.Run());
        });

    [Fact]
    public void Misuse_throws_the_same() =>
        Same(new Simulation(), new Kernel(randomSeed: 1), (clock, seen) =>
        {
            Action[] misuses = [
                () => clock.Run(new Event(clock)), () => clock.RunD(0), () => clock.TimeoutD(-1), () => clock.TimeoutD(1e300),
                () => clock.Timeout(TimeSpan.MaxValue), clock.Step];
            seen.AddRange(misuses.Select(Assert.ThrowsAny<Exception>).Select(error => (object)(error.GetType(), error.Message)));
            seen.Add(clock.Now);
        });

    [Fact]
    public void Run_until_needs_no_model_and_tells_when_it_was_stopped()
    {
        var kernel = new Kernel(10);
        kernel.After(2, kernel.StopAsync);
        kernel.After(4, () => throw new StopSimulationException(null));
        (bool, double, long) Run()
        {
            kernel.RunUntil(kernel.Scale.ToTicks(10));
            return (kernel.IsStopped, kernel.NowD, kernel.Tick);
        }

        Assert.Equal([(true, 2, (long)2e14), (true, 4, (long)4e14), (false, 10, (long)1e15)], [Run(), Run(), Run()]);
    }

    private static void WaitEightHours(Simulation clock, List<object?> seen)
    {
        clock.Run(clock.Timeout(TimeSpan.FromHours(8)));
        seen.AddRange(clock.Now, clock.NowD);
    }

    // Jobs queue for one bench and give up if kept waiting, under monitors and a periodic report.
    private static void Workshop(Simulation clock, List<object?> seen)
    {
        var waits = new SampleMonitor(collect: true);
        var queue = new TimeSeriesMonitor(clock, collect: true);
        var bench = new Resource(clock) { WaitingTime = waits, QueueLength = queue };
        var output = new StringWriter();
        Report.CreateBuilder(clock).Add("queue", queue).SetOutput(output).SetPeriodicUpdateD(25).Build();
        IEnumerable<Event> Job()
        {
            using Request turn = bench.Request();
            yield return turn | clock.TimeoutUniformD(1, 3);
            seen.Add((clock.Now, clock.Now.Kind, clock.NowD, turn.IsProcessed));
            if (turn.IsProcessed) yield return clock.TimeoutNormalPositive(clock.ToTimeSpan(1), clock.ToTimeSpan(0.3));
        }

        IEnumerable<Event> Jobs()
        {
            while (true)
            {
                yield return clock.TimeoutExponentialD(1);
                clock.Process(Job());
            }
        }

        clock.Process(Jobs());
        clock.RunD(200);
        seen.AddRange(waits.Summarize(), queue.Summarize(), output.ToString(), clock.ProcessedEvents, clock.StartDate, clock.Now);
    }
}
