using BenchmarkDotNet.Attributes;
using MathNet.Numerics.LinearAlgebra;
using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Benchmarks;

/// <summary>Exact analysis of 2,000 stations with dense, unbalanced routing and 50,000 vehicles.</summary>
[WarmupCount(0)]
[IterationCount(1)]
[InvocationCount(1)]
public class NetworkSolverBenchmarks
{
    private const int Stations = 2000, Vehicles = 50_000;
    private const double Rate = 10;

    private Network network = null!;
    private double known;

    [GlobalSetup]
    public void Build()
    {
        // With symmetric weights a vehicle visits each station in proportion to the sum of its row.
        int[] all = [.. Enumerable.Range(0, Stations)];
        double[][] weights = [.. all.Select(i => Array.ConvertAll(all, j => 50.0 + (i * j % 7)))];
        double[] sums = [.. weights.Select(row => row.Sum())];
        double[][] routing = [.. weights.Zip(sums, (row, sum) => Array.ConvertAll(row, weight => weight / sum))];
        network = new Network(all.Select(i => new Station($"s{i}", Rate)), routing, 1, Vehicles);
        known = PlainAnalysis(sums);
    }

    [Benchmark(Baseline = true)]
    public double LibraryFactorisation()
    {
        Matrix<double> balance =
            Matrix<double>.Build.Dense(Stations, Stations, (to, from) => (to == from ? 2 : 1) - network.Routing(from, to));
        return Checked(PlainAnalysis([.. balance.Solve(Vector<double>.Build.Dense(Stations, 1))]));
    }

    [Benchmark]
    public double Solver() => Checked(NetworkSolver.Solve(network).Total.Availability);

    // Equations 28 and 30 of Benjaafar et al., for trips of mean 1.
    private static double PlainAnalysis(double[] visits)
    {
        double total = visits.Sum(), throughput = 0;
        double[] demands = [.. visits.Select(share => share / total / Rate)], idle = new double[Stations];
        for (int vehicles = 1; vehicles <= Vehicles; vehicles++)
        {
            double cycle = 1;
            for (int i = 0; i < Stations; i++) cycle += demands[i] * (1 + idle[i]);
            throughput = vehicles / cycle;
            for (int i = 0; i < Stations; i++) idle[i] = throughput * demands[i] * (1 + idle[i]);
        }

        return throughput / (Rate * Stations);
    }

    private double Checked(double availability) =>
        Math.Abs(availability - known) < 1e-9
            ? availability
            : throw new InvalidOperationException($"Availability is {availability}, not {known}.");
}
