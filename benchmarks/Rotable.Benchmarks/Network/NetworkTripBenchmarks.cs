using BenchmarkDotNet.Attributes;
using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Benchmarks;

/// <summary>
/// The time for one rider, with a trip and a return for nine in ten, in a balanced network in which everybody rides everywhere.
/// </summary>
[WarmupCount(0)]
[IterationCount(2)]
[InvocationCount(1)]
public class NetworkTripBenchmarks
{
    private const int StockRiders = 300_000, Riders = 6_000_000;
    private const double RatePerStation = 10, Span = 1e7;

    private Network network = null!;
    private NetworkSimulator simulator = null!;
    private StockNetwork stock = null!;
    private double exact, time;

    [Params(20, 2000)]
    public int Stations { get; set; }

    [GlobalSetup(Target = nameof(StockSimSharp))]
    public void StartStock()
    {
        Build();
        stock = new StockNetwork(network);
    }

    [GlobalSetup(Target = nameof(Kernel))]
    public void StartKernel()
    {
        Build();
        (simulator, time) = (new NetworkSimulator(network, Span), 0);
    }

    [GlobalCleanup(Target = nameof(StockSimSharp))]
    public void CheckStock() => Check(stock.Availability, 0.02);

    [GlobalCleanup(Target = nameof(Kernel))]
    public void CheckKernel() => Check(simulator.Total.Availability, 0.002);

    [Benchmark(Baseline = true, OperationsPerInvoke = StockRiders)]
    public void StockSimSharp() => stock.Run(StockRiders / (RatePerStation * Stations));

    [Benchmark(OperationsPerInvoke = Riders)]
    public void Kernel() => simulator.RunUntil(time += Riders / (RatePerStation * Stations));

    private void Build()
    {
        // Every row is the first one turned, so the network is balanced, and the symmetric one has the same answer.
        double[] weights = [.. Enumerable.Range(0, Stations).Select(step => 1.0 + (step % 7))];
        double total = weights.Sum();
        double[][] routing =
            [.. weights.Select((_, from) => weights.Select((_, to) => weights[(to - from + Stations) % Stations] / total).ToArray())];
        network = new Network(
            weights.Select((_, i) => new Station($"s{i}", RatePerStation)), routing, Distribution.Exponential(1), 18 * Stations);
        exact = NetworkSolver.Solve(Network.Symmetric(Stations, RatePerStation * Stations, 1, network.Vehicles)).Total.Availability;
    }

    private void Check(double availability, double tolerance)
    {
        if (Math.Abs(availability - exact) > tolerance)
            throw new InvalidOperationException($"Availability is {availability}, not {exact}.");
    }
}
