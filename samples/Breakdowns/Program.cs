using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;
using SimSharp;

// Ten chargers that break down now and then, and one mechanic. The pool runs on Rotable's kernel; the rest is ordinary Sim#.
const double Hours = 200_000, HoursBetweenFaults = 200, HoursToRepair = 8;
var pool = new Pool(10, [CustomerClass.WithFee("drivers", rate: 7, Distribution.Lognormal(mean: 1, sd: 0.5), fee: 12)]);
var simulation = new PoolSimulation(pool, new CompleteSharing(pool), span: Hours, new ReplicationKey(Seed: 1));
Simulation clock = simulation.Clock;
var mechanic = new Resource(clock, capacity: 1);

for (int charger = 0; charger < pool.Units; charger++) clock.Process(BreakAndRepair());
simulation.RunUntil(Hours);

ClassTotals drivers = simulation.Totals.Classes[0];
double blocking = drivers.Blocked / drivers.Arrivals, withoutFaults = ErlangLoss.Blocking(pool.Units, offeredLoad: 7);
Console.WriteLine($"With breakdowns {blocking:P1} of drivers find no charger; without them {withoutFaults:P1} would.");
return blocking > withoutFaults ? 0 : 1;

IEnumerable<Event> BreakAndRepair()
{
    while (true)
    {
        yield return clock.TimeoutD(clock.RandExponential(HoursBetweenFaults));
        simulation.Units--; // Drivers who are charging finish; new ones find a charger fewer.
        using (Request visit = mechanic.Request())
        {
            yield return visit;
            yield return clock.TimeoutD(clock.RandExponential(HoursToRepair));
        }

        simulation.Units++;
    }
}
