using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;
using SimSharp;

namespace Rotable.Tests;

public class KernelTests
{
    private static readonly Pool Small = new(3, [CustomerClass.WithFee("all", 4, Distribution.Exponential(1), fee: 1)]);

    [Fact]
    public void Ordinary_processes_and_resources_share_the_clock_with_a_pool()
    {
        var policy = new Recorder(new CompleteSharing(Small));
        var simulation = new PoolSimulation(Small, policy, span: 100);
        var desk = new Resource(simulation.Clock, capacity: 1);
        List<(double Served, int RequestsSeen)> visits = [];
        IEnumerable<Event> Visitor()
        {
            using Request turn = desk.Request();
            yield return turn;
            visits.Add((simulation.Clock.NowD, policy.Seen.Count));
            yield return simulation.Clock.TimeoutD(7.5);
        }

        for (int i = 0; i < 3; i++) simulation.Clock.Process(Visitor());
        simulation.RunUntil(100);

        Assert.Equal([0, 7.5, 15], visits.Select(visit => Math.Round(visit.Served, 9)));
        Assert.All(visits, visit => Assert.Equal(policy.Seen.Count(seen => seen.Time < visit.Served), visit.RequestsSeen));
        Assert.InRange(policy.Seen.Count, 320, 480);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_pool_takes_the_same_path_on_an_unmodified_simulation(bool booksAhead)
    {
        var guests = CustomerClass.WithFee("guests", 3, Distribution.Discrete([1, 2], [1, 1]), fee: 2);
        var pool = new Pool(5, [
            booksAhead ? guests.Booking(Distribution.Poisson(2)) with { Cancellation = 0.2, NoShow = 0.1 } : guests,
            CustomerClass.WithDemand("shoppers", DemandCurve.Linear(6, 1), Distribution.Lognormal(1, 2))]);
        (List<(double, PoolRequest, int)> Seen, PoolTotals Totals) Path(Simulation? clock)
        {
            var policy = new Recorder(new FixedPrice(pool, [3]));
            var simulation = new PoolSimulation(pool, policy, 500, new ReplicationKey(7, 3), clock);
            simulation.RunUntil(200);
            simulation.RunUntil(500);
            return (policy.Seen, simulation.Totals);
        }

        var (onKernel, onStock) = (Path(null), Path(new Simulation()));

        Assert.True(onKernel.Seen.Count > 3000);
        Assert.Equal(onKernel.Seen, onStock.Seen);
        Assert.Equal(onKernel.Totals.Classes.ToArray(), onStock.Totals.Classes.ToArray());
        Assert.Equal(onKernel.Totals.FreeTime, onStock.Totals.FreeTime);
    }

    [Fact]
    public void Sim_sharps_own_ways_of_running_drive_the_model_too()
    {
        PoolSimulation New() => new(Small, new CompleteSharing(Small), span: 100);
        (PoolSimulation direct, PoolSimulation byDuration, PoolSimulation byStep) = (New(), New(), New());

        direct.RunUntil(50);
        byDuration.Clock.RunD(50);
        while (byStep.Clock.PeekD() < 50) byStep.Clock.Step();

        Assert.True(direct.Totals.Classes[0].Arrivals > 100);
        Assert.Equal(direct.Totals.Classes[0], byDuration.Totals.Classes[0]);
        Assert.Equal(direct.Totals.Classes[0].Sales, byStep.Totals.Classes[0].Sales);
    }

    [Fact]
    public void A_process_that_takes_units_out_of_service_makes_a_smaller_erlang_system()
    {
        var simulation = new PoolSimulation(Small, new CompleteSharing(Small), span: 50_000);
        IEnumerable<Event> Break()
        {
            yield return simulation.Clock.TimeoutD(1);
            simulation.Units -= 2;
        }

        simulation.Clock.Process(Break());
        simulation.RunUntil(50_000);

        // One unit at load 4 is busy 4/5 of the time.
        Assert.Equal(0.8, simulation.Totals.Classes[0].Blocked / simulation.Totals.Classes[0].Arrivals, 0.005);
        Assert.Equal(0.2, simulation.Totals.FreeTime / simulation.Totals.Time, 0.005);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(0.1)]
    [InlineData(1.0 / 60)]
    public void A_return_comes_before_an_arrival_at_the_same_time(double gap)
    {
        var pool = new Pool(1, [CustomerClass.WithFee("all", 1, gap, fee: 1)]);
        var log = new Replay<LoggedRequest>(Enumerable.Range(0, 5000).Select(i => new LoggedRequest(i * gap, 0, 0, gap)));
        var simulation = PoolSimulation.Replaying(pool, new CompleteSharing(pool), log);

        simulation.RunUntil(log.End);

        Assert.Equal((5000, 0), (simulation.Totals.Classes[0].Sales, simulation.Totals.Classes[0].Blocked));
    }

    [Fact]
    public void Events_allocate_nothing_once_the_calendar_has_grown()
    {
        var customers = CustomerClass.WithDemand("all", DemandCurve.Exponential(300, 1), Distribution.Gamma(1, 2));
        var pool = new Pool(100, [customers]);
        var simulation = new PoolSimulation(pool, new BestStatic(pool), span: 3000);
        simulation.RunUntil(1000);

        long before = GC.GetAllocatedBytesForCurrentThread();
        simulation.RunUntil(3000);

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 4096);
    }

    private sealed class Recorder(IPoolPolicy inner) : IPoolPolicy
    {
        public List<(double Time, PoolRequest Request, int Busy)> Seen { get; } = [];

        public Quote Decide(in PoolRequest request, PoolState state)
        {
            Seen.Add((state.Time, request, state.Busy));
            return inner.Decide(request, state);
        }
    }
}
