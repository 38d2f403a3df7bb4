using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Running;

/// <summary>A replication's tallies as a run, after the measures of a model that keeps its own totals.</summary>
/// <param name="replication">The replication, with all its tallies made.</param>
/// <param name="expected">The measures that those must be.</param>
/// <param name="inner">The model's own run, which moves the clock; null if the replication is the whole model.</param>
/// <param name="innerCount">How many measures that has.</param>
internal sealed class TallyRun(Replication replication, IReadOnlyList<Measure> expected, IRun? inner = null, int innerCount = 0) : IRun
{
    private readonly IReadOnlyList<Tally> tallies = replication.Tallies.Select(MeasureOf).SequenceEqual(expected)
        ? replication.Tallies
        : throw new PolicyException("made other tallies in one replication than in another; they must be the same, in the same order");

    /// <summary>The tallies of a series, by index.</summary>
    public IReadOnlyList<int> Followed { get; init; } = [];

    /// <summary>Whether a stop is the model's natural end, rather than an error.</summary>
    public bool MayStop { get; init; }

    /// <summary>The cycles that the horizon allows for; null if it need not.</summary>
    public double[]? Cycles { get; init; }

    public static Measure MeasureOf(Tally tally) => new(tally.Metric, tally.Subject) { Percentile = (tally as Percentile)?.Share };

    /// <summary>Why these tallies cannot be measured in the long run; null if they can.</summary>
    public static string? WhyNoLongRun(Replication replication) =>
        replication.Tallies.FirstOrDefault(tally => tally is Counter { NeedsEnd: true }) is { } sum
        ? $"the sum {Words.Quote(sum.Metric)} grows without end in the long run; give its metric the unit MetricUnit.PerTime"
        : null;

    /// <summary>Runs a user's code, and reports what it throws as that code's error.</summary>
    public static T Guarded<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception error)
            when (error is not (PolicyException or SolverException or OperationCanceledException or OutOfMemoryException))
        {
            throw PolicyException.Threw(error);
        }
    }

    public void RunUntil(double time)
    {
        if (inner is not null) inner.RunUntil(time);
        else if (!replication.Kernel.IsStopped) Guarded(() => Advance(time));
        if (replication.Kernel.IsStopped && !MayStop)
            throw new PolicyException($"stopped the clock at time {Words.Number(replication.Now)}; a model that ends needs a Duration");
    }

    public void Read(Span<Ratio> totals)
    {
        if (Cycles is not null && replication.Cycles.Find(
            cycle => !Cycles.Any(known => Math.Abs(Math.IEEERemainder(known, cycle)) < 1e-9 * known)) is > 0 and var late)
        {
            throw new PolicyException($"made arrivals with a cycle of {Words.Number(late)} well after its start; make them in Start, or " +
                "give the model that Cycle");
        }

        inner?.Read(totals[..innerCount]);
        for (int i = 0; i < tallies.Count; i++) totals[innerCount + i] = Totals(tallies[i]);
    }

    public void ReadSeries(Span<Ratio> totals)
    {
        inner?.ReadSeries(totals);
        for (int i = 0; i < Followed.Count; i++) totals[i] = Totals(tallies[Followed[i]]);
    }

    public Histogram Observations(int measure) =>
        measure < innerCount ? inner!.Observations(measure) : ((Percentile)tallies[measure - innerCount]).Observations;

    private static Ratio Totals(Tally tally)
    {
        Ratio totals = tally is KeptTotals ? Guarded(() => tally.Totals) : tally.Totals;
        if (tally.Metric.Unit == MetricUnit.Share && (totals.Total < 0 || totals.Total > totals.Base * (1 + 1e-9)))
        {
            throw new PolicyException(
                $"gave the share {Words.Quote(tally.ToString())} a value of {Words.Number(tally.Value)}; it must be from 0 to 1");
        }

        return double.IsFinite(totals.Total) && double.IsFinite(totals.Base)
            ? totals
            : throw new PolicyException($"added a value to {Words.Quote(tally.ToString())} that is not a finite number");
    }

    private bool Advance(double time)
    {
        replication.RunUntil(time);
        return true;
    }
}
