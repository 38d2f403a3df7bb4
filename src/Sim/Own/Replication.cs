using Rotable.Models;
using SimSharp;

namespace Rotable.Sim;

/// <summary>One run of a model from time 0: its clock, its random streams and what it measures. It is for one thread.</summary>
public sealed class Replication
{
    private readonly Dictionary<(string, long), RandomStream> streams = [];
    private readonly HashSet<(string, long)> arrivalNames = [];
    private readonly List<Tally> tallies = [];
    private readonly bool hasTrueDates;
    private bool hasRun;

    /// <summary>Starts a replication.</summary>
    /// <param name="key">Which random numbers it gets.</param>
    /// <param name="span">The longest model time that it will reach.</param>
    /// <param name="unit">How long one unit of model time is, for processes that use a <see cref="TimeSpan"/> or dates.</param>
    /// <param name="trace">Where to record its events; null for nowhere.</param>
    public Replication(ReplicationKey key, double span, TimeSpan? unit = null, EventTrace? trace = null)
    {
        (Key, Span, EventTrace) = (key, span, trace);
        hasTrueDates = unit is null || Kernel.Fits(span, unit.Value);
        Kernel = unit is { } length && hasTrueDates ? new Kernel(span, key, length) : new Kernel(span, key);
    }

    /// <summary>Which random numbers it gets.</summary>
    public ReplicationKey Key { get; }

    /// <summary>The longest model time that it will reach.</summary>
    public double Span { get; }

    /// <summary>The model time.</summary>
    public double Now => Kernel.Scale.ToTime(Kernel.Tick);

    /// <summary>The Sim# simulation, on which to start processes. <c>TimeoutD</c> and <c>NowD</c> are in model time.</summary>
    /// <exception cref="InvalidOperationException">In the unit of time given, the span ends after the last date that Sim# has.</exception>
    public Simulation Clock => hasTrueDates ? Kernel : throw new InvalidOperationException(
        $"A replication of {Words.Number(Span, 2)} units of time would pass the year 9999, where Sim#'s dates end. " +
        "Set a shorter run.horizon, or leave out time_unit and use TimeoutD.");

    /// <summary>Whether events are being recorded.</summary>
    public bool IsTracing => EventTrace is { IsFull: false };

    /// <summary>What it measures, in the order asked for.</summary>
    public IReadOnlyList<Tally> Tallies => tallies;

    internal Kernel Kernel { get; }

    internal EventTrace? EventTrace { get; }

    /// <summary>The cycles of its arrival profiles.</summary>
    internal List<double> Cycles { get; } = [];

    /// <summary>When rates and time averages begin: in a replay, at the log's first start.</summary>
    internal double Origin { get; init; }

    /// <summary>The time over which rates and time averages are taken so far.</summary>
    internal double Elapsed => Math.Max(0, Now - Origin);

    /// <summary>The stream of this name and subject. Asking again gives the same one, where it left off.</summary>
    public RandomStream Stream(string name, long subject = 0) =>
        streams.GetValueOrDefault((name, subject)) ?? (streams[(name, subject)] = new RandomStream(Key, name, subject));

    /// <summary>Draws from a distribution with the stream of this name and subject.</summary>
    public Sampler Sampler(string name, Distribution distribution, long subject = 0) => new(distribution, Stream(name, subject));

    /// <summary>Poisson arrivals at a rate, or with a profile of rates.</summary>
    /// <exception cref="ArgumentException">
    /// There already are arrivals of this name and subject, which would come at the same times.
    /// </exception>
    public ArrivalStream Arrivals(string name, RateProfile rate, long subject = 0)
    {
        if (!arrivalNames.Add((name, subject)))
            throw new ArgumentException($"Two arrival streams are called '{name}'; give each a name or subject.");

        if (!rate.IsSteady) Cycles.Add(rate.Cycle);
        return new ArrivalStream(rate, Kernel, new RandomStream(Key, $"arrivals of {name}", subject).State);
    }

    /// <summary>Measures a sum: for each unit of time if that is the metric's unit, and otherwise over the whole replication.</summary>
    public Counter Counter(Metric metric, string? subject = null) => Add(new Counter(this, metric, subject));

    /// <summary>Measures the mean of observations, such as waits, or a share of them.</summary>
    public Average Average(Metric metric, string? subject = null) => Add(new Average(metric, subject));

    /// <summary>Measures the mean over time of a level, such as the length of a queue.</summary>
    public TimeAverage TimeAverage(Metric metric, double initial = 0, string? subject = null) =>
        Add(new TimeAverage(this, metric, subject) { Level = initial });

    /// <summary>Measures the value that this share of the observations do not exceed, such as 0.95.</summary>
    public Percentile Percentile(Metric metric, double share, string? subject = null) => Add(new Percentile(metric, subject, share));

    /// <summary>Measures a ratio of two totals since time 0 that the model keeps itself.</summary>
    public void Measure(Metric metric, Func<Ratio> totals, string? subject = null) => Add(new KeptTotals(metric, subject, totals));

    /// <summary>
    /// Records an event, with the level of each time average, if a trace was asked for. An <see cref="EventModel{TEvent}"/> does so itself.
    /// </summary>
    /// <param name="name">What happened.</param>
    /// <param name="id">To whom.</param>
    /// <param name="subject">Where, or of what class.</param>
    /// <param name="values">More columns.</param>
    public void Trace(string name, long id = 0, string? subject = null, params ReadOnlySpan<(string Column, double Value)> values)
    {
        if (IsTracing) EventTrace!.Add(Now, name, id, subject, [.. values, .. Levels()]);
    }

    /// <summary>Handles every event before <paramref name="time"/> and moves the clock there, unless the model stops it sooner.</summary>
    public void RunUntil(double time)
    {
        hasRun = true;
        Kernel.RunUntil(Kernel.Scale.ToTicks(Require.Within(time, new Allowed(0, Span * (1 + 1e-9)))));
    }

    /// <inheritdoc cref="Kernel.RunEvents"/>
    internal long RunEvents(double time, long most)
    {
        hasRun = true;
        return Kernel.RunEvents(Kernel.Scale.ToTicks(time), most);
    }

    private IEnumerable<(string, double)> Levels() =>
        tallies.OfType<TimeAverage>().Where(each => each.Subject is null).Select(each => (each.Metric.Name, each.Level));

    private T Add<T>(T tally)
        where T : Tally
    {
        if (hasRun) throw new InvalidOperationException($"The tally of {tally} must be made before the replication runs.");
        tallies.Add(tally);
        return tally;
    }
}
