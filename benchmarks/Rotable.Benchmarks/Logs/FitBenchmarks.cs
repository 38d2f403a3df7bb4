using System.Globalization;
using BenchmarkDotNet.Attributes;
using CsvHelper;
using Rotable.Logs;

namespace Rotable.Benchmarks;

/// <summary>Fitting a log of trips among 100 stations, in no order, against merely reading its cells with the CSV library.</summary>
[WarmupCount(0)]
[IterationCount(1)]
[RunOncePerIteration]
public class FitBenchmarks
{
    private const int Stations = 100, Seconds = 364 * 86_400, MeanLength = 900;

    private string path = "";
    private long totalSeconds;

    [Params(500_000, 5_000_000)]
    public int Rows { get; set; }

    [GlobalSetup]
    public void WriteLog()
    {
        (path, totalSeconds) = (Path.GetTempFileName(), 0);
        var random = new Random(1);
        using var file = new StreamWriter(path);
        file.WriteLine("ride_id,started_at,ended_at,start_station_id,end_station_id,rider");
        for (int row = 0; row < Rows; row++)
        {
            DateTime start = new DateTime(2024, 1, 1).AddSeconds(random.Next(Seconds));
            int length = 1 + (int)(-MeanLength * Math.Log(1 - random.NextDouble()));
            totalSeconds += length;
            file.WriteLine(string.Create(
                CultureInfo.InvariantCulture,
                $"{row},{start:s},{start.AddSeconds(length):s},{100 + random.Next(Stations)},{100 + random.Next(Stations)},member"));
        }
    }

    [GlobalCleanup]
    public void DeleteLog() => File.Delete(path);

    [Benchmark(Baseline = true)]
    public long ReadCells()
    {
        using var parser = new CsvParser(new StreamReader(path), CultureInfo.InvariantCulture);
        long cells = 0;
        while (parser.Read())
        {
            for (int column = 0; column < parser.Count; column++) cells += parser[column].Length > 0 ? 1 : 0;
        }

        return cells == 6 * (Rows + 1L) ? cells : throw new InvalidOperationException($"Read {cells} cells.");
    }

    [Benchmark]
    public int FitNetwork()
    {
        Log log = LogReader.Read([path], new LogOptions(LogKind.Network, new Dictionary<string, string>(), []));
        var fit = Fit.Of(log, new FitOptions { TimeUnit = TimeUnit.Second });
        double mean = (double)fit.Report.Figures["mean_duration"]!;
        return log.RowsUsed == Rows && Math.Abs((mean * Rows / totalSeconds) - 1) < 1e-9
            ? fit.Experiment.Length
            : throw new InvalidOperationException($"Used {log.RowsUsed} rows with a mean of {mean}.");
    }

    [Benchmark]
    public int FitAndBacktestNetwork() => Experiments.LogFit.Of([path], new FitSettings { Model = LogKind.Network }).Experiment.Length;
}
