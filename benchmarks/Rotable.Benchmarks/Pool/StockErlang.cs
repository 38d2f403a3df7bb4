using SimSharp;

namespace Rotable.Benchmarks;

/// <summary>The baseline: Erlang's loss system as Sim#'s own examples would write it, with a process a customer and a Resource.</summary>
internal static class StockErlang
{
    /// <summary>Runs at a load equal to the units and returns the share of the arrivals after a warm-up that were lost.</summary>
    public static double Blocking(int units, int arrivals)
    {
        var simulation = new Simulation(randomSeed: 1, defaultStep: TimeSpan.FromHours(1));
        var pool = new Resource(simulation, units);
        int warmup = 10 * units, lost = 0;
        simulation.Run(simulation.Process(Arrivals()));
        return (double)lost / (arrivals - warmup);

        IEnumerable<Event> Arrivals()
        {
            for (int i = 0; i < arrivals; i++)
            {
                yield return simulation.TimeoutD(simulation.RandExponential(1.0 / units));
                if (pool.Remaining > 0) simulation.Process(Customer());
                else if (i >= warmup) lost++;
            }
        }

        IEnumerable<Event> Customer()
        {
            using Request request = pool.Request();
            yield return request;
            yield return simulation.TimeoutD(simulation.RandExponential(1.0));
        }
    }
}
