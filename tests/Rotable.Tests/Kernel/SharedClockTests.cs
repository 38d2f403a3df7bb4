using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;
using SimSharp;
using static Rotable.Tests.StockComparison;

namespace Rotable.Tests;

/// <summary>Rotable's models beside Sim# processes, on an unmodified simulation and on a kernel.</summary>
public class SharedClockTests
{
    private static readonly DateTime Start = new(2031, 3, 4);
    private static readonly TimeSpan Hour = TimeSpan.FromHours(1);
    private static readonly Pool Small = new(3, [CustomerClass.WithFee("all", 4, Distribution.Exponential(1), fee: 1)]);

    public static TheoryData<string> Clocks => ["span", "span and unit", "seed", "date and step", "running"];

    [Theory]
    [MemberData(nameof(Clocks))]
    public void Units_close_at_the_model_time_that_the_process_waited_for(string clocks) =>
        Compare(clocks, (clock, seen) =>
        {
            double joined = clock.NowD;
            PoolSimulation pool = PoolOn(clock);
            clock.After(24, () => seen.AddRange(pool.State.Time, pool.Units = 0));
            pool.RunUntil(100);
            Assert.Equal([24.0, 0, 100.0], [.. seen, clock.NowD - joined]);
            seen.AddRange(pool.Totals.Classes[0], pool.Totals.FreeTime, clock.Now);
        });

    [Theory]
    [MemberData(nameof(Clocks))]
    public void A_van_moves_vehicles_at_the_model_time_that_it_waited_for(string clocks) =>
        Compare(clocks, (clock, seen) =>
        {
            var run = new NetworkSimulator(Network.Symmetric(3, 1, Distribution.Exponential(1), 60), 100, simulation: clock);
            clock.After(4, () => run.Fleet.Move(0, 1, run.Fleet.Idle(0)));
            clock.After(4, () => seen.Add(run.Fleet.Time));
            run.RunUntil(100);
            Assert.Equal([4.0], seen);
            seen.AddRange(run.At(0), run.At(1), run.Fleet.Moves);
        });

    [Theory]
    [MemberData(nameof(Clocks))]
    public void A_process_comes_before_the_review_of_its_period(string clocks) =>
        Compare(clocks, (clock, seen) =>
        {
            bool isOpen = true;
            clock.After(4, () => isOpen = false);
            InventoryPath path = new InventorySimulator(Inventories.TableA2(100, 9, 4, 1, 1))
                .Run(Inventories.Policy(_ => isOpen ? 1 : 0), default, clock);
            Assert.Equal(4, path.Orders);
            seen.Add(path);
        });

    [Theory]
    [MemberData(nameof(Clocks))]
    public void A_stopped_run_stays_at_its_event_and_goes_on_along_the_same_path(string clocks) =>
        Compare(clocks, (clock, seen) =>
        {
            (PoolSimulation pool, PoolSimulation unstopped) = (PoolOn(clock), PoolOn(null));
            clock.After(10, clock.StopAsync);
            clock.After(20, () => throw new StopSimulationException("enough"));
            clock.StopAsync();
            foreach (double time in new double[] { 30, 40, 100 })
            {
                pool.RunUntil(time);
                seen.Add(pool.State.Time);
            }

            unstopped.RunUntil(100);
            Assert.Equal([10.0, 20.0, 100.0], seen);
            Assert.Equal(unstopped.Totals.Classes[0], pool.Totals.Classes[0]);
        });

    [Theory]
    [MemberData(nameof(Clocks))]
    public void A_model_event_can_stop_the_run(string clocks) =>
        Compare(clocks, (clock, seen) =>
        {
            Timeline timeline = Scripted.On(clock, 100, code =>
            {
                if (code == 1) clock.StopAsync();
                if (code == 2) throw new StopSimulationException(null);
                seen.Add(code);
            });
            for (int code = 1; code <= 3; code++) timeline.Schedule(77, code);
            for (int run = 0; run < 3; run++)
            {
                timeline.RunUntil(1);
                seen.Add((timeline.IsStopped, timeline.Now));
            }

            Assert.Equal([1, (true, 77L), (true, 77L), 3, (false, timeline.Scale.ToTicks(1))], seen);
        });

    [Fact]
    public async Task Another_thread_can_stop_a_run_of_model_events()
    {
        var pool = new PoolSimulation(Small, new CompleteSharing(Small), span: 1e9);
        var started = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        pool.Clock.After(100, started.SetResult);
        Task run = Task.Run(() => pool.RunUntil(1e9));

        await started.Task;
        pool.Clock.StopAsync();
        await run;

        Assert.InRange(pool.State.Time, 100, 9e8);
    }

    [Theory]
    [MemberData(nameof(Clocks))]
    public void Each_run_until_is_one_run_to_reports_and_listeners(string clocks) =>
        Compare(clocks, (clock, seen) =>
        {
            PoolSimulation pool = PoolOn(clock);
            var busy = new TimeSeriesMonitor(clock);
            var output = new StringWriter();
            Report.CreateBuilder(clock).Add("busy", busy).SetOutput(output).SetFinalUpdate(withHeaders: false).Build();
            clock.RunStarted += (_, _) => seen.Add(("started", pool.State.Time));
            clock.RunFinished += (_, _) => seen.Add(("finished", pool.State.Time));
            for (int time = 1; time < 50; time++) clock.After(time, () => busy.UpdateTo(pool.State.Busy));

            foreach (double time in new double[] { 20, 20, 10, 50 }) pool.RunUntil(time);

            Assert.Equal([("started", 0.0), ("finished", 20.0), ("started", 20.0), ("finished", 50.0)], seen);
            Assert.Equal(2, output.ToString().Count(letter => letter == '\n'));
            seen.Add(output.ToString());
        });

    [Theory]
    [MemberData(nameof(Clocks))]
    public void Sim_sharps_ways_of_running_drive_a_model_alike(string clocks) =>
        Compare(clocks, (clock, seen) =>
        {
            PoolSimulation pool = PoolOn(clock);
            void Note() => seen.AddRange(clock.Now, clock.Peek(), pool.State.Time, pool.Totals.Classes[0]);
            clock.After(87_600, () => seen.Add("too early"));
            clock.Run(clock.ToTimeSpan(5));
            Note();
            clock.Run(clock.Now + clock.ToTimeSpan(5));
            Note();
            clock.RunD(5);
            Note();
            Assert.Equal(15, pool.State.Time);
            for (int step = 0; step < 50; step++)
            {
                clock.Step();
                Note();
            }

            pool.RunUntil(100);
            Assert.DoesNotContain("too early", seen);
        });

    [Theory]
    [MemberData(nameof(Clocks))]
    public void Run_until_leaves_what_is_at_its_time_even_where_sim_sharp_truncates(string clocks)
    {
        for (int hundredths = 1; hundredths <= 120; hundredths++)
        {
            Compare(clocks, (clock, seen) =>
            {
                PoolSimulation pool = PoolOn(clock);
                Event due = clock.TimeoutD(hundredths / 100.0, priority: -1);
                pool.RunUntil(hundredths / 100.0);
                Assert.Equal((false, hundredths / 100.0), (due.IsProcessed, pool.State.Time));
                Assert.True(clock.Now <= clock.Peek());
                pool.RunUntil(2);
                seen.AddRange(due.IsProcessed, pool.Totals.Classes[0]);
            });
        }
    }

    [Theory]
    [MemberData(nameof(Clocks))]
    public void Model_events_within_one_date_keep_their_order_and_what_they_trigger_comes_next(string clocks) =>
        Compare(clocks, (clock, seen) =>
        {
            Timeline timeline = Scripted.On(clock, 100, code =>
            {
                seen.Add(code);
                clock.TimeoutD(0).AddCallback(_ => seen.Add(-code));
            });
            long at = timeline.Scale.ToTicks(1.0 / 3);
            timeline.Schedule(at + 2, 4);
            timeline.ScheduleArrival(at + 1, 3);
            timeline.Schedule(at + 1, 2);
            timeline.ScheduleArrival(at, 1);
            timeline.RunUntil(1);
            Assert.Equal([1, -1, 2, -2, 3, -3, 4, -4], seen);
        });

    [Theory]
    [MemberData(nameof(Clocks))]
    public void Two_pools_share_a_clock(string clocks) =>
        Compare(clocks, (clock, seen) =>
        {
            (PoolSimulation first, PoolSimulation second, PoolSimulation alone) = (PoolOn(clock), PoolOn(clock), PoolOn(null));
            first.RunUntil(30);
            second.RunUntil(60);
            alone.RunUntil(60);
            Assert.All([first, second], pool => Assert.Equal(alone.Totals.Classes[0], pool.Totals.Classes[0]));
            seen.Add(clock.Now);
        });

    [Theory]
    [MemberData(nameof(Clocks))]
    public void A_reset_clock_forgets_its_model_and_takes_another(string clocks) =>
        Compare(clocks, (clock, seen) =>
        {
            PoolOn(clock).RunUntil(30);
            clock.Reset(1);
            seen.AddRange(clock.Now, clock.Peek());
            PoolSimulation pool = PoolOn(clock);
            pool.RunUntil(30);
            seen.AddRange(clock.Now, pool.Totals.Classes[0]);
        });

    [Theory]
    [InlineData(1e-100)]
    [InlineData(1e-9)]
    [InlineData(1e-3)]
    [InlineData(1e9)]
    [InlineData(1e15)]
    [InlineData(1e100)]
    public void The_path_is_the_same_whether_or_not_dates_suit_the_span(double span)
    {
        void Path(Simulation clock, List<object?> seen)
        {
            Timeline timeline = null!;
            timeline = Scripted.On(clock, span, code => seen.Add((code, timeline.Now)));
            clock.After(0, () => seen.Add("process"));
            for (int code = 0; code < 100; code++) timeline.Schedule(timeline.Scale.ToTicks(span * (code * 37 % 50) / 50), code);
            timeline.RunUntil(span / 2);
            Assert.Equal((51, "process"), (seen.Count, seen[0]));
            timeline.RunUntil(span);
            Assert.Equal(101, seen.Count);
        }

        Same(new Simulation(), new Kernel(span), Path);
        Same(new Simulation(), new Kernel(), Path);
    }

    [Fact]
    public void A_run_ends_when_only_events_that_never_come_are_left() =>
        Compare("span", (clock, seen) =>
        {
            Timeline timeline = Scripted.On(clock, 100, code => seen.Add(code));
            timeline.Schedule(5, 1);
            timeline.ScheduleArrival(TimeScale.Never, 2);
            clock.Run();
            Assert.Equal([1, DateTime.MaxValue, double.MaxValue], [.. seen, clock.Peek(), clock.PeekD()]);
        });

    private static PoolSimulation PoolOn(Simulation? clock) => new(Small, new CompleteSharing(Small), span: 100, clock: clock);

    private static void Compare(string clocks, Action<Simulation, List<object?>> program)
    {
        (Simulation stock, Kernel kernel) = clocks switch
        {
            "span" => (new Simulation(), new Kernel(100)),
            "span and unit" => (new Simulation(Start, Hour), new Kernel(100, default, Hour, Start)),
            "seed" => (new Simulation(randomSeed: 1), new Kernel(randomSeed: 1)),
            _ => (new Simulation(Start, 1, Hour), new Kernel(Start, 1, Hour)),
        };
        if (clocks == "running")
        {
            stock.RunD(7);
            kernel.RunD(7);
        }

        Same(stock, kernel, program);
    }

    private sealed class Scripted(Action<int> handle) : Dynamics
    {
        public static Timeline On(Simulation clock, double span, Action<int> handle) => new(clock, span, new Scripted(handle));

        public override void OnEvent(long now, int code) => handle(code);

        public override void OnArrival(long now, int source) => handle(source);
    }
}
