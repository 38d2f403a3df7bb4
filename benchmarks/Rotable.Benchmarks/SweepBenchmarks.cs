using BenchmarkDotNet.Attributes;
using Rotable.Experiments;

namespace Rotable.Benchmarks;

/// <summary>A simulated sweep with its results folder, on one thread and on two.</summary>
[WarmupCount(1), IterationCount(2), InvocationCount(1)]
public class SweepThreadBenchmarks
{
    private readonly Experiment sweep = LossSweep.Of(units: 8, rates: 6);

    [Benchmark(Baseline = true)]
    public void OneThread() => LossSweep.Check(folder => sweep.Run(new RunOptions { Folder = folder, Threads = 1 }));

    [Benchmark]
    public void TwoThreads() => LossSweep.Check(folder => sweep.Run(new RunOptions { Folder = folder, Threads = 2 }));
}

/// <summary>The cost of an exact point, with its journal, result files and report, in a sweep of 10,000 and of 100,000.</summary>
[WarmupCount(0), IterationCount(1), InvocationCount(1)]
public class SweepSizeBenchmarks
{
    // A point's rows take some kilobytes; its place in the journal takes 28 bytes.
    private const long MostBytesAPoint = 100;

    private readonly Experiment small = LossSweep.Of(units: 20, rates: 500), large = LossSweep.Of(units: 20, rates: 5000);

    // Until the runtime has optimised the code, the smaller sweep would look dearer than it is.
    [GlobalSetup(Target = nameof(TenThousand))]
    public static void WarmUp() => Solve(LossSweep.Of(units: 20, rates: 1500));

    [Benchmark(Baseline = true, OperationsPerInvoke = 10_000)]
    public long TenThousand() => Solve(small);

    [Benchmark(OperationsPerInvoke = 100_000)]
    public long HundredThousand() => Solve(large) is var held && held < MostBytesAPoint * 100_000
        ? held
        : throw new InvalidOperationException($"The run held {held} bytes after its last point.");

    // Returns the memory still held when all points are computed.
    private static long Solve(Experiment sweep)
    {
        var held = new HeldMemory();
        LossSweep.Check(folder => sweep.Solve(new RunOptions { Folder = folder, Progress = held }));
        return held.Bytes;
    }

    private sealed class HeldMemory : IProgress<RunProgress>
    {
        private readonly long before = GC.GetTotalMemory(forceFullCollection: true);

        public long Bytes { get; private set; }

        public void Report(RunProgress value)
        {
            if (value.Done == 1) Bytes = GC.GetTotalMemory(forceFullCollection: true) - before;
        }
    }
}

/// <summary>A sweep of loss systems, checked against Erlang's formula.</summary>
internal static class LossSweep
{
    public static Experiment Of(int units, int rates) => Experiment.Parse($$"""
        model: pool
        classes: [{name: guest, fee: 1, duration: {type: exponential, mean: 1} }]
        policies: [complete-sharing]
        run: {replications: 16, horizon: 16000}
        sweep:
          units: {from: 1, to: {{units}}, count: {{units}} }
          classes.guest.rate: {from: 2, to: 12, count: {{rates}} }
        """);

    public static void Check(Func<string, ExperimentResults> run)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("rotable-");
        try
        {
            ExperimentResults results = run(folder.FullName);
            int right = results.Points.Count(IsRight);
            long report = new FileInfo(Path.Combine(folder.FullName, "report.html")).Length;
            if (!results.Passed || right != results.PointCount || report > 5 << 20)
                throw new InvalidOperationException($"{right} of {results.PointCount} points are right; the report has {report} bytes.");
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static bool IsRight(PointResult point)
    {
        (double units, double load, double blocking) = ((double)point.Point[0].Value, (double)point.Point[1].Value, 1);
        for (int unit = 1; unit <= units; unit++) blocking = load * blocking / (unit + (load * blocking));
        return Math.Abs(point.Row("complete-sharing", "blocking")!.Exact!.Value - blocking) <= 1e-9 * blocking;
    }
}
