using Rotable.Models;
using Rotable.Policies;
using Rotable.Running;
using Rotable.Sim;
using SimSharp;

namespace Samples;

/// <summary>Chargers that break down now and then. The pool runs on Rotable's kernel; the rest is ordinary Sim#.</summary>
public sealed class ChargingSite(Pool pool, int mechanics, double hoursBetweenBreakdowns = 200, double hoursToRepair = 8) : Model
{
    private static readonly Metric Blocking =
        new("blocking", "The share of drivers who find no charger", MetricUnit.Share) { LowerIsBetter = true };

    private static readonly Metric Broken = new("broken", "The chargers out of service, on average");

    protected override void Start(Replication replication)
    {
        var site = new PoolSimulation(pool, new CompleteSharing(pool), replication);
        replication.Measure(Blocking, () => new Ratio(site.Totals.Classes[0].Blocked, site.Totals.Classes[0].Arrivals));
        TimeAverage broken = replication.TimeAverage(Broken);

        Simulation clock = replication.Clock;
        var crew = new Resource(clock, mechanics);
        for (int charger = 0; charger < pool.Units; charger++) clock.Process(BreakAndRepair(replication.Stream("breakdowns", charger)));

        IEnumerable<Event> BreakAndRepair(RandomStream random)
        {
            while (true)
            {
                yield return clock.TimeoutD(random.NextExponential(hoursBetweenBreakdowns));
                site.Units--; // Drivers who are charging finish; new ones find a charger fewer.
                broken.Level++;
                using (Request visit = crew.Request())
                {
                    yield return visit;
                    yield return clock.TimeoutD(random.NextExponential(hoursToRepair));
                }

                site.Units++;
                broken.Level--;
            }
        }
    }
}
