using System.Collections.Concurrent;
using Rotable.Models;

namespace Rotable.Sim;

/// <summary>
/// Estimates losses by importance sampling. A sample picks a moment, and adds so many customers who would still be there then that the
/// pool is likely to be full. It is weighted by its likelihood under all the moments that might have been picked nearby, which keeps
/// the weight small whenever the pool is full. The policy plays no part in the weight, so it may be any.
/// </summary>
internal sealed class ImportanceSampler : ILossSampler
{
    /// <summary>A sample measures about this share of the time that it runs.</summary>
    public const double MeasuredShare = 1.0 / 6;

    private const int MostSegments = 2000, MostKinds = 2000;

    private readonly KernelSource kernels = new();
    private readonly ConcurrentDictionary<int, EarlierCustomers[]> earlier = [];
    private readonly LossModel model;
    private readonly LossWindow window;
    private readonly ArrivalKind[] kinds;
    private readonly Bottleneck[] bottlenecks;
    private readonly TiltCell[] cells;
    private readonly TiltCell[][] segments;
    private readonly AliasTable aims;
    private readonly bool startsLoaded;

    private ImportanceSampler(LossModel model, LossWindow window, ArrivalKind[] kinds, Bottleneck[] bottlenecks, Options options)
    {
        (this.model, this.window, this.kinds, this.bottlenecks, startsLoaded) = (model, window, kinds, bottlenecks, options.StartsLoaded);
        double wanted = (window.To - window.From) / (MeasuredShare * Math.Min(window.RunUp, window.To));
        var table = new TiltTable(model, bottlenecks, window, (int)Math.Clamp(Math.Round(wanted), 1, MostSegments), options.Overshoot);
        (cells, Bound) = (table.Cells, Math.Exp(table.Exponent));
        segments = [.. cells.GroupBy(cell => cell.Segment).Select(segment => segment.ToArray())];
        aims = new AliasTable([.. cells.SelectMany(cell => cell.Chances)]);
    }

    /// <summary>Roughly the most that the chance of a full pool can be at any time, if nobody waits.</summary>
    public double Bound { get; }

    public string Method => "importance sampling";

    /// <summary>Null if nobody can take a unit, or there are too many kinds of arrival.</summary>
    public static ImportanceSampler? For(LossModel model, LossWindow window, Options options) =>
        ArrivalKind.Of(model) is { Length: <= MostKinds } kinds && Bottleneck.Of(model, kinds) is [_, ..] bottlenecks
            ? new ImportanceSampler(model, window, kinds, bottlenecks, options)
            : null;

    public LossSample Sample(ReplicationKey key, CancellationToken cancellation)
    {
        Xoshiro choice = key.Stream(Purpose.Start);
        (int index, int k) = Math.DivRem(aims.Next(ref choice), bottlenecks.Length);
        (TiltCell cell, Bottleneck bottleneck) = (cells[index], bottlenecks[k]);
        TiltCell[] segment = segments[cell.Segment];
        double start = Math.Max(0, segment[0].From - window.RunUp), moment = double.Lerp(cell.From, cell.To, choice.NextUniform());
        var aim = new Aim(start, moment, bottleneck, cell.Tilts[k].Tilt)
        {
            Staggers = window.Staggers,
            Earlier = startsLoaded ? earlier.GetOrAdd(cell.Segment, _ => EarlierThan(start, segment)) : null,
        };

        Kernel kernel = kernels.Rent(window.To, key);
        var run = new TiltedRun(model, PoolSimulation.Fresh(model.Policy), kernel, key, aim, segment);
        LossSample seen = run.Measure(kinds);
        kernels.Return(kernel);
        if (seen.Full == 0 && seen.Blocked.All(count => count == 0)) return seen;

        // The table has only a cell's typical number of added customers, so the weight is corrected to that of the moment itself.
        double correction = Math.Exp(bottleneck.Added(run.TiltedMeans(), aim.Tilt) - cell.Tilts[k].Added);
        double weight = correction / run.Load.Likelihood(segment, bottlenecks) / (window.To - window.From);
        return new LossSample(Array.ConvertAll(seen.Blocked, count => weight * count), weight * seen.Full, seen.Work);
    }

    private EarlierCustomers[] EarlierThan(double start, TiltCell[] segment) => [.. model.Pool.Classes.Select(each =>
        new EarlierCustomers(each, window.IsLongRun ? double.NegativeInfinity : 0, start, (segment[0].From, segment[^1].To)))];

    /// <param name="StartsLoaded">Whether a run starts with the <see cref="EarlierCustomers"/>, and not empty.</param>
    /// <param name="Overshoot">By how many standard deviations to aim past each limit.</param>
    internal readonly record struct Options(bool StartsLoaded, double Overshoot = 0);
}

/// <summary>What one sample aims at.</summary>
/// <param name="Start">When its run starts.</param>
/// <param name="Moment">When the added customers are all present.</param>
/// <param name="Bottleneck">What they ask for.</param>
/// <param name="Tilt">How many they are.</param>
internal sealed record Aim(double Start, double Moment, Bottleneck Bottleneck, double Tilt)
{
    /// <inheritdoc cref="LossWindow.Staggers"/>
    public bool Staggers { get; init; }

    /// <summary>By class; null if the run starts empty.</summary>
    public EarlierCustomers[]? Earlier { get; init; }

    /// <summary>From when a class's arrivals are tilted. Those whose returns are spread do not follow its law.</summary>
    public double TiltedFrom(CustomerClass customers) => Start + (Staggers ? customers.MeanDuration : 0);
}
