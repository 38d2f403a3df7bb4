using BenchmarkDotNet.Attributes;
using Rotable.Models;
using Rotable.Policies;

namespace Rotable.Benchmarks;

/// <summary>Exact blocking in one resource for 100 classes that take 1 to 100 units, each with the same part of a load of all the units.</summary>
[InvocationCount(1)]
public class ProductFormBenchmarks
{
    private const int Classes = 100;

    private Pool pool = null!;
    private double expected;

    [Params(10_000, 1_000_000)]
    public int Units { get; set; }

    [GlobalSetup]
    public void Setup() => (expected, pool) = (PlainRecursion(), new Pool(Units, Enumerable.Range(1, Classes).Select(size =>
        CustomerClass.WithFee($"{size}", (double)Units / Classes / size, 1, 0) with { Needs = [new Need(size)] })));

    /// <summary>Kaufman and Roberts's recursion for the largest class alone, scaled down whenever it nears overflow.</summary>
    [Benchmark(Baseline = true)]
    public double PlainRecursion()
    {
        var weights = new double[Units + 1];
        double total = weights[0] = 1;
        for (int busy = 1; busy <= Units; busy++)
        {
            double sum = 0;
            for (int size = 1; size <= Math.Min(Classes, busy); size++) sum += (double)Units / Classes * weights[busy - size];
            total += weights[busy] = sum / busy;
            if (total < 1e200) continue;
            for (int at = Math.Max(0, busy - Classes); at <= busy; at++) weights[at] *= 1e-200;
            total *= 1e-200;
        }

        return weights[^Classes..].Sum() / total;
    }

    [Benchmark]
    public void Rotable()
    {
        double blocking = new CompleteSharing(pool).Evaluate()!.Classes[^1].Blocking;
        if (Math.Abs((blocking / expected) - 1) > 1e-9) throw new InvalidOperationException($"Blocking is {blocking}, not {expected}.");
    }
}
