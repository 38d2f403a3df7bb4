using BenchmarkDotNet.Attributes;
using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Benchmarks;

/// <summary>The smallest fleet at a load of ten million: the last row of Table 2 in Benjaafar et al.</summary>
[WarmupCount(1)]
[IterationCount(3)]
[InvocationCount(1)]
public class NetworkSizeBenchmarks
{
    private const double Load = 1e7, Target = 0.999;

    private readonly Network network = Network.Symmetric(1, Load, 1, 1);

    [Benchmark(Baseline = true)]
    public int BareErlangRecursion()
    {
        int vehicles = 0;
        for (double loss = 1, load = network.Map.Rate; loss > 1 - Target;) loss = load * loss / (++vehicles + (load * loss));
        return Checked(vehicles);
    }

    [Benchmark]
    public int Solver() => Checked(NetworkSolver.SmallestFleet(network, Target));

    private static int Checked(int vehicles) =>
        vehicles == 9_990_925 ? vehicles : throw new InvalidOperationException($"The fleet is {vehicles}.");
}
